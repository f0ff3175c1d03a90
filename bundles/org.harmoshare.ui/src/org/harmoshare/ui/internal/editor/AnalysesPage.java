package org.harmoshare.ui.internal.editor;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.core.extensions.Parameter;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Input;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.studies.setup.EarlierAnalyses;
import org.harmoshare.studies.setup.Proposal;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.forms.AnalysisFields;
import org.harmoshare.ui.internal.forms.ModelFields;
import org.harmoshare.ui.internal.session.CaseSession;
import org.jspecify.annotations.Nullable;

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
          Set<String> used = parts().stream().map(Analysis::getMethod).collect(Collectors.toSet());
          session.computation().proposals().stream()
              .min(Comparator.comparing(one -> used.contains(one.method().id())))
              .map(Proposal::method)
              .or(() -> Services.engine().methods().stream().findFirst())
              .ifPresent(method -> choose(analysis, method));
        });
    session.selection().select(analysis);
  }

  @Override
  void show(Analysis analysis) {
    List<MethodDeclaration> methods = Services.engine().methods();
    List<String> ids = methods.stream().map(MethodDeclaration::id).toList();
    Optional<MethodDeclaration> declared = Services.engine().method(analysis.getMethod());

    form.show(
        List.of(analysis, analysis.getMethod(), AnalysisFields.shape(analysis)),
        () -> {
          new ModelFields(form, session).field(analysis, PccPackage.Literals.NAMED__NAME);
          form.choice(
              tr("Method"),
              () -> methods.stream().map(MethodDeclaration::name).toList(),
              () -> ids.indexOf(analysis.getMethod()),
              index -> session.change(tr("Method"), () -> choose(analysis, methods.get(index))));
          form.hint(declared.map(MethodDeclaration::description).orElse(""));
          faults(analysis);
          declared.ifPresent(method -> declared(analysis, method));
        });
  }

  private void declared(Analysis analysis, MethodDeclaration method) {
    form.heading(tr("Inputs"));
    method.roles().forEach(role -> input(analysis, role));
    if (!method.parameters().isEmpty()) {
      form.heading(tr("Parameters"));
    }
    new AnalysisFields(form, session, analysis, session.computation()::statusColumns)
        .all(method.parameters());
    form.heading(tr("Assumptions"));
    method.assumptions().forEach(assumption -> form.note(() -> "• " + assumption));
    form.note(method::caveat);
  }

  /**
   * Sets the method up as it is proposed for the data. Failing that, roles take the measurements of
   * their own names, and else the others in turn.
   */
  private void choose(Analysis analysis, MethodDeclaration method) {
    assign(analysis, method);
    String name = analysis.getName();
    session.computation().proposals().stream()
        .filter(one -> one.method().id().equals(method.id()))
        .forEach(one -> one.applyTo(analysis));
    analysis.setName(name);
  }

  private void assign(Analysis analysis, MethodDeclaration method) {
    Optional<String> former =
        Services.engine().method(analysis.getMethod()).map(MethodDeclaration::name);
    if (analysis.getName().isEmpty() || former.filter(analysis.getName()::startsWith).isPresent()) {
      analysis.setName("");
      analysis.setName(Cases.freeName(method.name(), parts()));
    }
    method.assignTo(analysis);
    analysis.getInputs().clear();
    List<Measurement> free = new ArrayList<>(session.study().getMeasurements());
    // Optional roles are alternatives: one measurement suits the last of them, and more suit the
    // first.
    List<MethodDeclaration.Role> optional =
        method.roles().stream()
            .filter(role -> !role.required() && role.kind() == MethodDeclaration.Kind.MEASUREMENT)
            .toList();
    boolean single = free.size() == 1;
    for (MethodDeclaration.Role role : method.roles()) {
      if (!optional.contains(role) || single == (optional.indexOf(role) == optional.size() - 1)) {
        take(free, role).ifPresent(one -> analysis.getInputs().add(Cases.input(role.name(), one)));
      }
    }
    carryOver(analysis, method);
  }

  /**
   * Takes the measurement that is named after a role out of the list or, failing that, the first
   * that suits it.
   */
  private static Optional<Measurement> take(List<Measurement> free, MethodDeclaration.Role role) {
    List<String> names = List.of(role.name(), tr(role.name()));
    Stream<Measurement> named =
        free.stream().filter(one -> names.stream().anyMatch(one.getName()::equalsIgnoreCase));
    boolean metered = role.kind() == MethodDeclaration.Kind.MEASUREMENT;
    Stream<Measurement> suited =
        free.stream().filter(one -> metered && !one.getVoltages().isEmpty());
    Optional<Measurement> taken = Stream.concat(named, suited).findFirst();
    taken.ifPresent(free::remove);
    return taken;
  }

  /**
   * Takes over what the case's other analyses state of the same bank and bus, and the impedances
   * that one has measured.
   */
  private void carryOver(Analysis analysis, MethodDeclaration method) {
    for (Parameter parameter : method.parameters()) {
      if (parameter.required()
          || parameter.type() == Parameter.Type.BANK_STATE
          || !method.triedUnasked()) {
        EarlierAnalyses.lend(parameter, analysis, Services.engine());
      }
    }
    Optional<Analysis> measuring =
        session.result().stream()
            .flatMap(result -> result.allocations().stream())
            .filter(done -> !done.impedances().isEmpty())
            .flatMap(
                done -> parts().stream().filter(one -> !one.equals(analysis) && done.isOf(one)))
            .findFirst();
    for (MethodDeclaration.Role role : method.roles()) {
      if (role.kind() == MethodDeclaration.Kind.IMPEDANCES
          && session.study().getNetwork() == null
          && given(analysis, role) == null) {
        measuring.ifPresent(origin -> analysis.getInputs().add(Cases.input(role.name(), origin)));
      }
    }
  }

  /** Impedances may come from a table, or from another analysis that estimates them. */
  private void input(Analysis analysis, MethodDeclaration.Role role) {
    form.choice(
            tr(role.name()),
            () -> labels(offered(analysis, role)),
            () -> 1 + offered(analysis, role).indexOf(given(analysis, role)),
            index -> session.change(tr(role.name()), () -> give(analysis, role, index - 1)))
        .setToolTipText(role.description());
  }

  private List<Named> offered(Analysis analysis, MethodDeclaration.Role role) {
    List<Named> offered = new ArrayList<>(session.study().getMeasurements());
    if (role.kind() == MethodDeclaration.Kind.IMPEDANCES) {
      parts().stream().filter(other -> !other.equals(analysis)).forEach(offered::add);
    }
    return offered;
  }

  private static List<String> labels(List<Named> offered) {
    List<String> labels = new ArrayList<>(List.of(tr("(none)")));
    for (Named one : offered) {
      labels.add(one instanceof Analysis ? tr("estimated by {0}", one.getName()) : one.getName());
    }
    return labels;
  }

  private static @Nullable Named given(Analysis analysis, MethodDeclaration.Role role) {
    for (Input input : analysis.getInputs()) {
      if (input.getRole().equals(role.name())) {
        return input.getAnalysis() == null ? input.getMeasurement() : input.getAnalysis();
      }
    }
    return null;
  }

  /** Gives a role the input with that index among those offered, or none for −1. */
  private void give(Analysis analysis, MethodDeclaration.Role role, int index) {
    List<Input> inputs = analysis.getInputs();
    inputs.removeIf(input -> input.getRole().equals(role.name()));
    if (index >= 0) {
      MethodDeclaration method = Services.engine().method(analysis.getMethod()).orElseThrow();
      inputs.removeIf(input -> areAlternatives(method, role.name(), input.getRole()));
      Named chosen = offered(analysis, role).get(index);
      inputs.add(
          chosen instanceof Analysis origin
              ? Cases.input(role.name(), origin)
              : Cases.input(role.name(), (Measurement) chosen));
    }
  }

  /** Whether the method takes either role but never both, such as "recording" and "before". */
  private static boolean areAlternatives(MethodDeclaration method, String one, String other) {
    List<List<String>> uses = method.uses().stream().map(MethodDeclaration.Use::roles).toList();
    return Stream.of(one, other)
            .allMatch(role -> uses.stream().anyMatch(roles -> roles.contains(role)))
        && uses.stream().noneMatch(roles -> roles.containsAll(List.of(one, other)));
  }
}
