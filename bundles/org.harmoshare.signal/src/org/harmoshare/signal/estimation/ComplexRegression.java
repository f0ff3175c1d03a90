package org.harmoshare.signal.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;

/**
 * The complex coefficients b of the model y = Σ bᵢ·xᵢ + e, with a response y, regressors x and a
 * residual e in each row. With y = −ΔV and x = ΔI, for example, b is an impedance.
 *
 * <p>The coefficients solve Σ w·(y − Σ bᵢ·xᵢ)·zⱼ* = 0 for each instrument zⱼ, summed over the rows
 * with their weights w, and averaged over the phases. An instrument moves with the regressors and
 * not with the residual. Where the regressors are their own instruments, this is least squares, and
 * one regressor gives the slope Σy·x* / Σ|x|².
 */
public final class ComplexRegression {
  /** The robust fit is solved at most so many times. Our own judgement, as are the next two. */
  private static final int MOST_PASSES = 7;

  /** It stops once the first coefficient moves by less than this part of itself. */
  private static final double CONVERGED = 3e-3;

  /** A row counts half if its squared residual is this many times the median one. */
  private static final double CAUCHY_SCALE = 4;

  /** For ν degrees of freedom, Student's t at 95 % is about 1 + 1.3/ν times the normal quantile. */
  private static final double STUDENT = 1.3;

  /**
   * One observation.
   *
   * @param group rows of one group may err together, as those of one half of a day do
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Row(
      PhaseValues response, PhaseValues[] regressors, PhaseValues[] instruments, int group) {
    public Row(PhaseValues response, PhaseValues regressor, PhaseValues instrument, int group) {
      this(response, new PhaseValues[] {regressor}, new PhaseValues[] {instrument}, group);
    }

    /** A row for least squares on one regressor. */
    public Row(PhaseValues response, PhaseValues regressor) {
      this(response, regressor, regressor, 0);
    }
  }

  private final List<Row> rows;
  private final int width;

  /** Each row's terms of the equations: the matrix of x·z* by rows, and then the vector of y·z*. */
  private final double[][] products;

  private final double[] weights;
  private Phasor[] coefficients;

  private ComplexRegression(List<Row> rows, int width) {
    this.rows = rows;
    this.width = width;
    products = rows.stream().map(this::products).toArray(double[][]::new);
    weights = new double[rows.size()];
    Arrays.fill(weights, 1);
    coefficients = solve(sum(group -> true));
  }

  /** The fit on one regressor, with w = 1 for every row. To weigh a row, scale its values by √w. */
  public static ComplexRegression plain(List<Row> rows) {
    return new ComplexRegression(rows, 1);
  }

  /** The plain fit of the changes y(i) − y(i − lag) on the changes x(i) − x(i − lag). */
  public static ComplexRegression ofChanges(List<PhaseValues> y, List<PhaseValues> x, int lag) {
    return plain(
        IntStream.range(lag, y.size())
            .mapToObj(i -> new Row(y.get(i).minus(y.get(i - lag)), x.get(i).minus(x.get(i - lag))))
            .toList());
  }

  /** The robust fit on one regressor. */
  public static ComplexRegression robust(List<Row> rows) {
    return robust(rows, 1);
  }

  /**
   * A fit that a few odd rows do not move: it is repeated with the Cauchy weights w = 1 / (1 + |e|²
   * / s), where s is {@link #CAUCHY_SCALE} times the median of |e|².
   *
   * @param width so many of each row's regressors are used, and as many of its instruments
   */
  public static ComplexRegression robust(List<Row> rows, int width) {
    ComplexRegression fit = new ComplexRegression(rows, width);
    for (int pass = 1; pass < MOST_PASSES; pass++) {
      double[] squares = IntStream.range(0, rows.size()).mapToDouble(fit::residualSquare).toArray();
      double scale = CAUCHY_SCALE * Percentiles.of(squares, 50);
      Arrays.setAll(fit.weights, r -> scale > 0 ? 1 / (1 + squares[r] / scale) : 1);
      Phasor earlier = fit.coefficient(0);
      fit.coefficients = fit.solve(fit.sum(group -> true));
      if (fit.coefficient(0).minus(earlier).abs() < CONVERGED * earlier.abs()) {
        break;
      }
    }
    return fit;
  }

  /** The coefficient of one regressor. It is not finite if the rows do not determine it. */
  public Phasor coefficient(int regressor) {
    return coefficients[regressor];
  }

  /** The first coefficient from some of the groups, with the weights that all of them gave. */
  public Phasor coefficientOf(IntPredicate groups) {
    return solve(sum(groups))[0];
  }

  /** Σw·|x|² of the first regressor. */
  public double regressorSquares() {
    return weightedSum(r -> rows.get(r).regressors()[0].meanSquare());
  }

  /** Σw·|y|². */
  public double responseSquares() {
    return weightedSum(r -> rows.get(r).response().meanSquare());
  }

  /** Σw·|e|². */
  public double residualSquares() {
    return weightedSum(this::residualSquare);
  }

  /** The part of the response that the regressors explain: R² = 1 − Σw·|e|² / Σw·|y|². */
  public double explained() {
    return 1 - residualSquares() / responseSquares();
  }

  /**
   * The standard error of a plain least-squares slope, √(Σ|x|²·|e|²) / Σ|x|². It holds for
   * independent rows, even if their residuals differ in variance.
   */
  public double sandwichError() {
    double scatter = weightedSum(r -> rows.get(r).regressors()[0].meanSquare() * residualSquare(r));
    return Math.sqrt(scatter) / regressorSquares();
  }

  /**
   * The jackknife's standard error of each coefficient, √((n − 1)/n · Σ|b₋ₖ − mean|²), where b₋ₖ
   * leaves out the k-th of n groups. It is widened by {@link #STUDENT}, since a jackknife of few
   * groups is itself uncertain, and is infinite with fewer than three.
   */
  public double[] jackknifeErrors() {
    double[] all = sum(group -> true);
    SortedMap<Integer, double[]> without = new TreeMap<>();
    for (int r = 0; r < weights.length; r++) {
      add(without.computeIfAbsent(rows.get(r).group(), unused -> all.clone()), r, -weights[r]);
    }
    List<Phasor[]> found = without.values().stream().map(this::solve).toList();
    return IntStream.range(0, width)
        .mapToDouble(c -> jackknifeError(found.stream().map(one -> one[c]).toList()))
        .toArray();
  }

  private static double jackknifeError(List<Phasor> estimates) {
    int n = estimates.size();
    if (n < 3) {
      return Double.POSITIVE_INFINITY;
    }
    Phasor mean = Statistics.mean(estimates, one -> one);
    double squares = estimates.stream().mapToDouble(one -> one.minus(mean).absSquared()).sum();
    return Math.sqrt(squares * (n - 1) / n) * (1 + STUDENT / (n - 1));
  }

  private double residualSquare(int row) {
    return rows.get(row).response().residualSquare(rows.get(row).regressors(), coefficients);
  }

  private double weightedSum(IntToDoubleFunction ofRow) {
    return IntStream.range(0, weights.length)
        .mapToDouble(r -> weights[r] * ofRow.applyAsDouble(r))
        .sum();
  }

  /** Real and imaginary parts stand in turn, as EJML keeps them. */
  private double[] products(Row row) {
    double[] values = new double[2 * width * (width + 1)];
    for (int j = 0; j < width; j++) {
      for (int i = 0; i <= width; i++) {
        Phasor product =
            (i < width ? row.regressors()[i] : row.response()).dot(row.instruments()[j]);
        int at = 2 * (i < width ? j * width + i : width * width + j);
        values[at] = product.re();
        values[at + 1] = product.im();
      }
    }
    return values;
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

  /** A singular system divides by zero, and so gives coefficients that are not finite. */
  private Phasor[] solve(double[] sums) {
    int split = 2 * width * width;
    ZMatrixRMaj matrix = new ZMatrixRMaj(width, width, true, Arrays.copyOf(sums, split));
    ZMatrixRMaj right =
        new ZMatrixRMaj(width, 1, true, Arrays.copyOfRange(sums, split, sums.length));
    ZMatrixRMaj found = new ZMatrixRMaj(width, 1);
    CommonOps_ZDRM.solve(matrix, right, found);
    return IntStream.range(0, width)
        .mapToObj(c -> new Phasor(found.getReal(c, 0), found.getImag(c, 0)))
        .toArray(Phasor[]::new);
  }
}
