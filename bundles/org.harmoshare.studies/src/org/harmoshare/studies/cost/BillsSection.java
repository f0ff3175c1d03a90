package org.harmoshare.studies.cost;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Excerpt;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.document.Table;
import org.harmoshare.studies.allowance.Allowance;
import org.harmoshare.studies.allowance.Allowances;
import org.harmoshare.studies.shares.CaseShares;
import org.harmoshare.studies.shares.CauseTables;

/**
 * A page for each payer, on which its amount is worked out from its shares and the orders' weights.
 */
public final class BillsSection implements ReportSection {
  @Override
  public Optional<Section> of(CaseResult result) {
    CostSplit costs = result.get(CostSplit.class).orElse(null);
    if (costs == null) {
      return Optional.empty();
    }

    List<Block> pages = new ArrayList<>();
    for (CostSplit.Payment payment : costs.payments()) {
      if (payment.amount().signum() > 0 && !payment.payer().equals(Payer.NOBODY)) {
        pages.add(
            new Section(costs.label(payment), page(result, costs, payment), !pages.isEmpty()));
      }
    }
    return Optional.of(new Section(tr("Each party's bill"), pages))
        .filter(section -> !pages.isEmpty());
  }

  private static List<Block> page(CaseResult result, CostSplit costs, CostSplit.Payment payment) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Note.paragraph(
            tr(
                    "{0} pays {1}, which is {2} % of {3}.",
                    costs.noun(payment),
                    costs.money(payment.amount()),
                    Texts.fixed(payment.percent(), 1),
                    costs.money(costs.cost()))
                + " "
                + costs.policy()));
    Table worked = BillTables.worked(costs, payment);
    blocks.add(worked);
    if (!worked.rows().isEmpty()) {
      blocks.add(
          Note.paragraph(
              tr(
                  "The cost is first divided among the orders by their weights. This party pays a part of each order's cost. That part is its share divided by the sum of all the positive shares, so it differs from the share where another party lowers the distortion, or where an owner of capacitors pays first. Each figure is the weighted mean of the phases, over the readings that the policy counts, so a share can differ from that in the finding.")));
    } else if (payment.forAmplification()) {
      Allocation leading = CaseShares.leading(result).orElseThrow();
      blocks.addAll(CauseTables.of(leading, CaseShares.leadingPhase(result, leading)));
    } else {
      List<Allowance> own =
          result.getOrThrow(Allowances.class).orElseThrow().all().stream()
              .filter(one -> one.party().equals(payment.party()))
              .toList();
      blocks.add(Excerpt.of("allowances", new Allowances(own).table()));
    }
    blocks.add(BillTables.policies(result, other -> other.payer().equals(payment.payer())));
    return blocks;
  }
}
