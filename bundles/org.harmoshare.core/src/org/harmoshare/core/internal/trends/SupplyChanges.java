package org.harmoshare.core.internal.trends;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.core.method.Readings;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;

/**
 * Finds where the supply changed, as it does when a line or a transformer is switched: from then
 * on, the voltage answers to the feeders' steps of load through another impedance.
 */
final class SupplyChanges {
  /** By this factor two impedances must shrink the squared misfit, as a geometric mean. */
  private static final double BETTER = 1.7;

  /** A period must be long enough to be fitted alone. */
  private static final double SHORTEST = 86_400;

  private static final int FEWEST_STEPS = 30;
  private static final int STARTS = 7;

  /**
   * One large change of load.
   *
   * @param impedance that which it alone gives
   * @param weight the square of the current's change
   */
  private record Step(int reading, int state, Phasor impedance, double weight) {}

  /** Steps from one index up to another, and by how much their own impedance fits them better. */
  private record Stretch(int from, int to, double gain) {}

  private final TrendReadings readings;
  private final List<Step> steps;

  private SupplyChanges(TrendReadings readings, List<Step> steps) {
    this.readings = readings;
    this.steps = steps;
  }

  /** The first reading of each period but the first, rising. */
  static List<Integer> in(TrendReadings readings) {
    return readings.kind() == Readings.Kind.PHASORS
        ? new SupplyChanges(readings, steps(readings)).changes()
        : List.of();
  }

  private static List<Step> steps(TrendReadings readings) {
    List<String> feeders =
        readings.parties().stream().filter(party -> !readings.isSupply(party)).toList();
    BitSet large = new BitSet();
    for (String feeder : feeders) {
      double[] sizes = new double[readings.count()];
      Arrays.setAll(
          sizes,
          i ->
              readings.isSettled(i)
                  ? Math.abs(readings.load(feeder, i) - readings.load(feeder, i - 1))
                  : 0);
      double least = Percentiles.of(sizes, 90);
      IntStream.range(0, sizes.length).filter(i -> sizes[i] > least).forEach(large::set);
    }
    // A filter or the background may hide the supply at the largest order.
    return readings.largestOrders(3).stream()
        .map(order -> steps(readings, feeders, order, large))
        .min(Comparator.comparingDouble(steps -> new SupplyChanges(readings, steps).scatter()))
        .orElseThrow();
  }

  /**
   * A change of load that hardly moves the harmonic current, as on a day with no production,
   * measures nothing.
   */
  private static List<Step> steps(
      TrendReadings readings, List<String> feeders, int order, BitSet large) {
    List<Step> all = large.stream().mapToObj(i -> step(readings, feeders, order, i)).toList();
    double least = 0.05 * Percentiles.of(all.stream().mapToDouble(Step::weight).toArray(), 75);
    return all.stream().filter(step -> step.weight() > least).toList();
  }

  /** How far the impedances of neighbouring steps differ, as a part of themselves. */
  private double scatter() {
    double[] parts =
        IntStream.range(1, steps.size())
            .filter(n -> steps.get(n).state() == steps.get(n - 1).state())
            .mapToDouble(
                n ->
                    steps.get(n).impedance().minus(steps.get(n - 1).impedance()).abs()
                        / steps.get(n).impedance().abs())
            .toArray();
    return Percentiles.of(parts, 50);
  }

  private static Step step(TrendReadings readings, List<String> feeders, int order, int i) {
    Phasor product = Phasor.ZERO;
    double squares = 0;
    for (int p = 0; p < readings.phases().size(); p++) {
      Phasor fall = Phasor.ZERO;
      for (String feeder : feeders) {
        fall =
            fall.plus(readings.current(feeder, p, order, i - 1))
                .minus(readings.current(feeder, p, order, i));
      }
      product =
          product.plus(
              readings
                  .voltage(p, order, i)
                  .minus(readings.voltage(p, order, i - 1))
                  .times(fall.conjugate()));
      squares += fall.absSquared();
    }
    return new Step(i, readings.state(i), product.times(1 / squares), squares);
  }

  private List<Integer> changes() {
    Stretch best = new Stretch(0, 0, Math.log(BETTER));
    for (int start = 0; start < STARTS && steps.size() >= 2 * FEWEST_STEPS; start++) {
      Stretch found =
          new Stretch(start * steps.size() / STARTS, (start + 1) * steps.size() / STARTS, 0);
      for (int pass = 0; pass < 3; pass++) {
        found = improved(found);
      }
      double gain = isLong(found) && isPassive(found) ? gain(found) : 0;

      best = gain > best.gain() ? new Stretch(found.from(), found.to(), gain) : best;
    }
    List<Integer> changes = new ArrayList<>();
    int[] cuts = IntStream.of(0, best.from(), best.to(), steps.size()).distinct().toArray();
    for (int n = 1; cuts.length > 2 && n < cuts.length; n++) {
      if (n > 1) {
        changes.add((steps.get(cuts[n - 1] - 1).reading() + steps.get(cuts[n - 1]).reading()) / 2);
      }
      changes.addAll(new SupplyChanges(readings, steps.subList(cuts[n - 1], cuts[n])).changes());
    }
    return changes;
  }

  /** The run of steps that this stretch's impedance fits best, against that of the other steps. */
  private Stretch improved(Stretch stretch) {
    double[] inside = misfits(n -> holds(stretch, n));
    double[] outside = misfits(n -> !holds(stretch, n));
    Stretch best = new Stretch(0, 0, 0);
    double sum = 0;
    for (int first = 0, n = 0; n < steps.size(); n++) {
      sum += Double.isNaN(outside[n] - inside[n]) ? 0 : outside[n] - inside[n];
      if (sum <= 0) {
        sum = 0;
        first = n + 1;
      } else if (sum > best.gain()) {
        best = new Stretch(first, n + 1, sum);
      }
    }
    // What is left at an end is too short to be a period of its own.
    return best.to() == 0
        ? best
        : new Stretch(
            isLong(0, best.from()) ? best.from() : 0,
            isLong(best.to(), steps.size()) ? best.to() : steps.size(),
            best.gain());
  }

  /**
   * Per step of the shorter side, so that a short period stands out as well as half a week does.
   */
  private double gain(Stretch stretch) {
    double[] whole = misfits(n -> true);
    double[] inside = misfits(n -> holds(stretch, n));
    double[] outside = misfits(n -> !holds(stretch, n));
    int length = stretch.to() - stretch.from();
    return IntStream.range(0, steps.size())
            .mapToDouble(n -> whole[n] - (holds(stretch, n) ? inside[n] : outside[n]))
            .filter(Double::isFinite)
            .sum()
        / Math.max(4 * FEWEST_STEPS, 2 * Math.min(length, steps.size() - length));
  }

  /** The logarithm of every step's squared misfit, with the median impedances of some of them. */
  private double[] misfits(IntPredicate chosen) {
    Map<Integer, Phasor> byState = new HashMap<>();
    for (int state : readings.states()) {
      List<Phasor> own =
          IntStream.range(0, steps.size())
              .filter(chosen)
              .mapToObj(steps::get)
              .filter(step -> step.state() == state)
              .map(Step::impedance)
              .toList();
      byState.put(
          state,
          own.size() < 8
              ? new Phasor(Double.NaN, 0)
              : new Phasor(median(own, Phasor::re), median(own, Phasor::im)));
    }
    // A step is never taken to fit to better than 5 %, since the loads move the impedance that
    // much.
    return steps.stream()
        .mapToDouble(
            step ->
                Math.log(
                    step.impedance()
                            .minus(Objects.requireNonNull(byState.get(step.state())))
                            .absSquared()
                        + 0.0025 * step.impedance().absSquared()))
        .toArray();
  }

  /**
   * Where the background drives the currents, the steps show the plants' own impedance, negated,
   * and no supply.
   */
  private boolean isPassive(Stretch stretch) {
    Map<Boolean, List<Phasor>> sides =
        IntStream.range(0, steps.size())
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    n -> holds(stretch, n),
                    Collectors.mapping(n -> steps.get(n).impedance(), Collectors.toList())));
    return sides.values().stream()
        .allMatch(side -> median(side, ohms -> ohms.re() / ohms.abs()) > -0.2);
  }

  private boolean isLong(Stretch stretch) {
    return isLong(stretch.from(), stretch.to()) && stretch.to() - stretch.from() < steps.size();
  }

  private boolean isLong(int from, int to) {
    if (to - from < FEWEST_STEPS) {
      return false;
    }
    return readings.time(steps.get(to - 1).reading()) - readings.time(steps.get(from).reading())
        >= SHORTEST;
  }

  private static boolean holds(Stretch stretch, int index) {
    return index >= stretch.from() && index < stretch.to();
  }

  private static double median(List<Phasor> values, ToDoubleFunction<Phasor> part) {
    return Percentiles.of(values.stream().mapToDouble(part).toArray(), 50);
  }
}
