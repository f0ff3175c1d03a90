package org.harmoshare.cli.internal.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.PeriodShares;
import org.harmoshare.core.Share;
import org.harmoshare.core.recording.Trend;
import org.jspecify.annotations.Nullable;

/** What the shares of a trend rest on, and how they went through it. */
record PeriodJson(
    String analysis,
    @Nullable String from,
    @Nullable String to,
    int readings,
    List<Excess> excesses,
    List<ShareJson> overLimit,
    List<Hours> byHour,
    @Inline CausesJson causes) {
  record Excess(String phase, int order, int readings, double points) {}

  record Hours(String phase, int order, String party, List<Double> signedPercent) {}

  static PeriodJson of(Allocation result, PeriodShares period) {
    List<Hours> hours = new ArrayList<>();
    for (Share share : result.shares()) {
      Share.Key key = share.key();
      Integer order = key.order();
      if (share.signedPercent() != null && order != null) {
        hours.add(
            new Hours(
                key.phase(),
                order,
                key.party(),
                Arrays.stream(period.byHour(key.phase(), List.of(order), key.party()))
                    .boxed()
                    .toList()));
      }
    }
    boolean dated = Trend.isDated(period.from());
    return new PeriodJson(
        result.name(),
        dated ? Trend.clock(period.from()) : null,
        dated ? Trend.clock(period.to()) : null,
        period.course().times().length,
        period.excesses().stream()
            .map(over -> new Excess(over.phase(), over.order(), over.readings(), over.points()))
            .toList(),
        ShareJson.of(result, period.overLimit()),
        hours,
        CausesJson.of(period.causes()));
  }
}
