package org.harmoshare.charts;

import static org.harmoshare.base.Texts.tr;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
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

  private final double[] times;
  private final double period;
  private final String title;
  private final List<Line> lines = new ArrayList<>();
  private final Map<String, Double> limits = new LinkedHashMap<>();

  /** Each limit has the colour of the first line that it is on. */
  private final Map<String, java.awt.Color> limitColours = new HashMap<>();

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
      String what =
          one.order() > 0 ? "h" + one.order() : relative ? tr("THD") : tr("All harmonics");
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
      onVoltage.stream()
          .filter(
              limit ->
                  relative && channel.kind() == Channel.Kind.VOLTAGE && isOn(limit, one.order()))
          .forEach(
              limit -> {
                limits.put(limit.name(), limit.percent());
                limitColours.putIfAbsent(limit.name(), line.colour());
              });
    }
    limits.values().forEach(limit -> highest.merge("%", limit, Math::max));
  }

  /** Those that the meter flagged. */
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

  /** The end of the last. */
  public double end() {
    return times[times.length - 1] + Math.max(period, 1e-3);
  }

  /**
   * Between two times. A second unit has the right axis, and the axes do not move as the view does.
   */
  public Chart chart(double from, double to, int columns) {
    List<String> units = List.copyOf(highest.keySet());
    Map<Boolean, List<Trace>> byAxis =
        lines.stream()
            .collect(
                Collectors.partitioningBy(
                    line -> units.indexOf(line.unit()) == 0,
                    Collectors.mapping(
                        line -> trace(line, from, to, columns),
                        Collectors.toCollection(ArrayList::new))));
    List<Trace> left = Objects.requireNonNull(byAxis.get(true));
    List<Trace> right = Objects.requireNonNull(byAxis.get(false));
    limits.forEach(
        (name, percent) ->
            (units.indexOf("%") == 0 ? left : right)
                .add(
                    new Trace(
                            tr("Limit on {0}", name),
                            limitColours.getOrDefault(name, Palette.ALERT),
                            Trace.Style.DASHED)
                        .add(from, percent)
                        .add(to, percent)));
    Chart chart =
        new Chart(title, tr("Time (s)"), label(units.subList(0, Math.min(1, units.size()))), left);
    if (!right.isEmpty()) {
      chart.withRightAxis(
          label(units.subList(1, units.size())), right, top(units.subList(1, units.size())));
    }
    flagged.stream()
        .filter(one -> one.to() > from && one.from() < to)
        .limit(MOST_BANDS)
        .forEach(
            one ->
                chart.withBand(
                    one.from(),
                    Math.max(one.to(), one.from() + 2 * (to - from) / columns),
                    Palette.ALERT,
                    one.to() - one.from() > (to - from) / 15 ? tr("flagged") : ""));
    return (Trend.isDated(start()) ? chart.withDates() : chart)
        .withX(from, to)
        .withY(0, top(units.subList(0, Math.min(1, units.size()))));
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
        lowest =
            line.values()[n] < line.values()[lowest] || Float.isNaN(line.values()[lowest])
                ? n
                : lowest;
        highestAt =
            line.values()[n] > line.values()[highestAt] || Float.isNaN(line.values()[highestAt])
                ? n
                : highestAt;
      }
      IntStream.of(lowest, highestAt)
          .sorted()
          .distinct()
          .forEach(n -> trace.add(times[n], line.values()[n]));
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
      double size = sizes[i];
      values[i] =
          (float)
              (!relative
                  ? gain * size
                  : fundamental[i] > 0 ? 100 * size / fundamental[i] : Double.NaN);
    }
    return values;
  }
}
