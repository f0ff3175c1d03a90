package org.harmoshare.charts.plots;

import static org.harmoshare.base.Texts.tr;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.base.Texts;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.Trace;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.results.ShareHistory;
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
    List<TrendLines.Choice> chosen =
        Stream.concat(Stream.of(0), largestOrders(trend, channel).stream())
            .map(order -> new TrendLines.Choice(channel, order))
            .toList();
    List<LimitSet.Limit> total = limits.stream().filter(LimitSet.Limit::total).limit(1).toList();
    TrendLines lines = new TrendLines(trend, chosen, any -> 1, true, total);
    return lines.chart(lines.start(), lines.end(), 2 * MOST_COLUMNS);
  }

  /** The few harmonics of a channel that are the largest on average, by rising order. */
  public static List<Integer> largestOrders(Trend trend, int channel) {
    Spectrum mean = trend.mean(channel);
    return trend.orders(channel).tailSet(2).stream()
        .sorted(Comparator.comparingDouble(order -> -mean.harmonic(order).rms()))
        .limit(SHOWN_ORDERS)
        .sorted()
        .toList();
  }

  /**
   * Every order between two of the trend's times. Where readings outnumber the columns, each column
   * shows its highest. The shades stay those of the whole trend.
   */
  public static Chart spectrogram(Trend trend, int channel, double from, double to) {
    double width = Math.max(Math.max(trend.period(), 1e-3), (to - from) / MOST_COLUMNS);
    Trace cells = new Trace(trend.channels().get(channel).name(), Palette.INK, Trace.Style.CELLS);
    float[] fundamental = trend.values(Trend.Part.MAGNITUDE, channel, 1);
    double start = trend.time(0) + width * Math.floor((from - trend.time(0)) / width);
    double top = 0.01;
    for (int order : trend.orders(channel).tailSet(2)) {
      float[] values = trend.values(Trend.Part.MAGNITUDE, channel, order);
      double[] columns = new double[(int) ((to - start) / width) + 2];
      for (int i = 0; i < values.length; i++) {
        double percent =
            fundamental[i] > 0 && values[i] > 0 ? 100.0 * values[i] / fundamental[i] : 0;
        double column = (trend.time(i) - start) / width + 0.01;
        top = Math.max(top, percent);
        if (column >= 0 && column < columns.length) {
          columns[(int) column] = Math.max(columns[(int) column], percent);
        }
      }
      for (int column = 0; column < columns.length; column++) {
        if (columns[column] > 0) {
          cells.add(start + (column + 0.5) * width, order, columns[column]);
        }
      }
    }
    return heatMap(cells, width, top, Trend.isDated(from))
        .withX(from, Math.max(from + width, to))
        .withY(1.5, Math.max(2, trend.orders(channel).last()) + 0.5);
  }

  private static Chart heatMap(Trace cells, double width, double top, boolean dated) {
    LookupPaintScale shades = new LookupPaintScale(0, top, Color.WHITE);
    IntStream.range(0, SHADES.length)
        .forEach(
            i -> shades.add(top * Math.pow((double) i / SHADES.length, 2), new Color(SHADES[i])));
    XYBlockRenderer renderer = new XYBlockRenderer();
    renderer.setBlockWidth(1.05 * width);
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
            tr("Time (s)"),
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
    return dated ? chart.withDates() : chart;
  }

  /** Each party's share of one order over time. */
  public static Chart shares(
      List<ShareHistory> histories, String title, Palette palette, String selected) {
    double span = histories.get(0).points().get(histories.get(0).points().size() - 1).time();
    TimeUnit unit = TimeUnit.suiting(span);
    List<Trace> traces = new ArrayList<>();
    for (ShareHistory history : histories) {
      Trace trace =
          new Trace(
              tr(
                  "{0}: mean {1} %",
                  palette.labels().label(history.key().party()),
                  Texts.fixed(history.always().mean(), 1)),
              palette.of(history.key().party(), selected),
              Trace.Style.LINE);
      history.points().forEach(point -> trace.add(point.time() / unit.seconds(), point.value()));
      traces.add(trace);
    }
    return new Chart(title, unit.label(), tr("Share (%)"), traces);
  }

  /** The limits on single orders, as marks for a spectrum. */
  public static List<Trace> limitMarks(List<LimitSet.Limit> limits) {
    Trace marks = new Trace(tr("Limit"), Palette.ALERT, Trace.Style.MARKS);
    limits.stream()
        .filter(limit -> !limit.total())
        .forEach(limit -> marks.add(limit.orders().first(), limit.percent()));
    return marks.points().isEmpty() ? List.of() : List.of(marks);
  }

  private record TimeUnit(double seconds, String label) {
    static TimeUnit suiting(double span) {
      if (span > 7200) {
        return new TimeUnit(3600, tr("Time (h)"));
      }
      return span > 300 ? new TimeUnit(60, tr("Time (min)")) : new TimeUnit(1, tr("Time (s)"));
    }
  }
}
