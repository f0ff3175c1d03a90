package org.harmoshare.report.layout;

import java.util.List;
import org.harmoshare.core.CaseResult;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;

/** A section that also has its say on the report's first page, and on the workbench's dashboard. */
public interface Summarised extends ReportSection {
  /** What was found, in plain words; none if the case gives this section nothing to say. */
  List<Note> summary(CaseResult result);

  /** Its part of the first page, which is left out whenever the section is. */
  default List<Block> firstPage(CaseResult result) {
    return List.copyOf(summary(result));
  }
}
