package org.harmoshare.studies.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.results.PartyLabels;
import org.harmoshare.core.results.PeriodShares;
import org.jspecify.annotations.Nullable;

/**
 * How precise a share fitted to a log would be after a week, and what would make it more so.
 *
 * <p>Only the log's scatter shrinks. After T days with a half-width w, of which s is scatter, the
 * week's half-width is √(w² − s²·(1 − (T/7)^p)). docs/campaign.md has the measurements behind p and
 * behind each piece of advice.
 *
 * @param order null for the share over all orders
 * @param days that the readings cover
 * @param halfWidth of the share's interval now, in points
 * @param weekHalfWidth null if the log has a week already
 */
public record Forecast(
    String analysis,
    String phase,
    @Nullable Integer order,
    String party,
    double days,
    double halfWidth,
    @Nullable Double weekHalfWidth,
    List<String> advice) {

  private static final double DAY = 86_400;
  private static final double WEEK = 7;

  /** A week may lack a tenth of its readings, as in the check of its gaps. */
  private static final double WHOLE_WEEK = 0.9 * WEEK;

  /** That p. It would be 1 if all days were alike, and is fitted to simulated weeks. */
  private static final double POWER = 2.0 / 3;

  /** Finer readings narrowed an interval by a third or more if its scatter was this part of it. */
  private static final double WORTH_MORE_DATA = 0.5;

  /** In seconds. Readings this long hide most of the steps of load that one minute shows. */
  private static final double COARSE = 300;

  /**
   * For the largest share of a party; nothing unless it was fitted to a log that passed its checks.
   */
  public static Optional<Forecast> of(Allocation result, String phase) {
    PeriodShares period = result.period();
    List<Share> shares = CaseShares.overall(result, phase);
    if (period == null || shares.isEmpty() || !result.failedChecks().isEmpty()) {
      return Optional.empty();
    }
    Share share = Headlines.metered(shares);
    Share.Spread spread = share.trust().spread();
    if (spread == null || spread.scatter() == 0) {
      return Optional.empty();
    }
    double days = period.course().times().length * period.course().period() / DAY;
    double now = share.interval().halfWidth();
    double gain = Math.pow(spread.scatter(), 2) * Math.max(0, 1 - Math.pow(days / WEEK, POWER));
    double week = Math.sqrt(now * now - gain);
    double scatterLeft = Math.sqrt(Math.pow(spread.scatter(), 2) - gain);
    long feeders = shares.stream().filter(one -> !one.key().party().equals(Share.REST)).count();
    List<String> advice =
        result.causes().magnitudesOnly()
            ? List.of(tr("A log with the angles of the harmonics usually halves the interval."))
            : advice(period.course().period(), feeders, week, scatterLeft, spread.allowed());
    return Optional.of(
        new Forecast(
            result.name(),
            phase,
            share.key().order(),
            share.key().party(),
            days,
            now,
            days < WHOLE_WEEK ? week : null,
            advice));
  }

  /** For readings of so many seconds, and a week's half-width with its scatter and allowances. */
  static List<String> advice(
      double seconds, long feeders, double halfWidth, double scatter, double allowed) {
    if (halfWidth <= Share.RELIABLE_HALF_WIDTH) {
      return List.of();
    }
    List<String> advice = new ArrayList<>();
    boolean scattered = scatter >= WORTH_MORE_DATA * halfWidth;
    if (scattered && seconds >= COARSE) {
      advice.add(tr("Log each minute: that usually narrows the interval by a third."));
    } else if (!scattered && allowed > scatter) {
      advice.add(
          tr(
              "Most of a week's interval is allowed for converters and instruments, so finer readings would narrow it little."));
    }
    if (feeders == 1 && seconds >= COARSE) {
      advice.add(
          tr(
              "Metering the largest neighbours on the bus too usually narrows it by a quarter or more."));
    }
    return advice;
  }

  /** The week's precision; empty if there is no forecast of it. */
  public String sentence(PartyLabels labels) {
    return weekHalfWidth == null
        ? ""
        : tr(
            "The log covers {0} of the 168 hours of a week. After the week, the interval for {1} should be about ±{3} points, where it is now ±{2}. This forecast is rough, and too hopeful for a solar farm. The share itself will move, since the days differ.",
            Texts.fixed(24 * days, 0),
            labels.noun(party),
            Texts.fixed(halfWidth, 1),
            Texts.fixed(weekHalfWidth, 1));
  }

  /** That sentence and the advice; empty if a result has neither. */
  public static String text(Allocation result, String phase) {
    return of(result, phase)
        .map(one -> (one.sentence(result.labels()) + " " + String.join(" ", one.advice)).strip())
        .orElse("");
  }
}
