package org.harmoshare.viewers.internal;

import static org.harmoshare.base.Texts.tr;

import org.harmoshare.core.CaseResult;
import org.harmoshare.core.CostSplit;
import org.harmoshare.core.Progress;

/** Who pays how much of the remedy. */
public final class CostViewer extends TableViewer {
  @Override
  Content content(CaseResult result, String phase, Progress progress) {
    CostSplit costs = result.costs();
    return costs == null
        ? Content.none(tr("Enter a remedy and its cost on the page Limits and cost."))
        : new Content(
            (costs.remedy().isEmpty() ? "" : costs.remedy() + ": ") + costs.money(costs.cost()),
            costs.rows(),
            1,
            String.join(" ", costs.explanation()));
  }
}
