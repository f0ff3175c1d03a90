package org.harmoshare.ui.internal.editor;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Assessment;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.forms.ModelFields;
import org.harmoshare.ui.internal.forms.ParameterFields;

/** The limits that hold at the PCC, the cost to split, and who reports. */
final class TermsPage extends FormPage {
  TermsPage(Composite parent, CaseSession session) {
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
        ModelFields.shape(study),
        () -> {
          limits(study);
          CostFields costs = new CostFields(form, session);
          costs.remedy(study);
          costs.letterhead(study);
        });
  }

  private void limits(Case study) {
    form.heading(tr("Limits"));
    List<LimitSet> installed = Services.engine().limitSets();
    Supplier<List<String>> ids =
        () ->
            Stream.of(
                    Stream.of(""),
                    installed.stream().map(LimitSet::id),
                    Stream.ofNullable(study.getAssessment()).map(Assessment::getLimitSet))
                .flatMap(id -> id)
                .distinct()
                .toList();
    form.choice(
        tr("Limit set"),
        () ->
            ids.get().stream()
                .map(
                    id ->
                        installed.stream()
                            .filter(set -> set.id().equals(id))
                            .findFirst()
                            .map(LimitSet::title)
                            .orElse(id.isEmpty() ? tr("(none)") : id))
                .toList(),
        () ->
            study.getAssessment() == null
                ? 0
                : ids.get().indexOf(study.getAssessment().getLimitSet()),
        index -> choose(study, ids.get().get(index)));
    form.link(
        tr("Use a file of my own limits…"),
        () ->
            Dialogs.openFiles(SWT.SINGLE, "limits", "txt")
                .forEach(file -> choose(study, DataFiles.pathFrom(session.folder(), file))));
    Assessment assessment = study.getAssessment();
    if (assessment != null) {
      ModelFields fields = new ModelFields(form, session);
      fields.field(study, PccPackage.Literals.CASE__NOMINAL_VOLTAGE);
      fields.field(assessment, PccPackage.Literals.ASSESSMENT__MEASUREMENT);
      ParameterFields parameters = new ParameterFields(form, session, assessment.getParameters());
      LimitSet.parameters().forEach(parameter -> parameters.field(parameter, List::of, false));
      form.hint(tr("These two serve any party that has none of its own on the overview."));
    }
  }

  private void choose(Case study, String id) {
    session.apply(
        tr("Change {0}", tr("Limit set")),
        () -> {
          study.setAssessment(
              id.isEmpty()
                  ? null
                  : Objects.requireNonNullElseGet(
                      study.getAssessment(), PccFactory.eINSTANCE::createAssessment));
          if (!id.isEmpty()) {
            study.getAssessment().setLimitSet(id);
            study
                .getAssessment()
                .setMeasurement(Cases.assessed(study.getAssessment()).orElse(null));
          }
        });
  }
}
