package org.harmoshare.core.internal.trends;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.base.Texts;
import org.harmoshare.core.compliance.TenMinuteValues;
import org.harmoshare.core.compliance.ValidReadings;
import org.harmoshare.core.internal.metering.Wiring;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.recording.Trend;

/**
 * Picks the readings that every channel has, and refuses a period that they do not stand for. The
 * thresholds are our own judgement.
 */
final class Coverage {
  private static final int FEWEST = 48;

  /** The part that may be missing, as for a verdict of compliance. */
  private static final double MOST_MISSING = 0.1;

  /**
   * A reading is incomplete without the angle of an order that is usually this part of the
   * fundamental.
   */
  private static final double MATERIAL = 0.005;

  private static final double WEEK = 7 * 86_400;

  private final LoggedBus bus;
  private final Trend trend;
  private final ValidReadings valid;

  private Coverage(LoggedBus bus) {
    this.bus = bus;
    trend = bus.trend();
    List<Integer> voltages = bus.voltages().stream().map(Wiring.Tap::channel).toList();
    valid = new ValidReadings(new TenMinuteValues(trend), bus.metered().spectra(), voltages);
  }

  /** Indices into the trend. */
  static int[] of(LoggedBus bus, LoggedOrders orders, TrendFindings findings) {
    Coverage coverage = new Coverage(bus);
    coverage.requireOnePeriod();
    int[] kept = coverage.complete(orders, findings);
    if (kept.length < FEWEST) {
      throw new BadInputException(
          bus.source(),
          tr(
              "it has {0} valid readings, which is too few. A share of a trend needs {1}, and should rest on a week.",
              kept.length, FEWEST));
    }
    coverage.account(kept, findings);
    return kept;
  }

  private int[] complete(LoggedOrders orders, TrendFindings findings) {
    BitSet kept = bits(valid.indices());
    for (Wiring.Tap tap : bus.currents()) {
      kept.and(bits(valid.with(tap.channel())));
    }
    bus.all().forEach(tap -> dropStuck(kept, tap, orders, findings));
    for (int order : orders.shared()) {
      if (orders.kind() == Readings.Kind.PHASORS) {
        bus.all().stream()
            .filter(tap -> isMaterial(tap, order))
            .forEach(tap -> dropLacking(kept, Trend.Part.ANGLE, tap, order));
      } else if (orders.kind() == Readings.Kind.POWERS
          && isMaterial(bus.voltages().get(0), order)) {
        for (Wiring.Tap tap : bus.currents()) {
          dropLacking(kept, Trend.Part.ACTIVE_POWER, tap, order);
          dropLacking(kept, Trend.Part.REACTIVE_POWER, tap, order);
        }
      }
    }
    return kept.stream().toArray();
  }

  /**
   * An order that is stuck too often to leave those readings out fails its check. The other orders
   * stand.
   */
  private void dropStuck(BitSet kept, Wiring.Tap tap, LoggedOrders orders, TrendFindings findings) {
    for (Map.Entry<Integer, BitSet> stuck :
        valid.stuck(tap.channel(), orders.shared()).entrySet()) {
      int order = stuck.getKey();
      double part = (double) stuck.getValue().cardinality() / trend.length();
      if (part <= MOST_MISSING) {
        kept.andNot(stuck.getValue());
      } else {
        findings.doubtEach(
            order,
            bus.metered().parties(),
            tr(
                "Order {0} of {1} is zero, blank or frozen in {2} % of the readings. Choose a sound period with {3}, or log again.",
                order, bus.name(tap), Texts.fixed(100 * part, 0), SettingName.ofCase("interval")));
      }
    }
  }

  private boolean isMaterial(Wiring.Tap tap, int order) {
    return bus.level(tap, order) >= MATERIAL * bus.level(tap, 1);
  }

  /** A feeder that is off has no angle, and lacks none. */
  private void dropLacking(BitSet kept, Trend.Part part, Wiring.Tap tap, int order) {
    float[] values = trend.values(part, tap.channel(), order);
    for (int i = 0; i < values.length; i++) {
      if (Float.isNaN(values[i])
          && !(trend.magnitude(tap.channel(), order, i) <= 0.05 * bus.level(tap, order))) {
        kept.clear(i);
      }
    }
  }

  /** Meters that were not on the bus together. */
  private void requireOnePeriod() {
    Wiring.Tap voltage = bus.voltages().get(0);
    double[] first = span(voltage);
    for (Wiring.Tap tap : bus.all()) {
      double[] other = span(tap);
      double shared = Math.min(first[1], other[1]) - Math.max(first[0], other[0]);
      double longer = Math.max(first[1] - first[0], other[1] - other[0]);
      if (shared < (1 - MOST_MISSING) * longer) {
        throw new BadInputException(
            bus.source(),
            tr(
                "the periods do not match: {0} runs from {1} to {2}, and {3} from {4} to {5}. Choose a period that all channels have with {6}.",
                bus.name(voltage),
                Trend.clock(first[0]),
                Trend.clock(first[1]),
                bus.name(tap),
                Trend.clock(other[0]),
                Trend.clock(other[1]),
                SettingName.ofCase("interval")));
      }
    }
  }

  private double[] span(Wiring.Tap tap) {
    double[] sizes = trend.magnitudes(tap.channel(), trend.orders(tap.channel()));
    int[] logged =
        IntStream.range(0, sizes.length)
            .filter(i -> trend.isFlagged(i) || !Double.isNaN(sizes[i]))
            .toArray();
    if (logged.length == 0) {
      throw new BadInputException(
          bus.source(),
          tr("the periods do not match: {0} has no reading in the one chosen.", bus.name(tap)));
    }
    return new double[] {
      trend.time(logged[0]), trend.time(logged[logged.length - 1]) + trend.period()
    };
  }

  /** Disturbed readings are left out by the standards, and are no gap. */
  private void account(int[] kept, TrendFindings findings) {
    BitSet known = bits(kept);
    IntStream.range(kept[0], kept[kept.length - 1]).filter(valid::isDisturbed).forEach(known::set);
    int[] present = known.stream().toArray();
    double missing = 0;
    int longest = 1;
    for (int n = 1; n < present.length; n++) {
      missing += gap(present, n) > 0.5 * trend.period() ? gap(present, n) : 0;
      longest = gap(present, n) > gap(present, longest) ? n : longest;
    }
    double span = trend.time(kept[kept.length - 1]) + trend.period() - trend.time(kept[0]);
    String gaps =
        tr(
            "it has gaps: {0} % of the period has no complete reading, the longest from {1} to {2}.",
            Texts.fixed(100 * missing / span, 1),
            Trend.clock(trend.time(present[longest - 1]) + trend.period()),
            Trend.clock(trend.time(present[longest])));
    if (missing > MOST_MISSING * span) {
      String advice =
          tr(
              "At most 10 % may be missing. Choose a period without them with {0}.",
              SettingName.ofCase("interval"));
      throw new BadInputException(bus.source(), gaps + " " + advice);
    }
    if (missing > 0) {
      findings.warn(bus.source() + ": " + gaps);
    }
    if (valid.flagged() + valid.outages() > 0) {
      findings.note(
          tr(
              "Left out: {0} flagged readings, and {1} in an outage.",
              valid.flagged(), valid.outages()));
    }
    if (span < (1 - MOST_MISSING) * WEEK) {
      findings.warn(
          tr(
              "{0}: its readings cover {1} days, and limits are judged over a week. The result holds for that period alone.",
              bus.source(), Texts.fixed(span / 86_400, 1)));
    }
  }

  private double gap(int[] readings, int n) {
    return trend.time(readings[n]) - trend.time(readings[n - 1]) - trend.period();
  }

  private static BitSet bits(int[] indices) {
    BitSet bits = new BitSet();
    Arrays.stream(indices).forEach(bits::set);
    return bits;
  }
}
