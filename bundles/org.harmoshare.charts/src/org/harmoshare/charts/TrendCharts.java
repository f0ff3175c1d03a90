package org.harmoshare.charts;

import static org.harmoshare.base.Texts.tr;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Engine;
import org.harmoshare.core.ShareHistory;
import org.harmoshare.core.ShareTable;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.Spectrum;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYZDataset;

/** Charts of harmonics and shares over time. */
public final class TrendCharts {
  private static final int SHOWN_ORDERS = 4;
  private static final int MOST_COLUMNS = 500;

  /** From white through blue to near black: the order survives greyscale and colour blindness. */
  private static final int[] SHADES = {
    0xffffff, 0xdeebf7, 0xb7d4ea, 0x85bcdb, 0x539ecd, 0x2b7bba, 0x0b559f, 0x08306b
  };

  private TrendCharts() {}

  /** A channel's THD and its largest orders, with any limit on the total as a dashed line. */
  public static Chart trend(Trend trend, int channel, List<LimitSet.Limit> limits) {
    TimeAxis axis = new TimeAxis(trend.time((int) trend.length() - 1) - trend.time(0));
    Spectrum mean = trend.mean(channel);
    Set<Integer> harmonics = trend.orders(channel).tailSet(2);
    List<Trace> traces =
        new ArrayList<>(List.of(line(trend, channel, harmonics, tr("THD"), Palette.INK, axis)));
    harmonics.stream()
        .sorted(Comparator.comparingDouble(order -> -mean.harmonic(order).rms()))
        .limit(SHOWN_ORDERS)
        .sorted()
        .forEach(
            order ->
                traces.add(
                    line(
                        trend,
                        channel,
                        Set.of(order),
                        "h" + order,
                        Palette.series(traces.size() - 1),
                        axis)));
    limits.stream()
        .filter(LimitSet.Limit::total)
        .findFirst()
        .ifPresent(
            limit ->
                traces.add(
                    new Trace(tr("Limit on {0}", limit.name()), Palette.ALERT, Trace.Style.DASHED)
                        .add(0, limit.percent())
                        .add(axis.of(axis.span()), limit.percent())));
    return new Chart(
        tr("Trend of {0}", trend.channels().get(channel).name()),
        axis.label(),
        tr("Magnitude (% of the fundamental)"),
        traces);
  }

  /** Every order over time. Where readings outnumber the columns, each column shows its highest. */
  public static Chart spectrogram(Trend trend, int channel) {
    TimeAxis axis =
        new TimeAxis(trend.time((int) trend.length() - 1) - trend.time(0) + trend.period());
    double width = Math.max(Math.max(trend.period(), 1e-3), axis.span() / MOST_COLUMNS);
    Trace cells = new Trace(trend.channels().get(channel).name(), Palette.INK, Trace.Style.CELLS);
    for (int order : trend.orders(channel).tailSet(2)) {
      Map<Long, Double> columns = new TreeMap<>();
      for (int i = 0; i < trend.length(); i++) {
        double value = percent(trend, channel, Set.of(order), i);
        if (Double.isFinite(value)) {
          columns.merge((long) ((trend.time(i) - trend.time(0)) / width + 0.01), value, Math::max);
        }
      }
      columns.forEach((column, value) -> cells.add(axis.of((column + 0.5) * width), order, value));
    }
    double top =
        Math.max(0.01, cells.points().stream().mapToDouble(point -> point[2]).max().orElse(0));
    LookupPaintScale shades = new LookupPaintScale(0, top, Color.WHITE);
    IntStream.range(0, SHADES.length)
        .forEach(
            i -> shades.add(top * Math.pow((double) i / SHADES.length, 2), new Color(SHADES[i])));
    XYBlockRenderer renderer = new XYBlockRenderer();
    renderer.setBlockWidth(1.05 * axis.of(width));
    renderer.setPaintScale(shades);

    DefaultXYZDataset data = new DefaultXYZDataset();
    data.addSeries(
        0,
        IntStream.range(0, 3)
            .mapToObj(part -> cells.points().stream().mapToDouble(point -> point[part]).toArray())
            .toArray(double[][]::new));
    Chart chart =
        new Chart(
            tr("Spectrogram of {0}", cells.name()),
            axis.label(),
            tr("Harmonic order"),
            List.of(cells));
    chart.plot().setDataset(0, data);
    chart.plot().setRenderer(0, renderer);
    PaintScaleLegend legend =
        new PaintScaleLegend(
            shades, Theme.style(new NumberAxis(tr("Magnitude (% of the fundamental)"))));
    legend.setPosition(RectangleEdge.RIGHT);
    legend.setMargin(8, 10, 44, 0);
    chart.frame().addSubtitle(legend);
    chart.frame().setAntiAlias(false);
    chart.frame().setTextAntiAlias(true);
    return chart.withX(0, axis.of(Math.max(width, axis.span()))).withY(1.5, Engine.MAX_ORDER + 0.5);
  }

  /** Each party's share of one order over time. */
  public static Chart shares(
      List<ShareHistory> histories, String title, Palette palette, String selected) {
    TimeAxis axis =
        new TimeAxis(histories.get(0).points().get(histories.get(0).points().size() - 1).time());
    List<Trace> traces = new ArrayList<>();
    for (ShareHistory history : histories) {
      Trace trace =
          new Trace(
              tr(
                  "{0}: mean {1} %",
                  ShareTable.label(history.key().party()), Texts.fixed(history.always().mean(), 1)),
              palette.of(history.key().party(), selected),
              Trace.Style.LINE);
      history.points().forEach(point -> trace.add(axis.of(point.time()), point.value()));
      traces.add(trace);
    }
    return new Chart(title, axis.label(), tr("Share (%)"), traces);
  }

  /** The limits on single orders, as marks for a spectrum. */
  public static List<Trace> limitMarks(List<LimitSet.Limit> limits) {
    Trace marks = new Trace(tr("Limit"), Palette.ALERT, Trace.Style.MARKS);
    limits.stream()
        .filter(limit -> !limit.total())
        .forEach(limit -> marks.add(limit.orders().first(), limit.percent()));
    if (marks.points().isEmpty()) {
      // No single order may exceed a total that it is part of.
      IntStream.rangeClosed(2, Engine.MAX_ORDER)
          .forEach(
              order ->
                  limits.stream()
                      .filter(limit -> limit.orders().contains(order))
                      .mapToDouble(LimitSet.Limit::percent)
                      .min()
                      .ifPresent(bound -> marks.add(order, bound)));
    }
    return marks.points().isEmpty() ? List.of() : List.of(marks);
  }

  private static Trace line(
      Trend trend, int channel, Set<Integer> orders, String name, Color colour, TimeAxis axis) {
    Trace trace = new Trace(name, colour, Trace.Style.LINE);
    IntStream.range(0, (int) trend.length())
        .forEach(
            i ->
                trace.add(
                    axis.of(trend.time(i) - trend.time(0)), percent(trend, channel, orders, i)));
    return trace;
  }

  private static double percent(Trend trend, int channel, Set<Integer> orders, int reading) {
    return trend.magnitude(channel, 1, reading) > 0
        ? 100 * trend.magnitude(channel, orders, reading) / trend.magnitude(channel, 1, reading)
        : Double.NaN;
  }

  private record TimeAxis(double span) {
    double of(double seconds) {
      return seconds / (span > 7200 ? 3600 : span > 300 ? 60 : 1);
    }

    String label() {
      return span > 7200 ? tr("Time (h)") : span > 300 ? tr("Time (min)") : tr("Time (s)");
    }
  }
}
