package org.harmoshare.methods.internal.steps;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.harmoshare.methods.internal.bus.PhaseValues;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;

/**
 * The complex factors that take some causes to an effect, with Cauchy weights so that a few odd
 * rows do not move them. They are found through instruments, which go with the causes and not with
 * what else moves the effect.
 */
public final class RobustFit {
  private static final int PASSES = 7;

  /** Rows of one group may err together, as those of one half of a day do. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Row(
      PhaseValues effect, PhaseValues[] causes, PhaseValues[] instruments, int group) {
    public Row(PhaseValues effect, PhaseValues cause, PhaseValues instrument, int group) {
      this(effect, new PhaseValues[] {cause}, new PhaseValues[] {instrument}, group);
    }
  }

  private final List<Row> rows;
  private final int width;

  /**
   * For each row, each cause and then the effect times each instrument's conjugate; real and
   * imaginary in turn.
   */
  private final double[][] products;

  private final double[] weights;
  private final Phasor[] factors;

  /** So many of each row's causes are used, and as many of its instruments. */
  public RobustFit(List<Row> rows, int width) {
    this.rows = rows;
    this.width = width;
    products = rows.stream().map(this::products).toArray(double[][]::new);
    weights = new double[rows.size()];
    Arrays.fill(weights, 1);
    Phasor[] found = solve(sum(group -> true));
    for (int pass = 1; pass < PASSES; pass++) {
      double[] squares = residuals(found);
      double scale = 4 * Percentiles.of(squares, 50);
      Arrays.setAll(weights, r -> scale > 0 ? 1 / (1 + squares[r] / scale) : 1);
      Phasor earlier = found[0];
      found = solve(sum(group -> true));
      if (found[0].minus(earlier).abs() < 3e-3 * earlier.abs()) {
        break;
      }
    }
    factors = found;
  }

  /** Not finite if the rows do not tell it. */
  public Phasor factor(int cause) {
    return factors[cause];
  }

  /** The first factor from some of the groups, with the weights that all of them gave. */
  public Phasor factorOf(IntPredicate groups) {
    return solve(sum(groups))[0];
  }

  /** The part of the effect that the causes explain. */
  public double fit() {
    double[] squares = residuals(factors);
    double left = 0;
    double all = 0;
    for (int r = 0; r < weights.length; r++) {
      left += weights[r] * squares[r];
      all += weights[r] * rows.get(r).effect().dot(rows.get(r).effect()).re();
    }
    return 1 - left / all;
  }

  /** The jackknife's standard error of each factor, from leaving out one group at a time. */
  public double[] errors() {
    double[] all = sum(group -> true);
    SortedMap<Integer, double[]> without = new TreeMap<>();
    for (int r = 0; r < weights.length; r++) {
      add(without.computeIfAbsent(rows.get(r).group(), unused -> all.clone()), r, -weights[r]);
    }
    List<Phasor[]> found = without.values().stream().map(this::solve).toList();
    int count = found.size();
    double[] errors = new double[width];
    for (int c = 0; c < width; c++) {
      Phasor mean = Phasor.ZERO;
      for (Phasor[] one : found) {
        mean = mean.plus(one[c].times(1.0 / count));
      }
      for (Phasor[] one : found) {
        errors[c] += one[c].minus(mean).absSquared();
      }
      // A jackknife of few groups is itself uncertain, as Student's t is.
      errors[c] =
          count < 3
              ? Double.POSITIVE_INFINITY
              : Math.sqrt(errors[c] * (count - 1) / count) * (1 + 1.3 / (count - 1));
    }
    return errors;
  }

  private double[] products(Row row) {
    double[] values = new double[2 * width * (width + 1)];
    int at = 0;
    for (int a = 0; a < width; a++) {
      PhaseValues instrument = row.instruments()[a];
      for (int c = 0; c <= width; c++) {
        Phasor product = (c < width ? row.causes()[c] : row.effect()).dot(instrument);
        values[at++] = product.re();
        values[at++] = product.im();
      }
    }
    return values;
  }

  private double[] residuals(Phasor[] found) {
    double[] squares = new double[rows.size()];
    Arrays.setAll(squares, r -> rows.get(r).effect().misfit(rows.get(r).causes(), found));
    return squares;
  }

  private double[] sum(IntPredicate groups) {
    double[] sums = new double[2 * width * (width + 1)];
    for (int r = 0; r < weights.length; r++) {
      if (groups.test(rows.get(r).group())) {
        add(sums, r, weights[r]);
      }
    }
    return sums;
  }

  private void add(double[] sums, int row, double weight) {
    double[] own = products[row];
    for (int n = 0; n < sums.length; n++) {
      sums[n] += weight * own[n];
    }
  }

  /** As a real system of twice the size. */
  private Phasor[] solve(double[] sums) {
    double[][] matrix = new double[2 * width][2 * width];
    double[] right = new double[2 * width];
    for (int a = 0, at = 0; a < width; a++) {
      for (int b = 0; b < width; b++, at += 2) {
        matrix[2 * a][2 * b] = sums[at];
        matrix[2 * a + 1][2 * b + 1] = sums[at];
        matrix[2 * a][2 * b + 1] = -sums[at + 1];
        matrix[2 * a + 1][2 * b] = sums[at + 1];
      }
      right[2 * a] = sums[at++];
      right[2 * a + 1] = sums[at++];
    }
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(matrix, false), Double.MIN_NORMAL).getSolver();
    RealVector found =
        solver.isNonSingular()
            ? solver.solve(new ArrayRealVector(right, false))
            : new ArrayRealVector(right.length, Double.NaN);
    return IntStream.range(0, width)
        .mapToObj(c -> new Phasor(found.getEntry(2 * c), found.getEntry(2 * c + 1)))
        .toArray(Phasor[]::new);
  }
}
