package org.harmoshare.signal.stream;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Tells dips and swells by a sliding reference U for each voltage, and finds out whether it started
 * from the right level. After each window U becomes U + a·(level − U), with a = {@link #FOLLOW}. A
 * dip is below 90 % of U and a swell above 110 %, as is usual. The other constants are our own
 * judgement.
 */
final class SlidingReference {
  private static final double DIP = 0.9;
  private static final double SWELL = 1.1;

  /** The sliding reference follows with a time constant of a minute. */
  private static final double FOLLOW = 0.0033;

  /**
   * A lasting change to no less than this part of the level, and no more than its inverse, is the
   * supply's new level.
   */
  private static final double LASTING = 0.75;

  /** A voltage below this part of the reference channel's, such as a neutral's, flags nothing. */
  private static final double LIVE = 0.3;

  /** Levels are counted in steps of a percent. */
  private static final double STEPS_PER_NEPER = 100;

  private final Setup setup;
  private final Map<Integer, Double> first;
  private final double[] sliding;
  private final Map<Integer, NavigableMap<Long, Integer>> counts = new HashMap<>();

  /**
   * A voltage that {@code given} lacks starts from its level in the first window that has a
   * fundamental.
   */
  SlidingReference(Setup setup, Map<Integer, Double> given) {
    this.setup = setup;
    first = new HashMap<>(given);
    sliding = new double[setup.channels()];
    given.forEach((channel, level) -> sliding[channel] = level);
  }

  /** Takes the next window that has a fundamental, and tells whether it holds a dip or a swell. */
  boolean isDisturbed(Window window) {
    int reference = setup.reference();
    if (first.isEmpty()
        && window.get(reference, 0, Window.HIGHEST)
            > SWELL * window.get(reference, 0, Window.LOWEST)) {
      // It has no one level to start from.
      return true;
    }
    for (int c : setup.voltages()) {
      double level = Math.max(Double.MIN_NORMAL, level(window, c));
      counts
          .computeIfAbsent(c, unused -> new TreeMap<>())
          .merge(Math.round(Math.log(level) * STEPS_PER_NEPER), 1, Integer::sum);
      if (first.putIfAbsent(c, level) == null) {
        sliding[c] = level;
      }
    }
    boolean disturbed = false;
    for (int c : setup.voltages()) {
      disturbed |=
          isLive(c)
              && (window.get(c, 0, Window.LOWEST) < DIP * sliding[c]
                  || window.get(c, 0, Window.HIGHEST) > SWELL * sliding[c]);
    }
    for (int c : setup.voltages()) {
      // It hardly follows a disturbance, or the recovery from a dip would pass for a swell.
      double ratio = level(window, c) / sliding[c];
      double pace = ratio > LASTING && ratio < 1 / LASTING ? FOLLOW / 10 : 0;
      sliding[c] += (disturbed ? pace : FOLLOW) * (level(window, c) - sliding[c]);
    }
    return disturbed;
  }

  /** Whether a voltage is a phase's. */
  boolean isLive(int channel) {
    return sliding[channel] > LIVE * sliding[setup.reference()];
  }

  /**
   * The usual level of each voltage, if the record began away from it: dead, in a dip or in a
   * swell.
   */
  Map<Integer, Double> missedAtStart() {
    Map<Integer, Double> usual = new HashMap<>();
    counts.forEach((channel, levels) -> usual.put(channel, usual(levels)));
    double least = LIVE * usual.getOrDefault(setup.reference(), 0.0);
    for (Map.Entry<Integer, Double> voltage : usual.entrySet()) {
      double ratio = first.getOrDefault(voltage.getKey(), 0.0) / voltage.getValue();
      // A record that falls far below its first level ends in a dip, however long that lasts.
      if (voltage.getValue() > least
          && (ratio < 1 / SWELL || (ratio > SWELL && ratio < 1 / LASTING))) {
        return usual;
      }
    }
    return Map.of();
  }

  /**
   * The median of those above half the highest, so that an outage does not count however long it
   * is.
   */
  private static double usual(NavigableMap<Long, Integer> levels) {
    SortedMap<Long, Integer> live =
        levels.tailMap(levels.lastKey() - Math.round(Math.log(2) * STEPS_PER_NEPER));
    int below = live.values().stream().mapToInt(count -> count).sum() / 2;
    for (Map.Entry<Long, Integer> level : live.entrySet()) {
      below -= level.getValue();
      if (below < 0) {
        return Math.exp(level.getKey() / STEPS_PER_NEPER);
      }
    }
    throw new IllegalStateException();
  }

  private static double level(Window window, int channel) {
    return (window.get(channel, 0, Window.LOWEST) + window.get(channel, 0, Window.HIGHEST)) / 2;
  }
}
