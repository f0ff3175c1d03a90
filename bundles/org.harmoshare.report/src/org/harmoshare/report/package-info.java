/** Writes the results of a case as a PDF report, a workbook or a CSV file. */
@NullMarked
package org.harmoshare.report;

import org.jspecify.annotations.NullMarked;
