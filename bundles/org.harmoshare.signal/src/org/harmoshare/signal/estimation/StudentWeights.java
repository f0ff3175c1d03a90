package org.harmoshare.signal.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.harmoshare.signal.Percentiles;

/**
 * The weights of a regression whose residuals e follow Student's t, and are larger at some readings
 * than at others. The squared scale is s² = Σ cⱼ·uⱼ, where each uⱼ is a known sign of trouble, such
 * as the square of a load step, and each cⱼ ≥ 0 is fitted.
 *
 * <p>With ν degrees of freedom, and p = 2 for complex residuals and 1 for real ones, the weight is
 * w = (ν + p) / (ν·s² + p·|e|²). See K. L. Lange, R. J. A. Little and J. M. G. Taylor, Journal of
 * the American Statistical Association 84, 1989, pp. 881 to 896, who also advise ν = 4.
 */
public final class StudentWeights {
  private static final double FREEDOM = 4;

  /**
   * Each pass multiplies cⱼ by Σ(uⱼ·w·|e|²/s²) / Σ(uⱼ/s²), which is 1 where the likelihood peaks.
   */
  private static final int PASSES = 2;

  /** It keeps the weights of a log that never changes within single precision. */
  private static final double LEAST_SQUARE = 1e-18;

  final int parts;

  private final boolean[] usable;
  private final List<double[]> signs = new ArrayList<>();
  private final double[] sizes;
  private final double[] weights;

  /** Room for s², w·|e|²/s² and 1/s² at each reading. */
  private final double[] scales;

  private final double[] seen;
  private final double[] expected;

  /**
   * A constant is one of the signs in any case.
   *
   * @param usable the other readings have no weight
   */
  public StudentWeights(List<double[]> signs, boolean[] usable, boolean complex) {
    this.usable = usable.clone();
    parts = complex ? 2 : 1;
    weights = new double[usable.length];
    scales = weights.clone();
    seen = weights.clone();
    expected = weights.clone();
    double[] constant = new double[usable.length];
    Arrays.fill(constant, 1);
    this.signs.add(constant);
    signs.stream().filter(sign -> StatUtils.sum(sign) > 0).forEach(this.signs::add);
    sizes = new double[this.signs.size()];
  }

  /** The weights for these residuals. */
  PhasorSeries fit(PhasorSeries residuals) {
    double[] squares = residuals.squares();
    // A meter that rounds coarsely repeats itself, and those readings must not take all the weight.
    double least = 1e-6 * StatUtils.sum(squares) / squares.length + LEAST_SQUARE;
    if (sizes[0] == 0) {
      double each = (Percentiles.of(squares, 50) + least) * squares.length / sizes.length;
      Arrays.setAll(sizes, j -> each / StatUtils.sum(signs.get(j)));
    }
    for (int pass = 0; pass < PASSES; pass++) {
      improve(squares, least);
    }
    return PhasorSeries.of(weights);
  }

  /** The slope of the equations is this part of what fixed weights would give. */
  double slope() {
    return (FREEDOM + parts) / (FREEDOM + parts + 2);
  }

  private void improve(double[] squares, double least) {

    Arrays.fill(scales, least);
    for (int j = 0; j < sizes.length; j++) {
      double[] sign = signs.get(j);
      double size = sizes[j];
      for (int i = 0; i < scales.length; i++) {
        scales[i] += size * sign[i];
      }
    }

    for (int i = 0; i < weights.length; i++) {
      weights[i] = usable[i] ? (FREEDOM + parts) / (FREEDOM * scales[i] + parts * squares[i]) : 0;
      expected[i] = usable[i] ? 1 / scales[i] : 0;
      seen[i] = weights[i] * squares[i] * expected[i];
    }
    for (int j = 0; j < sizes.length; j++) {
      double[] sign = signs.get(j);
      double above = 0;
      double below = Double.MIN_NORMAL;
      for (int i = 0; i < weights.length; i++) {
        above += sign[i] * seen[i];
        below += sign[i] * expected[i];
      }
      sizes[j] *= above / below;
    }
  }
}
