package org.harmoshare.core.internal.trends;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.harmoshare.base.Texts;
import org.harmoshare.core.internal.metering.Wiring;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.recording.Trend;

/**
 * Finds meters that are not on the same bus: their harmonic voltages differ by more than a gain.
 */
final class OneBusCheck {
  /** IEC 61000-4-7 allows each meter 5 % of its reading, and the transformers add to that. */
  private static final double MOST_GAIN = 0.15;

  /** The part by which two meters on one bus may drift apart as the loads change. */
  private static final double MOST_DRIFT = 0.02;

  /** Below this part of the fundamental, meters differ by their own errors. */
  private static final double MATERIAL = 0.005;

  /** Both are parts of the voltage. */
  private record Difference(int order, double gain, double drift) {}

  private OneBusCheck() {}

  static void apply(TrendReadings readings, TrendFindings findings) {
    LoggedBus bus = readings.bus();
    Wiring.Tap reference = bus.voltages().get(0);
    for (String party : readings.parties()) {
      OptionalInt own = bus.ownVoltage(bus.currents(party).get(0), reference);
      if (own.isEmpty()) {
        continue;
      }
      readings.largestOrders(3).stream()
          .filter(order -> bus.level(reference, order) > MATERIAL * bus.level(reference, 1))
          .map(order -> difference(readings, own.getAsInt(), order))
          .filter(found -> Math.abs(found.gain()) > MOST_GAIN || found.drift() > MOST_DRIFT)
          .findFirst()
          .ifPresent(found -> refuse(readings, party, own.getAsInt(), found, findings));
    }
  }

  /**
   * Rounding and noise change from one reading to the next, so only what carries on counts as
   * drift.
   */
  private static Difference difference(TrendReadings readings, int channel, int order) {
    double[] ours = parts(readings, readings.bus().voltages().get(0).channel(), order);
    double[] theirs = parts(readings, channel, order);
    int[] both =
        IntStream.range(0, ours.length).filter(i -> Double.isFinite(ours[i] + theirs[i])).toArray();
    double squares = Arrays.stream(both).mapToDouble(i -> ours[i] * ours[i]).sum();
    double gain = Arrays.stream(both).mapToDouble(i -> ours[i] * theirs[i]).sum() / squares;
    double carried = 0;
    for (int n = 1; n < both.length; n++) {
      carried +=
          (theirs[both[n]] - gain * ours[both[n]])
              * (theirs[both[n - 1]] - gain * ours[both[n - 1]]);
    }
    return new Difference(order, gain - 1, Math.sqrt(Math.max(0, carried / squares)));
  }

  /** Of the meter's own fundamental, so that a transformer's ratio cancels. */
  private static double[] parts(TrendReadings readings, int channel, int order) {
    Trend trend = readings.bus().trend();
    float[] harmonic = trend.values(Trend.Part.MAGNITUDE, channel, order);
    float[] fundamental = trend.values(Trend.Part.MAGNITUDE, channel, 1);
    return IntStream.range(0, readings.count())
        .map(readings::logged)
        .mapToDouble(i -> harmonic[i] / fundamental[i])
        .toArray();
  }

  private static void refuse(
      TrendReadings readings, String party, int channel, Difference found, TrendFindings findings) {
    LoggedBus bus = readings.bus();
    String cause =
        tr(
            "The meter on {0} is not on the bus of the PCC: at order {1}, its voltage {2} differs from {3} by {4} %. The methods need all meters on one bus.",
            party,
            found.order(),
            bus.trend().channels().get(channel).name(),
            bus.name(bus.voltages().get(0)),
            Texts.fixed(100 * Math.hypot(found.gain(), found.drift()), 0));
    findings.warn(
        bus.source()
            + ": "
            + cause
            + " "
            + tr(
                "Place the meter on its bus in a model of the network, and use the method transfer-impedance. Or leave that party out, so that it counts with the rest of the network."));
    for (int order : readings.orders().shared()) {
      readings.parties().forEach(each -> findings.undetermined(order, each, cause));
    }
  }
}
