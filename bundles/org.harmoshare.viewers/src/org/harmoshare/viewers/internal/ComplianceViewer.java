package org.harmoshare.viewers.internal;

import static org.harmoshare.base.Texts.tr;

import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Progress;
import org.harmoshare.core.limits.Compliance;

/** The indicators against their limits. */
public final class ComplianceViewer extends TableViewer {
  @Override
  Content content(CaseResult result, String phase, Progress progress) {
    Compliance compliance = result.compliance();
    return compliance == null
        ? Content.none(tr("Choose a set of limits on the page Limits and cost."))
        : new Content(
            compliance.limits().title() + ": " + compliance.verdict(),
            compliance.allRows(),
            2,
            String.join(" ", compliance.account()) + " " + compliance.notes());
  }
}
