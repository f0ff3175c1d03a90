package org.harmoshare.core.internal.trends;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.harmoshare.base.Texts;
import org.harmoshare.core.internal.metering.BankTimes;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.trend.BankTrack;
import org.harmoshare.signal.trend.Timetable;

/** A bank's switchings as times, in the form in which a user states them. */
final class BankWords {
  private static final Map<Integer, String> DAYS = Map.of(5, "Mon-Fri ", 6, "Mon-Sat ");

  private BankWords() {}

  /** Its timetable or, if it leaves that, each period in which it is on. */
  static String value(TrendReadings readings, BankTrack track) {
    return Timetable.of(readings, track)
        .filter(usual -> usual.describes(readings, track))
        .map(
            usual ->
                DAYS.getOrDefault(usual.days(), "")
                    + BankTimes.clock(usual.on())
                    + "-"
                    + BankTimes.clock(usual.off()))
        .orElseGet(() -> periods(readings, track));
  }

  static String periods(TrendReadings readings, BankTrack track) {
    int[] states = track.states(readings.count());
    List<String> periods = new ArrayList<>();
    for (int i = 0, since = 0; i < states.length; i++) {
      if (states[i] == 0) {
        since = i + 1;
      } else if (i + 1 == states.length || states[i + 1] == 0) {
        periods.add(
            Trend.clock(readings.time(since))
                + " - "
                + Trend.clock(readings.time(i) + readings.period()));
      }
    }
    return String.join("; ", periods);
  }

  /** Says which of the switchings of some stated states were moved, and which are not seen. */
  static void tellMoves(
      TrendReadings readings, int[] stated, BankTrack aligned, TrendFindings findings) {
    int[] edges = BankTrack.edges(stated).toArray();
    List<String> moved = new ArrayList<>();
    List<String> absent = new ArrayList<>();
    double most = 0;
    for (int n = 0; n < edges.length; n++) {
      BankTrack.Switching one = aligned.switchings().get(n);
      String given = Trend.clock(readings.time(edges[n]));
      double minutes = (readings.time(one.edge()) - readings.time(edges[n])) / 60;
      most = Math.max(most, Math.abs(minutes));
      if (minutes != 0) {
        String size = Texts.number(Math.abs(minutes), 2);
        moved.add(
            minutes > 0
                ? tr("{0} is {1} min later", given, size)
                : tr("{0} is {1} min earlier", given, size));
      } else if (one.isAbsent()) {
        absent.add(given);
      }
    }
    if (!moved.isEmpty()) {
      findings.warn(
          tr(
              "{0}: {1} of the bank's {2} stated switchings were moved, by up to {3} min, to where the voltage clearly shows them. The notes list them.",
              readings.source(), moved.size(), edges.length, Texts.number(most, 2)));
      findings.note(tr("These stated switchings of the bank were moved: {0}.", moved));
    }
    if (!absent.isEmpty()) {
      findings.warn(
          tr(
              "{0}: the voltage shows the bank's other switchings, but none at {1}. They are used as they were given; check that the bank was switched then.",
              readings.source(), absent));
    }
  }
}
