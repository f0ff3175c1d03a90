package org.harmoshare.signal.trend;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmoshare.signal.estimation.Statistics;

/**
 * When a bank is usually on. The thresholds are our own judgement.
 *
 * @param on in seconds from midnight, as is {@code off}
 * @param days on how many days of the week it goes on, from Monday
 */
public record Timetable(double on, double off, int days) {
  /** A timer or an operator keeps to within this many seconds of the usual time. */
  static final double SLACK = 3600;

  static final double DAY = 86_400;

  /** The load is lightest at about 03:00, when no bank is wanted, and heavy at 13:00. */
  static final double NIGHT = 3 * 3600;

  static final double AFTERNOON = 13 * 3600;

  /** Every day, Monday to Friday, and Monday to Saturday. */
  static final List<Integer> WEEKS = List.of(7, 5, 6);

  private static final int FEWEST_DAYS = 3;

  /** The part of a daily bank's switchings that keep to its times. */
  private static final double PUNCTUAL = 0.7;

  /** That of a track, if most of its switchings keep to one, on half of the days or more. */
  public static Optional<Timetable> of(BusSeries readings, BankTrack track) {
    double on = usual(readings, track, true);
    double off = usual(readings, track, false);
    if (Double.isNaN(on + off)) {
      return Optional.empty();
    }
    int[] states = track.states(readings.count());
    return WEEKS.stream()
        .map(days -> new Timetable(on, off, days))
        .min(Comparator.comparingLong(one -> one.differences(readings, states)));
  }

  /** Whether a track has all its switchings and no others, each within an hour of its time. */
  public boolean describes(BusSeries readings, BankTrack track) {
    int[] states = track.states(readings.count());
    return IntStream.range(0, states.length)
        .allMatch(
            i ->
                DoubleStream.of(-SLACK, 0, SLACK)
                    .anyMatch(early -> isOn(readings.time(i) + early) == states[i] > 0));
  }

  private long differences(BusSeries readings, int[] states) {
    return IntStream.range(0, states.length)
        .filter(i -> states[i] > 0 != isOn(readings.time(i)))
        .count();
  }

  /** The median of the times of day that lie near the commonest one; NaN if those are too few. */
  private static double usual(BusSeries readings, BankTrack track, boolean on) {
    List<Double> times =
        track.switchings().stream()
            .filter(one -> one.steps() > 0 == on)
            .map(one -> readings.time(one.edge()))
            .toList();
    List<Double> most = List.of();
    for (double time : times) {
      List<Double> near =
          times.stream()
              .map(other -> time + Math.IEEEremainder(other - time, DAY))
              .filter(other -> Math.abs(other - time) <= SLACK)
              .toList();
      most = near.size() > most.size() ? near : most;
    }
    double days = (readings.time(readings.count() - 1) - readings.time(0)) / DAY;
    return most.size() < Math.max(Math.max(FEWEST_DAYS, days / 2), PUNCTUAL * times.size())
        ? Double.NaN
        : ofDay(Statistics.median(most, time -> time));
  }

  /** Whether it is on at that time of a working day, in seconds from midnight. */
  boolean holds(double time) {
    return ofDay(time - on) < ofDay(off - on);
  }

  /** Whether it is on at night, or nearly all the time, as the rest of a machine is. */
  boolean isNightly() {
    return holds(NIGHT) || ofDay(on - off) < 4 * 3600;
  }

  /** At a time in seconds from 1970, which began on a Thursday. */
  boolean isOn(double time) {
    long day = (long) Math.floor((time - on) / DAY);
    return holds(time) && Math.floorMod(day + 3, 7) < days;
  }

  static double ofDay(double seconds) {
    return seconds - DAY * Math.floor(seconds / DAY);
  }
}
