package org.harmoshare.core.internal.periods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.harmoshare.core.compliance.LimitEvaluator;
import org.harmoshare.core.internal.metering.Wiring;
import org.harmoshare.core.internal.trends.TrendReadings;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.results.PeriodShares;

/** The readings in which a limit is broken, by phase and by each order that the limit covers. */
final class OverLimit {
  private record Place(int phase, int order) {}

  private final TrendReadings readings;
  private final LimitEvaluator evaluator;

  /** For each reading, the points by which it is over, as far as that is the order's doing. */
  private final Map<Place, double[]> excesses = new ConcurrentHashMap<>();

  /** {@code nominal} is the phase voltage that stands in for a fundamental that was not logged. */
  OverLimit(TrendReadings readings, List<LimitSet.Limit> limits, double nominal) {
    this.readings = readings;
    evaluator = LimitEvaluator.weekly(Quantity.VOLTAGE, readings.timeline());
    IntStream.range(0, limits.isEmpty() ? 0 : readings.phases().size())
        .parallel()
        .forEach(
            phase -> {
              Map<Integer, double[]> squares = squares(phase, nominal);
              IntStream.range(0, evaluator.values())
                  .forEach(value -> add(phase, value, limits, squares));
            });
  }

  boolean isOver(int phase, int order, int reading) {
    double[] points = excesses.get(new Place(phase, order));
    return points != null && points[reading] > 0;
  }

  /** The readings that break any limit. */
  BitSet onAnyPhase() {
    BitSet over = new BitSet();
    for (double[] points : excesses.values()) {
      IntStream.of(readings.where(i -> points[i] > 0)).forEach(over::set);
    }
    return over;
  }

  List<PeriodShares.Excess> excesses() {
    List<PeriodShares.Excess> all = new ArrayList<>();
    excesses.forEach(
        (place, points) -> {
          String phase = readings.phases().get(place.phase());
          int count = readings.where(i -> points[i] > 0).length;
          all.add(
              new PeriodShares.Excess(phase, place.order(), count, Arrays.stream(points).sum()));
        });
    all.sort(
        Comparator.comparing(PeriodShares.Excess::phase)
            .thenComparingInt(PeriodShares.Excess::order));
    return all;
  }

  /** An order over several limits counts by its largest excess. */
  private void add(
      int phase, int value, List<LimitSet.Limit> limits, Map<Integer, double[]> squares) {
    Map<Integer, Double> own = new HashMap<>();
    squares.forEach((order, all) -> own.put(order, Double.isFinite(all[value]) ? all[value] : 0));
    for (LimitSet.Limit limit : limits) {
      double sum = 0;
      for (int order : limit.orders()) {
        sum += own.getOrDefault(order, 0.0);
      }
      double percent = Math.sqrt(sum);
      if (!LimitEvaluator.isWithin(percent, limit.percent())) {
        double excess = percent - limit.percent() * (1 + LimitEvaluator.ROUNDING);
        LimitEvaluator.excessByOrder(limit, excess, own)
            .forEach((order, part) -> raise(new Place(phase, order), value, part));
      }
    }
  }

  private void raise(Place place, int value, double excess) {
    double[] points = excesses.computeIfAbsent(place, unused -> new double[readings.count()]);
    Arrays.stream(evaluator.readingsOf(value))
        .forEach(i -> points[i] = Math.max(points[i], excess));
  }

  /** Of each logged order in percent, by 10-minute value. */
  private Map<Integer, double[]> squares(int phase, double nominal) {
    Trend trend = readings.bus().trend();
    Wiring.Tap tap = readings.bus().voltages().get(phase);
    double fallback = nominal * readings.bus().lineFactor(tap) / Math.abs(tap.gain());
    int[] logged = readings.timeline().valid();
    double[] fundamental =
        Arrays.stream(logged)
            .mapToDouble(i -> trend.magnitude(tap.channel(), 1, i))
            .map(volts -> volts > 0 ? volts : fallback)
            .toArray();
    Map<Integer, double[]> squares = new HashMap<>();
    for (int order : trend.orders(tap.channel()).tailSet(2)) {
      float[] all = trend.values(Trend.Part.MAGNITUDE, tap.channel(), order);
      double[] volts =
          Arrays.stream(logged).mapToDouble(i -> Float.isNaN(all[i]) ? 0 : all[i]).toArray();
      squares.put(order, evaluator.squaredPercents(volts, fundamental));
    }
    return squares;
  }
}
