package org.harmoshare.studies.cost;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.harmoshare.core.CaseResult;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.layout.Summarised;

/** The bill, the rule by which it was made, and what the other rules would give. */
public final class CostSection implements Summarised {
  @Override
  public Optional<Section> of(CaseResult result) {
    return result.get(CostSplit.class).map(costs -> section(result, costs));
  }

  private static Section section(CaseResult result, CostSplit costs) {
    Note explanation = Note.paragraph(String.join(" ", costs.explanation()));
    Table policies = BillTables.policies(result, payer -> true);
    return new Section(
        tr("Cost split"), List.of(explanation, CostTables.payments(costs), policies));
  }

  /** What the remedy costs, and who pays the most. */
  @Override
  public List<Note> summary(CaseResult result) {
    CostSplit costs = result.get(CostSplit.class).orElse(null);
    if (costs == null) {
      String why = result.get(CostToSplit.class).map(CostToSplit::withheld).orElse("");
      return why.isEmpty() ? List.of() : List.of(Note.paragraph(why));
    }
    CostSplit.Payment most =
        Collections.max(costs.payments(), Comparator.comparing(CostSplit.Payment::amount));
    String whole =
        costs.remedy().isEmpty()
            ? tr("The remedy costs {0}.", costs.money(costs.cost()))
            : tr("The remedy ({0}) costs {1}.", costs.remedy(), costs.money(costs.cost()));
    String largest =
        most.payer().equals(Payer.NOBODY)
            ? tr(
                "The largest part, {0}, cannot be allocated from these data.",
                costs.money(most.amount()))
            : tr(
                "The largest part, {0}, falls to {1}.",
                costs.money(most.amount()), costs.noun(most));
    return List.of(Note.paragraph((whole + " " + largest + " " + costs.withheld()).strip()));
  }

  @Override
  public List<Block> firstPage(CaseResult result) {
    List<Block> blocks = new ArrayList<>(summary(result));
    CostSplit costs = result.get(CostSplit.class).orElse(null);
    if (costs != null) {
      blocks.add(CostTables.payments(costs));
      String unstated = tr("The case states no currency for these amounts.");
      blocks.add(Note.alert(costs.currency().isEmpty() ? unstated : ""));
    }
    return blocks;
  }
}
