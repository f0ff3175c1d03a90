/** The streaming analysis of IEC 61000-4-7 and 61000-4-30, for records of any length. */
@NullMarked
package org.harmoshare.signal.stream;

import org.jspecify.annotations.NullMarked;
