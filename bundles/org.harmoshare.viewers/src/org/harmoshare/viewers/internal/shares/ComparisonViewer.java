package org.harmoshare.viewers.internal.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Comparison;
import org.harmoshare.core.Progress;
import org.harmoshare.viewers.internal.TableViewer;

/** Every method that the data allow, side by side. */
public final class ComparisonViewer extends TableViewer {
  @Override
  protected Content content(
      CaseResult result, Optional<Allocation> chosen, String phase, Progress progress) {
    Comparison comparison = Comparison.of(result, progress);
    List<List<String>> rows = comparison.rows(phase);
    return new Content(
        tr("Share of the PCC voltage, %"),
        rows.size() > 1 ? rows : List.of(),
        2,
        String.join("\n", comparison.notes(phase)));
  }
}
