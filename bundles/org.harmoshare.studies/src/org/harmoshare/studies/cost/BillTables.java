package org.harmoshare.studies.cost;

import static org.harmoshare.base.Texts.tr;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.harmoshare.core.CaseResult;
import org.harmoshare.model.editing.Features;
import org.harmoshare.model.pcc.CostPolicy;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.results.Cells;

/** How each amount of a bill comes about, and what other policies would make of it. */
public final class BillTables {
  private BillTables() {}

  /** The amounts of the payers that are wanted, by each policy that the case allows. */
  static Table policies(CaseResult result, Predicate<CostSplit.Payment> wanted) {
    Table.Builder table =
        Table.named(tr("Other policies"), tr("The same cost by each policy"))
            .labels(tr("Policy"))
            .across(tr("Party"))
            .values(tr("Amount"));
    CostPolicy applied = result.study().getRemedy().getPolicy();
    Map<CostPolicy, CostSplit> splits =
        result.get(PoliciesCalculation.Splits.class).orElseThrow().byPolicy();
    splits.forEach(
        (policy, split) -> {
          String name =
              Features.label(PccPackage.Literals.COST_POLICY.getEEnumLiteral(policy.getValue()));
          Cell label = Cell.of(policy == applied ? tr("{0} (applied)", name) : name);
          split.payments().stream()
              .filter(wanted)
              .forEach(one -> table.row(label, split.cell(one), CostTables.money(one.amount())));
        });
    return table.build();
  }

  /** One payer's amount, order by order; with no rows if the split has no such lines. */
  public static Table worked(CostSplit costs, CostSplit.Payment payment) {
    Table.Builder table =
        Table.named(
                tr("Bills by order"), tr("The bill of {0}, order by order", costs.noun(payment)))
            .details(tr("Party"))
            .labels(tr("Order"))
            .values(
                tr("Weight, %"),
                tr("The order's cost"),
                tr("Share, %"),
                tr("Part charged, %"),
                tr("Amount"));
    List<CostSplit.Line> lines =
        costs.lines().stream().filter(line -> line.payer().equals(payment.payer())).toList();
    for (CostSplit.Line line : lines) {
      double weight = costs.weights().getOrDefault(line.order(), 0.0);
      table.row(
          Cells.shownIf(weight >= 5e-4),
          costs.cell(payment),
          Cells.order(line.order()),
          Cell.fixed(100 * weight, 2),
          part(costs, weight),
          Cell.fixed(line.share(), 1),
          Cell.fixed(line.charged(), 2),
          part(costs, weight * line.charged() / 100));
    }
    if (!lines.isEmpty()) {
      table.row(
          Table.Kind.SUMMARY,
          costs.cell(payment),
          Cell.of(tr("Total")).with(Cell.Emphasis.STRONG),
          Cell.fixed(100, 2),
          CostTables.money(costs.cost()),
          Cell.EMPTY,
          Cell.fixed(payment.percent(), 2),
          CostTables.money(payment.amount()).with(Cell.Emphasis.STRONG));
    }
    return table.build();
  }

  private static Cell part(CostSplit costs, double part) {
    return CostTables.money(
        costs.cost().multiply(BigDecimal.valueOf(part)).setScale(2, RoundingMode.HALF_EVEN));
  }
}
