package org.harmoshare.core.internal.trends;

import static org.harmoshare.base.Texts.tr;

import org.harmoshare.base.Texts;
import org.harmoshare.core.internal.metering.Wiring;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.signal.trend.MeterComparison;

/**
 * Finds meters whose clocks differ: their readings change with the bus's voltage, but earlier or
 * later.
 */
final class ClockCheck {
  private ClockCheck() {}

  /** Returns whether the clocks agree, and warns where they do not. */
  static boolean agree(TrendReadings readings, TrendFindings findings) {
    boolean agree = true;
    int order = readings.largestOrders(1).get(0);
    LoggedBus bus = readings.bus();
    Wiring.Tap voltage = bus.voltages().get(0);
    double[] ours = readings.magnitudes(voltage.channel(), order);
    for (String party : readings.parties()) {
      Wiring.Tap current = bus.currents(party).get(0);
      int channel = bus.ownVoltage(current, voltage).orElse(current.channel());
      double seconds = MeterComparison.lag(readings, ours, readings.magnitudes(channel, order));
      if (seconds != 0) {
        agree = false;
        String minutes = Texts.number(Math.abs(seconds) / 60, 3);
        findings.warn(
            seconds > 0
                ? tr(
                    "{0}: the clock of the meter on {1} seems to be {2} minutes ahead of that on the voltage.",
                    bus.source(), party, minutes)
                : tr(
                    "{0}: the clock of the meter on {1} seems to be {2} minutes behind that on the voltage.",
                    bus.source(), party, minutes));
        findings.doubtEach(
            null,
            readings.parties(),
            tr("The meters' clocks seem to differ. Correct the times in the export."));
      }
    }
    return agree;
  }
}
