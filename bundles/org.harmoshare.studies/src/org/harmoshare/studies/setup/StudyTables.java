package org.harmoshare.studies.setup;

import static org.harmoshare.base.Texts.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Engine;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.results.PartyLabels;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.model.pcc.Probe;
import org.harmoshare.network.solution.SwitchingPlan;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.results.Cells;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.studies.shares.CaseShares;
import org.harmoshare.studies.shares.ShareTexts;

/** The tables that help to set a study up, and that no report holds. */
public final class StudyTables {
  private StudyTables() {}

  /** The voltage shares of one phase, with a column of the grid for each result that has any. */
  public static Table comparison(Comparison comparison, String phase) {
    Map<Cell, ShareTable> columns = new LinkedHashMap<>();
    for (Allocation result : comparison.results()) {
      // By its id, since an analysis may bear the name of another's method.
      CaseShares.voltages(result, phase)
          .ifPresent(shares -> columns.put(Cell.of(result.analysisId(), result.name()), shares));
    }
    List<Integer> orders =
        columns.values().stream()
            .flatMap(shares -> shares.orders().stream())
            .distinct()
            .sorted()
            .toList();
    List<String> parties =
        columns.values().stream().flatMap(shares -> shares.parties().stream()).distinct().toList();
    Table.Builder table =
        Table.named(tr("Comparison"), tr("Share of the PCC voltage, %"))
            .labels(tr("Order"), tr("Party"))
            .across(tr("Analysis"))
            .values(tr("Share, %"));
    PartyLabels labels =
        comparison.results().stream()
            .map(Allocation::labels)
            .findFirst()
            .orElse(PartyLabels.BY_NAME);
    for (int order : orders) {
      for (String party : parties) {
        Cell label = Cells.order(order == 0 ? null : order);
        columns.forEach(
            (analysis, shares) ->
                table.row(
                    label, Cells.party(party, labels), analysis, brief(shares, party, order)));
      }
    }
    return table.build();
  }

  /** What a switching test would show at each order. */
  public static Table plan(TestPlan test) {
    Table.Builder table =
        Table.named(tr("Plan a test"), "")
            .labels(tr("Order"))
            .values(
                tr("Before, V"),
                tr("After, V"),
                tr("Change, %"),
                tr("Resolved"),
                tr("Share error, points"));
    for (SwitchingPlan plan : test.orders()) {
      table.row(
          Cell.of(plan.order(), String.valueOf(plan.order())),
          Cell.fixed(plan.before().abs(), 2),
          Cell.fixed(plan.after().abs(), 2),
          Cell.fixed(plan.changePercent(), 2),
          Cell.of(plan.resolvable() ? tr("yes") : tr("no")),
          Cell.of(plan.shareError(), "±" + Texts.fixed(plan.shareError(), 1)));
    }
    return table.build();
  }

  /** The RMS values, the distortion and the power of each phase of a feeder. */
  public static Table phases(FeederPhases feeder) {
    Table.Builder table =
        Table.named(tr("Three phases"), "")
            .labels(tr("Phase"))
            .values(
                tr("Voltage, RMS"),
                tr("THD") + ", %",
                tr("Current, RMS"),
                tr("THD") + ", %",
                tr("Active power"),
                tr("Reactive power"),
                tr("Lag"));
    OpenedMeasurement opened = feeder.opened();
    for (Probe voltage : feeder.voltages()) {
      Optional<Probe> current = FeederPhases.on(feeder.currents(), voltage.getPhase());
      Optional<Phasor> power = feeder.power(voltage.getPhase());
      table.row(
          Cell.of(voltage.getPhase().getName()),
          rms(opened, voltage),
          thd(opened, voltage),
          current.map(probe -> rms(opened, probe)).orElse(Cell.EMPTY),
          current.map(probe -> thd(opened, probe)).orElse(Cell.EMPTY),
          power.map(both -> Cell.quantity(both.re(), "W", 4)).orElse(Cell.EMPTY),
          power.map(both -> Cell.quantity(both.im(), "var", 4)).orElse(Cell.EMPTY),
          power
              .map(both -> Cell.of(both.degrees(), Texts.fixed(both.degrees(), 0) + "°"))
              .orElse(Cell.EMPTY));
    }
    return table.build();
  }

  private static Cell brief(ShareTable shares, String party, int order) {
    return shares
        .share(party, order)
        .map(share -> Cell.of(share.signedPercent(), ShareTexts.brief(share)))
        .orElse(Cell.EMPTY);
  }

  private static Cell rms(OpenedMeasurement opened, Probe probe) {
    Spectrum spectrum = opened.spectrum(probe.getChannel()).orElseThrow();
    double periodic =
        Math.hypot(spectrum.harmonic(1).rms(), spectrum.distortionRms(Engine.MAX_ORDER));
    return Cell.quantity(
        Math.hypot(periodic, Math.hypot(spectrum.dc(), spectrum.remainder())),
        opened.unit(probe.getChannel()),
        4);
  }

  private static Cell thd(OpenedMeasurement opened, Probe probe) {
    Spectrum spectrum = opened.spectrum(probe.getChannel()).orElseThrow();
    return Cell.fixed(spectrum.thdPercent(Engine.MAX_ORDER).orElse(Double.NaN), 2);
  }
}
