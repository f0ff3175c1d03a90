package org.harmoshare.viewers.internal.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.Optional;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Progress;
import org.harmoshare.studies.cost.CostCalculation;
import org.harmoshare.studies.cost.CostSplit;
import org.harmoshare.studies.cost.CostTables;
import org.harmoshare.viewers.internal.TableViewer;

/** Who pays how much of the remedy, by the chosen result. */
public final class CostViewer extends TableViewer {
  @Override
  protected Content content(
      CaseResult result, Optional<Allocation> chosen, String phase, Progress progress) {
    CostSplit costs;
    try {
      costs =
          chosen
              .filter(unused -> result.study().getRemedy() != null)
              .flatMap(
                  one -> CostCalculation.by(result, one, result.study().getRemedy().getPolicy()))
              .orElse(null);
    } catch (BadInputException e) {
      return Content.none(Texts.describe(e));
    }
    if (costs == null) {
      return Content.none(tr("Enter a remedy and its cost on the page Limits and cost."));
    }
    CostSplit billed = result.get(CostSplit.class).orElse(null);
    String other =
        billed == null || billed.analysisId().equals(costs.analysisId())
            ? ""
            : " " + tr("(the report bills by \"{0}\")", billed.analysis());
    return new Content(
        (costs.remedy().isEmpty() ? "" : costs.remedy() + ": ") + costs.money(costs.cost()) + other,
        CostTables.payments(costs),
        String.join(" ", costs.explanation()));
  }
}
