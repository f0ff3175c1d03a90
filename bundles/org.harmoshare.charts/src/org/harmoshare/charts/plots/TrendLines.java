package org.harmoshare.charts.plots;

import static org.harmoshare.base.Texts.tr;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.Trace;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Trend;

/**
 * Some orders of some channels of a trend, worked out once, from which any stretch can be drawn at
 * once and with its peaks.
 */
public final class TrendLines {
  /** Further flagged stretches in view are not shaded. */
  private static final int MOST_BANDS = 200;

  /** One line: an order of a channel, or 0 for all of its harmonics together. */
  public record Choice(int channel, int order) {}

  /** Consecutive readings, from the start of the first to the end of the last. */
  public record Stretch(double from, double to) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Line(String name, Color colour, String unit, float[] values) {}

  /** A limit has the colour of the first line that it is on. */
  private record Limit(double percent, Color colour) {}

  private final double[] times;
  private final double period;
  private final String title;
  private final List<Line> lines = new ArrayList<>();

  private final Map<String, Limit> limits = new LinkedHashMap<>();
  private final List<Stretch> flagged;
  private final Map<String, Double> highest = new LinkedHashMap<>();

  /**
   * Works the lines out.
   *
   * @param gains by channel, which make it primary
   * @param percent whether harmonics are shown against their fundamental
   * @param onVoltage limits, of which those on a line that is shown in percent are marked
   */
  public TrendLines(
      Trend trend,
      List<Choice> chosen,
      IntToDoubleFunction gains,
      boolean percent,
      List<LimitSet.Limit> onVoltage) {
    times = IntStream.range(0, (int) trend.length()).mapToDouble(trend::time).toArray();
    period = trend.period();
    flagged = flagged(trend);
    List<String> names =
        chosen.stream().map(one -> trend.channels().get(one.channel()).name()).distinct().toList();
    title = tr("Trend of {0}", names);
    for (Choice one : chosen) {
      Channel channel = trend.channels().get(one.channel());
      boolean relative = percent && one.order() != 1 && trend.orders(one.channel()).contains(1);
      String all = relative ? tr("THD") : tr("All harmonics");
      String what = one.order() > 0 ? "h" + one.order() : all;
      Line line =
          new Line(
              names.size() > 1 ? channel.name() + " " + what : what,
              Palette.series(lines.size()),
              relative ? "%" : channel.unit(),
              values(trend, one, relative, Math.abs(gains.applyAsDouble(one.channel()))));
      lines.add(line);
      highest.merge(
          line.unit(),
          IntStream.range(0, times.length)
              .mapToDouble(i -> line.values()[i])
              .filter(Double::isFinite)
              .max()
              .orElse(0),
          Math::max);
      for (LimitSet.Limit limit : onVoltage) {
        if (relative && channel.kind() == Channel.Kind.VOLTAGE && isOn(limit, one.order())) {
          limits.merge(
              limit.name(),
              new Limit(limit.percent(), line.colour()),
              (first, next) -> new Limit(next.percent(), first.colour()));
        }
      }
    }
    limits.values().forEach(limit -> highest.merge("%", limit.percent(), Math::max));
  }

  /** The stretches that the meter flagged. */
  public static List<Stretch> flagged(Trend trend) {
    List<Stretch> stretches = new ArrayList<>();
    for (int i = 0; i < trend.length(); i++) {
      if (trend.isFlagged(i)) {
        double from =
            i > 0 && trend.isFlagged(i - 1)
                ? stretches.remove(stretches.size() - 1).from()
                : trend.time(i);
        stretches.add(new Stretch(from, trend.time(i) + trend.period()));
      }
    }
    return stretches;
  }

  /** The time of the first reading. */
  public double start() {
    return times[0];
  }

  /** The end of the last reading. */
  public double end() {
    return times[times.length - 1] + Math.max(period, 1e-3);
  }

  /**
   * The chart between two times. A second unit has the right axis, and the axes do not move as the
   * view does.
   */
  public Chart chart(double from, double to, int columns) {
    List<String> units = List.copyOf(highest.keySet());
    List<String> leftUnit = units.subList(0, Math.min(1, units.size()));
    List<Trace> left = new ArrayList<>();
    List<Trace> right = new ArrayList<>();
    for (Line line : lines) {
      (leftUnit.contains(line.unit()) ? left : right).add(trace(line, from, to, columns));
    }
    limits.forEach(
        (name, limit) -> {
          Trace level = new Trace(tr("Limit on {0}", name), limit.colour(), Trace.Style.DASHED);
          level.add(from, limit.percent()).add(to, limit.percent());
          (leftUnit.contains("%") ? left : right).add(level);
        });
    Chart chart = new Chart(title, tr("Time (s)"), label(leftUnit), left);
    if (!right.isEmpty()) {
      List<String> others = units.subList(1, units.size());
      chart.withRightAxis(label(others), right, top(others));
    }
    Stream<Stretch> inView = flagged.stream().filter(one -> one.to() > from && one.from() < to);
    for (Stretch one : inView.limit(MOST_BANDS).toList()) {
      // A band is at least two columns wide, and is labelled only if there is room.
      double end = Math.max(one.to(), one.from() + 2 * (to - from) / columns);
      boolean wide = one.to() - one.from() > (to - from) / 15;
      chart.withBand(one.from(), end, Palette.ALERT, wide ? tr("flagged") : "");
    }
    return (Trend.isDated(start()) ? chart.withDates() : chart)
        .withX(from, to)
        .withY(0, top(leftUnit));
  }

  /** The reading that holds a time, and each line's value there, in words. */
  public String at(double time) {
    int reading = Math.max(0, firstAfter(time) - 1);
    StringBuilder text =
        new StringBuilder(
            Trend.isDated(time)
                ? ClockAxis.text(times[reading])
                : Texts.number(times[reading], 6) + " s");
    for (Line line : lines) {
      float value = line.values()[reading];
      text.append("     ")
          .append(line.name())
          .append(": ")
          .append(
              Float.isNaN(value)
                  ? "–"
                  : Quantities.format(value, line.unit(), 4).replace(' ', '\u00a0'));
    }
    return text.toString();
  }

  private double top(List<String> units) {
    return 1.08
        * Math.max(
            1e-6,
            units.stream().mapToDouble(unit -> highest.getOrDefault(unit, 0.0)).max().orElse(1));
  }

  private static String label(List<String> units) {
    return units.stream()
        .map(unit -> unit.equals("%") ? tr("% of the fundamental") : tr("RMS ({0})", unit))
        .collect(Collectors.joining(", "));
  }

  /** Where the readings outnumber the columns, each column has its lowest and its highest. */
  private Trace trace(Line line, double from, double to, int columns) {
    Trace trace = new Trace(line.name(), line.colour(), Trace.Style.THIN);
    float[] values = line.values();
    int first = Math.max(0, firstAfter(from) - 1);
    int end = Math.min(times.length, firstAfter(to) + 1);
    int stride = 1 + (end - first) / columns;
    for (int i = first - first % stride; i < end; i += stride) {
      if (i > 0 && times[i] - times[i - stride] > (stride + 0.5) * period * Math.min(2, stride)) {
        trace.add(times[i], Double.NaN);
      }
      int lowest = i;
      int highestAt = i;
      for (int n = i + 1; n < Math.min(times.length, i + stride); n++) {
        lowest = values[n] < values[lowest] || Float.isNaN(values[lowest]) ? n : lowest;
        highestAt = values[n] > values[highestAt] || Float.isNaN(values[highestAt]) ? n : highestAt;
      }
      IntStream.of(lowest, highestAt)
          .sorted()
          .distinct()
          .forEach(n -> trace.add(times[n], values[n]));
    }
    return trace;
  }

  private int firstAfter(double time) {
    int found = Arrays.binarySearch(times, time);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** A total is marked only if it is over all the harmonics, as the line is. */
  private static boolean isOn(LimitSet.Limit limit, int order) {
    return order == 0
        ? limit.orders().containsAll(List.of(2, 3, 5))
        : !limit.total() && limit.orders().contains(order);
  }

  private static float[] values(Trend trend, Choice chosen, boolean relative, double gain) {
    float[] fundamental = trend.values(Trend.Part.MAGNITUDE, chosen.channel(), 1);
    Set<Integer> orders =
        chosen.order() == 0 ? trend.orders(chosen.channel()).tailSet(2) : Set.of(chosen.order());
    float[] values = new float[fundamental.length];
    double[] sizes = trend.magnitudes(chosen.channel(), orders);
    for (int i = 0; i < values.length; i++) {
      double percent = fundamental[i] > 0 ? 100 * sizes[i] / fundamental[i] : Double.NaN;
      values[i] = (float) (relative ? percent : gain * sizes[i]);
    }
    return values;
  }
}
