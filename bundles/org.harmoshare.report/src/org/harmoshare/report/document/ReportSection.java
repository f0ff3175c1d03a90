package org.harmoshare.report.document;

import java.util.Optional;
import org.harmoshare.core.CaseResult;

/**
 * One section of a case's report, contributed to {@code org.harmoshare.report.sections}. It reaches
 * the PDF, the DOCX, the workbook, the CSV file, the terminal and the workbench alike.
 */
@FunctionalInterface
public interface ReportSection {
  /**
   * The section in the current language; nothing if the case gives it nothing to say. This is never
   * called on the UI thread.
   */
  Optional<Section> of(CaseResult result);
}
