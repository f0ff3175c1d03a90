package org.harmoshare.core.internal.periods;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.harmoshare.core.PeriodShares;
import org.harmoshare.core.internal.metering.Wiring;
import org.harmoshare.core.internal.trends.TrendReadings;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.recording.Trend;

/** The readings in which a limit is broken, by phase and by each order that the limit covers. */
final class OverLimit {
  private static final double TEN_MINUTES = 600;

  private record Place(int phase, int order) {}

  private final TrendReadings readings;

  /** For each reading, the points by which it is over, as far as that is the order's doing. */
  private final Map<Place, double[]> excesses = new HashMap<>();

  /** {@code nominal} is the phase voltage that stands in for a fundamental that was not logged. */
  OverLimit(TrendReadings readings, List<LimitSet.Limit> limits, double nominal) {
    this.readings = readings;
    for (int phase = 0; phase < readings.phases().size() && !limits.isEmpty(); phase++) {
      Map<Integer, double[]> squares = squares(phase, nominal);
      for (LimitSet.Limit limit : limits) {
        add(phase, limit, squares);
      }
    }
  }

  boolean isOver(int phase, int order, int reading) {
    double[] points = excesses.get(new Place(phase, order));
    return points != null && points[reading] > 0;
  }

  /** The readings that break any limit. */
  BitSet onAnyPhase() {
    BitSet over = new BitSet();
    excesses
        .values()
        .forEach(
            points ->
                IntStream.range(0, points.length).filter(i -> points[i] > 0).forEach(over::set));
    return over;
  }

  List<PeriodShares.Excess> excesses() {
    return excesses.entrySet().stream()
        .map(
            one ->
                new PeriodShares.Excess(
                    readings.phases().get(one.getKey().phase()),
                    one.getKey().order(),
                    (int) Arrays.stream(one.getValue()).filter(points -> points > 0).count(),
                    Arrays.stream(one.getValue()).sum()))
        .sorted(
            Comparator.comparing(PeriodShares.Excess::phase)
                .thenComparingInt(PeriodShares.Excess::order))
        .toList();
  }

  /**
   * The excess of a total goes to its orders by their squares. An order over several limits counts
   * by its largest.
   */
  private void add(int phase, LimitSet.Limit limit, Map<Integer, double[]> squares) {
    List<Integer> orders = limit.orders().stream().filter(squares::containsKey).toList();
    List<double[]> parts = orders.stream().map(squares::get).toList();
    for (int i = 0; i < readings.count(); i++) {
      double sum = 0;
      for (double[] part : parts) {
        sum += part[i];
      }
      double over = Math.sqrt(sum) - limit.percent() * (1 + 1e-6);
      for (int o = 0; over > 0 && o < parts.size(); o++) {
        double[] points =
            excesses.computeIfAbsent(
                new Place(phase, orders.get(o)), unused -> new double[readings.count()]);
        points[i] = Math.max(points[i], over * parts.get(o)[i] / sum);
      }
    }
  }

  /** Of each logged order in percent, over the ten minutes that a reading lies in. */
  private Map<Integer, double[]> squares(int phase, double nominal) {
    Trend trend = readings.bus().trend();
    Wiring.Tap tap = readings.bus().voltages().get(phase);
    boolean line = trend.channels().get(tap.channel()).linePair().isPresent();
    double fallback = nominal * (line ? Math.sqrt(3) : 1) / Math.abs(tap.gain());
    float[] fundamental = trend.values(Trend.Part.MAGNITUDE, tap.channel(), 1);
    Map<Integer, double[]> squares = new HashMap<>();
    for (int order : trend.orders(tap.channel()).tailSet(2)) {
      float[] volts = trend.values(Trend.Part.MAGNITUDE, tap.channel(), order);
      double[] own = new double[readings.count()];
      for (int i = 0; i < own.length; i++) {
        int logged = readings.logged(i);
        double percent =
            100 * volts[logged] / (fundamental[logged] > 0 ? fundamental[logged] : fallback);
        own[i] = Double.isFinite(percent) ? percent * percent : 0;
      }
      squares.put(order, readings.period() < TEN_MINUTES / 1.5 ? aggregated(own) : own);
    }
    return squares;
  }

  private double[] aggregated(double[] values) {
    for (int first = 0, end = 1; first < values.length; end++) {
      if (end == values.length || interval(end) != interval(first)) {
        Arrays.fill(values, first, end, Arrays.stream(values, first, end).sum() / (end - first));
        first = end;
      }
    }
    return values;
  }

  private long interval(int reading) {
    return (long) Math.floor((readings.time(reading) + readings.period() / 2) / TEN_MINUTES);
  }
}
