package org.harmoshare.studies.cost;

import static org.harmoshare.base.Texts.tr;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.harmoshare.base.Texts;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.plots.Bars;
import org.harmoshare.core.Share;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Table;
import org.jspecify.annotations.Nullable;

/** Who pays how much. */
public final class CostTables {
  private CostTables() {}

  /** Each payment, and the total. */
  public static Table payments(CostSplit costs) {
    String amount =
        costs.currency().isEmpty() ? tr("Amount") : tr("Amount") + ", " + costs.currency();
    Table.Builder table =
        Table.named(
                tr("Cost split"),
                tr("Who pays") + (costs.remedy().isEmpty() ? "" : ": " + costs.remedy()))
            .labels(tr("Party"))
            .values(tr("Part, %"))
            .column(new Table.Column(Table.Role.VALUE, amount, tr("Amount")))
            .interval(tr("95 % interval"))
            .details(tr("Currency"), tr("Note"));
    for (CostSplit.Payment one : costs.payments()) {
      table.row(
          costs.cell(one),
          Cell.of(one.percent(), Texts.fixed(one.percent(), 1)),
          money(one.amount()),
          Cell.interval(roughly(one.low()), roughly(one.high())),
          Cell.of(costs.currency()),
          Cell.of(one.doubtful() ? tr("uncertain") : ""));
    }
    return table
        .row(
            Table.Kind.SUMMARY,
            Cell.of(tr("Total")).with(Cell.Emphasis.STRONG),
            Cell.fixed(100, 1).with(Cell.Emphasis.STRONG),
            money(costs.cost()).with(Cell.Emphasis.STRONG),
            Cell.EMPTY,
            Cell.EMPTY,
            Cell.EMPTY)
        .build();
  }

  /** The least that must be said under that table. */
  public static Note policy(CostSplit costs) {
    boolean marked = costs.payments().stream().anyMatch(CostSplit.Payment::doubtful);
    return Note.small(
        costs.policy()
            + (marked
                ? " " + tr("Some amounts rest on uncertain shares, as their intervals show.")
                : ""));
  }

  /** An end of an interval reads with three digits. */
  private static Cell roughly(@Nullable BigDecimal amount) {
    return amount == null
        ? Cell.EMPTY
        : Cell.of(
            amount, Texts.amount(amount.round(new MathContext(3))).replaceFirst("[.,]00$", ""));
  }

  static Cell money(@Nullable BigDecimal amount) {
    return amount == null ? Cell.EMPTY : Cell.of(amount, Texts.amount(amount));
  }

  /** Each amount as a bar. */
  public static Bars payers(CostSplit costs, Palette palette) {
    ToDoubleFunction<BigDecimal> percent =
        amount -> 100 * amount.doubleValue() / costs.cost().doubleValue();
    return new Bars(
        costs.payments().stream()
            .sorted(Comparator.comparing(CostSplit.Payment::amount).reversed())
            .map(
                one ->
                    new Bars.Bar(
                        costs.label(one),
                        one.percent(),
                        percent.applyAsDouble(Objects.requireNonNullElse(one.low(), one.amount())),
                        percent.applyAsDouble(Objects.requireNonNullElse(one.high(), one.amount())),
                        costs.money(one.amount()),
                        palette.of(one.payer().equals(Payer.NOBODY) ? Share.REST : one.party())))
            .toList());
  }
}
