package org.harmoshare.viewers.internal.recordings;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.harmoshare.base.Texts;
import org.harmoshare.charts.plots.TrendLines;
import org.harmoshare.core.recording.Trend;

/**
 * What happened during a trend: the stretches that the meter flagged, and each change of a status.
 */
final class TrendEvents {
  private static final int MOST = 500;

  /** An event, whose start and end are in seconds from 1970. */
  record Happening(double from, double to, String what) {
    String text() {
      return Trend.clock(from).substring(5) + " " + what;
    }
  }

  private TrendEvents() {}

  /** The first of them, by time. */
  static List<Happening> of(Trend trend) {
    List<Happening> events = new ArrayList<>();
    TrendLines.flagged(trend)
        .forEach(one -> events.add(new Happening(one.from(), one.to(), tr("flagged"))));
    for (String status : trend.states()) {
      for (int i = 1; i < trend.length(); i++) {
        double now = trend.state(status, i);
        if (Math.abs(now - trend.state(status, i - 1)) > 0) {
          events.add(
              new Happening(
                  trend.time(i),
                  trend.time(i) + trend.period(),
                  status + " → " + Texts.number(now)));
        }
      }
    }
    return events.stream().sorted(Comparator.comparingDouble(Happening::from)).limit(MOST).toList();
  }
}
