package org.harmoshare.core.internal.conventions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.harmoshare.core.recording.Convention;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;

/** Draws evidence from how one meter's first phase changes between readings. */
final class Changes {
  /** The percentile of a feeder's changes of load from which they count as steps. */
  private static final double LARGE = 85;

  private static final int FEWEST_STEPS = 20;

  /** The scatter needs so many changes for each channel, which is five for each of its unknowns. */
  private static final int ROWS = 30;

  /** The part of a change that the load steps must explain, which leaves an angle good to 15°. */
  private static final double COHERENT = 0.3;

  /** A source's current is at least so many times as distorted as the voltage. */
  private static final double DISTORTED = 1.5;

  /** In degrees. A plant whose harmonic power is nearer to that of a resistor is passive. */
  private static final double RESISTIVE = 45;

  /** So many standard errors settle the sign of a reactance. */
  private static final double SIGNIFICANT = 5;

  /** Below this part of the fundamental, a voltage is the meter's own error. */
  private static final double FLOOR = 1e-3;

  private static final Phasor UNKNOWN = new Phasor(Double.NaN, Double.NaN);

  private final Logged log;
  private final Meter meter;
  private final int voltage;
  private final List<Integer> currents;
  private final int[] pairs;

  Changes(Logged log, Meter meter) {
    this.log = log;
    this.meter = meter;
    voltage = meter.voltages().get(0);
    currents = meter.feeders().stream().map(feeder -> feeder.get(0)).toList();
    pairs = log.pairs();
  }

  /** If the meter's angles have that reference, with lead positive. */
  Evidence ofAngles(MeterAngles meterAngles, Convention.Reference reference) {
    Trend.Values angles = meterAngles.in(reference, Convention.Sign.LEAD_POSITIVE);
    List<Integer> orders = meterAngles.steady ? meterAngles.orders : List.of();
    boolean withScatter =
        Arrays.stream(Convention.Reference.values()).filter(meterAngles::allows).count() > 1;
    BiFunction<Integer, Integer, IntFunction<Phasor>> logged =
        (channel, order) ->
            i -> Phasor.polarDegrees(log.size(channel, order, i), angles.at(channel, order, i));
    BiFunction<Integer, Integer, IntFunction<Phasor>> volts =
        (phase, order) -> toNeutral(phase, channel -> logged.apply(channel, order));
    List<Evidence.Feeder> feeders = new ArrayList<>();
    for (int current : currents) {
      IntFunction<Phasor> power =
          i ->
              volts
                  .apply(0, 1)
                  .apply(i)
                  .times(logged.apply(current, 1).apply(i).conjugate())
                  .times(meter.gain(current));
      feeders.add(
          feeder(
              current,
              power,
              orders,
              (h, steps) ->
                  impedance(volts.apply(0, h), logged.apply(current, h), current, steps)));
    }
    double scatter =
        orders.stream()
            .filter(h -> withScatter && pairs.length / 2 > ROWS * (currents.size() + 1))
            .mapToDouble(h -> scatter(channel -> logged.apply(channel, h)))
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    int order = meterAngles.showingRotation();
    double rotation =
        order == 0
            ? 0
            : sum(
                    log.sample(),
                    i -> volts.apply(0, order).apply(i).over(volts.apply(1, order).apply(i)))
                .im();
    return new Evidence(order % 3 == 1 ? rotation : -rotation, scatter, feeders);
  }

  /** If the reactive powers are positive for lag. */
  Evidence ofPowers(List<Integer> orders) {
    List<Evidence.Feeder> feeders = new ArrayList<>();
    for (int current : currents) {
      IntFunction<IntFunction<Phasor>> power =
          order ->
              i ->
                  new Phasor(
                          log.value(Trend.Part.ACTIVE_POWER, current, order, i),
                          log.value(Trend.Part.REACTIVE_POWER, current, order, i))
                      .times(Math.signum(meter.gain(current) * meter.weights()[0][0]));
      feeders.add(
          feeder(
              current,
              power.apply(1),
              orders,
              (order, steps) ->
                  Math.abs(sum(log.sample(), power.apply(order)).degrees()) > RESISTIVE
                      ? reactance(power.apply(order), current, order, steps)
                      : UNKNOWN));
    }
    return new Evidence(0, 0, feeders);
  }

  private IntFunction<Phasor> toNeutral(int phase, IntFunction<IntFunction<Phasor>> channels) {
    double[] weights = meter.weights()[phase];
    return i -> {
      Phasor sum = Phasor.ZERO;
      for (int v = 0; v < weights.length; v++) {
        if (weights[v] != 0) {
          sum = sum.plus(channels.apply(meter.voltages().get(v)).apply(i).times(weights[v]));
        }
      }
      return sum;
    };
  }

  /** A plant's capacitors may make it lead, but the load that it switches still lags. */
  private Evidence.Feeder feeder(
      int current,
      IntFunction<Phasor> power,
      List<Integer> orders,
      BiFunction<Integer, int[], Phasor> impedance) {
    double[] sizes = all().mapToDouble(n -> Math.abs(load(current, n))).toArray();
    double large = sizes.length == 0 ? 0 : Percentiles.of(sizes, LARGE);
    int[] steps = all().filter(n -> sizes[n] > large).toArray();
    boolean stepping = steps.length >= FEWEST_STEPS;
    SortedMap<Integer, Phasor> impedances = new TreeMap<>();
    for (int order : orders) {
      if (stepping && isSource(current, order, steps)) {
        impedances.put(order, impedance.apply(order, steps));
      }
    }
    impedances.values().removeIf(found -> !found.isFinite());
    Phasor step = stepping ? perLoad(power, current, steps) : UNKNOWN;
    Phasor found = step.isFinite() ? step : sum(log.sample(), power);
    return new Evidence.Feeder(found.times(1 / found.abs()), impedances);
  }

  /** The current of a passive plant follows the voltage, and shows the plant's own impedance. */
  private boolean isSource(int current, int order, int[] steps) {
    double distortion = log.level(voltage, order) / log.level(voltage, 1);
    return distortion > FLOOR
        && log.level(current, order) > DISTORTED * distortion * log.level(current, 1)
        && perLoad(i -> new Phasor(log.size(current, order, i), 0), current, steps).re() > 0;
  }

  /** Z = −(ΔV/Δload) / (ΔI/Δload), at a feeder's own steps. */
  private Phasor impedance(
      IntFunction<Phasor> volts, IntFunction<Phasor> amperes, int current, int[] steps) {
    return perLoad(volts, current, steps)
        .over(perLoad(amperes, current, steps))
        .times(-1 / meter.gain(current));
  }

  /**
   * jX, from Δ|V|² = −2R·ΔP − 2X·ΔQ − |Z|²·Δ|I|², which holds while the source V + Z·I of the rest
   * of the network keeps its size.
   */
  private Phasor reactance(IntFunction<Phasor> power, int current, int order, int[] steps) {
    IntToDoubleFunction volts = n -> square(voltage, order, n);
    double usual =
        Percentiles.of(IntStream.of(steps).mapToDouble(volts).map(Math::abs).toArray(), 50);
    List<double[]> rows = new ArrayList<>();
    for (int n : steps) {
      Phasor change = change(power, n);
      double weight = 1 / Math.hypot(volts.applyAsDouble(n), usual);
      double[] row = {change.re(), change.im(), square(current, order, n), -volts.applyAsDouble(n)};
      rows.add(Arrays.stream(row).map(value -> weight * value).toArray());
    }
    rows.removeIf(row -> !Double.isFinite(Arrays.stream(row).sum()));
    if (rows.size() < FEWEST_STEPS) {
      return UNKNOWN;
    }
    OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
    fit.setNoIntercept(true);
    fit.newSampleData(
        rows.stream().mapToDouble(row -> row[3]).toArray(),
        rows.stream().map(row -> Arrays.copyOf(row, 3)).toArray(double[][]::new));
    try {
      double twice = fit.estimateRegressionParameters()[1];
      return Math.abs(twice) > SIGNIFICANT * fit.estimateRegressionParametersStandardErrors()[1]
          ? new Phasor(0, twice / 2)
          : UNKNOWN;
    } catch (SingularMatrixException e) {
      return UNKNOWN;
    }
  }

  /**
   * The logarithm of the determinant of the covariance of the currents' changes, given those of the
   * loads and of the voltage. A linear circuit ties them all together, and a wrong reference
   * loosens that. A probe's direction, phase and ratio do not affect how two references compare.
   */
  private double scatter(IntFunction<IntFunction<Phasor>> channels) {
    List<Phasor[]> columns = new ArrayList<>();
    for (int c : currents) {
      // A source grows with its load, and so does the admittance of a passive plant.
      columns.add(changes(i -> new Phasor(log.size(c, 1, i), 0)));
      columns.add(changes(i -> channels.apply(voltage).apply(i).times(log.size(c, 1, i))));
    }
    Phasor[] volts = changes(channels.apply(voltage));
    columns.add(volts);
    currents.forEach(current -> columns.add(changes(channels.apply(current))));
    double usual = Percentiles.of(Arrays.stream(volts).mapToDouble(Phasor::abs).toArray(), 50);
    double[] weights =
        Arrays.stream(volts).mapToDouble(step -> 1 / Math.hypot(step.abs(), 2 * usual)).toArray();
    return (scatter(columns, weights, 1) + scatter(columns, weights, 2)) / 2;
  }

  /**
   * With two turns, each row is repeated at 90°, so that no direction is told from another. That
   * sees more, but is misled by a source that changes only in size; the mean of both is used.
   */
  private double scatter(List<Phasor[]> columns, double[] weights, int turns) {
    double[][] rows = new double[turns * weights.length][2 * columns.size()];
    for (int n = 0; n < rows.length; n++) {
      Phasor factor = Phasor.polarDegrees(weights[n / turns], 90 * (n % turns));
      for (int c = 0; c < columns.size(); c++) {
        Phasor change = columns.get(c)[n / turns].times(factor);
        rows[n][2 * c] = change.re();
        rows[n][2 * c + 1] = change.im();
      }
    }
    // The diagonal of R holds what is left of each column, given those before it.
    RealMatrix left = new QRDecomposition(new Array2DRowRealMatrix(rows, false)).getR();
    return IntStream.range(rows[0].length - 2 * currents.size(), rows[0].length)
        .mapToDouble(c -> Math.log(Math.abs(left.getEntry(c, c))))
        .filter(Double::isFinite)
        .sum();
  }

  /**
   * The change that goes with a step of a feeder's load; not finite unless the steps explain enough
   * of it. Changes are cut to thrice the median, since a bank may switch at the same time.
   */
  private Phasor perLoad(IntFunction<Phasor> values, int current, int[] steps) {
    Phasor[] changes = IntStream.of(steps).mapToObj(n -> change(values, n)).toArray(Phasor[]::new);
    double most = 3 * Percentiles.of(Arrays.stream(changes).mapToDouble(Phasor::abs).toArray(), 50);
    Phasor both = Phasor.ZERO;
    double squares = 0;
    double loads = 0;
    for (int s = 0; s < steps.length; s++) {
      if (changes[s].isFinite()) {
        double weight = changes[s].abs() > most ? most / changes[s].abs() : 1;
        double load = weight * load(current, steps[s]);
        both = both.plus(changes[s].times(weight * load));
        squares += weight * weight * changes[s].absSquared();
        loads += load * load;
      }
    }
    return both.absSquared() > COHERENT * squares * loads ? both.times(1 / loads) : UNKNOWN;
  }

  private IntStream all() {
    return IntStream.range(0, pairs.length / 2);
  }

  /** 0 where a value is missing. */
  private Phasor[] changes(IntFunction<Phasor> values) {
    return all()
        .mapToObj(n -> change(values, n))
        .map(change -> change.isFinite() ? change : Phasor.ZERO)
        .toArray(Phasor[]::new);
  }

  private Phasor change(IntFunction<Phasor> values, int pair) {
    return values.apply(pairs[2 * pair + 1]).minus(values.apply(pairs[2 * pair]));
  }

  private double load(int current, int pair) {
    return log.size(current, 1, pairs[2 * pair + 1]) - log.size(current, 1, pairs[2 * pair]);
  }

  private double square(int channel, int order, int pair) {
    return change(i -> new Phasor(Math.pow(log.size(channel, order, i), 2), 0), pair).re();
  }

  private static Phasor sum(int[] indices, IntFunction<Phasor> values) {
    return IntStream.of(indices)
        .mapToObj(values)
        .filter(Phasor::isFinite)
        .reduce(Phasor.ZERO, Phasor::plus);
  }
}
