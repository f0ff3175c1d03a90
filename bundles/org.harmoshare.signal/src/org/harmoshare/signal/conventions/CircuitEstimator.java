package org.harmoshare.signal.conventions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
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
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.ComplexRegression;
import org.harmoshare.signal.estimation.PhaseValues;
import org.harmoshare.signal.estimation.Statistics;

/**
 * Estimates the circuit from how one meter's first phase changes between readings.
 *
 * <p>It regresses on the large steps of each feeder's load, as {@code LoadResponses} does. It comes
 * before the bank's states are known and missing values are left out, and so it takes one feeder at
 * a time, and weighs outliers down. The constants are our own judgement.
 */
public final class CircuitEstimator {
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

  /** The phasors of some channels, or of some phases. */
  private interface Phasors {
    Phasor at(int channel, int order, int reading);

    default IntFunction<Phasor> of(int channel, int order) {
      return i -> at(channel, order, i);
    }
  }

  private final MeterLog log;
  private final Meter meter;
  private final int voltage;
  private final List<Integer> currents;
  private final int[] pairs;

  public CircuitEstimator(MeterLog log, Meter meter) {
    this.log = log;
    this.meter = meter;
    voltage = meter.voltages().get(0);
    currents = meter.feeders().stream().map(feeder -> feeder.get(0)).toList();
    pairs = log.pairs();
  }

  /** The circuit if the meter's angles have that reference, with lead positive. */
  public ApparentCircuit ofAngles(MeterAngles angles, AngleReference reference) {
    List<Integer> orders = angles.steady ? angles.orders : List.of();
    boolean withScatter = Arrays.stream(AngleReference.values()).filter(angles::allows).count() > 1;
    Phasors logged =
        (c, h, i) ->
            Phasor.polarDegrees(log.magnitude(c, h, i), angles.decoded(reference, 1, c, h, i));
    Phasors volts =
        (phase, h, i) ->
            Phasor.weightedSum(
                meter.weights()[phase], v -> logged.at(meter.voltages().get(v), h, i));
    List<ApparentCircuit.Feeder> feeders = new ArrayList<>();
    for (int current : currents) {
      double gain = meter.gain(current);
      IntFunction<Phasor> power =
          i -> volts.at(0, 1, i).times(logged.at(current, 1, i).conjugate()).times(gain);
      BiFunction<Integer, int[], Phasor> impedance =
          (h, steps) -> impedance(volts.of(0, h), logged.of(current, h), current, steps);
      feeders.add(feeder(current, power, orders, impedance));
    }
    double scatter =
        orders.stream()
            .filter(h -> withScatter && pairs.length / 2 > ROWS * (currents.size() + 1))
            .mapToDouble(h -> scatter(logged, h))
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    int order = angles.showingRotation();
    double rotation =
        order == 0
            ? 0
            : sum(log.sample(), i -> volts.at(0, order, i).over(volts.at(1, order, i))).im();
    return new ApparentCircuit(order % 3 == 1 ? rotation : -rotation, scatter, feeders);
  }

  /** The circuit if the reactive powers are positive for lag. */
  public ApparentCircuit ofPowers(SortedSet<Integer> harmonics) {
    List<Integer> orders = MeterAngles.largest(log, meter, harmonics);
    Phasors power =
        (c, h, i) -> log.power(c, h, i).times(Math.signum(meter.gain(c) * meter.weights()[0][0]));
    List<ApparentCircuit.Feeder> feeders = new ArrayList<>();
    for (int current : currents) {
      BiFunction<Integer, int[], Phasor> reactance =
          (h, steps) -> reactance(power.of(current, h), current, h, steps);
      feeders.add(feeder(current, power.of(current, 1), orders, reactance));
    }
    return new ApparentCircuit(0, 0, feeders);
  }

  /** A plant's capacitors may make it lead, but the load that it switches still lags. */
  private ApparentCircuit.Feeder feeder(
      int current,
      IntFunction<Phasor> power,
      List<Integer> orders,
      BiFunction<Integer, int[], Phasor> impedance) {
    double[] sizes = all().mapToDouble(n -> Math.abs(load(current, n))).toArray();
    double large = Percentiles.of(sizes, LARGE);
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
    return new ApparentCircuit.Feeder(found.times(1 / found.abs()), impedances);
  }

  /** The current of a passive plant follows the voltage, and shows the plant's own impedance. */
  private boolean isSource(int current, int order, int[] steps) {
    double distortion = log.level(voltage, order) / log.level(voltage, 1);
    return distortion > FLOOR
        && log.level(current, order) > DISTORTED * distortion * log.level(current, 1)
        && perLoad(i -> new Phasor(log.magnitude(current, order, i), 0), current, steps).re() > 0;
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
    if (!(Math.abs(sum(log.sample(), power).degrees()) > RESISTIVE)) {
      return UNKNOWN;
    }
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
  private double scatter(Phasors logged, int order) {
    List<Phasor[]> columns = new ArrayList<>();
    for (int c : currents) {
      // A source grows with its load, and so does the admittance of a passive plant.
      columns.add(changes(i -> new Phasor(log.magnitude(c, 1, i), 0)));
      columns.add(changes(i -> logged.at(voltage, order, i).times(log.magnitude(c, 1, i))));
    }
    Phasor[] volts = changes(logged.of(voltage, order));
    columns.add(volts);
    currents.forEach(current -> columns.add(changes(logged.of(current, order))));
    double usual = Statistics.median(List.of(volts), Phasor::abs);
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
   * The slope b of Δx = b·Δload at a feeder's steps; not finite unless the steps explain enough of
   * it. Changes are cut to thrice the median, since a bank may switch at the same time.
   */
  private Phasor perLoad(IntFunction<Phasor> values, int current, int[] steps) {
    Phasor[] changes = IntStream.of(steps).mapToObj(n -> change(values, n)).toArray(Phasor[]::new);
    double most = 3 * Statistics.median(List.of(changes), Phasor::abs);
    List<ComplexRegression.Row> rows = new ArrayList<>();
    for (int s = 0; s < steps.length; s++) {
      if (changes[s].isFinite()) {
        double weight = changes[s].abs() > most ? most / changes[s].abs() : 1;
        PhaseValues load = PhaseValues.of(new Phasor(weight * load(current, steps[s]), 0));
        rows.add(new ComplexRegression.Row(PhaseValues.of(changes[s].times(weight)), load));
      }
    }
    ComplexRegression fit = ComplexRegression.plain(rows);
    return fit.explained() > COHERENT ? fit.coefficient(0) : UNKNOWN;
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
    return log.magnitude(current, 1, pairs[2 * pair + 1])
        - log.magnitude(current, 1, pairs[2 * pair]);
  }

  private double square(int channel, int order, int pair) {
    return change(i -> new Phasor(Math.pow(log.magnitude(channel, order, i), 2), 0), pair).re();
  }

  private static Phasor sum(int[] indices, IntFunction<Phasor> values) {
    return IntStream.of(indices)
        .mapToObj(values)
        .filter(Phasor::isFinite)
        .reduce(Phasor.ZERO, Phasor::plus);
  }
}
