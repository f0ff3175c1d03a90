package org.harmoshare.ui.internal.editor;

import static org.harmoshare.base.Texts.tr;

import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.ui.internal.forms.Form;
import org.harmoshare.ui.internal.forms.ModelFields;
import org.harmoshare.ui.internal.guide.FindingPanel;
import org.harmoshare.ui.internal.guide.Step;
import org.harmoshare.ui.internal.session.CaseSession;
import org.harmoshare.ui.internal.session.Page;

/** The finding so far and the next step, beside the case's own data and its parties. */
final class OverviewPage extends Page {
  private final Form form;
  private final FindingPanel finding;

  /** {@code guide} goes to a step of the guided study. */
  OverviewPage(Composite parent, CaseSession session, Consumer<Step> guide) {
    super(new SashForm(parent, SWT.HORIZONTAL), session);
    form = new Form(body);
    finding = new FindingPanel(body, session, guide);
    ((SashForm) body).setWeights(56, 44);
  }

  @Override
  public boolean edits(EObject part) {
    return part instanceof Case || part instanceof Party;
  }

  @Override
  public void refresh() {
    finding.refresh(true);
    Case study = session.study();
    form.show(
        ModelFields.shape(study),
        () -> {
          ModelFields fields = new ModelFields(form, session);
          form.heading(tr("Case"));
          study.eClass().getEAttributes().stream()
              .filter(ModelFields::isEditable)
              .forEach(attribute -> fields.field(study, attribute));
          fields.field(study, PccPackage.Literals.CASE__PARTIES);
        });
  }
}
