package org.harmoshare.core.internal.compliance;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.stream.Stream;
import org.harmoshare.base.Texts;
import org.harmoshare.core.DataQuality;
import org.harmoshare.core.limits.Compliance;

/** Says when the data are too faulty for a verdict. */
final class DataDoubts {
  /** Of a record, in percent. */
  private static final double MOST_LOST = 10;

  private final DataQuality quality;
  private final Indicators indicators;

  DataDoubts(DataQuality quality, Indicators indicators) {
    this.quality = quality;
    this.indicators = indicators;
  }

  /** Why there is no verdict, as a clause; empty if there may be one. */
  String withheld(TenMinuteValues values, int valid) {
    List<String> clipped = judged(DataQuality.Kind.CLIPPED);
    if (!clipped.isEmpty()) {
      return tr("the peaks of {0} are clipped", clipped);
    }
    double lost = 100 * lost(values, valid);
    // A limit that is broken over a whole run is broken, whatever became of the rest.
    if (lost <= MOST_LOST || Boolean.FALSE.equals(indicators.verdict())) {
      return "";
    }
    return indicators.all().stream().allMatch(Compliance.Indicator::isWithin)
        ? tr("{0} % of the record is left out", Texts.fixed(lost, 0))
        : tr("{0} % of the record is left out, and the rest is over a limit", Texts.fixed(lost, 0));
  }

  /**
   * The part of what was recorded. The standards let a log run on past flags and outages until it
   * has its week, but a meter's faults may hide anything.
   */
  private double lost(TenMinuteValues values, int valid) {
    double recorded = 100 - quality.percent(DataQuality.Kind.GAP);
    if (!values.isLogged()) {
      return (quality.percent(DataQuality.Kind.DISTURBED)
              + quality.percent(DataQuality.Kind.MISSING))
          / recorded;
    }
    double faulty =
        Stream.of(DataQuality.Kind.FROZEN, DataQuality.Kind.OUT_OF_RANGE)
                .filter(kind -> !judged(kind).isEmpty())
                .mapToDouble(quality::percent)
                .sum()
            / recorded;
    return indicators.isLongEnough()
        ? faulty
        : Math.max(faulty, 1 - (double) valid / values.trend().length());
  }

  private List<String> judged(DataQuality.Kind kind) {
    return quality.channels(kind).stream()
        .filter(name -> indicators.all().stream().anyMatch(one -> one.channel().equals(name)))
        .toList();
  }
}
