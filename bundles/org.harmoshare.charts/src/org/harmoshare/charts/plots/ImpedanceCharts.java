package org.harmoshare.charts.plots;

import static org.harmoshare.base.Texts.tr;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.Trace;
import org.harmoshare.core.ImpedanceCurve;
import org.harmoshare.network.solution.ImpedanceScan;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Charts of impedances: scanned, or as a method fitted them. */
public final class ImpedanceCharts {
  /** A measured point that is further off the band than this factor is left off the scale. */
  private static final double FURTHEST = 5;

  private static final Shape DOT = new Ellipse2D.Double(-3, -3, 6, 6);

  private ImpedanceCharts() {}

  /** The magnitude as a curve in its band, beside what each order gave by itself. */
  public static Chart curve(ImpedanceCurve curve, Palette palette) {
    Color colour = curve.party().isEmpty() ? Palette.INK : palette.of(curve.party());
    Trace fitted = new Trace(tr("Fitted, with its 95 % band"), colour, Trace.Style.LINE);
    YIntervalSeries band = new YIntervalSeries(0);
    for (ImpedanceCurve.Point at : curve.fitted()) {
      fitted.add(at.order(), at.impedance().abs(), at.low(), at.high());
      band.add(at.order(), at.impedance().abs(), at.low(), at.high());
    }
    Trace measured = new Trace(tr("Measured at one order"), Palette.ALERT, Trace.Style.MARKS);
    curve.measured().forEach(at -> measured.add(at.order(), at.impedance().abs()));
    Chart chart =
        new Chart(
            curve.title(palette.labels()),
            tr("Harmonic order"),
            tr("Impedance (Ω)"),
            List.of(fitted, measured));
    ((XYLineAndShapeRenderer) chart.plot().getRenderer(1)).setSeriesShape(1, DOT);
    shade(chart, band, colour);
    double lowest = curve.fitted().stream().mapToDouble(ImpedanceCurve.Point::low).min().orElse(1);
    double highest =
        curve.fitted().stream().mapToDouble(ImpedanceCurve.Point::high).max().orElse(1);
    DoubleSummaryStatistics points =
        measured.points().stream()
            .mapToDouble(point -> point[1])
            .filter(ohms -> ohms > lowest / FURTHEST && ohms < highest * FURTHEST)
            .summaryStatistics();
    return chart.withLogY(
        Math.min(lowest, points.getMin()) / 1.2, Math.max(highest, points.getMax()) * 1.2);
  }

  /**
   * Some scans by their names, in turn, with their lowest resonances labelled and the orders that
   * have a source shaded.
   */
  public static Chart scans(
      String title,
      Map<String, ImpedanceScan> scans,
      double frequency,
      Collection<Integer> sources) {
    List<Trace> traces = new ArrayList<>();
    List<PointLabels.Label> labels = new ArrayList<>();
    scans.forEach(
        (name, scan) -> {
          Trace trace =
              new Trace(
                  name,
                  traces.size() + 1 < scans.size() ? Palette.MUTED : Palette.series(0),
                  Trace.Style.LINE);
          scan.points()
              .forEach(point -> trace.add(point.order() * frequency, point.impedance().abs()));
          traces.add(trace);
          // More labels would cover each other.
          for (ImpedanceScan.Resonance resonance :
              scan.resonances().stream().limit(scans.size() > 1 ? 2 : 4).toList()) {
            ImpedanceScan.Point at = resonance.at();
            labels.add(
                new PointLabels.Label(
                    at.order() * frequency,
                    at.impedance().abs(),
                    tr(
                        "{0} at {1} Hz",
                        Quantities.format(at.impedance().abs(), "Ω", 3),
                        Texts.fixed(at.order() * frequency, 0)),
                    trace.colour()));
          }
        });
    Chart chart = new Chart(title, tr("Frequency (Hz)"), tr("Impedance (Ω)"), traces);
    sources.stream()
        .limit(12)
        .forEach(
            order ->
                chart.withBand(
                    (order - 0.1) * frequency,
                    (order + 0.1) * frequency,
                    Palette.series(1),
                    "h" + order));
    chart.plot().getRangeAxis().setUpperMargin(0.2);
    chart.plot().addAnnotation(new PointLabels(labels));
    return chart;
  }

  private static void shade(Chart chart, YIntervalSeries band, Color colour) {
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    data.addSeries(band);
    DeviationRenderer renderer = new DeviationRenderer(false, false);
    renderer.setSeriesFillPaint(0, colour);
    renderer.setAlpha(0.22f);
    renderer.setSeriesVisibleInLegend(0, false);
    chart.plot().setDataset(2, data);
    chart.plot().setRenderer(2, renderer);
  }
}
