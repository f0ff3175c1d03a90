package org.harmoshare.studies.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Share;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Excerpt;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.layout.Documents;
import org.harmoshare.report.layout.Provenance;
import org.harmoshare.report.results.Caveats;
import org.harmoshare.studies.cost.CostSplit;
import org.harmoshare.studies.cost.CostTables;
import org.harmoshare.studies.supply.ComplianceCharts;

/** The page that a client reads: what was found, and who pays. */
public final class FindingSection implements ReportSection {
  @Override
  public Optional<Section> of(CaseResult result) {
    List<Block> blocks = new ArrayList<>();
    PlainSummary.verdict(result).ifPresent(note -> blocks.add(Excerpt.of("compliance", note)));
    blocks.add(
        new Excerpt(
            Set.of(CaseShares.leading(result).isPresent() ? "causes" : "compliance"),
            causes(result)));
    PlainSummary.filters(result).ifPresent(note -> blocks.add(Excerpt.of("remedy", note)));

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
        .forEach(
            fault ->
                blocks.add(
                    Caveats.on(
                        result, fault, Note.alert(tr("Not computed: {0}", fault.message())))));
    CostSplit costs = result.get(CostSplit.class).orElse(null);
    PlainSummary.cost(result).ifPresent(note -> blocks.add(Excerpt.of("cost", note)));
    if (costs != null) {
      blocks.add(new Excerpt(Set.of("cost"), bill(costs)));
    }
    int warnings =
        Excerpt.shown(Caveats.warnings(result), Documents.omitted(result.study())).size();
    if (warnings > 0) {
      blocks.add(
          Excerpt.of(
              "warnings",
              Note.small(
                  tr(
                      "Warnings that bear on this finding: {0}. They are listed near the end.",
                      warnings))));
    }
    return Optional.of(new Section(tr("Finding"), blocks));
  }

  private static List<Block> bill(CostSplit costs) {
    return List.of(
        CostTables.payments(costs),
        Note.alert(
            costs.currency().isEmpty()
                ? tr("The case states no currency for these amounts.")
                : ""));
  }

  /** With no shares, the page shows how the bus stands against its limits. */
  private static List<Block> causes(CaseResult result) {
    List<Block> blocks = new ArrayList<>();
    Allocation leading = CaseShares.leading(result).orElse(null);
    List<Share> shares = Headlines.shares(result);
    Compliance compliance = result.get(Compliance.class).orElse(null);
    if (leading != null && !shares.isEmpty()) {
      Headlines.cause(result).ifPresent(blocks::add);
      blocks.add(
          new Figure(
              Headlines.title(shares),
              List.of(Headlines.causes(result)),
              Math.min(130, 15.0 * shares.size()),
              0.72));
      CauseSentences.of(leading, CaseShares.leadingPhase(result, leading)).ifPresent(blocks::add);
    } else if (leading != null) {
      ShareCharts.finding(result)
          .filter(chart -> leading.failedChecks().isEmpty())
          .ifPresent(chart -> blocks.add(Figure.of(tr("Who causes the distortion"), 140, chart)));
      blocks.addAll(PlainSummary.causes(result));
    } else if (compliance != null) {
      blocks.add(Note.paragraph(String.join(" ", compliance.account())));
      ComplianceCharts.groups(compliance).stream()
          .limit(2)
          .flatMap(
              group ->
                  ComplianceCharts.orders(group).or(() -> ComplianceCharts.totals(group)).stream())
          .forEach(chart -> blocks.add(Figure.of(chart.title(), 160, chart)));
    }
    return blocks;
  }
}
