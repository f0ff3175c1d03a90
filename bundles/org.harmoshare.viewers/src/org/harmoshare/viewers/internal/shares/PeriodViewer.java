package org.harmoshare.viewers.internal.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.plots.TrendCharts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.core.results.ShareHistory;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.studies.shares.PeriodCharts;
import org.harmoshare.studies.shares.ShareCharts;
import org.harmoshare.studies.shares.ShareTexts;
import org.harmoshare.studies.supply.SupplyCalculation;
import org.harmoshare.ui.ViewerContext;
import org.harmoshare.ui.widgets.Chooser;
import org.harmoshare.viewers.internal.ChartViewer;

/**
 * The shares of a trend: stacked over time, through the day, and during the readings that break the
 * limit. A long waveform's are lines.
 */
public final class PeriodViewer extends ChartViewer {
  @Override
  protected Runnable build(Frame frame) {
    ViewerContext context = frame.context();
    Chooser kind = new Chooser(frame.choices(), tr("Chart"), this::refresh);
    return () -> {
      Map<String, Supplier<Chart>> charts =
          context
              .allocation()
              .map(result -> charts(result, context, frame.palette()))
              .orElse(Map.of());
      Optional<Supplier<Chart>> chosen =
          kind.offer(List.copyOf(charts.keySet()), title -> title).map(charts::get);
      String whyNone =
          tr(
              "This result has no shares of a trend. An analyser's trend with angles or harmonic powers gives them.");
      context.compute(
          progress -> chosen.map(Supplier::get), chart -> frame.chart().show(chart, whyNone));
    };
  }

  private static Map<String, Supplier<Chart>> charts(
      Allocation result, ViewerContext context, Palette palette) {
    Map<String, Supplier<Chart>> charts = new LinkedHashMap<>();
    Map<String, List<ShareHistory>> stepwise =
        result.details().histories().stream()
            .filter(history -> history.key().phase().equals(context.phase()))
            .collect(
                Collectors.groupingBy(
                    history ->
                        ShareTexts.title(history.key().quantity()) + ": " + history.key().heading(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    String party = context.party();
    stepwise.forEach(
        (title, histories) ->
            charts.put(title, () -> TrendCharts.shares(histories, title, palette, party)));
    PeriodShares period = result.period();
    PeriodCharts drawn =
        PeriodCharts.of(result, context.phase(), palette, context.party()).orElse(null);
    if (period == null || drawn == null) {
      return charts;
    }
    Optional<LimitSet.Limit> worst =
        SupplyCalculation.worstVoltage(context.result()).map(Compliance.Indicator::limit);
    charts.put(tr("Over time"), () -> drawn.stack(worst.orElse(null)));
    charts.put(tr("By the hour"), drawn::byHour);
    for (ShareTable table : ShareTable.of(period.overLimit())) {
      if (table.phase().equals(context.phase())) {
        charts.put(
            tr("Over the limit"),
            () ->
                ShareCharts.bars(table, false, palette, party)
                    .withSubtitle(ShareTexts.overLimitTitle(period, table.phase(), false)));
      }
    }
    for (LimitSet.Limit limit : SupplyCalculation.voltageLimits(context.result())) {
      if (!limit.equals(worst.orElse(null))
          && result.shares().stream()
              .anyMatch(
                  share ->
                      share.key().order() != null
                          && limit.orders().contains(share.key().order()))) {
        charts.put(tr("Over time") + ": " + limit.name(), () -> drawn.stack(limit));
      }
    }
    return charts;
  }
}
