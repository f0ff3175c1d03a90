/** A document as a workbook, or as one CSV table. */
@NullMarked
package org.harmoshare.report.internal.sheets;

import org.jspecify.annotations.NullMarked;
