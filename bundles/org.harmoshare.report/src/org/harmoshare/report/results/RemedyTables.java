package org.harmoshare.report.results;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.harmoshare.core.remedy.Allowance;
import org.harmoshare.core.remedy.Prediction;
import org.harmoshare.core.remedy.Remedies;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;
import org.jspecify.annotations.Nullable;

/** What a remedy would do, and what each party is allowed. */
public final class RemedyTables {
  private RemedyTables() {}

  /** The totals, and each order that is over half its limit before or after. */
  public static Table limits(Prediction prediction) {
    Table.Builder table =
        Table.named(tr("Limits before and after"), tr("Limits before and after"))
            .labels(tr("Indicator"), tr("Phase"))
            .values(tr("Limit, %"), tr("Before, %"), tr("After, %"))
            .interval(tr("95 % interval"))
            .values(tr("Result"));
    for (Prediction.Indicator one : prediction.shownIndicators()) {
      table.row(
          Cell.of(one.limit().name()),
          Cell.of(one.phase()),
          Cell.number(one.limit().percent(), 3),
          Cell.fixed(one.before(), 2),
          Cell.fixed(one.after(), 2),
          Cell.interval(Cell.fixed(one.low(), 2), Cell.fixed(one.high(), 2)),
          Cells.within(one.compliant()));
    }
    return table.build();
  }

  /** Each order before and after. The grid has the worst phase. */
  public static Table voltages(Prediction prediction) {
    String phase = prediction.worstPhase();
    Table.Builder table =
        Table.named(tr("Remedy"), tr("{0}, phase {1}", tr("PCC voltage"), phase))
            .details(tr("Phase"))
            .labels(tr("Order"))
            .values(tr("Before, V"), tr("After, V"))
            .interval(tr("95 % interval"))
            .column(new Table.Column(Table.Role.VALUE, tr("Impedance"), tr("Note")));
    for (Prediction.Voltage one : prediction.voltages()) {
      table.row(
          Cells.shownIf(one.phase().equals(phase)),
          Cell.of(one.phase()),
          Cells.order(one.order()),
          Cell.number(one.before(), 3),
          Cell.number(one.after(), 3),
          Cell.interval(Cell.number(one.low(), 3), Cell.number(one.high(), 3)),
          Cell.of(origin(prediction, one)));
    }
    return table.build();
  }

  /** From {@link Remedies#leastCuts}. */
  public static Table cuts(Map<String, Double> leastCuts) {
    Table.Builder table =
        Table.named(tr("Least cuts"), tr("In place of a filter: a cut in one party's emission"))
            .labels(tr("Party"))
            .values(tr("Least cut that would do alone") + ", %");
    leastCuts.forEach(
        (party, cut) ->
            table.row(
                Cell.of(party),
                cut.isNaN() ? Cell.of(tr("none would")) : Cell.fixed(100 * cut, 0)));
    return table.build();
  }

  /** The grid has the orders at which any party has an emission, or else the odd ones to 13. */
  public static Table allowances(List<Allowance> allowances) {
    Table.Builder table =
        Table.named(tr("Allowances"), tr("Each party's emission beside its allowance"))
            .labels(tr("Order"), tr("Party"))
            .values("G, %", tr("Allowed, %"), tr("Allowed, A"), tr("Emission, %"))
            .interval(tr("95 % interval"))
            .values(tr("Result"));
    Set<Integer> emitted =
        allowances.stream()
            .filter(one -> !one.emissions().isEmpty())
            .map(Allowance::order)
            .collect(Collectors.toSet());
    for (Allowance one : allowances) {
      boolean shown =
          emitted.isEmpty()
              ? one.order() % 2 == 1 && one.order() <= 13
              : emitted.contains(one.order());
      Optional<Allowance.Emission> own = one.highest();
      table.row(
          Cells.shownIf(shown),
          Cells.order(one.order()),
          Cell.of(one.party()),
          Cell.fixed(one.global(), 3),
          Cell.fixed(one.voltage(), 3),
          Cell.fixed(one.current(), 2),
          Cell.fixed(own.map(Allowance.Emission::percent).orElse(Double.NaN), 2),
          own.map(found -> Cell.interval(Cell.fixed(found.low(), 2), Cell.fixed(found.high(), 2)))
              .orElse(Cell.EMPTY),
          own.map(found -> Cells.within(keepsTo(found, one.voltage()))).orElse(Cell.EMPTY));
    }
    return table.build();
  }

  private static @Nullable Boolean keepsTo(Allowance.Emission emission, double allowed) {
    if (emission.low() > allowed) {
      return false;
    }
    return emission.high() <= allowed ? Boolean.TRUE : null;
  }

  private static String origin(Prediction prediction, Prediction.Voltage voltage) {
    if (prediction.basis() == Remedies.Basis.NETWORK) {
      return tr("modelled");
    }
    if (voltage.fitted()) {
      return tr("fitted curve");
    }
    return prediction.given() ? tr("as given") : tr("measured");
  }
}
