package org.harmoshare.core.internal.allocation;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.internal.periods.Attributed;
import org.harmoshare.core.internal.trends.TrendReadings;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.TrendMethod;
import org.harmoshare.core.recording.Trend;

/** A method that is fitted apart to each period in which the supply stays the same. */
final class PeriodByPeriod {
  private final List<TrendReadings.Period> periods;
  private final TrendReadings.Period longest;
  private final List<TrendMethod.Attribution> prepared = new ArrayList<>();

  PeriodByPeriod(TrendMethod method, TrendReadings readings, Evidence evidence, Attributed found) {
    periods = readings.periods();
    longest =
        Collections.max(periods, Comparator.comparingInt(period -> period.readings().count()));
    List<String> changes =
        periods.stream().skip(1).map(period -> when(readings, period.first())).toList();
    if (!changes.isEmpty()) {
      found.warn(
          tr(
              "{0}: the impedance of the supply changed at about {1}, so each period is fitted separately. The impedances that are listed are those of the longest.",
              readings.source(), changes));
    }
    for (TrendReadings.Period period : periods) {
      found.enter(period, period.equals(longest));
      try {
        prepared.add(method.prepare(period.readings(), evidence, found));
      } catch (BadInputException e) {
        if (changes.isEmpty()) {
          throw e;
        }
        String which =
            tr(
                "This applies to the period from {0}, which is fitted separately since the supply changed at about {1}.",
                when(readings, period.first()), changes);
        throw new BadInputException(Texts.describe(e) + " " + which);
      }
    }
  }

  void attribute(Evidence evidence, Attributed findings) {
    for (int n = 0; n < periods.size(); n++) {
      findings.enter(periods.get(n), periods.get(n).equals(longest));
      prepared.get(n).attribute(evidence, findings);
    }
  }

  private static String when(TrendReadings readings, int reading) {
    return Trend.clock(readings.time(reading));
  }
}
