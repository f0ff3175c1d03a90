package org.harmoshare.signal;

import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;

/** Nearest-rank percentiles, as the power-quality standards use. */
public final class Percentiles {
  private Percentiles() {}

  /** Which of {@code count} rising values is the percentile, from 1: the 958th of 1008 for 95. */
  public static int rank(int count, double percent) {
    return Math.max(1, (int) Math.ceil(count * percent / 100 - 1e-9));
  }

  /** The percentile of the values that are not NaN; NaN if there is none. */
  public static double of(double[] values, double percent) {
    double[] known = new double[values.length];
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        known[count++] = value;
      }
    }
    return count == 0
        ? Double.NaN
        : new KthSelector().select(Arrays.copyOf(known, count), null, rank(count, percent) - 1);
  }
}
