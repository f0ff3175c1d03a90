package org.harmoshare.core.internal.trends;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
  private static final double SLACK = 3600;

  /** So many times the usual change stands clear of it. */
  private static final double CLEAR = 3;

  /** The least that counts as a usual change, since a fundamental may be logged as a constant. */
  private static final double QUIETEST = 1e-3;

  /** Metered loads that change by this part, on and off, are a working day and no bank. */
  private static final double SHIFT = 0.15;

  private static final int FEWEST_DAYS = 3;

  /** A step that comes at about one time on most days. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Daily(double time, double[] step, boolean withLoad) {}

  private final TrendReadings readings;

  /**
   * For each reading: the fundamental's change, then each order's in size and angle, over its usual
   * change.
   */
  private final double[][] steps;

  VoltageSteps(TrendReadings readings) {
    this.readings = readings;
    List<Integer> orders = Stream.concat(Stream.of(1), readings.largestOrders(3).stream()).toList();
    steps = new double[readings.count()][2 * orders.size()];
    for (int o = 0; o < orders.size(); o++) {
      Phasor[] changes = new Phasor[steps.length];
      int order = orders.get(o);
      Arrays.setAll(changes, i -> change(order, i));
      double usual =
          Math.max(
              QUIETEST,
              Percentiles.of(Arrays.stream(changes).mapToDouble(Phasor::abs).toArray(), 50));
      for (int i = 0; i < steps.length; i++) {
        steps[i][2 * o] = changes[i].re() / usual;
        steps[i][2 * o + 1] = changes[i].im() / usual;
      }
    }
  }

  /** The usual times, such as 07:00-22:00, of a bank that these states do not account for. */
  Optional<String> dailyTimes(int[] states) {
    List<Daily> found = new ArrayList<>();
    for (double time = 0; time < BankTimes.DAY; time += SLACK / 2) {
      daily(time, states).ifPresent(found::add);
    }
    double best = 0;
    String times = null;
    for (Daily on : found) {
      for (Daily off : found) {
        double size = Math.min(norm(on.step), norm(off.step));
        if (size > best
            && isOn(on.step)
            && undoes(off.step, on.step)
            && !(on.withLoad && off.withLoad)) {
          best = size;
          times = BankTimes.clock(on.time) + "-" + BankTimes.clock(off.time);
        }
      }
    }
    return Optional.ofNullable(times);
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
    double[] usual = edges.length < FEWEST_DAYS ? new double[0] : median(turningOn);
    int[] aligned = states.clone();
    for (int edge : norm(usual) > CLEAR ? edges : new int[0]) {
      IntToDoubleFunction along = i -> dot(steps[i], usual) * (states[edge] - states[edge - 1]);
      int middle = largest(readings.time(edge), along);
      if (along.applyAsDouble(middle) > dot(usual, usual) / 2) {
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

  private Optional<Daily> daily(double time, int[] states) {
    IntToDoubleFunction undeclared =
        i ->
            states[Math.max(0, i - 2)] == states[Math.min(states.length - 1, i + 2)]
                ? norm(steps[i])
                : 0;
    List<Integer> each = new ArrayList<>();
    for (double day = Math.floor(readings.time(0) / BankTimes.DAY);
        day * BankTimes.DAY + time < readings.time(steps.length - 1);
        day++) {
      int found = largest(day * BankTimes.DAY + time, undeclared);
      if (Math.abs(readings.time(found) - day * BankTimes.DAY - time) <= SLACK
          && undeclared.applyAsDouble(found) > 0) {
        each.add(found);
      }
    }
    double[] usual =
        each.size() < FEWEST_DAYS
            ? new double[0]
            : median(each.stream().map(i -> steps[i]).toList());
    if (norm(usual) <= CLEAR) {
      return Optional.empty();
    }
    List<Integer> alike = each.stream().filter(i -> isLike(i, usual)).toList();
    // A machine that goes on and off all day makes like steps, and by chance some at one hour.
    long anywhere =
        IntStream.range(1, steps.length)
            .filter(i -> isLike(i, usual) && !isLike(i - 1, usual))
            .count();
    if (alike.size() < Math.max(FEWEST_DAYS, 0.6 * each.size()) || anywhere > 2.5 * alike.size()) {
      return Optional.empty();
    }
    double late =
        Percentiles.of(
            alike.stream()
                .mapToDouble(i -> Math.IEEEremainder(readings.time(i) - time, BankTimes.DAY))
                .toArray(),
            50);
    return Optional.of(
        new Daily(
            time + late + readings.period() / 2,
            usual,
            Percentiles.of(alike.stream().mapToDouble(this::loadChange).toArray(), 50) > SHIFT));
  }

  /**
   * A bank raises the fundamental. Where that does not show, it raises an order below its resonance
   * and delays one above.
   */
  private static boolean isOn(double[] step) {
    return Math.abs(step[0]) > 1 ? step[0] > 0 : step[2] - step[3] > 0;
  }

  private boolean isLike(int reading, double[] usual) {
    return distance(steps[reading], usual, -1) < norm(usual) / 2;
  }

  private static boolean undoes(double[] one, double[] other) {
    return distance(one, other, 1) < 0.6 * Math.max(norm(one), norm(other));
  }

  private double loadChange(int reading) {
    return readings.parties().stream()
        .filter(party -> !readings.isSupply(party))
        .mapToDouble(
            party ->
                Math.abs(
                    Math.log(
                        readings.load(party, reading + 1) / readings.load(party, reading - 1))))
        .filter(change -> !Double.isNaN(change))
        .max()
        .orElse(0);
  }

  /**
   * The logarithm of the next reading over the one before, since the one between may hold both
   * states.
   */
  private Phasor change(int order, int reading) {
    if (!readings.follows(reading) || !readings.follows(reading + 1)) {
      return Phasor.ZERO;
    }
    Phasor factor =
        readings.voltage(0, order, reading + 1).over(readings.voltage(0, order, reading - 1));
    Phasor logarithm = new Phasor(Math.log(factor.abs()), order == 1 ? 0 : factor.radians());
    return logarithm.isFinite() ? logarithm : Phasor.ZERO;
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
