package org.harmoshare.core.internal.trends;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import java.util.OptionalInt;
import org.apache.commons.math3.stat.StatUtils;
import org.harmoshare.base.Texts;
import org.harmoshare.core.internal.metering.Wiring;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.signal.trend.MeterComparison;
import org.harmoshare.signal.trend.MeterComparison.Difference;

/**
 * Finds meters that are not on the same bus: their harmonic voltages differ by more than a gain.
 * Each is taken in percent of its own fundamental, so that a transformer's ratio cancels.
 */
final class OneBusCheck {
  /** IEC 61000-4-7 allows each meter 5 % of its reading, and the transformers add to that. */
  private static final double MOST_GAIN = 0.15;

  /** The part by which two meters on one bus may drift apart as the loads change. */
  private static final double MOST_DRIFT = 0.02;

  /** Below this part of the fundamental, meters differ by their own errors. */
  private static final double MATERIAL = 0.005;

  private OneBusCheck() {}

  static void apply(TrendReadings readings, TrendFindings findings) {
    LoggedBus bus = readings.bus();
    Wiring.Tap reference = bus.voltages().get(0);
    for (String party : readings.parties()) {
      OptionalInt own = bus.ownVoltage(bus.currents(party).get(0), reference);
      if (own.isEmpty()) {
        continue;
      }
      for (int order : readings.largestOrders(3)) {
        Difference found =
            MeterComparison.difference(
                means(readings, reference.channel(), order),
                means(readings, own.getAsInt(), order));
        if (bus.level(reference, order) > MATERIAL * bus.level(reference, 1)
            && (Math.abs(found.gain()) > MOST_GAIN || found.drift() > MOST_DRIFT)) {
          refuse(readings, cause(bus, party, own.getAsInt(), order, found), findings);
          break;
        }
      }
    }
  }

  /** Over ten minutes each, within which the clocks of two meters hardly matter. */
  private static double[] means(TrendReadings readings, int channel, int order) {
    double[] each = readings.percentages(channel, order);
    int size = (int) Math.ceil(600 / readings.period());
    double[] means = new double[each.length / size];
    Arrays.setAll(means, n -> StatUtils.mean(each, n * size, size));
    return means;
  }

  private static String cause(
      LoggedBus bus, String party, int channel, int order, Difference found) {
    return tr(
        "The meter on {0} is not on the bus of the PCC: at order {1}, its voltage {2} differs from {3} by {4} %. The methods need all meters on one bus.",
        party,
        order,
        bus.trend().channels().get(channel).name(),
        bus.name(bus.voltages().get(0)),
        Texts.fixed(100 * Math.hypot(found.gain(), found.drift()), 0));
  }

  private static void refuse(TrendReadings readings, String cause, TrendFindings findings) {
    String advice =
        tr(
            "Place the meter on its bus in a model of the network, and use the method transfer-impedance. Or leave that party out, so that it counts with the rest of the network.");
    findings.warn(readings.source() + ": " + cause + " " + advice);
    for (int order : readings.orders().shared()) {
      readings.parties().forEach(each -> findings.undetermined(order, each, cause));
    }
  }
}
