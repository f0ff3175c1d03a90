package org.harmoshare.studies.supply;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.Trace;
import org.harmoshare.core.compliance.Compliance;

/** Charts of the orders against their limits. */
public final class ComplianceCharts {
  private static final int MOST_CHANNELS = 3;

  private ComplianceCharts() {}

  /**
   * The indicators of up to three channels that have the same limits, such as a feeder's phases, by
   * channel.
   */
  public static List<Map<String, List<Compliance.Indicator>>> groups(Compliance compliance) {
    Map<String, List<Compliance.Indicator>> channels = new LinkedHashMap<>();
    for (Compliance.Indicator one : compliance.indicators()) {
      channels.computeIfAbsent(one.channel(), unused -> new ArrayList<>()).add(one);
    }
    List<Map<String, List<Compliance.Indicator>>> groups = new ArrayList<>();
    List<String> latest = List.of();
    for (Map.Entry<String, List<Compliance.Indicator>> channel : channels.entrySet()) {
      List<String> bounds =
          channel.getValue().stream()
              .map(one -> one.quantity() + one.name() + one.bound())
              .toList();
      if (!bounds.equals(latest) || groups.get(groups.size() - 1).size() == MOST_CHANNELS) {
        groups.add(new LinkedHashMap<>());
      }
      groups.get(groups.size() - 1).put(channel.getKey(), channel.getValue());
      latest = bounds;
    }
    return groups;
  }

  /**
   * The limits on several orders together, such as the THD, each as one bar; nothing if there is
   * none.
   */
  public static Optional<Chart> totals(Map<String, List<Compliance.Indicator>> group) {
    List<Trace> traces = new ArrayList<>();
    Trace limits = new Trace(tr("Limit"), Palette.ALERT, Trace.Style.DASHED);
    List<String> names = new ArrayList<>();
    group.forEach(
        (channel, indicators) -> {
          Trace bars = new Trace(channel, Palette.series(traces.size()), Trace.Style.BARS);
          for (Compliance.Indicator one :
              indicators.stream().filter(any -> any.limit().total()).toList()) {
            int place = bars.points().size();
            bars.add(place, one.value());
            if (traces.isEmpty()) {
              names.add(one.name());
              limits
                  .add(place - 0.45, one.bound())
                  .add(place + 0.45, one.bound())
                  .add(place + 0.45, Double.NaN);
            }
          }
          traces.add(bars);
        });
    traces.add(limits);
    if (names.isEmpty()) {
      return Optional.empty();
    }
    String title = tr("Groups of orders and their limits: {0}", List.copyOf(group.keySet()));
    return Optional.of(
        new Chart(title, tr("Indicator"), tr("Value, %"), traces).withCategories(names));
  }

  /** By the first rule of each order; nothing where only totals are limited. */
  public static Optional<Chart> orders(Map<String, List<Compliance.Indicator>> group) {
    List<Trace> traces = new ArrayList<>();
    Trace limits = new Trace(tr("Limit"), Palette.ALERT, Trace.Style.MARKS);
    group.forEach(
        (channel, indicators) -> {
          Trace bars = new Trace(channel, Palette.series(traces.size()), Trace.Style.BARS);
          Set<Integer> seen = new HashSet<>();
          for (Compliance.Indicator one : indicators) {
            int order = one.limit().orders().first();
            if (!one.limit().total() && seen.add(order)) {
              bars.add(order, one.value());
              if (traces.isEmpty()) {
                limits.add(order, one.bound());
              }
            }
          }
          traces.add(bars);
        });
    traces.add(limits);
    String title = tr("Orders and limits: {0}", List.copyOf(group.keySet()));
    return limits.points().isEmpty()
        ? Optional.empty()
        : Optional.of(new Chart(title, tr("Harmonic order"), tr("Value, %"), traces));
  }
}
