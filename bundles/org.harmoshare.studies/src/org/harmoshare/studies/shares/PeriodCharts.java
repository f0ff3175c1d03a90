package org.harmoshare.studies.shares;

import static org.harmoshare.base.Texts.tr;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.Trace;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.studies.supply.SupplyCalculation;
import org.jspecify.annotations.Nullable;

/** Charts of a trend's shares. A selected party, unless it is empty, stands out from the others. */
public final class PeriodCharts {
  /** Readings are averaged until they are no more than this. */
  private static final int MOST_COLUMNS = 1500;

  private final PeriodShares period;
  private final ShareTable table;
  private final ShareCourse course;
  private final Palette palette;
  private final String selected;

  private PeriodCharts(PeriodShares period, ShareTable table, Palette palette, String selected) {
    this.period = period;
    this.table = table;
    this.palette = palette;
    this.selected = selected;
    course = new ShareCourse(period.course(), table.phase());
  }

  /** Nothing unless the result is of a trend, and has shares on that phase. */
  public static Optional<PeriodCharts> of(
      Allocation result, String phase, Palette palette, String selected) {
    PeriodShares period = result.period();
    if (period == null) {
      return Optional.empty();
    }
    return ShareTable.of(result.shares()).stream()
        .filter(table -> table.phase().equals(phase) && !table.sharing().isEmpty())
        .findFirst()
        .map(table -> new PeriodCharts(period, table, palette, selected));
  }

  /** The {@link #stack} under the limit that a case's voltage is furthest over, or nearest to. */
  Chart stackUnderWorstLimit(CaseResult run) {
    return stack(SupplyCalculation.worstVoltage(run).map(Compliance.Indicator::limit).orElse(null));
  }

  /**
   * Each party's part of what a limit holds, stacked under its line; of the THD if there is none.
   * What lowers the distortion lies below zero.
   */
  public Chart stack(LimitSet.@Nullable Limit limit) {
    Collection<Integer> orders =
        limit == null
            ? IntStream.rangeClosed(2, Engine.MAX_ORDER).boxed().toList()
            : limit.orders();
    double[] total = course.distortion(orders);
    double[] above = new double[total.length];
    double[] below = new double[total.length];
    List<Trace> traces = new ArrayList<>();
    for (String party : table.sharing()) {
      double[] parts = course.contribution(orders, party);
      pile(palette.labels().label(party), palette.of(party, selected), parts, above, below, traces);
    }
    double[] open = new double[total.length];
    Arrays.setAll(open, i -> total[i] - above[i] - below[i]);
    if (Arrays.stream(open).map(Math::abs).sum() > 0.005 * Arrays.stream(total).sum()) {
      pile(tr("Undetermined"), Palette.GRID, open, above, below, traces);
    }
    String name = limit == null ? tr("THD") : limit.name().replaceFirst("\\d+%$", "");
    traces.add(new Trace(name, Palette.INK, Trace.Style.THIN, columns(Double.NaN, total)));
    if (limit != null) {
      traces.add(
          new Trace(tr("Limit on {0}", name), Palette.ALERT, Trace.Style.DASHED)
              .add(period.from(), limit.percent())
              .add(period.to(), limit.percent()));
    }
    Chart chart =
        new Chart(
            tr("{0} of phase {1}, by party", name, table.phase()),
            tr("Time (s)"),
            tr("% of the fundamental"),
            traces);
    return Trend.isDated(period.from()) ? chart.withDates() : chart;
  }

  /** Each party's share of the orders that are determined. */
  public Chart byHour() {
    List<Trace> traces = new ArrayList<>();
    for (String party : table.sharing()) {
      Trace trace =
          new Trace(palette.labels().label(party), palette.of(party, selected), Trace.Style.LINE);
      double[] percents = course.byHour(table.determinedOrders(), party);
      IntStream.range(0, percents.length).forEach(hour -> trace.add(hour, percents[hour]));
      traces.add(trace);
    }
    return new Chart(
            tr("Share by the hour of the day, phase {0}, %", table.phase()),
            tr("Hour"),
            tr("Share (%)"),
            traces)
        .withX(0, 23);
  }

  /** The most that each party's share of each order can be, up to the whole. */
  public static Chart bounds(PeriodShares period, String phase, Palette palette) {
    List<Integer> orders =
        period.bounds().stream()
            .map(bound -> bound.key().orderOrZero())
            .distinct()
            .sorted()
            .toList();
    Map<String, Trace> traces = new LinkedHashMap<>();
    for (PeriodShares.Bound bound : period.bounds()) {
      if (bound.key().phase().equals(phase)) {
        traces
            .computeIfAbsent(
                bound.key().party(),
                party ->
                    new Trace(palette.labels().label(party), palette.of(party), Trace.Style.BARS))
            .add(orders.indexOf(bound.key().orderOrZero()), bound.percent());
      }
    }
    return new Chart(
            tr("Upper bound on the share of the PCC voltage, %"),
            tr("Harmonic order"),
            tr("Upper bound, %"),
            List.copyOf(traces.values()))
        .withCategories(orders.stream().map(ShareTable::heading).toList())
        .withY(0, 100);
  }

  private void pile(
      String name,
      Color colour,
      double[] parts,
      double[] above,
      double[] below,
      List<Trace> traces) {
    double[] floor = above.clone();
    double[] ceiling = below.clone();
    Arrays.setAll(above, i -> above[i] + Math.max(0, parts[i]));
    Arrays.setAll(below, i -> below[i] + Math.min(0, parts[i]));
    traces.add(new Trace(name, colour, Trace.Style.BAND, columns(0, floor, above)));
    traces.add(new Trace("", colour, Trace.Style.BAND, columns(0, below, ceiling)));
  }

  /**
   * A time and the mean of each series for each column. A gap has {@code blank} at both of its
   * ends.
   */
  private List<double[]> columns(double blank, double[]... series) {
    double[] times = period.course().times();
    int width = 1 + times.length / MOST_COLUMNS;
    List<double[]> points = new ArrayList<>();
    for (int first = 0; first < times.length; first += width) {
      int end = Math.min(times.length, first + width);
      if (first > 0 && times[first] - times[first - 1] > (width + 0.5) * period.course().period()) {
        for (double edge : new double[] {points.get(points.size() - 1)[0], times[first]}) {
          double[] gap = new double[series.length + 1];
          Arrays.fill(gap, blank);
          gap[0] = edge;
          points.add(gap);
        }
      }
      double[] point = new double[series.length + 1];
      point[0] = times[first];
      for (int s = 0; s < series.length; s++) {
        point[s + 1] = Arrays.stream(series[s], first, end).average().orElse(0);
      }
      points.add(point);
    }
    return points;
  }
}
