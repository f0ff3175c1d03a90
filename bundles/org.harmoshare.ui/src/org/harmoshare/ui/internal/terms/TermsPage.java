package org.harmoshare.ui.internal.terms;

import static org.harmoshare.base.Texts.tr;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.harmoshare.model.pcc.Assessment;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.ui.internal.session.CaseSession;
import org.harmoshare.ui.internal.session.FormPage;

/** The limits that hold at the PCC, the cost to split, and who reports. */
public final class TermsPage extends FormPage {
  public TermsPage(Composite parent, CaseSession session) {
    super(parent, session);
  }

  @Override
  public boolean edits(EObject part) {
    return part instanceof Assessment || part instanceof Remedy;
  }

  @Override
  public void refresh() {
    Case study = session.study();
    form.show(
        LimitFields.shape(study),
        () -> {
          form.heading(tr("Limits"));
          new LimitFields(form, session).all(study);
          CostFields costs = new CostFields(form, session);
          form.heading(tr("Remedy"));
          costs.remedy(study);
          form.heading(tr("Report"));
          costs.letterhead(study);
        });
  }
}
