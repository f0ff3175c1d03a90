/** The built-in annexes of a report. */
@NullMarked
package org.harmoshare.report.internal.annexes;

import org.jspecify.annotations.NullMarked;
