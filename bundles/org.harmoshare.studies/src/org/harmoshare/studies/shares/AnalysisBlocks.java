package org.harmoshare.studies.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.plots.ImpedanceCharts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Section;
import org.jspecify.annotations.Nullable;

/** All that one analysis found. */
public final class AnalysisBlocks {
  private static final int PHASOR_DIAGRAMS = 4;

  private final Allocation result;
  private final String phase;
  private final List<Block> blocks = new ArrayList<>();

  private AnalysisBlocks(Allocation result, String phase) {
    this.result = result;
    this.phase = phase;
  }

  /** Its notes and tables. Those that have room for only one phase show the given one. */
  public static Section of(Allocation result, String phase) {
    return new AnalysisBlocks(result, phase).section(null);
  }

  /** The same with its charts, for one of a case's results. */
  public static Section withCharts(Allocation result, CaseResult whole) {
    return new AnalysisBlocks(result, CaseShares.leadingPhase(whole, result)).section(whole);
  }

  /** {@code charted} is null for no charts. */
  private Section section(@Nullable CaseResult charted) {
    blocks.add(Note.paragraph(String.join(" ", result.notes())));
    if (!result.givesOnlyEvidence()) {
      MainCause.of(result, phase).ifPresent(main -> blocks.add(Note.paragraph(main.sentence())));
      shares(charted);
    }
    blocks.add(Note.paragraph(Forecast.text(result, phase)));
    blocks.add(Note.paragraph(String.join(" ", MagnitudeEvidence.sentences(result, phase))));
    CauseSentences.of(result, phase).ifPresent(blocks::add);
    blocks.addAll(CauseTables.of(result, phase));
    blocks.addAll(PeriodTables.bounds(result));
    return new Section(Headlines.name(result), blocks);
  }

  private void shares(@Nullable CaseResult charted) {
    List<ShareTable> tables = ShareTable.of(result.shares());
    for (ShareTable table : tables) {
      blocks.addAll(ShareTables.withReasons(result, table, charted == null));
      if (charted != null && table.equals(tables.get(0)) && table.shares().size() > 1) {
        shareCharts(table, new Palette(charted.study()));
      }
    }
    PeriodShares period = result.period();
    if (period != null) {
      blocks.addAll(PeriodTables.overLimit(result, period));
      Optional.ofNullable(charted).ifPresent(this::periodCharts);
      blocks.add(PeriodTables.byHour(result, period, phase));
    }
    blocks.add(ShareTables.impedances(result, phase));
    if (charted != null) {
      Palette palette = new Palette(charted.study());
      inPairs(
          tr(
              "Fitted impedances. A measured point lies off the curve where converter currents changed with the switching, or where the voltage changed little."),
          190,
          result.equivalent().curves().stream()
              .map(curve -> ImpedanceCharts.curve(curve, palette))
              .toList());
    }
    blocks.add(ShareTables.histories(result));
    blocks.add(ShareTables.figures(result));
  }

  private void shareCharts(ShareTable table, Palette palette) {
    blocks.add(
        Figure.of(
            tr("Shares by order, with their intervals"),
            190,
            ShareCharts.bars(table, ShareTable.hasPhases(result.shares()), palette, "")));
    if (result.period() == null) {
      inPairs(
          tr("Each party's contribution, and the total on which it is projected"),
          235,
          table.largestOrders(PHASOR_DIAGRAMS).stream()
              .sorted()
              .flatMap(order -> ShareCharts.phasors(table, order, palette, "").stream())
              .toList());
    }
  }

  private void periodCharts(CaseResult whole) {
    PeriodCharts charts =
        PeriodCharts.of(result, phase, new Palette(whole.study()), "").orElse(null);
    if (charts != null) {
      blocks.add(
          Figure.of(
              tr("Each party's part over time. What lowers the distortion lies below zero."),
              230,
              charts.stackUnderWorstLimit(whole)));
      blocks.add(
          Figure.of(
              tr("Shares through the day, over all the orders that are determined"),
              190,
              charts.byHour()));
    }
  }

  private void inPairs(String caption, double height, List<Chart> charts) {
    for (int i = 0; i < charts.size(); i += 2) {
      List<Chart> pair = charts.subList(i, Math.min(i + 2, charts.size()));
      blocks.add(Figure.of(caption, height, pair.toArray(Chart[]::new)));
    }
  }
}
