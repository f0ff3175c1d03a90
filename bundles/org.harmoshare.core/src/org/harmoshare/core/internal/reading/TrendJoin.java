package org.harmoshare.core.internal.reading;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.TrendBuilder;

/** Makes one trend from files of one day, one phase or one quantity each. */
final class TrendJoin {
  private static final double HOUR = 3600;

  /** A file's channel, under the name that it has in the whole, and on the whole's times. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Placed(Channel channel, Trend trend, int index, double[] times) {
    double at(int order, int reading) {
      return trend.magnitude(index, order, reading);
    }
  }

  private final List<String> warnings;
  private final TrendBuilder whole;
  private final double period;
  private final NavigableSet<Double> known = new TreeSet<>();
  private final List<Placed> placed = new ArrayList<>();

  /** By how far the clock has gone back, for each set of channels. */
  private final Map<List<Channel>, Double> setBack = new HashMap<>();

  private TrendJoin(String source, double period, List<String> warnings) {
    this.warnings = warnings;
    this.period = period;
    whole = new TrendBuilder(source, warnings::add);
  }

  static Trend of(List<Imported> parts, String source, List<String> warnings) {
    if (parts.size() == 1) {
      return trend(parts.get(0));
    }
    Imported longest =
        Collections.max(parts, Comparator.comparingLong(part -> part.recording().length()));
    TrendJoin join = new TrendJoin(source, trend(longest).period(), warnings);
    for (Imported part :
        parts.stream().sorted(Comparator.comparingDouble(one -> trend(one).time(0))).toList()) {
      if (trend(part).length() > 2
          && Math.abs(trend(part).period() - join.period) > 0.1 * join.period) {
        throw new BadInputException(
            part.source(),
            tr(
                "it has a reading every {0} s, and {1} one every {2} s, so the two cannot form one trend.",
                trend(part).period(), longest.source(), join.period));
      }
      join.add(part);
    }
    return join.whole.build();
  }

  private static Trend trend(Imported part) {
    return (Trend) part.recording();
  }

  private void add(Imported part) {
    Trend trend = trend(part);
    double[] times = times(part);
    // Channels of one name that differ at the same times are those of two meters.
    String suffix = "";
    for (int copy = 2; clashes(trend, times, suffix); copy++) {
      suffix = " #" + copy;
    }
    if (!suffix.isEmpty()) {
      warnings.add(
          tr(
              "{0}: it has other values than an earlier file for the same channels and times, so its channels are kept apart and end in \"{1}\".",
              part.source(), suffix.strip()));
    }
    if (trend.has(Trend.Part.ANGLE)
        && trend.channels().stream().noneMatch(channel -> channel.kind() == Channel.Kind.VOLTAGE)) {
      warnings.add(
          tr(
              "{0}: it has angles and no voltage. They are taken to refer to the voltage in another file, which holds only if one meter logged both.",
              part.source()));
    }
    for (int c = 0; c < trend.channels().size(); c++) {
      Channel channel = trend.channels().get(c);
      Placed one = new Placed(channel.named(channel.name() + suffix), trend, c, times);
      placed.add(one);
      whole.add(trend, c, one.channel(), i -> times[i]);
    }
    Arrays.stream(times).forEach(known::add);
    whole.addMarks(trend, suffix, i -> times[i]);
  }

  /** Each reading joins the nearest of the earlier files, if one is within half a period. */
  private double[] times(Imported part) {
    Trend trend = trend(part);
    double shift = shift(trend);
    double[] times = new double[(int) trend.length()];
    double furthest = 0;
    for (int i = 0; i < times.length; i++) {
      double time = trend.time(i) + shift;
      Double near = known.higher(time - 0.5001 * period);
      boolean joins =
          near != null && near < time + 0.4999 * period && (i == 0 || near > times[i - 1]);
      times[i] = joins && near != null ? near : time;
      furthest = Math.max(furthest, Math.abs(times[i] - time));
    }
    if (furthest > 0.1 * period) {
      warnings.add(
          tr(
              "{0}: its readings are up to {1} s from those of the other files, and are taken for the same ones.",
              part.source(), Texts.number(furthest, 3)));
    }
    return times;
  }

  /** A file that runs through the clock's going back counts on, so the next one must too. */
  private double shift(Trend trend) {
    double shift = setBack.getOrDefault(trend.channels(), 0.0);
    for (Placed earlier : placed) {
      double end = earlier.times()[earlier.times().length - 1] + period;
      boolean longByAnHour = Math.abs((end - earlier.times()[0]) % (24 * HOUR) - HOUR) < period / 2;
      if (earlier.trend().channels().equals(trend.channels())
          && longByAnHour
          && end - earlier.times()[0] > 2 * HOUR
          && period < HOUR
          && Math.abs(end - HOUR - trend.time(0) - shift) < period / 2) {
        shift += HOUR;
      }
    }
    setBack.put(trend.channels(), shift);
    return shift;
  }

  private boolean clashes(Trend trend, double[] times, String suffix) {
    for (Placed earlier : placed) {
      for (int c = 0; c < trend.channels().size(); c++) {
        Channel channel = trend.channels().get(c);
        if (earlier.channel().equals(channel.named(channel.name() + suffix))
            && differ(earlier, new Placed(channel, trend, c, times))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Consecutive files may each hold a part of the one reading where they meet. */
  private static boolean differ(Placed earlier, Placed later) {
    int allowed = later.times().length > 1 ? 1 : 0;
    Set<Integer> orders = later.trend().orders(later.index());
    for (int i = 0; i < later.times().length && allowed >= 0; i++) {
      int theirs = Arrays.binarySearch(earlier.times(), later.times()[i]);
      int mine = i;
      if (theirs >= 0
          && orders.stream().anyMatch(h -> differ(earlier.at(h, theirs), later.at(h, mine)))) {
        allowed--;
      }
    }
    return allowed < 0;
  }

  private static boolean differ(double one, double other) {
    return Math.abs(one - other) > 1e-3 * Math.max(one, other);
  }
}
