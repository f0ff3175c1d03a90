package org.harmoshare.core.internal.trends;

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
import org.harmoshare.core.internal.metering.BankTimes;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;

/**
 * How the bus's voltage changes across each reading. A bank multiplies each order by the same
 * factor whenever it goes on, and divides it by that when it goes off.
 */
final class VoltageSteps {
  /** A timer or an operator keeps to within this many seconds of the usual time. */
  static final double SLACK = 3600;

  /** So many times the usual change stands clear of it. */
  private static final double CLEAR = 3;

  /** The least that counts as a usual change, since a fundamental may be logged as a constant. */
  private static final double QUIETEST = 1e-3;

  private static final int FEWEST_DAYS = 3;

  private final TrendReadings readings;

  /**
   * For each reading: the fundamental's change, then each order's in size and angle, over its usual
   * change.
   */
  private final double[][] steps;

  /**
   * From the relative changes across each reading, which may itself hold both states.
   *
   * @param changes for each order
   */
  VoltageSteps(TrendReadings readings, List<IntFunction<Phasor>> changes, IntPredicate chosen) {
    this.readings = readings;
    steps = new double[readings.count()][2 * changes.size()];

    for (int o = 0; o < changes.size(); o++) {
      Phasor[] each = new Phasor[steps.length];
      for (int i = 0; i < steps.length; i++) {
        boolean counts = readings.follows(i) && readings.follows(i + 1) && chosen.test(i);
        Phasor change = counts ? changes.get(o).apply(i) : Phasor.ZERO;
        each[i] = change.isFinite() ? change : Phasor.ZERO;
      }
      double usual =
          Math.max(
              QUIETEST, Percentiles.of(Arrays.stream(each).mapToDouble(Phasor::abs).toArray(), 50));
      for (int i = 0; i < steps.length; i++) {
        steps[i][2 * o] = each[i].re() / usual;
        steps[i][2 * o + 1] = each[i].im() / usual;
      }
    }
  }

  /** Those of the voltage as it was logged. */
  static VoltageSteps of(TrendReadings readings, IntPredicate chosen) {
    List<IntFunction<Phasor>> changes = new ArrayList<>();
    for (int order : orders(readings)) {
      changes.add(
          i -> {
            Phasor factor =
                readings.voltage(0, order, i + 1).over(readings.voltage(0, order, i - 1));
            return new Phasor(Math.log(factor.abs()), order == 1 ? 0 : factor.radians());
          });
    }
    return new VoltageSteps(readings, changes, chosen);
  }

  /** The fundamental, and the largest harmonics. */
  static List<Integer> orders(TrendReadings readings) {
    return Stream.concat(Stream.of(1), readings.largestOrders(3).stream()).toList();
  }

  /** For each step that comes at about one time on most days, its readings. */
  List<List<Integer>> daily() {
    List<List<Integer>> found = new ArrayList<>();
    for (double time = 0; time < BankTimes.DAY; time += SLACK / 2) {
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
  List<Integer> largest(int count) {
    return peaks()
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -norm(steps[i])))
        .limit(count)
        .toList();
  }

  /** The readings whose step is like that of one, or with a sign of −1 undoes it. */
  List<Integer> like(int reading, int sign) {
    return peaks()
        .filter(i -> distance(steps[i], steps[reading], -sign) < norm(steps[reading]) / 2)
        .boxed()
        .toList();
  }

  double size(List<Integer> each) {
    return norm(typical(each));
  }

  boolean undoes(List<Integer> some, List<Integer> others) {
    return distance(typical(some), typical(others), 1) < 0.6 * Math.max(size(some), size(others));
  }

  /**
   * Moves each change of state to the step that the voltage shows near it, if the steps are clear.
   */
  int[] aligned(int[] states) {
    int[] edges =
        IntStream.range(1, states.length)
            .filter(i -> states[i] != states[i - 1] && readings.follows(i))
            .toArray();
    List<double[]> turningOn = new ArrayList<>();
    for (int edge : edges) {
      double[] step = steps[largest(readings.time(edge), i -> norm(steps[i]))];
      turningOn.add(
          Arrays.stream(step).map(part -> part * (states[edge] - states[edge - 1])).toArray());
    }
    double[] goingOn = edges.length < FEWEST_DAYS ? new double[0] : median(turningOn);
    int[] aligned = states.clone();
    for (int edge : norm(goingOn) > CLEAR ? edges : new int[0]) {
      IntToDoubleFunction along = i -> dot(steps[i], goingOn) * (states[edge] - states[edge - 1]);
      int middle = largest(readings.time(edge), along);
      if (along.applyAsDouble(middle) > dot(goingOn, goingOn) / 2) {
        // The step lies on the side whose own change across it is the larger.
        int moved =
            along.applyAsDouble(middle + 1) > along.applyAsDouble(middle - 1) ? middle + 1 : middle;
        Arrays.fill(
            aligned,
            Math.min(edge, moved),
            Math.max(edge, moved),
            moved > edge ? states[edge - 1] : states[edge]);
      }
    }
    return aligned;
  }

  private Optional<List<Integer>> daily(double time) {
    List<Integer> each = new ArrayList<>();
    for (double day = Math.floor(readings.time(0) / BankTimes.DAY);
        day * BankTimes.DAY + time < readings.time(steps.length - 1);
        day++) {
      int found = largest(day * BankTimes.DAY + time, i -> norm(steps[i]));
      if (Math.abs(readings.time(found) - day * BankTimes.DAY - time) <= SLACK
          && norm(steps[found]) > 0) {
        each.add(found);
      }
    }
    double[] step = each.size() < FEWEST_DAYS ? new double[0] : typical(each);
    if (norm(step) <= CLEAR) {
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
        .filter(
            i ->
                norm(steps[i]) > Math.max(CLEAR, norm(steps[i - 1]))
                    && norm(steps[i]) >= norm(steps[i + 1]));
  }

  private boolean isLike(int reading, double[] step) {
    return distance(steps[reading], step, -1) < norm(step) / 2;
  }

  private double[] typical(List<Integer> each) {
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

  private static double[] median(List<double[]> all) {
    double[] median = new double[all.get(0).length];
    Arrays.setAll(
        median, part -> Percentiles.of(all.stream().mapToDouble(step -> step[part]).toArray(), 50));
    return median;
  }

  /** The length of {@code one + sign · other}. */
  private static double distance(double[] one, double[] other, int sign) {
    return Math.sqrt(Math.max(0, dot(one, one) + 2 * sign * dot(one, other) + dot(other, other)));
  }

  private static double norm(double[] step) {
    return Math.sqrt(dot(step, step));
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
