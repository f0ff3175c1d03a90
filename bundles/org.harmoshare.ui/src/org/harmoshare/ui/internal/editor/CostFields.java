package org.harmoshare.ui.internal.editor;

import static org.harmoshare.base.Texts.tr;

import org.eclipse.swt.SWT;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Letterhead;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.forms.Form;
import org.harmoshare.ui.internal.forms.ModelFields;

/** The fields of a case's remedy and of its report's letterhead. */
final class CostFields {
  private final Form form;
  private final CaseSession session;
  private final ModelFields fields;

  CostFields(Form form, CaseSession session) {
    this.form = form;
    this.session = session;
    fields = new ModelFields(form, session);
  }

  void remedy(Case study) {
    form.heading(tr("Remedy"));
    Remedy remedy = study.getRemedy();
    if (remedy == null) {
      form.link(
          tr("Add a cost to split"),
          () ->
              session.apply(tr("Add"), () -> study.setRemedy(PccFactory.eINSTANCE.createRemedy())));
      return;
    }
    fields.field(remedy, PccPackage.Literals.REMEDY__TITLE);
    form.text(
        tr("Cost"),
        SWT.NONE,
        () -> Texts.fixed(remedy.getCost(), 2),
        typed -> {
          // 250.000 means different sums in different countries, so grouped digits are refused.
          String plain = typed.replace(" ", "");
          if (!plain.matches("\\d{1,13}([.,]\\d{1,2})?")) {
            throw new BadInputException(
                tr("write the cost with no thousands separator, such as 250000.00."));
          }
          session.apply(
              tr("Change {0}", tr("Cost")),
              () -> remedy.setCost(Double.parseDouble(plain.replace(',', '.'))));
        });
    fields.field(remedy, PccPackage.Literals.REMEDY__CURRENCY);
    fields.field(remedy, PccPackage.Literals.REMEDY__POLICY);
    fields.field(remedy, PccPackage.Literals.REMEDY__ANALYSIS);
    form.link(tr("Remove"), () -> session.apply(tr("Remove"), () -> study.setRemedy(null)));
  }

  void letterhead(Case study) {
    form.heading(tr("Report"));
    Letterhead head = study.getLetterhead();
    if (head == null) {
      form.link(
          tr("Add the consultancy's name and logo"),
          () ->
              session.apply(
                  tr("Add"), () -> study.setLetterhead(PccFactory.eINSTANCE.createLetterhead())));
      return;
    }
    fields.field(head, PccPackage.Literals.LETTERHEAD__CONSULTANCY);
    fields.field(head, PccPackage.Literals.LETTERHEAD__AUTHOR);
    fields.field(head, PccPackage.Literals.LETTERHEAD__CLIENT);
    form.note(
        () ->
            tr("Logo") + ": " + (head.getLogo() == null ? tr("(none)") : head.getLogo().getPath()));
    form.link(
        tr("Choose a logo…"),
        () ->
            Dialogs.openFiles(SWT.SINGLE, "png", "jpg", "jpeg")
                .forEach(
                    file ->
                        session.apply(
                            tr("Change {0}", tr("Logo")),
                            () -> head.setLogo(DataFiles.pinned(file, session.folder())))));
    form.link(tr("Use no logo"), () -> session.apply(tr("Remove"), () -> head.setLogo(null)));
  }
}
