package org.harmoshare.core.internal.trends;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.harmoshare.base.Texts;
import org.harmoshare.core.internal.metering.Wiring;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.Percentiles;

/**
 * Finds meters whose clocks differ: their readings change with the bus's voltage, but earlier or
 * later.
 */
final class ClockCheck {
  private static final int NEAR_READINGS = 12;

  /** As far as time zones lie apart. */
  private static final int MOST_HOURS = 14;

  /** A correlation that chance does not give a few days of readings. */
  private static final double CLEAR = 0.3;

  /** By this factor another lag must beat none. */
  private static final double BETTER = 1.5;

  private final TrendReadings readings;
  private final int order;
  private final int[] slots;
  private final double[] voltage;

  private ClockCheck(TrendReadings readings) {
    this.readings = readings;
    order = readings.largestOrders(1).get(0);
    slots =
        IntStream.range(0, readings.count())
            .map(i -> (int) Math.round((readings.time(i) - readings.time(0)) / readings.period()))
            .toArray();
    voltage = changes(readings.bus().voltages().get(0).channel());
  }

  /** Returns whether the clocks agree, and warns where they do not. */
  static boolean agree(TrendReadings readings, TrendFindings findings) {
    boolean agree = true;
    ClockCheck check = new ClockCheck(readings);
    LoggedBus bus = readings.bus();
    for (String party : readings.parties()) {
      Wiring.Tap current = bus.currents(party).get(0);
      double seconds =
          check.lag(bus.ownVoltage(current, bus.voltages().get(0)).orElse(current.channel()))
              * readings.period();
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

  /** In readings; 0 unless another fits clearly better. */
  private int lag(int channel) {
    double[] other = changes(channel);
    int hour = (int) Math.round(3600 / readings.period());
    IntStream lags =
        IntStream.concat(
            IntStream.rangeClosed(-NEAR_READINGS, NEAR_READINGS),
            IntStream.rangeClosed(-MOST_HOURS, MOST_HOURS).map(hours -> hours * hour));
    int best = 0;
    double highest =
        Math.max(Math.max(CLEAR, 5 / Math.sqrt(readings.count())), BETTER * correlation(other, 0));
    for (int lag : lags.toArray()) {
      double here = correlation(other, lag);
      if (here > highest) {
        highest = here;
        best = lag;
      }
    }
    return best;
  }

  private double correlation(double[] other, int lag) {
    double both = 0;
    double ours = 0;
    double theirs = 0;
    for (int slot = 0; slot < voltage.length; slot++) {
      both += slot + lag >= 0 && slot + lag < other.length ? voltage[slot] * other[slot + lag] : 0;
      ours += voltage[slot] * voltage[slot];
      theirs += other[slot] * other[slot];
    }
    return ours * theirs > 0 ? Math.abs(both) / Math.sqrt(ours * theirs) : 0;
  }

  /** Clipped, so that a few large steps which happen to meet do not pass for a fit. */
  private double[] changes(int channel) {
    float[] values = readings.bus().trend().values(Trend.Part.MAGNITUDE, channel, order);
    double[] changes = new double[slots[slots.length - 1] + 1];
    for (int i = 1; i < slots.length; i++) {
      double change = values[readings.logged(i)] - values[readings.logged(i - 1)];
      changes[slots[i]] = readings.follows(i) && Double.isFinite(change) ? change : 0;
    }
    double limit = Percentiles.of(Arrays.stream(changes).map(Math::abs).toArray(), 90);
    return Arrays.stream(changes)
        .map(change -> Math.max(-limit, Math.min(limit, change)))
        .toArray();
  }
}
