package org.harmoshare.viewers.internal.shares;

import java.util.Optional;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Progress;
import org.harmoshare.report.document.Table;
import org.harmoshare.studies.setup.Comparison;
import org.harmoshare.studies.setup.StudyTables;
import org.harmoshare.viewers.internal.TableViewer;

/** Every method that the data allow, side by side. */
public final class ComparisonViewer extends TableViewer {
  @Override
  protected Content content(
      CaseResult result, Optional<Allocation> chosen, String phase, Progress progress) {
    Comparison comparison = Comparison.of(result, progress);
    Table table = StudyTables.comparison(comparison, phase);
    return new Content(table.caption(), table, String.join("\n", comparison.notes(phase)));
  }
}
