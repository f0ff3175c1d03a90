package org.harmoshare.core.compliance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmoshare.base.Texts;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.Quantity;

/**
 * Holds a bus's voltages, as some change would leave them, against every rule on the voltage that
 * its readings have values for.
 */
public final class BusLimits {
  /**
   * The factor by which an order of a phase changes at a reading, in percent of its fundamental.
   */
  @FunctionalInterface
  public interface Change {
    Change NONE = (phase, index, reading) -> 1;

    double at(int phase, int index, int reading);
  }

  /**
   * One limit under one rule.
   *
   * @param rule its index in {@link #rules}
   * @param limit times the rule's factor, and named with its rule where there are several
   * @param indices of the bus's orders that it covers
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Criterion(int rule, LimitSet.Limit limit, int[] indices) {}

  public final BusVoltages bus;
  public final List<LimitEvaluator> rules;
  public final List<Criterion> criteria = new ArrayList<>();
  private final LimitSet set;
  private final List<LimitSet.Limit> limits;

  /** By rule, phase and value: what turns a square in V² into one in percent of the fundamental. */
  private final List<double[][]> scales = new ArrayList<>();

  public BusLimits(BusVoltages bus, LimitSet set, List<LimitSet.Limit> limits) {
    this.bus = bus;
    this.set = set;
    this.limits = limits;
    rules = LimitEvaluator.of(set, Quantity.VOLTAGE, bus.timeline());
    double[] ones = DoubleStream.generate(() -> 1).limit(bus.readings()).toArray();
    for (LimitEvaluator evaluator : rules) {
      LimitSet.Rule rule = evaluator.rule();
      String label = rule.label().isEmpty() ? Texts.number(rule.percentile()) + "%" : rule.label();
      for (LimitSet.Limit limit : limits) {
        String name = rules.size() > 1 ? limit.name() + " " + label : limit.name();
        LimitSet.Limit bound =
            new LimitSet.Limit(
                name, limit.total(), limit.orders(), rule.bound(limit), limit.mark());
        int[] indices =
            IntStream.range(0, bus.orders().length)
                .filter(o -> limit.orders().contains(bus.orders()[o]))
                .toArray();
        criteria.add(new Criterion(scales.size(), bound, indices));
      }
      scales.add(
          Arrays.stream(bus.fundamental())
              .map(volts -> evaluator.squaredPercents(ones, volts))
              .toArray(double[][]::new));
    }
  }

  /** The same over only some readings, which rise. */
  public BusLimits over(int[] readings) {
    return new BusLimits(bus.over(readings), set, limits);
  }

  /** In percent, by criterion. */
  public double[] indicators(int phase, Change change) {
    List<double[][]> squares = squares(phase, change);
    return criteria.stream().mapToDouble(one -> indicator(one, phase, squares, 0)).toArray();
  }

  /** The highest ratio of an indicator to its limit, on any phase. */
  public double ratioToLimit(Change change) {
    double worst = 0;
    for (int p = 0; p < bus.phases().size(); p++) {
      List<double[][]> squares = squares(p, change);
      for (Criterion one : criteria) {
        double limit = one.limit().percent();
        worst = Math.max(worst, indicator(one, p, squares, worst * limit) / limit);
      }
    }
    return worst;
  }

  /** In V², by rule, by the index of an order, and by value. */
  private List<double[][]> squares(int phase, Change change) {
    double[][] squares = new double[bus.orders().length][bus.readings()];
    for (int o = 0; o < squares.length; o++) {
      double[] measured = bus.volts()[phase][o];
      for (int i = 0; i < measured.length; i++) {
        double volts = change.at(phase, o, i) * measured[i];
        squares[o][i] = volts * volts;
      }
    }
    return rules.stream()
        .map(rule -> Arrays.stream(squares).map(rule::means).toArray(double[][]::new))
        .toList();
  }

  /** It need not be exact where it is below {@code floor}. */
  private double indicator(Criterion criterion, int phase, List<double[][]> squares, double floor) {
    if (criterion.indices().length == 0) {
      return 0;
    }
    double[] scale = scales.get(criterion.rule())[phase];
    double[] sums = new double[scale.length];
    for (int o : criterion.indices()) {
      double[] own = squares.get(criterion.rule())[o];
      for (int v = 0; v < sums.length; v++) {
        sums[v] += own[v] * scale[v];
      }
    }
    return Math.sqrt(rules.get(criterion.rule()).percentile(sums, floor * floor));
  }
}
