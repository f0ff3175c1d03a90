package org.harmoshare.ui.internal.editor;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.forms.ModelFields;

/** The case's own data, its parties, and what to do next. */
final class OverviewPage extends FormPage {
  OverviewPage(Composite parent, CaseSession session) {
    super(parent, session);
  }

  @Override
  public boolean edits(EObject part) {
    return part instanceof Case || part instanceof Party;
  }

  @Override
  public void refresh() {
    Case study = session.study();
    form.show(
        ModelFields.shape(study),
        () -> {
          if (study.getMeasurements().isEmpty()) {
            form.heading(tr("Next step"));
            form.link(
                tr("Import a recording…"), () -> Services.requests().importRecording(List.of()));
            form.note(
                () ->
                    tr(
                        "Or drop its file on this window. To plan a test with no recording, model the network."));
          }
          ModelFields fields = new ModelFields(form, session);
          form.heading(tr("Case"));
          study.eClass().getEAttributes().forEach(attribute -> fields.field(study, attribute));
          fields.field(study, PccPackage.Literals.CASE__PARTIES);
        });
  }
}
