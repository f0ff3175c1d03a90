package org.harmoshare.report.internal;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.ImpedanceCharts;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.PeriodCharts;
import org.harmoshare.charts.ShareCharts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.ImpedanceCurve;
import org.harmoshare.core.PeriodShares;
import org.harmoshare.core.ShareHistory;
import org.harmoshare.core.ShareTable;
import org.harmoshare.core.limits.Compliance;

/** The report's shares: for each result its tables, charts and phasor diagrams. */
final class ShareSections {
  private static final int DIAGRAMS = 4;

  private final CaseResult result;
  private final PdfDocument text;
  private final Palette palette;

  ShareSections(CaseResult result, PdfDocument text) {
    this.result = result;
    this.text = text;
    palette = new Palette(result.study());
  }

  void print() throws IOException {
    List<Allocation> results = result.results();
    if (results.isEmpty()) {
      return;
    }
    text.section(tr("Shares"));
    text.paragraph(
        ShareTable.legend(results.stream().flatMap(one -> one.shares().stream()).toList()));
    for (Allocation one : results) {
      // A modelled network only checks a measured result, so it needs no charts of its own.
      print(one, result.allocations().isEmpty() || result.allocations().contains(one));
    }
  }

  private void print(Allocation one, boolean charts) throws IOException {
    text.subsection(one.name().isEmpty() ? one.method().name() : one.name());
    text.paragraph(String.join(" ", one.notes()));
    PeriodShares period = one.period();
    if (period != null && !period.bounds().isEmpty()) {
      text.table(tr("Upper bound on the share of the PCC voltage, %"), period.boundRows(), 1);
      return;
    }
    boolean phases = ShareTable.hasPhases(one.shares());
    List<ShareTable> tables = ShareTable.of(one.shares());
    for (ShareTable table : tables) {
      text.table(table.title(phases), table.rows(), 1);
      for (String reason : table.notes()) {
        text.note(reason);
      }
      if (charts && table.equals(tables.get(0)) && table.shares().size() > 1) {
        text.figure(
            tr("Shares by order, with their intervals"),
            List.of(ShareCharts.bars(table, phases, palette, "")),
            190);
        if (period == null) {
          phasors(table);
        }
      }
    }
    if (period != null) {
      period(one, period);
    }
    curves(one.curves());
    if (!one.histories().isEmpty()) {
      text.table(tr("Shares over time, %"), ShareHistory.rows(one.histories()), 2);
    }
    if (!one.figures().isEmpty()) {
      text.table(tr("Other figures"), one.figureRows(), 1);
    }
  }

  private void period(Allocation one, PeriodShares period) throws IOException {
    for (ShareTable table : ShareTable.of(period.overLimit())) {
      text.table(
          period.overLimitTitle(table.phase(), ShareTable.hasPhases(one.shares())),
          table.rows(),
          1);
    }
    Optional<PeriodCharts> charts = PeriodCharts.of(one, result.leadingPhase(one), palette, "");
    if (charts.isPresent()) {
      text.figure(
          tr("Each party's part over time. What lowers the distortion lies below zero."),
          List.of(
              charts
                  .get()
                  .stack(result.worstVoltage().map(Compliance.Indicator::limit).orElse(null))),
          230);
      text.figure(
          tr("Shares through the day, over all the orders that are determined"),
          List.of(charts.get().byHour()),
          190);
    }
  }

  private void curves(List<ImpedanceCurve> curves) throws IOException {
    List<Chart> charts =
        curves.stream().map(curve -> ImpedanceCharts.curve(curve, palette)).toList();
    for (int i = 0; i < charts.size(); i += 2) {
      text.figure(
          tr(
              "Fitted impedances. A measured point leaves the curve where converters answer to the bank, or where the voltage changed little."),
          charts.subList(i, Math.min(i + 2, charts.size())),
          190);
    }
  }

  private void phasors(ShareTable table) throws IOException {
    List<Chart> diagrams =
        table.largestOrders(DIAGRAMS).stream()
            .sorted()
            .flatMap(order -> ShareCharts.phasors(table, order, palette, "").stream())
            .toList();
    for (int i = 0; i < diagrams.size(); i += 2) {
      text.figure(
          tr("Each party's contribution, and the total on which it is projected"),
          diagrams.subList(i, Math.min(i + 2, diagrams.size())),
          235);
    }
  }
}
