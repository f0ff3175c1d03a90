package org.harmoshare.ui.internal.editor;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.harmoshare.core.MethodDeclaration;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.forms.ModelFields;
import org.harmoshare.ui.internal.forms.ParameterFields;

/** The case's analyses, each with a form made from its method's declaration. */
final class AnalysesPage extends ListPage<Analysis> {
  AnalysesPage(Composite parent, CaseSession session) {
    super(parent, session, tr("Add"));
  }

  @Override
  List<Analysis> parts() {
    return session.study().getAnalyses();
  }

  @Override
  String emptyText() {
    return tr("There is no analysis yet. Add one, and choose its method.");
  }

  @Override
  void add() {
    Analysis analysis = PccFactory.eINSTANCE.createAnalysis();
    session.apply(
        tr("Add"),
        () -> {
          parts().add(analysis);
          Services.engine().methods().stream()
              .findFirst()
              .ifPresent(method -> choose(analysis, method));
        });
    session.select(analysis);
  }

  @Override
  void show(Analysis analysis) {
    List<MethodDeclaration> methods = Services.engine().methods();
    form.show(
        List.of(analysis, analysis.getMethod()),
        () -> {
          new ModelFields(form, session).field(analysis, PccPackage.Literals.NAMED__NAME);
          form.choice(
              tr("Method"),
              () -> methods.stream().map(MethodDeclaration::name).toList(),
              () ->
                  methods.stream()
                      .map(MethodDeclaration::id)
                      .toList()
                      .indexOf(analysis.getMethod()),
              index ->
                  session.apply(
                      tr("Change {0}", tr("Method")), () -> choose(analysis, methods.get(index))));
          Optional<MethodDeclaration> declared = Services.engine().method(analysis.getMethod());
          form.hint(declared.map(MethodDeclaration::description).orElse(""));
          faults(analysis);
          declared.ifPresent(method -> declared(analysis, method));
        });
  }

  private void declared(Analysis analysis, MethodDeclaration method) {
    form.heading(tr("Inputs"));
    List<Measurement> measurements = session.study().getMeasurements();
    for (MethodDeclaration.Role role : method.roles()) {
      form.choice(
              tr(role.name()),
              () ->
                  Stream.concat(Stream.of(tr("(none)")), measurements.stream().map(Named::getName))
                      .toList(),
              () ->
                  1
                      + analysis.getInputs().stream()
                          .filter(input -> input.getRole().equals(role.name()))
                          .findFirst()
                          .map(input -> measurements.indexOf(input.getMeasurement()))
                          .orElse(-1),
              index ->
                  session.apply(
                      tr("Change {0}", tr(role.name())),
                      () -> {
                        analysis.getInputs().removeIf(input -> input.getRole().equals(role.name()));
                        if (index > 0) {
                          analysis
                              .getInputs()
                              .add(Cases.input(role.name(), measurements.get(index - 1)));
                        }
                      }))
          .setToolTipText(role.description());
    }
    if (!method.parameters().isEmpty()) {
      form.heading(tr("Parameters"));
    }
    ParameterFields fields = new ParameterFields(form, session, analysis.getParameters());
    method
        .parameters()
        .forEach(
            parameter ->
                fields.field(
                    parameter,
                    () -> session.study().getParties().stream().map(Named::getName).toList(),
                    true));
    form.heading(tr("Assumptions"));
    method.assumptions().forEach(assumption -> form.note(() -> "• " + assumption));
    form.note(method::caveat);
  }

  /**
   * Roles take the measurements of their own names, and required ones else take the others in turn.
   */
  private void choose(Analysis analysis, MethodDeclaration method) {
    if (analysis.getName().isEmpty()
        || Services.engine()
            .method(analysis.getMethod())
            .filter(former -> analysis.getName().startsWith(former.name()))
            .isPresent()) {
      analysis.setName("");
      analysis.setName(Cases.freeName(method.name(), parts()));
    }
    analysis.setMethod(method.id());
    analysis
        .getParameters()
        .removeIf(
            setting ->
                method.parameters().stream()
                    .noneMatch(parameter -> parameter.name().equals(setting.getName())));
    analysis.getInputs().clear();
    List<Measurement> free = new ArrayList<>(session.study().getMeasurements());
    for (MethodDeclaration.Role role : method.roles()) {
      free.stream()
          .filter(
              measurement ->
                  Stream.of(role.name(), tr(role.name()))
                      .anyMatch(measurement.getName()::equalsIgnoreCase))
          .findFirst()
          .or(
              () ->
                  free.stream()
                      .filter(
                          measurement -> role.required() && !measurement.getVoltages().isEmpty())
                      .findFirst())
          .ifPresent(
              measurement -> {
                free.remove(measurement);
                analysis.getInputs().add(Cases.input(role.name(), measurement));
              });
    }
  }
}
