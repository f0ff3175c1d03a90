package org.harmoshare.signal.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.harmoshare.signal.Phasor;

/**
 * A regression of the changes in a log, Δy = b(t)·Δx + Σ cⱼ·gⱼ + e, whose coefficient b(t) = Σ
 * βⱼ·fⱼ(t) varies with known shapes f. The controls g stand for whatever else is known to move y.
 *
 * <p>Each β and c has a normal prior, with the mean μ and the standard deviation σ. With an
 * instrument u in the place of Δx in the rows Uᵢ, and the regressors in the rows Xᵢ, the
 * coefficients θ solve (Σ wᵢ·Uᵢᴴ·Xᵢ + 1/σ²)·θ = Σ wᵢ·Uᵢᴴ·Δyᵢ + μ/σ². The {@link StudentWeights} w
 * and the σ of the smooth shapes are fitted too, a step with each {@link #solve}.
 */
public final class VaryingRegression {
  /** The σ of the smooth shapes stays between these parts of its start. Our own judgement. */
  private static final double LEAST_VARIATION = 0.08;

  private static final double MOST_VARIATION = 3;

  private static final int PASSES = 3;

  /** A shape or a control, with the prior of its coefficient. */
  public record Term(PhasorSeries values, Phasor mean, double spread) {
    /** One whose coefficient is expected to be 0. */
    public Term(PhasorSeries values, double spread) {
      this(values, Phasor.ZERO, spread);
    }
  }

  private final PhasorSeries response;
  private final PhasorSeries regressor;
  private final StudentWeights student;
  private final List<Term> shapes = new ArrayList<>();

  /** Each shape between two readings, and that times Δx. */
  private final List<PhasorSeries> between = new ArrayList<>();

  private final List<PhasorSeries> regressors = new ArrayList<>();
  private final int smooth;
  private final double usualVariation;
  private double variation;
  private List<Term> terms = List.of();

  /** Each equation's w·u is the product of its series in these two lists. */
  private List<PhasorSeries> instruments = List.of();

  private List<PhasorSeries> factors = List.of();
  private ZMatrixRMaj normal = new ZMatrixRMaj(0, 0);
  private final List<Phasor> coefficients = new ArrayList<>();
  private PhasorSeries weights;
  private PhasorSeries residuals;
  private PhasorSeries controlled;
  private PhasorSeries slope;

  /**
   * Starts from b = μ of the first shape.
   *
   * @param first usually the constant
   * @param smooth shapes that share one σ, which the data choose
   * @param variation that σ at the start
   */
  public VaryingRegression(
      PhasorSeries y,
      PhasorSeries x,
      Term first,
      List<PhasorSeries> smooth,
      double variation,
      StudentWeights student) {
    response = y.changes();
    regressor = x.changes();
    this.student = student;
    this.smooth = smooth.size();
    this.variation = variation;
    usualVariation = variation;
    add(first);
    smooth.forEach(shape -> add(new Term(shape, variation)));
    coefficients.set(0, first.mean());
    residuals = response.minus(regressors.get(0).times(first.mean()));
    controlled = response.times(0);
    slope = first.values().times(first.mean());
    weights = student.fit(residuals);
  }

  /** What a fit on some shapes leaves of y, with the same weights against a few odd readings. */
  public static PhasorSeries residuals(PhasorSeries y, List<PhasorSeries> shapes) {
    boolean[] all = new boolean[y.count()];
    Arrays.fill(all, true);
    StudentWeights student = new StudentWeights(List.of(), all, true);
    PhasorSeries residuals = y;
    PhasorSeries weights = new PhasorSeries(y.count(), i -> Phasor.ONE);
    for (int pass = 0; pass < PASSES; pass++) {
      ZMatrixRMaj normal = Matrices.products(shapes, weights, shapes);
      // A shape may be all 0, so the diagonal gets a little more.
      Phasor least = Matrices.at(normal, 0, 0).times(1e-6);
      for (int n = 0; n < shapes.size(); n++) {
        Matrices.set(normal, n, n, Matrices.at(normal, n, n).plus(least));
      }
      ZMatrixRMaj found =
          Matrices.times(Matrices.inverse(normal), Matrices.products(shapes, weights, List.of(y)));
      residuals = y.minus(PhasorSeries.weightedSum(shapes, n -> Matrices.at(found, n, 0)));
      weights = student.fit(residuals);
    }
    return residuals;
  }

  /** A further shape of b, from the next solution on. */
  public void add(Term shape) {
    coefficients.add(shapes.size(), Phasor.ZERO);
    shapes.add(shape);
    between.add(shape.values().midpoints());
    regressors.add(between.get(between.size() - 1).times(regressor));
  }

  /** One round: the coefficients for the present weights, and then the weights for them. */
  public void solve(PhasorSeries instrument, List<Term> controls) {
    terms = Stream.concat(shapes.stream(), controls.stream()).toList();
    List<PhasorSeries> others = controls.stream().map(Term::values).toList();
    List<PhasorSeries> columns =
        Stream.of(regressors, others, List.of(response)).flatMap(List::stream).toList();
    PhasorSeries weighted = instrument.times(weights);
    instruments = Stream.concat(between.stream(), others.stream()).toList();
    factors =
        Stream.concat(
                between.stream().map(unused -> weighted), others.stream().map(unused -> weights))
            .toList();
    // The last column is the right-hand side.
    ZMatrixRMaj ofShapes = Matrices.products(between, weighted, columns);
    ZMatrixRMaj ofControls = Matrices.products(others, weights, columns);
    normal =
        Matrices.of(
            terms.size(),
            columns.size(),
            (r, c) ->
                r < shapes.size()
                    ? Matrices.at(ofShapes, r, c)
                    : Matrices.at(ofControls, r - shapes.size(), c));
    ZMatrixRMaj covariance = covariance(1);
    ZMatrixRMaj found =
        Matrices.times(covariance, Matrices.of(terms.size(), 1, (r, c) -> right(r)));
    coefficients.clear();
    IntStream.range(0, terms.size()).forEach(n -> coefficients.add(Matrices.at(found, n, 0)));
    slope = PhasorSeries.weightedSum(shapes(), this::coefficient);
    controlled = PhasorSeries.weightedSum(others, n -> coefficient(shapes.size() + n));
    residuals = response.minus(slope.midpoints().times(regressor)).minus(controlled);
    weights = student.fit(residuals);
    double squares = 0;
    for (int n = 1; n <= smooth; n++) {
      squares += coefficient(n).absSquared() + Matrices.at(covariance, n, n).abs();
    }
    double part = Math.sqrt(squares / smooth) / usualVariation;
    variation = usualVariation * Math.min(MOST_VARIATION, Math.max(LEAST_VARIATION, part));
  }

  /** b at each reading. */
  public PhasorSeries slope() {
    return slope;
  }

  /** What the shape that was added last makes of b. */
  public PhasorSeries lastTerm() {
    return shapes.get(shapes.size() - 1).values().times(coefficient(shapes.size() - 1));
  }

  /** The shapes of b: the first, the smooth ones, and then those that were added. */
  public List<PhasorSeries> shapes() {
    return shapes.stream().map(Term::values).toList();
  }

  /** That of a shape, or of a control if the index lies beyond the shapes. */
  private Phasor coefficient(int index) {
    return coefficients.get(index);
  }

  /** The part of Δy that the controls explain. */
  public PhasorSeries controlled() {
    return controlled;
  }

  public PhasorSeries residuals() {
    return residuals;
  }

  /** Σ w·|x|², with the present weights. */
  public double weightedSquares(PhasorSeries values) {
    return Matrices.products(List.of(values), weights, List.of(values)).getReal(0, 0);
  }

  List<PhasorSeries> between() {
    return between;
  }

  /** How the shapes' coefficients follow an error in each equation. */
  ZMatrixRMaj sensitivity() {
    return CommonOps_ZDRM.extract(covariance(student.slope()), 0, shapes.size(), 0, terms.size());
  }

  /** What each reading adds to an equation is e times the conjugate of this: w·u. */
  PhasorSeries instrument(int equation) {
    return instruments.get(equation).times(factors.get(equation));
  }

  /** What it would add to each shape's equation if the instrument held k·e: Σ w·f*·k*·|e|². */
  List<Phasor> leak(PhasorSeries factor) {
    PhasorSeries each = residuals.times(weights).times(residuals.times(factor).conjugate());
    return between.stream().map(each::dot).toList();
  }

  /** The standard error that the prior puts into each part of an equation. */
  double priorError(int equation) {
    return 1 / spread(equation) / Math.sqrt(student.parts);
  }

  private Phasor right(int equation) {
    Phasor prior = terms.get(equation).mean().times(Math.pow(spread(equation), -2));
    return Matrices.at(normal, equation, terms.size()).plus(prior);
  }

  /** It is inverted in units of the priors, since the terms have unlike units. */
  private ZMatrixRMaj covariance(double slope) {
    int size = terms.size();
    ZMatrixRMaj scaled =
        Matrices.inverse(
            Matrices.of(
                size,
                size,
                (r, c) ->
                    Matrices.at(normal, r, c)
                        .times(slope * spread(r) * spread(c))
                        .plus(r.equals(c) ? Phasor.ONE : Phasor.ZERO)));
    return Matrices.of(
        size, size, (r, c) -> Matrices.at(scaled, r, c).times(spread(r) * spread(c)));
  }

  private double spread(int term) {
    return term >= 1 && term <= smooth ? variation : terms.get(term).spread();
  }
}
