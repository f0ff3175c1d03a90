package org.harmoshare.studies.supply;

import static org.harmoshare.base.Texts.tr;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.results.Cells;

/** A recording against its limits. */
public final class ComplianceTables {
  private ComplianceTables() {}

  /** The grid has every total, and each single order that is over half its limit. */
  public static Table indicators(Compliance compliance) {
    return table(compliance, compliance.indicators(), ComplianceTables::matters, true);
  }

  /**
   * The same for a report: without the marks of the sources, and for a short record without the
   * rules that need a week.
   */
  public static Table signed(Compliance compliance) {
    Set<List<Object>> seen = new HashSet<>();
    return table(
        compliance,
        compliance.indicators(),
        one -> matters(one) && (one.run() != null || seen.add(List.of(one.limit(), one.channel()))),
        false);
  }

  static boolean matters(Compliance.Indicator one) {
    return one.limit().total() || one.value() > one.bound() / 2;
  }

  /** A figure that is of no whole run of the rule is not called by that rule. */
  public static String name(Compliance.Indicator one) {
    return one.run() == null ? one.limit().name() : one.name();
  }

  /** The grid has every indicator, and those over their limits first. */
  public static Table allIndicators(Compliance compliance) {
    return table(
        compliance,
        compliance.indicators().stream()
            .sorted(Comparator.comparing(Compliance.Indicator::isWithin))
            .toList(),
        one -> true,
        true);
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
      Set<LimitSet.Limit> brief = new HashSet<>();
      for (Compliance.Indicator one : channel) {
        int count = seen.merge(one.name(), 1, Integer::sum);
        Cell value = Cell.fixed(one.value(), 2);
        String suffix = count == 1 ? "" : " (" + count + ")";
        boolean shown =
            (one.run() != null || brief.add(one.limit()))
                && channels.values().stream()
                    .flatMap(List::stream)
                    .anyMatch(other -> other.name().equals(one.name()) && other.value() >= 0.005);
        table.row(
            Cells.shownIf(shown),
            Cell.of(one.name() + suffix, name(one) + suffix),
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
      Predicate<Compliance.Indicator> shown,
      boolean marks) {
    Table.Builder table =
        Table.named(tr("Compliance"), compliance.limits().title() + ": " + compliance.verdict())
            .labels(tr("Indicator"), tr("Channel"))
            .values(tr("Value, %"), tr("Limit, %"), tr("Time over, %"))
            .column(
                new Table.Column(
                    marks ? Table.Role.VALUE : Table.Role.DETAIL, tr("Source"), tr("Source")))
            .values(tr("Result"));
    for (Compliance.Indicator one : indicators) {
      table.row(
          Cells.shownIf(shown.test(one)),
          Cell.of(one.name(), marks ? one.name() : name(one)),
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
