package org.harmoshare.studies.remedy;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.Trace;
import org.harmoshare.charts.plots.ImpedanceCharts;
import org.harmoshare.network.solution.ImpedanceScan;
import org.harmoshare.signal.estimation.ConfidenceInterval;

/** A bus before and after a remedy, on the phase that was worst. */
public final class RemedyCharts {
  private RemedyCharts() {}

  /** In percent of the fundamental before. */
  public static Chart spectrum(Prediction prediction) {
    Trace before = new Trace(tr("Before"), Palette.MUTED, Trace.Style.BARS);
    Trace after = new Trace(tr("After"), Palette.series(0), Trace.Style.BARS);
    List<String> orders = new ArrayList<>();
    for (Prediction.Voltage one : prediction.effect().voltages()) {
      if (one.phase().equals(prediction.worstPhase())) {
        double scale = 100 / one.fundamental();
        before.add(orders.size(), scale * one.before());
        add(after, orders.size(), scale, one.after());
        orders.add("" + one.order());
      }
    }
    return new Chart(
            tr("Harmonics before and after"),
            tr("Harmonic order"),
            tr("% of the fundamental"),
            List.of(before, after))
        .withCategories(orders);
  }

  /** This scans the bus, which for a large network takes a while. */
  public static Chart impedance(Prediction prediction) {
    List<ImpedanceScan> both = prediction.effect().scans().get();
    Map<String, ImpedanceScan> scans = new LinkedHashMap<>();
    scans.put(tr("Before"), both.get(0));
    scans.put(tr("After"), both.get(1));
    return ImpedanceCharts.scans(
        tr("Impedance before and after"),
        scans,
        prediction.source().frequency(),
        prediction.effect().voltages().stream()
            .filter(one -> one.before() > 0.003 * one.fundamental())
            .map(Prediction.Voltage::order)
            .distinct()
            .toList());
  }

  /** Each indicator as a part of its limit. */
  public static Chart limits(Prediction prediction) {
    List<Prediction.Indicator> shown =
        prediction.shownIndicators().stream()
            .filter(one -> one.phase().equals(prediction.worstPhase()))
            .toList();
    Trace before = new Trace(tr("Before"), Palette.MUTED, Trace.Style.BARS);
    Trace after = new Trace(tr("After"), Palette.series(0), Trace.Style.BARS);
    for (int i = 0; i < shown.size(); i++) {
      Prediction.Indicator one = shown.get(i);
      double scale = 100 / one.limit().percent();
      before.add(i, scale * one.before());
      add(after, i, scale, one.after());
    }
    Trace limit =
        new Trace(tr("Limit"), Palette.ALERT, Trace.Style.DASHED)
            .add(-0.5, 100)
            .add(shown.size() - 0.5, 100);
    return new Chart(
            tr("Limits before and after"),
            tr("Indicator"),
            tr("% of the limit"),
            List.of(before, after, limit))
        .withCategories(shown.stream().map(one -> one.limit().name()).toList());
  }

  private static void add(Trace trace, int place, double scale, ConfidenceInterval bar) {
    trace.add(place, scale * bar.value(), scale * bar.low(), scale * bar.high());
  }
}
