package org.harmoshare.signal.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The smoothest functions of some quantities that a log shows, such as the load and the hour. A sum
 * of them with independent normal weights is a Gaussian process of low rank.
 *
 * <p>For d quantities x, the kernel is k = (1 + |x − x′|² / (12·d))⁻⁸, which is nearly Gaussian.
 * The functions are its leading eigenfunctions, by Nyström's method on a few of the readings. See
 * C. E. Rasmussen and C. K. I. Williams, Gaussian Processes for Machine Learning, MIT Press, 2006,
 * sections 4.2 and 8.1. The constants are our own judgement.
 */
public final class SmoothShapes {
  /** So many readings, spread evenly through the log, stand for all. */
  private static final int CENTRES = 31;

  private static final double SQUARED_LENGTH = 12;

  /** A rank is taken among so many of the readings. */
  private static final int RANKED = 251;

  /** Ranks from 0 to 1 have a standard deviation of 1/√12. */
  private static final double RANK_WEIGHT = Math.sqrt(12);

  /** A function with a smaller eigenvalue is rounding, as when no quantity varies. */
  private static final double LEAST_EIGENVALUE = 1e-6;

  private SmoothShapes() {}

  /**
   * A quantity as the kernel takes it: half its value and half its rank, with a variance of 1. The
   * rank spreads out the values at which the log dwells, and the value sets the rare ones apart.
   */
  public static double[] standardised(double[] values) {
    double[] sorted = spread(values, RANKED);
    Arrays.sort(sorted);
    double[] both = normalised(values);
    for (int i = 0; i < both.length; i++) {
      both[i] += RANK_WEIGHT * rank(sorted, values[i]) / RANKED;
    }
    return normalised(both);
  }

  /** So many functions of some {@link #standardised} quantities, each with a mean of 0. */
  public static List<PhasorSeries> of(List<double[]> quantities, int count) {
    List<double[]> centres = quantities.stream().map(values -> spread(values, CENTRES)).toList();
    double[][] among = new double[CENTRES][];
    Arrays.setAll(among, c -> kernel(centres, centres, c, new double[CENTRES]));
    double[] means = Arrays.stream(among).mapToDouble(StatUtils::mean).toArray();
    double mean = StatUtils.mean(means);
    for (int c = 0; c < CENTRES; c++) {
      for (int other = 0; other < CENTRES; other++) {
        among[c][other] += mean - (means[c] + means[other]);
      }
      // The decomposition may not converge on many eigenvalues of 0, so all are raised by 1.
      among[c][c] += 1;
    }
    EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(among));
    double[] kernel = new double[quantities.get(0).length];
    double[][] shapes = new double[count][kernel.length];
    for (int c = 0; c < CENTRES; c++) {
      kernel(quantities, centres, c, kernel);
      for (int n = 0; n < count && eigen.getRealEigenvalue(n) - 1 > LEAST_EIGENVALUE; n++) {
        double weight = eigen.getV().getEntry(c, n) / Math.sqrt(eigen.getRealEigenvalue(n) - 1);
        double[] shape = shapes[n];
        for (int i = 0; i < shape.length; i++) {
          shape[i] += weight * kernel[i];
        }
      }
    }
    List<PhasorSeries> centred = new ArrayList<>();
    for (double[] shape : shapes) {
      centred.add(PhasorSeries.of(centred(shape)));
    }
    return centred;
  }

  /** It is interpolated, so that the rounding of a value cannot make it jump. */
  private static double rank(double[] sorted, double value) {
    int found = Arrays.binarySearch(sorted, value);
    int above = -found - 1;
    if (found >= 0 || above == 0 || above == sorted.length) {
      return found >= 0 ? found : Math.max(0, above - 1);
    }
    return above - (sorted[above] - value) / (sorted[above] - sorted[above - 1]);
  }

  /** Fills an array with the kernel between each reading and one of the centres. */
  private static double[] kernel(
      List<double[]> quantities, List<double[]> centres, int centre, double[] kernel) {
    Arrays.fill(kernel, 0);
    for (int q = 0; q < quantities.size(); q++) {
      double[] values = quantities.get(q);
      double own = centres.get(q)[centre];
      for (int i = 0; i < kernel.length; i++) {
        kernel[i] += (values[i] - own) * (values[i] - own);
      }
    }
    double scale = SQUARED_LENGTH * quantities.size();
    for (int i = 0; i < kernel.length; i++) {
      double root = scale / (scale + kernel[i]);
      double fourth = root * root * root * root;
      kernel[i] = fourth * fourth;
    }
    return kernel;
  }

  private static double[] spread(double[] values, int count) {
    double[] some = new double[count];
    Arrays.setAll(some, n -> values[(int) ((long) n * (values.length - 1) / (count - 1))]);
    return some;
  }

  /** With a mean of 0 and a variance of 1; all 0 if the values differ only by their rounding. */
  private static double[] normalised(double[] values) {
    double[] centred = centred(values);
    double squares = StatUtils.sumSq(centred);
    double scale =
        squares > 1e-12 * StatUtils.sumSq(values) ? Math.sqrt(values.length / squares) : 0;
    for (int i = 0; i < centred.length; i++) {
      centred[i] *= scale;
    }
    return centred;
  }

  private static double[] centred(double[] values) {
    double mean = StatUtils.sum(values) / values.length;
    double[] centred = new double[values.length];
    for (int i = 0; i < centred.length; i++) {
      centred[i] = values[i] - mean;
    }
    return centred;
  }
}
