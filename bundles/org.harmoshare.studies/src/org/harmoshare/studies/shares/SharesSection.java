package org.harmoshare.studies.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Excerpt;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;

/** The shares, with a subsection for each result. */
public final class SharesSection implements ReportSection {
  @Override
  public Optional<Section> of(CaseResult result) {
    List<Allocation> results = CaseShares.results(result);
    if (results.isEmpty()) {
      return Optional.empty();
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Note.paragraph(
            ShareTexts.legend(results.stream().flatMap(one -> one.shares().stream()).toList())));
    for (Allocation one : results) {
      // A modelled network only checks a measured result, so it needs no charts of its own.
      boolean charts = result.allocations().isEmpty() || result.allocations().contains(one);
      blocks.add(
          charts
              ? AnalysisBlocks.withCharts(one, result)
              : Excerpt.of(
                  "network", AnalysisBlocks.of(one, CaseShares.leadingPhase(result, one))));
    }
    return Optional.of(new Section(tr("Shares"), blocks));
  }
}
