package org.harmoshare.report.internal.sections;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmoshare.charts.ShareCharts;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.CostSplit;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.layout.Provenance;
import org.harmoshare.report.results.CostTables;
import org.harmoshare.report.results.PlainSummary;

/** The page that a client reads: what was found, and who pays. */
public final class FindingSection implements ReportSection {
  @Override
  public Optional<Section> of(CaseResult result) {
    List<Block> blocks = new ArrayList<>();
    PlainSummary.verdict(result).ifPresent(blocks::add);
    ShareCharts.finding(result)
        .ifPresent(chart -> blocks.add(Figure.of(tr("Who causes the distortion"), 140, chart)));
    blocks.addAll(PlainSummary.causes(result));
    PlainSummary.filters(result).ifPresent(blocks::add);
    PlainSummary.cost(result).ifPresent(blocks::add);
    for (Provenance.Source file : Provenance.of(result).files()) {
      if (file.changed()) {
        blocks.add(
            Note.alert(
                tr(
                    "{0}: the file has changed since it was added to the case (its SHA-256 differs).",
                    file.name())));
      }
    }
    result
        .faults()
        .forEach(fault -> blocks.add(Note.alert(tr("Not computed: {0}", fault.message()))));
    CostSplit costs = result.costs();
    if (costs != null) {
      blocks.add(CostTables.payments(costs));
      blocks.add(CostTables.policy(costs));
    }
    if (!result.warnings().isEmpty()) {
      blocks.add(
          Note.small(
              tr(
                  "Warnings that bear on this finding: {0}. They are listed near the end.",
                  result.warnings().size())));
    }
    return Optional.of(new Section(tr("Finding"), blocks));
  }
}
