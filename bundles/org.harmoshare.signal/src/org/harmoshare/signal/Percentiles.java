package org.harmoshare.signal;

import java.util.Arrays;

/** Nearest-rank percentiles, as the power-quality standards use. */
public final class Percentiles {
  private Percentiles() {}

  /** Which of {@code count} rising values is the percentile, from 1: the 958th of 1008 for 95. */
  public static int rank(int count, double percent) {
    return Math.max(1, (int) Math.ceil(count * percent / 100 - 1e-9));
  }

  /** Of the values that are not NaN; NaN if there is none. */
  public static double of(double[] values, double percent) {
    double[] sorted =
        Arrays.stream(values).filter(value -> !Double.isNaN(value)).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[rank(sorted.length, percent) - 1];
  }
}
