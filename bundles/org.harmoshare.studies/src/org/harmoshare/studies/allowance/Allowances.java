package org.harmoshare.studies.allowance;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.results.Cells;
import org.harmoshare.signal.estimation.ConfidenceInterval;
import org.jspecify.annotations.Nullable;

/** Those of each party that has an agreed power, by order and then by party. */
public record Allowances(List<Allowance> all) {
  /** The grid has the orders at which any party has an emission, or else the odd ones to 13. */
  public Table table() {
    Table.Builder table =
        Table.named(tr("Allowances"), tr("Each party's emission beside its allowance"))
            .labels(tr("Order"), tr("Party"))
            .values("G, %", tr("Allowed, %"), tr("Allowed, A"), tr("Emission, %"))
            .interval(tr("95 % interval"))
            .values(tr("Result"));
    Set<Integer> emitted =
        all.stream()
            .filter(one -> !one.emissions().isEmpty())
            .map(Allowance::order)
            .collect(Collectors.toSet());
    for (Allowance one : all) {
      boolean shown =
          emitted.isEmpty()
              ? one.order() % 2 == 1 && one.order() <= 13
              : emitted.contains(one.order());
      Optional<ConfidenceInterval> own = one.highest();
      table.row(
          Cells.shownIf(shown),
          Cells.order(one.order()),
          Cell.of(one.party()),
          Cell.fixed(one.global(), 3),
          Cell.fixed(one.voltage(), 3),
          Cell.fixed(one.current(), 2),
          Cell.fixed(own.map(ConfidenceInterval::value).orElse(Double.NaN), 2),
          own.map(found -> Cell.interval(Cell.fixed(found.low(), 2), Cell.fixed(found.high(), 2)))
              .orElse(Cell.EMPTY),
          own.map(found -> Cells.within(keepsTo(found, one.voltage()))).orElse(Cell.EMPTY));
    }
    return table.build();
  }

  private static @Nullable Boolean keepsTo(ConfidenceInterval emission, double allowed) {
    if (emission.low() > allowed) {
      return false;
    }
    return emission.high() <= allowed ? Boolean.TRUE : null;
  }
}
