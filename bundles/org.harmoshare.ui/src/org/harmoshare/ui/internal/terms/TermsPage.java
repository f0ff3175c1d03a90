package org.harmoshare.ui.internal.terms;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.harmoshare.model.pcc.Assessment;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.ui.internal.forms.Form;
import org.harmoshare.ui.internal.session.CaseSession;
import org.harmoshare.ui.internal.session.Page;
import org.harmoshare.ui.widgets.Widgets;

/** The limits that hold at the PCC, the cost to split, and who reports. */
public final class TermsPage extends Page {
  private final Form form;

  public TermsPage(Composite parent, CaseSession session) {
    super(Widgets.column(parent, 0), session);
    form = new Form(body);
    Widgets.fill(form.control());
  }

  @Override
  public boolean edits(EObject part) {
    return part instanceof Assessment
        || (part instanceof Remedy && !session.computation().hasFaultyMeasures());
  }

  @Override
  public void refresh() {
    Case study = session.study();
    form.show(
        List.of(LimitFields.shape(study), ReportFields.shape(session)),
        () -> {
          form.heading(tr("Limits"));
          new LimitFields(form, session).all(study);
          form.heading(tr("Remedy"));
          new CostFields(form, session).remedy(study);
          new ReportFields(form, session).all();
        });
  }
}
