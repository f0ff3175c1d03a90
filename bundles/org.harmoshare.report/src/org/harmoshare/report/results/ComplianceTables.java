package org.harmoshare.report.results;

import static org.harmoshare.base.Texts.tr;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.harmoshare.core.limits.Compliance;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;

/** A recording against its limits. */
public final class ComplianceTables {
  private ComplianceTables() {}

  /** The grid has every total, and each single order that is over half its limit. */
  public static Table indicators(Compliance compliance) {
    return table(
        compliance,
        compliance.indicators(),
        one -> one.limit().total() || one.value() > one.bound() / 2);
  }

  /** The grid has every indicator, and those over their limits first. */
  public static Table allIndicators(Compliance compliance) {
    return table(
        compliance,
        compliance.indicators().stream()
            .sorted(Comparator.comparing(Compliance.Indicator::isWithin))
            .toList(),
        one -> true);
  }

  /** Side by side, the indicators of some channels that have the same limits. */
  public static Table byChannel(Map<String, List<Compliance.Indicator>> channels) {
    Table.Builder table =
        Table.named(
                tr("Every order"),
                tr("Every order, in percent, with the share of time over its limit"))
            .labels(tr("Indicator"), tr("Limit, %"))
            .across(tr("Channel"))
            .values(tr("Value, %"), tr("Time over, %"));
    for (List<Compliance.Indicator> channel : channels.values()) {
      // A file of limits may give two of its rules one label.
      Map<String, Integer> seen = new HashMap<>();
      for (Compliance.Indicator one : channel) {
        int count = seen.merge(one.name(), 1, Integer::sum);
        Cell value = Cell.fixed(one.value(), 2);
        table.row(
            Cell.of(count == 1 ? one.name() : one.name() + " (" + count + ")"),
            Cell.number(one.bound(), 3),
            Cell.of(one.channel()),
            one.isWithin()
                ? value
                : new Cell(one.value(), tr("OVER") + " " + value.text(), Cell.Emphasis.ALERT),
            timeOver(one));
      }
    }
    return table.build();
  }

  private static Table table(
      Compliance compliance,
      List<Compliance.Indicator> indicators,
      Predicate<Compliance.Indicator> shown) {
    Table.Builder table =
        Table.named(tr("Compliance"), compliance.limits().title() + ": " + compliance.verdict())
            .labels(tr("Indicator"), tr("Channel"))
            .values(tr("Value, %"), tr("Limit, %"), tr("Time over, %"), tr("Source"), tr("Result"));
    for (Compliance.Indicator one : indicators) {
      table.row(
          Cells.shownIf(shown.test(one)),
          Cell.of(one.name()),
          Cell.of(one.channel()),
          Cell.fixed(one.value(), 2),
          Cell.number(one.bound(), 3),
          timeOver(one),
          Cell.of(one.limit().mark()),
          Cells.within(one.isWithin()));
    }
    return table.build();
  }

  private static Cell timeOver(Compliance.Indicator one) {
    Compliance.Run run = one.run();
    return Cell.fixed(run == null ? Double.NaN : run.percentOver(), 1);
  }
}
