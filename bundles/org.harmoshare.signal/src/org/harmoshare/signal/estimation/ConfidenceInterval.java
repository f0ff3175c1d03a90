package org.harmoshare.signal.estimation;

import org.harmoshare.signal.Percentiles;

/**
 * A value with its 95 % interval, which runs from the 2.5th to the 97.5th percentile of its Monte
 * Carlo samples. The interval is widened, if need be, to hold the value.
 */
public record ConfidenceInterval(double value, double low, double high) {
  /**
   * Samples that are NaN are left out. If all are, the ends are NaN too. A value with no samples is
   * taken as exact.
   */
  public static ConfidenceInterval of(Sampled<Double> number) {
    double value = number.value();
    if (number.count() == 0) {
      return new ConfidenceInterval(value, value, value);
    }
    double[] samples = number.samples().stream().mapToDouble(Double::doubleValue).toArray();
    return new ConfidenceInterval(
        value,
        Math.min(value, Percentiles.of(samples, 2.5)),
        Math.max(value, Percentiles.of(samples, 97.5)));
  }

  /** The distance from the value to the farther end. */
  public double halfWidth() {
    return Math.max(high - value, value - low);
  }
}
