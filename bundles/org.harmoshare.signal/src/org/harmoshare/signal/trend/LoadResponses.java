package org.harmoshare.signal.trend;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;

/**
 * How a logged phasor x responds to the steps of each feeder's load Lₖ. The model is Δx = Σ bₖ·ΔLₖ
 * + e, over the changes from one reading to the next. No fault of wiring alters ΔL, but for its
 * scale.
 *
 * <p>It is an instrumental-variable regression, b = (WᵀS)⁺·Wᵀ·Δx, where S holds the steps ΔL and W
 * only the large ones. The pseudo-inverse is formed once, since hundreds of quantities are fitted
 * on the same steps, and it allows for a feeder that never steps. The constants are our own
 * judgement.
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

  /** A coefficient b or a ratio of two, with a standard error that allows for unequal scatter. */
  public record Response(Phasor value, double error) {
    /** Whether it stands clear of its error. */
    public boolean isClear() {
      return relativeError() < 1 / SIGNIFICANT;
    }

    /** The error as a part of the value, which is also that of its angle in radians. */
    public double relativeError() {
      return value.abs() > 0 ? error / value.abs() : Double.POSITIVE_INFINITY;
    }
  }

  /** A quantity at each reading, and its coefficient for each feeder. */
  public record Fit(IntFunction<Phasor> quantity, List<Response> byFeeder) {}

  private final int[] rows;

  /** S, by row and then feeder. */
  private final double[][] steps;

  /** (WᵀS)⁺·Wᵀ, by feeder and then row. */
  private final double[][] solver;

  /** Uses the changes that lead up to the chosen readings. */
  public LoadResponses(BusSeries bus, IntPredicate chosen) {
    List<String> feeders = bus.feeders();
    rows = IntStream.range(0, bus.count()).filter(bus::isSettled).filter(chosen).toArray();
    steps = new double[rows.length][feeders.size()];
    for (int n = 0; n < rows.length; n++) {
      int i = rows[n];
      Arrays.setAll(steps[n], k -> bus.loadChange(feeders.get(k), i));
    }
    solver =
        rows.length < FEWEST || feeders.isEmpty()
            ? new double[feeders.size()][rows.length]
            : solver(MatrixUtils.createRealMatrix(steps));
  }

  /** Each feeder's steps are taken in units of its large ones. */
  private static double[][] solver(RealMatrix steps) {
    RealMatrix scale = MatrixUtils.createRealIdentityMatrix(steps.getColumnDimension());
    RealMatrix instruments = steps.transpose();
    for (int k = 0; k < scale.getRowDimension(); k++) {
      DoubleStream sizes = Arrays.stream(steps.getColumn(k)).map(Math::abs);
      double large = Percentiles.of(sizes.filter(size -> size > 0).toArray(), LARGE);
      double unit = large > 0 ? large : 1;
      scale.setEntry(k, k, 1 / unit);
      instruments.setRowVector(k, steps.getColumnVector(k).map(step -> instrument(step / unit)));
    }
    RealMatrix normal = instruments.multiply(steps).multiply(scale);
    RealMatrix inverse = new SingularValueDecomposition(normal).getSolver().getInverse();
    return scale.multiply(inverse).multiply(instruments).getData();
  }

  private static double instrument(double step) {
    return Math.abs(step) < SMALL ? 0 : Math.max(-1, Math.min(1, step));
  }

  /** Each b, whose variance is Σ a²·|e|², with a the feeder's row of (WᵀS)⁺·Wᵀ. */
  public Fit fit(IntFunction<Phasor> quantity) {
    Phasor[] changes = new Phasor[rows.length];
    Arrays.setAll(changes, n -> quantity.apply(rows[n]).minus(quantity.apply(rows[n] - 1)));
    Phasor[] slopes = new Phasor[solver.length];
    Arrays.setAll(slopes, k -> Phasor.weightedSum(solver[k], n -> changes[n]));
    double[] variances = new double[solver.length];
    for (int n = 0; n < rows.length; n++) {
      double residual = changes[n].minus(Phasor.weightedSum(steps[n], k -> slopes[k])).absSquared();
      for (int k = 0; k < solver.length; k++) {
        variances[k] += solver[k][n] * solver[k][n] * residual;
      }
    }
    Response[] byFeeder = new Response[solver.length];
    Arrays.setAll(byFeeder, k -> new Response(slopes[k], Math.sqrt(variances[k])));
    return new Fit(quantity, List.of(byFeeder));
  }

  /** Y = b(I)/b(V) at the steps of one feeder. Its error is that of b(I − Y·V), over |b(V)|. */
  public Response admittance(Fit current, Fit voltage, int feeder) {
    Phasor volts = voltage.byFeeder().get(feeder).value();
    Phasor ratio = current.byFeeder().get(feeder).value().over(volts);
    Fit left =
        fit(i -> current.quantity().apply(i).minus(voltage.quantity().apply(i).times(ratio)));
    return new Response(ratio, left.byFeeder().get(feeder).error() / volts.abs());
  }
}
