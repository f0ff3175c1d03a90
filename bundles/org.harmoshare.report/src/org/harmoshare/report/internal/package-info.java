/** What a report says, and how it is laid out. */
@NullMarked
package org.harmoshare.report.internal;

import org.jspecify.annotations.NullMarked;
