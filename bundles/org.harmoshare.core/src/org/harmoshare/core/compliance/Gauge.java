package org.harmoshare.core.compliance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.signal.Percentiles;

/** Holds a bus's voltages, as some change would leave them, against the limits. */
public final class Gauge {
  private static final double DAY = 86_400;

  /**
   * The factor by which an order of a phase changes at a reading, in percent of its fundamental.
   */
  @FunctionalInterface
  public interface Change {
    double at(int phase, int index, int reading);
  }

  public final BusVoltages bus;
  public final List<LimitSet.Limit> limits;
  public final double percentile;

  /** By limit, the indices of the bus's orders that it covers. */
  public final int[][] covered;

  /** Where each run of the rule starts, and where the last ends. */
  private final int[] runs;

  private final LimitSet set;

  public Gauge(BusVoltages bus, LimitSet set, List<LimitSet.Limit> limits) {
    this.set = set;
    this.bus = bus;
    this.limits = limits;
    Optional<LimitSet.Rule> rule =
        set.rules().stream()
            .filter(
                one ->
                    one.quantity() == Quantity.VOLTAGE && one.values() != LimitSet.Values.DAY_OF_3S)
            .findFirst();
    percentile = rule.map(LimitSet.Rule::percentile).orElse(95.0);
    runs =
        runs(
            bus.times(),
            rule.filter(one -> one.values() == LimitSet.Values.DAY).isPresent() ? DAY : 7 * DAY);
    covered =
        limits.stream()
            .map(
                limit ->
                    IntStream.range(0, bus.orders().length)
                        .filter(o -> limit.orders().contains(bus.orders()[o]))
                        .toArray())
            .toArray(int[][]::new);
  }

  /** The same over only some readings, which rise. */
  public Gauge over(int[] readings) {
    return new Gauge(bus.over(readings), set, limits);
  }

  /** In percent, by limit. */
  public double[] indicators(int phase, Change change) {
    double[][] squares = new double[bus.orders().length][bus.readings()];
    for (int o = 0; o < squares.length; o++) {
      for (int i = 0; i < bus.readings(); i++) {
        double percent =
            100 * change.at(phase, o, i) * bus.volts()[phase][o][i] / bus.fundamental()[phase][i];
        squares[o][i] = percent * percent;
      }
    }
    double[] indicators = new double[limits.size()];
    for (int l = 0; l < indicators.length; l++) {
      double[] sums = new double[bus.readings()];
      for (int o : covered[l]) {
        for (int i = 0; i < sums.length; i++) {
          sums[i] += squares[o][i];
        }
      }
      indicators[l] = covered[l].length == 0 ? 0 : Math.sqrt(level(sums));
    }
    return indicators;
  }

  /** The highest of the indicators over its limit, on any phase. */
  public double worst(Change change) {
    double worst = 0;
    for (int p = 0; p < bus.phases().size(); p++) {
      double[] indicators = indicators(p, change);
      for (int l = 0; l < indicators.length; l++) {
        worst = Math.max(worst, indicators[l] / limits.get(l).percent());
      }
    }
    return worst;
  }

  /** The rule's percentile of a value at each reading, in its worst run. */
  public double level(double[] values) {
    double worst = 0;
    for (int run = 0; run + 1 < runs.length; run++) {
      worst =
          Math.max(
              worst,
              Percentiles.of(Arrays.copyOfRange(values, runs[run], runs[run + 1]), percentile));
    }
    return worst;
  }

  /** A last run of under half the length joins the one before. */
  private static int[] runs(double[] times, double length) {
    IntPredicate starts =
        i ->
            i == 0
                || i == times.length
                || (Math.floor((times[i] - times[0]) / length)
                        > Math.floor((times[i - 1] - times[0]) / length)
                    && times[times.length - 1] - times[i] > length / 2);
    return IntStream.rangeClosed(0, times.length).filter(starts).toArray();
  }
}
