package org.harmoshare.signal.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhasorSeries;
import org.harmoshare.signal.estimation.Statistics;

/**
 * How the bus's voltage changes across each reading. A bank multiplies each order by the same
 * factor whenever it goes on, and divides it by that when it goes off.
 *
 * <p>A step is a vector of the real and imaginary parts of ΔV/V at a few orders, each over the
 * median of its size. Two steps are alike if they differ by under half their length. The constants
 * are our own judgement.
 */
public final class VoltageSteps {
  /** A timer or an operator keeps to within this many seconds of the usual time. */
  public static final double SLACK = 3600;

  /** So many times the usual change stands clear of it. */
  private static final double CLEAR = 3;

  /** The least that counts as a usual change, since a fundamental may be logged as a constant. */
  private static final double QUIETEST = 1e-3;

  private static final int FEWEST_DAYS = 3;
  private static final double DAY = 86_400;

  private final BusSeries readings;

  /** The step across each reading. */
  private final RealVector[] steps;

  /**
   * Takes the relative changes across each reading, which may itself hold both states.
   *
   * @param changes for each order
   */
  public VoltageSteps(BusSeries readings, List<IntFunction<Phasor>> changes, IntPredicate chosen) {
    this.readings = readings;
    steps = new RealVector[readings.count()];
    Arrays.setAll(steps, i -> new ArrayRealVector(2 * changes.size()));

    for (int o = 0; o < changes.size(); o++) {
      Phasor[] each = new Phasor[steps.length];
      for (int i = 0; i < steps.length; i++) {
        boolean counts = readings.follows(i) && readings.follows(i + 1) && chosen.test(i);
        Phasor change = counts ? changes.get(o).apply(i) : Phasor.ZERO;
        each[i] = change.isFinite() ? change : Phasor.ZERO;
      }
      double usual = Math.max(QUIETEST, Statistics.median(List.of(each), Phasor::abs));
      for (int i = 0; i < steps.length; i++) {
        steps[i].setEntry(2 * o, each[i].re() / usual);
        steps[i].setEntry(2 * o + 1, each[i].im() / usual);
      }
    }
  }

  /** The steps of the voltage as it was logged. */
  public static VoltageSteps of(BusSeries readings, IntPredicate chosen) {
    List<IntFunction<Phasor>> changes = new ArrayList<>();
    for (int order : orders(readings)) {
      PhasorSeries volts = readings.voltages(0, order);
      changes.add(
          i -> {
            Phasor factor = volts.at(i + 1).over(volts.at(i - 1));
            return new Phasor(Math.log(factor.abs()), order == 1 ? 0 : factor.radians());
          });
    }
    return new VoltageSteps(readings, changes, chosen);
  }

  /** The fundamental, and the largest harmonics. */
  public static List<Integer> orders(BusSeries readings) {
    return Stream.concat(Stream.of(1), readings.largestOrders(3).stream()).toList();
  }

  /** For each step that comes at about one time on most days, its readings. */
  public List<List<Integer>> daily() {
    List<List<Integer>> found = new ArrayList<>();
    for (double time = 0; time < DAY; time += SLACK / 2) {
      daily(time).ifPresent(found::add);
    }
    found.sort(Comparator.comparingInt(each -> -each.size()));
    List<List<Integer>> distinct = new ArrayList<>();
    for (List<Integer> each : found) {
      if (distinct.stream().allMatch(other -> Collections.disjoint(each, other))) {
        distinct.add(each);
      }
    }
    return distinct;
  }

  /** The readings of so many of the largest steps. */
  public List<Integer> largest(int count) {
    return peaks()
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -length(i)))
        .limit(count)
        .toList();
  }

  /** The readings whose step is like that of one, or with a sign of −1 undoes it. */
  public List<Integer> like(int reading, int sign) {
    return peaks().filter(i -> isLike(i, steps[reading].mapMultiply(sign))).boxed().toList();
  }

  public double size(List<Integer> each) {
    return typical(each).getNorm();
  }

  public boolean undoes(List<Integer> some, List<Integer> others) {
    return typical(some).add(typical(others)).getNorm() < 0.6 * Math.max(size(some), size(others));
  }

  /**
   * Moves each change of state to the step that the voltage shows near it, if the steps are clear.
   */
  public int[] aligned(int[] states) {
    int[] edges =
        IntStream.range(1, states.length)
            .filter(i -> states[i] != states[i - 1] && readings.follows(i))
            .toArray();
    List<RealVector> turningOn = new ArrayList<>();
    for (int edge : edges) {
      RealVector step = steps[largest(readings.time(edge), this::length)];
      turningOn.add(step.mapMultiply(states[edge] - states[edge - 1]));
    }
    RealVector goingOn = median(turningOn);
    int[] aligned = states.clone();
    if (edges.length < FEWEST_DAYS || !(goingOn.getNorm() > CLEAR)) {
      return aligned;
    }
    for (int edge : edges) {
      IntToDoubleFunction along =
          i -> steps[i].dotProduct(goingOn) * (states[edge] - states[edge - 1]);
      int middle = largest(readings.time(edge), along);
      if (along.applyAsDouble(middle) > goingOn.dotProduct(goingOn) / 2) {
        // The step lies on the side whose own change across it is the larger.
        int moved =
            along.applyAsDouble(middle + 1) > along.applyAsDouble(middle - 1) ? middle + 1 : middle;
        int state = moved > edge ? states[edge - 1] : states[edge];
        Arrays.fill(aligned, Math.min(edge, moved), Math.max(edge, moved), state);
      }
    }
    return aligned;
  }

  private Optional<List<Integer>> daily(double time) {
    List<Integer> each = new ArrayList<>();
    for (double day = Math.floor(readings.time(0) / DAY);
        day * DAY + time < readings.time(steps.length - 1);
        day++) {
      int found = largest(day * DAY + time, this::length);
      if (Math.abs(readings.time(found) - day * DAY - time) <= SLACK && length(found) > 0) {
        each.add(found);
      }
    }
    RealVector step = typical(each);
    if (each.size() < FEWEST_DAYS || step.getNorm() <= CLEAR) {
      return Optional.empty();
    }
    List<Integer> alike = each.stream().filter(i -> isLike(i, step)).toList();
    // A machine that goes on and off all day makes like steps, and by chance some at one hour.
    long anywhere = peaks().filter(i -> isLike(i, step)).count();
    return alike.size() < Math.max(FEWEST_DAYS, 0.6 * each.size()) || anywhere > 2.5 * alike.size()
        ? Optional.empty()
        : Optional.of(alike);
  }

  /** A step shows across two or three readings, of which this keeps the largest. */
  private IntStream peaks() {
    return IntStream.range(1, steps.length - 1)
        .filter(i -> length(i) > Math.max(CLEAR, length(i - 1)) && length(i) >= length(i + 1));
  }

  private boolean isLike(int reading, RealVector step) {
    return steps[reading].getDistance(step) < step.getNorm() / 2;
  }

  private RealVector typical(List<Integer> each) {
    return median(each.stream().map(i -> steps[i]).toList());
  }

  /** The reading near a time that scores highest. */
  private int largest(double time, IntToDoubleFunction score) {
    int low = 0;
    for (int high = steps.length - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (readings.time(middle) < time - SLACK) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    int best = low;
    for (int i = low; i < steps.length && readings.time(i) <= time + SLACK; i++) {
      best = score.applyAsDouble(i) > score.applyAsDouble(best) ? i : best;
    }
    return best;
  }

  private RealVector median(List<RealVector> some) {
    double[] median = new double[steps[0].getDimension()];
    Arrays.setAll(median, part -> Statistics.median(some, step -> step.getEntry(part)));
    return new ArrayRealVector(median, false);
  }

  private double length(int reading) {
    return steps[reading].getNorm();
  }
}
