package org.harmoshare.viewers.internal.recordings;

import static org.harmoshare.base.Texts.tr;

import java.util.Optional;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Progress;
import org.harmoshare.report.results.QualityTables;
import org.harmoshare.viewers.internal.TableViewer;

/** What is wrong with each recording's data, and how much of its period is usable. */
public final class QualityViewer extends TableViewer {
  @Override
  protected Content content(
      CaseResult result, Optional<Allocation> chosen, String phase, Progress progress) {
    return QualityTables.of(result.opened())
        .map(
            table ->
                new Content(
                    tr("Data quality"),
                    table,
                    tr(
                        "Counts are of readings in a trend, and of windows of 0.2 s in a waveform. These are left out of the figures, unless a short or mostly clipped record has no others.")))
        .orElse(Content.none(tr("No measurement holds a waveform or a trend.")));
  }
}
