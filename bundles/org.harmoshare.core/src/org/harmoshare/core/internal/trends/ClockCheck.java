package org.harmoshare.core.internal.trends;

import static org.harmoshare.base.Texts.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.harmoshare.base.Texts;
import org.harmoshare.core.internal.metering.Metered;
import org.harmoshare.core.internal.metering.Wiring;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.TrendBuilder;
import org.harmoshare.signal.trend.BusSeries;
import org.harmoshare.signal.trend.MeterComparison;

/**
 * Finds meters whose clocks differ: their readings change with the bus's voltage, but earlier or
 * later.
 */
final class ClockCheck {
  /**
   * Two analysers' readings can be compared one by one if they are apart by under the first of
   * these parts of a reading or, if they are of five minutes or more, the second. Simulated weeks
   * show that.
   */
  private static final double APART = 0.05;

  private static final double APART_IF_LONG = 0.2;

  private ClockCheck() {}

  /**
   * The bus with each further analyser's readings moved to the times at which its voltage agrees
   * with the PCC's; nothing if none needs that. It says what it has moved.
   */
  static Optional<LoggedBus> corrected(TrendReadings readings, TrendFindings findings) {
    LoggedBus bus = readings.bus();
    Trend trend = bus.trend();
    Map<String, Double> lags = new HashMap<>();
    for (String party : readings.parties()) {
      double seconds = bus.ofOwnAnalyser(party).isPresent() ? lag(readings, party) : 0;
      if (seconds != 0) {
        lags.put(Channel.meterSuffix(bus.name(bus.currents(party).get(0))), seconds);
        findings.warn(
            words(bus, party, seconds) + " " + tr("Its readings were moved by that much."));
      }
    }
    if (lags.isEmpty()) {
      return Optional.empty();
    }
    TrendBuilder moved = new TrendBuilder(bus.source(), findings::warn);
    for (int c = 0; c < trend.channels().size(); c++) {
      Channel channel = trend.channels().get(c);
      double lag = lags.getOrDefault(Channel.meterSuffix(channel.name()), 0.0);
      moved.add(trend, c, channel, i -> trend.time(i) - lag);
    }
    moved.addMarks(trend, "", trend::time);
    Metered metered = bus.metered();
    return Optional.of(
        new LoggedBus(
            new Metered(
                metered.imported().with(moved.build(), List.of()),
                metered.wiring(),
                metered.spectra())));
  }

  /** The parties whose analysers must be fitted alone. */
  static Set<String> ownClocks(TrendReadings readings) {
    return readings.parties().stream()
        .filter(party -> readings.bus().ofOwnAnalyser(party).isPresent())
        .filter(
            party ->
                Math.abs(compare(readings, party, MeterComparison::partOfReading))
                    > (readings.period() < 300 ? APART : APART_IF_LONG))
        .collect(Collectors.toSet());
  }

  /** Returns whether the clocks agree, and warns where they do not. */
  static boolean agree(TrendReadings readings, TrendFindings findings) {
    boolean agree = true;
    for (String party : readings.parties()) {
      double seconds = lag(readings, party);
      if (seconds != 0) {
        agree = false;
        findings.warn(words(readings.bus(), party, seconds));
        findings.doubtEach(
            null,
            readings.parties(),
            tr("The meters' clocks seem to differ. Correct the times in the export."));
      }
    }
    return agree;
  }

  private static double lag(TrendReadings readings, String party) {
    return compare(readings, party, MeterComparison::lag);
  }

  private interface Comparison {
    double of(BusSeries readings, double[] ours, double[] theirs);
  }

  /** The largest order of the PCC's voltage, with the party's own voltage or else its current. */
  private static double compare(TrendReadings readings, String party, Comparison comparison) {
    int order = readings.largestOrders(1).get(0);
    Wiring.Tap voltage = readings.bus().voltages().get(0);
    Wiring.Tap current = readings.bus().currents(party).get(0);
    int channel = readings.bus().ownVoltage(current, voltage).orElse(current.channel());
    return comparison.of(
        readings,
        readings.magnitudes(voltage.channel(), order),
        readings.magnitudes(channel, order));
  }

  private static String words(LoggedBus bus, String party, double seconds) {
    String minutes = Texts.number(Math.abs(seconds) / 60, 3);
    return seconds > 0
        ? tr(
            "{0}: the clock of the meter on {1} seems to be {2} minutes ahead of that on the voltage.",
            bus.source(), party, minutes)
        : tr(
            "{0}: the clock of the meter on {1} seems to be {2} minutes behind that on the voltage.",
            bus.source(), party, minutes);
  }
}
