package org.harmoshare.signal.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhaseValues;
import org.harmoshare.signal.estimation.Statistics;

/**
 * Finds where the supply changed, as it does when a line or a transformer is switched: from then
 * on, the voltage responds to the feeders' steps of load through another impedance.
 *
 * <p>Each large step gives z = −ΔV/ΔΣI, by least squares over the phases. Its misfit to an
 * impedance Z is log(|z − Z|² + (0.05·|z|)²), and Z is the median z in the same state of the bank.
 * The run of steps whose own Z lowers the sum of the misfits most is cut out, and each part is
 * searched again. The constants are our own judgement.
 */
public final class SupplyChanges {
  /** By this factor two impedances must shrink the squared misfit, as a geometric mean. */
  private static final double BETTER = 1.7;

  /** A period must be long enough to be fitted alone. */
  private static final double SHORTEST = 86_400;

  private static final int FEWEST_STEPS = 30;
  private static final int STARTS = 7;

  /**
   * How many steps a day are taken of each feeder at least, and of all together. A finer log has no
   * more true steps, and its small ones show the neighbours as much as the supply.
   */
  private static final double EACH_A_DAY = 14.4;

  private static final double ALL_A_DAY = 2 * EACH_A_DAY;

  /** Nor are more than this part of the readings taken. */
  private static final double MOST = 0.2;

  /**
   * One large change of load.
   *
   * @param impedance that which it alone gives
   * @param weight the square of the current's change
   */
  private record Step(int reading, int state, Phasor impedance, double weight) {
    /** No step is taken to fit to better than 5 %, since the loads move the impedance that much. */
    double misfit(Phasor usual) {
      return Math.log(impedance.minus(usual).absSquared() + 0.0025 * impedance.absSquared());
    }
  }

  /** Steps from one index up to another, and by how much their own impedance fits them better. */
  private record Stretch(int from, int to, double gain) {
    boolean holds(int index) {
      return index >= from && index < to;
    }
  }

  private final BusSeries readings;
  private final List<Step> steps;

  private SupplyChanges(BusSeries readings, List<Step> steps) {
    this.readings = readings;
    this.steps = steps;
  }

  /** The first reading of each period but the first, rising. */
  public static List<Integer> in(BusSeries readings) {
    return readings.hasPhasors()
        ? new SupplyChanges(readings, steps(readings)).changes()
        : List.of();
  }

  private static List<Step> steps(BusSeries readings) {
    BitSet large = new BitSet();
    double perDay = Math.max(EACH_A_DAY, ALL_A_DAY / readings.feeders().size());
    double percentile = 100 - 100 * Math.min(MOST, perDay * readings.period() / SHORTEST);
    for (String feeder : readings.feeders()) {
      double[] sizes = new double[readings.count()];
      Arrays.setAll(
          sizes, i -> readings.isSettled(i) ? Math.abs(readings.loadChange(feeder, i)) : 0);
      double least = Percentiles.of(sizes, percentile);
      IntStream.range(0, sizes.length).filter(i -> sizes[i] > least).forEach(large::set);
    }
    // A filter or the background may hide the supply at the largest order.
    return readings.largestOrders(3).stream()
        .map(order -> steps(readings, order, large))
        .min(Comparator.comparingDouble(steps -> new SupplyChanges(readings, steps).scatter()))
        .orElseThrow();
  }

  /**
   * A change of load that hardly moves the harmonic current, as on a day with no production,
   * measures nothing.
   */
  private static List<Step> steps(BusSeries readings, int order, BitSet large) {
    List<Step> all =
        large.stream()
            .mapToObj(i -> step(readings, order, i))
            .filter(step -> Math.sqrt(step.weight()) > turning(readings, order, step.reading()))
            .toList();
    double least = 0.05 * Percentiles.of(all.stream().mapToDouble(Step::weight).toArray(), 75);
    return all.stream().filter(step -> step.weight() > least).toList();
  }

  /**
   * A step of load turns the fundamental, to which the angles refer. That moves the voltage as a
   * harmonic current of ΔI₁·V/V₁ would, and is all that the steps of a solar plant show.
   */
  private static double turning(BusSeries readings, int order, int i) {
    double amperes =
        readings.feeders().stream()
            .mapToDouble(feeder -> readings.loadChange(feeder, i))
            .map(Math::abs)
            .sum();
    double distortion =
        readings.voltages(0, order).at(i).abs() / readings.voltages(0, 1).at(i).abs();
    return Double.isFinite(distortion) ? amperes / readings.phases().size() * distortion : 0;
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

  private static Step step(BusSeries readings, int order, int i) {
    int phases = readings.phases().size();
    PhaseValues fall =
        PhaseValues.of(
            phases,
            p ->
                readings.feederCurrent(p, order, i - 1).minus(readings.feederCurrent(p, order, i)));
    PhaseValues rise = PhaseValues.of(phases, p -> readings.voltages(p, order).change(i));
    return new Step(i, readings.state(i), rise.over(fall), fall.meanSquare());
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
    double[] inside = misfits(stretch::holds);
    double[] outside = misfits(n -> !stretch.holds(n));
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

  /** The fall in misfit per step of the shorter side, so that a short period stands out too. */
  private double gain(Stretch stretch) {
    double[] whole = misfits(n -> true);
    double[] inside = misfits(stretch::holds);
    double[] outside = misfits(n -> !stretch.holds(n));
    int length = stretch.to() - stretch.from();
    return IntStream.range(0, steps.size())
            .mapToDouble(n -> whole[n] - (stretch.holds(n) ? inside[n] : outside[n]))
            .filter(Double::isFinite)
            .sum()
        / Math.max(4 * FEWEST_STEPS, 2 * Math.min(length, steps.size() - length));
  }

  /** Every step's misfit to the median impedances of the chosen ones; NaN if those are too few. */
  private double[] misfits(IntPredicate chosen) {
    Map<Integer, Phasor> byState = new HashMap<>();
    for (int state : readings.states()) {
      List<Phasor> own = impedances(chosen.and(n -> steps.get(n).state() == state));
      byState.put(state, own.size() < 8 ? new Phasor(Double.NaN, 0) : Statistics.median(own));
    }
    return steps.stream()
        .mapToDouble(step -> step.misfit(Objects.requireNonNull(byState.get(step.state()))))
        .toArray();
  }

  private List<Phasor> impedances(IntPredicate chosen) {
    return IntStream.range(0, steps.size())
        .filter(chosen)
        .mapToObj(n -> steps.get(n).impedance())
        .toList();
  }

  /**
   * Where the background drives the currents, the steps show the plants' own impedance, negated,
   * and no supply.
   */
  private boolean isPassive(Stretch stretch) {
    return Stream.of(impedances(stretch::holds), impedances(n -> !stretch.holds(n)))
        .allMatch(side -> Statistics.median(side, ohms -> ohms.re() / ohms.abs()) > -0.2);
  }

  private boolean isLong(Stretch stretch) {
    return isLong(stretch.from(), stretch.to()) && stretch.to() - stretch.from() < steps.size();
  }

  private boolean isLong(int from, int to) {
    return to - from >= FEWEST_STEPS
        && readings.time(steps.get(to - 1).reading()) - readings.time(steps.get(from).reading())
            >= SHORTEST;
  }
}
