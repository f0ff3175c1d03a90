package org.harmoshare.studies.cost;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import org.harmoshare.core.CaseResult;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;

/** The bill, the rule by which it was made, and what the other rules would give. */
public final class CostSection implements ReportSection {
  @Override
  public Optional<Section> of(CaseResult result) {
    return result
        .get(CostSplit.class)
        .map(
            costs ->
                new Section(
                    tr("Cost split"),
                    List.of(
                        Note.paragraph(String.join(" ", costs.explanation())),
                        CostTables.payments(costs),
                        BillTables.policies(
                            BillTables.byPolicy(result),
                            result.study().getRemedy().getPolicy(),
                            payer -> true))));
  }
}
