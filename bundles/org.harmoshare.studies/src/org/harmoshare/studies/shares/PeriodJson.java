package org.harmoshare.studies.shares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.results.PeriodCauses;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.model.settings.BankText;
import org.harmoshare.report.results.ShareJson;
import org.jspecify.annotations.Nullable;

/** What the shares of a trend rest on, and how they went through it. */
record PeriodJson(
    String analysis,
    @Nullable String from,
    @Nullable String to,
    int readings,
    List<PeriodShares.Excess> excesses,
    List<ShareJson> overLimit,
    List<Hours> byHour,
    List<PeriodCauses.Sourceless> sourceless,
    List<Removal> removals,
    List<PeriodCauses.BankState> bankStates,
    List<ShutDown> shutDowns) {
  record Removal(
      String owner, double partOfLimit, double low, double high, @Nullable Boolean compliant) {}

  record ShutDown(
      String party,
      String phase,
      @Nullable Integer order,
      double level,
      double levelWhileShut,
      double floor) {}

  record Hours(String phase, int order, String party, List<Double> signedPercent) {}

  static PeriodJson of(PeriodShares period, Allocation result) {
    List<Hours> hours = new ArrayList<>();
    for (Share share : result.shares()) {
      Share.Key key = share.key();
      Integer order = key.order();
      if (share.signedPercent() != null && order != null) {
        double[] percents =
            new ShareCourse(period.course(), key.phase()).byHour(List.of(order), key.party());
        hours.add(
            new Hours(key.phase(), order, key.party(), Arrays.stream(percents).boxed().toList()));
      }
    }
    boolean dated = Trend.isDated(period.from());
    return new PeriodJson(
        result.name(),
        dated ? Trend.clock(period.from()) : null,
        dated ? Trend.clock(period.to()) : null,
        period.course().times().length,
        period.excesses(),
        ShareJson.of(result, period.overLimit()),
        hours,
        period.causes().sourceless(),
        period.causes().removals().stream().map(PeriodJson::removal).toList(),
        period.causes().bankStates(),
        period.causes().shutDowns().stream().map(PeriodJson::shutDown).toList());
  }

  /** The name by which a command's options call the owner of some capacitors. */
  static String owner(String owner) {
    return owner.equals(Share.REST) ? BankText.REST : owner;
  }

  private static Removal removal(PeriodCauses.Removal one) {
    return new Removal(
        owner(one.owner()), one.partOfLimit(), one.low(), one.high(), one.isWithin());
  }

  private static ShutDown shutDown(PeriodCauses.ShutDown one) {
    Share.Key key = one.key();
    return new ShutDown(
        key.party(), key.phase(), key.order(), one.level(), one.levelWhileShut(), one.floor());
  }
}
