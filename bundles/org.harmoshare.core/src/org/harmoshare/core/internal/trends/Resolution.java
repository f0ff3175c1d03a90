package org.harmoshare.core.internal.trends;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import org.harmoshare.core.method.TrendFindings;

/** Doubts an order whose voltage the meter rounded to only a few steps. */
final class Resolution {
  /** Rounding then moves a share by about a point. */
  private static final double FEWEST_STEPS = 3;

  private static final double[] STEPS = {1, 0.1, 0.01};

  private Resolution() {}

  static void check(TrendReadings readings, TrendFindings findings) {

    int channel = readings.bus().voltages().get(0).channel();
    for (int order : readings.orders().shared()) {
      if (isCoarse(readings.magnitudes(channel, order))
          || isCoarse(readings.percentages(channel, order))) {
        findings.doubtEach(
            order,
            readings.parties(),
            tr(
                "The voltage at this order is only a few steps of the meter's last digit. Export more digits."));
      }
    }
  }

  private static boolean isCoarse(double[] values) {
    double mean = Arrays.stream(values).filter(Double::isFinite).average().orElse(Double.NaN);
    for (double step : STEPS) {
      if (Arrays.stream(values)
          .noneMatch(value -> Math.abs(Math.IEEEremainder(value, step)) > 0.01 * step)) {
        return mean < FEWEST_STEPS * step;
      }
    }
    return false;
  }
}
