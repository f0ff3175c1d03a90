package org.harmoshare.core.internal.probes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.harmoshare.core.method.Readings;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;

/**
 * How any logged quantity x answers to each feeder's load L, the sum of its fundamental currents:
 * Δx = Σ bₖ·ΔLₖ over the changes between readings, with the large steps of L as instruments. No
 * fault of wiring alters the steps of L, but for their scale.
 */
public final class LoadResponses {
  /** Steps above this percentile count no more than it, since the starts of shifts coincide. */
  private static final double LARGE = 95;

  /** Steps under this part of those are left out, since the background drifts along with them. */
  private static final double SMALL = 0.6;

  /**
   * A response counts from this many standard errors, which a drifting background does not reach.
   */
  private static final double SIGNIFICANT = 5;

  /** With fewer changes, the errors are not known. */
  private static final int FEWEST = 30;

  /**
   * The change for each ampere of a feeder's load.
   *
   * @param error the standard error, which allows for changes of unequal scatter
   */
  public record Response(Phasor value, double error) {
    /** Whether it stands clear of its error. */
    public boolean isClear() {
      return spread() < 1 / SIGNIFICANT;
    }

    /** The error as a part of the value, which is also that of its angle in radians. */
    public double spread() {
      return value.abs() > 0 ? error / value.abs() : Double.POSITIVE_INFINITY;
    }
  }

  private final Readings readings;
  private final List<String> feeders;
  private final int[] rows;

  /** By row, then feeder. */
  private final double[][] steps;

  /** By feeder, then row: b = solver·Δx. */
  private final double[][] solver;

  /** For the parties that are not the supply, from the changes up to the chosen readings. */
  public LoadResponses(Readings readings, List<String> feeders, IntPredicate chosen) {
    this.readings = readings;
    this.feeders = feeders;
    rows =
        IntStream.range(0, readings.count()).filter(readings::isSettled).filter(chosen).toArray();
    steps = new double[rows.length][feeders.size()];
    double[] sizes = new double[feeders.size()];
    for (int k = 0; k < sizes.length; k++) {
      double[] magnitudes = new double[rows.length];
      for (int n = 0; n < rows.length; n++) {
        steps[n][k] = load(k, rows[n]) - load(k, rows[n] - 1);
        magnitudes[n] = steps[n][k] == 0 ? Double.NaN : Math.abs(steps[n][k]);
      }
      double large = Percentiles.of(magnitudes, LARGE);
      sizes[k] = large > 0 ? large : 1;
    }
    solver =
        rows.length < FEWEST || feeders.isEmpty()
            ? new double[sizes.length][rows.length]
            : solver(sizes);
  }

  /** (WᵀS)⁺·Wᵀ, with each feeder's steps S in units of its large ones, and the instruments W. */
  private double[][] solver(double[] sizes) {
    RealMatrix scale =
        MatrixUtils.createRealDiagonalMatrix(Arrays.stream(sizes).map(size -> 1 / size).toArray());
    RealMatrix scaled = MatrixUtils.createRealMatrix(steps).multiply(scale);
    RealMatrix weighted = scaled.transpose();
    for (int k = 0; k < sizes.length; k++) {
      weighted.setRowVector(
          k,
          weighted
              .getRowVector(k)
              .map(step -> Math.abs(step) < SMALL ? 0 : Math.max(-1, Math.min(1, step))));
    }
    RealMatrix inverse =
        new SingularValueDecomposition(weighted.multiply(scaled)).getSolver().getInverse();
    return scale.multiply(inverse).multiply(weighted).getData();
  }

  double load(int feeder, int reading) {
    return IntStream.range(0, readings.phases().size())
        .mapToDouble(phase -> readings.current(feeders.get(feeder), phase, 1, reading).abs())
        .sum();
  }

  public List<String> feeders() {
    return feeders;
  }

  /** To the load of each of the {@link #feeders}, for a quantity that is given at each reading. */
  public List<Response> of(IntFunction<Phasor> quantity) {
    double[] re = new double[rows.length];
    double[] im = new double[rows.length];
    for (int n = 0; n < rows.length; n++) {
      Phasor change = quantity.apply(rows[n]).minus(quantity.apply(rows[n] - 1));
      re[n] = change.re();
      im[n] = change.im();
    }
    double[] real = fitted(re);
    double[] imaginary = fitted(im);
    List<Response> responses = new ArrayList<>();
    for (int k = 0; k < solver.length; k++) {
      double variance = 0;
      for (int n = 0; n < rows.length; n++) {
        variance += solver[k][n] * solver[k][n] * (re[n] * re[n] + im[n] * im[n]);
      }
      responses.add(new Response(new Phasor(real[k], imaginary[k]), Math.sqrt(variance)));
    }
    return responses;
  }

  /** The coefficients. The changes are left as their residuals. */
  private double[] fitted(double[] changes) {
    double[] coefficients = Arrays.stream(solver).mapToDouble(row -> dot(row, changes)).toArray();
    Arrays.setAll(changes, n -> changes[n] - dot(steps[n], coefficients));
    return coefficients;
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
