package org.harmoshare.core.internal.trends;

import static org.harmoshare.base.Texts.tr;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.recording.Trend;

/** Doubts an order whose voltage the meter rounded to only a few steps. */
final class Resolution {
  /** Rounding then moves a share by about a point. */
  private static final double FEWEST_STEPS = 3;

  private static final double[] STEPS = {1, 0.1, 0.01};

  private Resolution() {}

  static void check(TrendReadings readings, TrendFindings findings) {
    Trend trend = readings.bus().trend();
    int channel = readings.bus().voltages().get(0).channel();
    for (int order : readings.orders().shared()) {
      IntToDoubleFunction volts = i -> trend.magnitude(channel, order, readings.logged(i));
      IntToDoubleFunction percent =
          i -> 100 * volts.applyAsDouble(i) / trend.magnitude(channel, 1, readings.logged(i));
      if (isCoarse(readings.count(), volts) || isCoarse(readings.count(), percent)) {
        findings.doubtEach(
            order,
            readings.parties(),
            tr(
                "The voltage at this order is only a few steps of the meter's last digit. Export more digits."));
      }
    }
  }

  private static boolean isCoarse(int count, IntToDoubleFunction values) {
    for (double step : STEPS) {
      if (IntStream.range(0, count)
          .mapToDouble(values)
          .noneMatch(value -> Math.abs(Math.IEEEremainder(value, step)) > 0.01 * step)) {
        return IntStream.range(0, count)
                .mapToDouble(values)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN)
            < FEWEST_STEPS * step;
      }
    }
    return false;
  }
}
