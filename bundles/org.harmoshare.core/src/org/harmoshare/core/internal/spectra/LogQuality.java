package org.harmoshare.core.internal.spectra;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.harmoshare.core.compliance.Outages;
import org.harmoshare.core.measurements.DataQuality;
import org.harmoshare.core.measurements.DataQuality.Finding;
import org.harmoshare.core.measurements.DataQuality.Kind;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Trend;

/** The quality of a meter's log. A reading counts under the first of its faults alone. */
final class LogQuality {
  /** Fewer readings than this may be alike by chance. */
  private static final int FEWEST_ALIKE = 24;

  private final Trend log;
  private final double span;
  private final BitSet counted = new BitSet();
  private final List<Finding> findings = new ArrayList<>();

  private LogQuality(Trend log) {
    this.log = log;
    span = log.time((int) log.length() - 1) - log.time(0) + log.period();
  }

  /** Checks a log, and adds a warning for what no other part of an analysis would name. */
  static DataQuality of(Trend log, String source, List<String> warnings) {
    if (log.length() < 2) {
      return DataQuality.SOUND;
    }
    DataQuality quality = new LogQuality(log).check();
    for (Finding found : quality.findings()) {
      if (found.kind() == Kind.FROZEN) {
        warnings.add(
            tr(
                "{0}: {1} readings of {2} repeat the one before, as those of a stuck meter do. They are left out.",
                source, found.count(), found.channels()));
      } else if (found.kind() == Kind.OUT_OF_RANGE) {
        warnings.add(
            tr(
                "{0}: {1} readings of {2} are out of range, as an overflow marker such as 655.35 is. They are left out.",
                source, found.count(), found.channels()));
      }
    }
    if (neverVaries(log)) {
      warnings.add(
          tr(
              "{0}: every reading is the same. A real supply varies, so check that the meter was not stuck.",
              source));
    }
    return quality;
  }

  private DataQuality check() {
    addGaps();
    BitSet flags = where(log::isFlagged);
    count(Kind.FLAGGED, flags, List.of());
    add(Kind.OUT_OF_RANGE, c -> rejected(c, Trend.Rejection.OUT_OF_RANGE));
    add(Kind.FROZEN, c -> rejected(c, Trend.Rejection.FROZEN));
    // Beside a live input, one that is dead throughout was never connected, and is no outage.
    boolean anyLive = IntStream.range(0, log.channels().size()).anyMatch(this::isLive);
    add(Kind.DISTURBED, c -> anyLive && !isLive(c) ? new BitSet() : outages(c));
    add(Kind.MISSING, this::missing);
    return DataQuality.of(findings);
  }

  private void addGaps() {
    double[] gaps =
        IntStream.range(1, (int) log.length())
            .mapToDouble(i -> log.time(i) - log.time(i - 1) - log.period())
            .filter(gap -> gap > log.period() / 2)
            .toArray();
    if (gaps.length > 0) {
      double percent = 100 * Arrays.stream(gaps).sum() / span;
      findings.add(new Finding(Kind.GAP, gaps.length, percent, List.of()));
    }
  }

  private void add(Kind kind, IntFunction<BitSet> ofChannel) {
    BitSet any = new BitSet();
    List<String> channels = new ArrayList<>();
    for (int c = 0; c < log.channels().size(); c++) {
      BitSet own = ofChannel.apply(c);
      own.andNot(counted);
      if (!own.isEmpty()) {
        any.or(own);
        channels.add(log.channels().get(c).name());
      }
    }
    count(kind, any, channels);
  }

  private void count(Kind kind, BitSet readings, List<String> channels) {
    if (!readings.isEmpty()) {
      counted.or(readings);
      int count = readings.cardinality();
      findings.add(new Finding(kind, count, 100 * count * log.period() / span, channels));
    }
  }

  private BitSet rejected(int channel, Trend.Rejection why) {
    BitSet readings = new BitSet();
    log.rejections(channel).forEach((reading, cause) -> readings.set(reading, cause == why));
    return readings;
  }

  private boolean isPhaseVoltage(int channel) {
    Channel own = log.channels().get(channel);
    return own.kind() == Channel.Kind.VOLTAGE && !own.isNeutral();
  }

  private boolean isLive(int channel) {
    BitSet lost = outages(channel);
    lost.or(where(log::isFlagged));
    log.rejections(channel).keySet().forEach(lost::set);
    return isPhaseVoltage(channel) && lost.cardinality() < log.length();
  }

  private BitSet outages(int channel) {
    if (!isPhaseVoltage(channel)) {
      return new BitSet();
    }
    float[] logged = Outages.levels(log, channel);
    double[] levels = IntStream.range(0, logged.length).mapToDouble(i -> logged[i]).toArray();
    return Outages.of(log, channel, levels, true);
  }

  private BitSet missing(int channel) {
    double[] sizes = log.magnitudes(channel, log.orders(channel));
    return where(i -> Double.isNaN(sizes[i]));
  }

  private BitSet where(IntPredicate test) {
    BitSet readings = new BitSet();
    IntStream.range(0, (int) log.length()).filter(test).forEach(readings::set);
    return readings;
  }

  private static boolean neverVaries(Trend log) {
    for (int c = 0; c < log.channels().size(); c++) {
      for (int order : log.orders(c)) {
        for (int i = 1; i < log.length(); i++) {
          if (Double.compare(log.magnitude(c, order, i), log.magnitude(c, order, 0)) != 0) {
            return false;
          }
        }
      }
    }
    return log.length() >= FEWEST_ALIKE
        && IntStream.range(0, log.channels().size())
            .anyMatch(c -> log.magnitude(c, log.orders(c), 0) > 0);
  }
}
