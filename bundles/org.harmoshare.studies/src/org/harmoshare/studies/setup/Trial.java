package org.harmoshare.studies.setup;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.core.extensions.Parameter;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Input;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.settings.Settings;

/** Sets a method up on a case's data, with whatever the case's own analyses already state. */
final class Trial {
  private final CaseResult result;
  private final MethodDeclaration method;
  private final Case study;
  private final Analysis analysis = PccFactory.eINSTANCE.createAnalysis();

  private Trial(CaseResult result, MethodDeclaration method) {
    this.result = result;
    this.method = method;
    study = EcoreUtil.copy(result.study());
  }

  /**
   * An analysis in a copy of the case.
   *
   * @throws BadInputException saying what the method lacks
   */
  static Analysis of(CaseResult result, MethodDeclaration method) {
    Trial trial = new Trial(result, method);
    trial.analysis.setId(method.id());
    trial.analysis.setName(method.name());
    trial.analysis.setMethod(method.id());
    trial.addMeasurements();
    boolean trend = trial.requireItsKind();
    trial.addImpedances();
    trial.study.getAnalyses().add(trial.analysis);
    trial.addParameters(trend);
    return trial.analysis;
  }

  /** Those that play the same roles in another analysis, or else the case's first. */
  private void addMeasurements() {
    List<MethodDeclaration.Role> roles =
        method.roles().stream()
            .filter(role -> role.kind() == MethodDeclaration.Kind.MEASUREMENT)
            .toList();
    boolean anyUsed = roles.stream().anyMatch(role -> used(role).isPresent());
    for (MethodDeclaration.Role role : roles) {
      boolean needed = role.required() || (!anyUsed && role.equals(roles.get(roles.size() - 1)));
      used(role)
          .or(() -> study.getMeasurements().stream().findFirst().filter(first -> needed))
          .ifPresent(
              measurement -> analysis.getInputs().add(Cases.input(role.name(), measurement)));
    }
  }

  /** Returns whether the data are a trend. */
  private boolean requireItsKind() {
    boolean trend =
        analysis.getInputs().stream()
            .map(input -> study.getMeasurements().indexOf(input.getMeasurement()))
            .map(index -> result.opened().get(index).imported())
            .anyMatch(imported -> imported != null && imported.recording() instanceof Trend);
    if (trend && method.trends() == MethodDeclaration.Trends.NO) {
      throw new BadInputException(tr("it needs waveforms or phasors, and the data are a trend."));
    }
    if (!trend && method.trends() == MethodDeclaration.Trends.ONLY) {
      throw new BadInputException(tr("it needs an analyser's trend."));
    }
    return trend;
  }

  /** A table, the network, or those that an analysis found. */
  private void addImpedances() {
    for (MethodDeclaration.Role role : method.roles()) {
      if (role.kind() == MethodDeclaration.Kind.IMPEDANCES) {
        Optional<Analysis> origin = study.getNetwork() == null ? measuring() : Optional.empty();
        used(role)
            .map(table -> Cases.input(role.name(), table))
            .or(() -> origin.map(other -> Cases.input(role.name(), other)))
            .ifPresent(analysis.getInputs()::add);
      }
    }
  }

  /** The analysis that found the most impedances. */
  private Optional<Analysis> measuring() {
    return result.allocations().stream()
        .filter(done -> !done.impedances().isEmpty())
        .max(
            Comparator.comparingLong(
                done ->
                    done.impedances().stream().map(Allocation.Impedance::side).distinct().count()))
        .flatMap(done -> study.getAnalyses().stream().filter(done::isOf).findFirst());
  }

  private void addParameters(boolean trend) {
    boolean hasImpedances =
        study.getNetwork() != null
            || analysis.getInputs().stream()
                .anyMatch(
                    input -> input.getAnalysis() != null || input.getRole().equals("impedances"));
    List<String> lacking = new ArrayList<>();
    for (Parameter parameter : method.parameters()) {
      // A short-circuit power is a poorer stand-in for impedances.
      boolean wanted =
          parameter.required()
              || (trend && !(hasImpedances && parameter.type() == Parameter.Type.SHORT_CIRCUIT))
              || (!trend && !method.triedUnasked());
      if (wanted) {
        EarlierAnalyses.lend(parameter, analysis, result.engine());
      }
      if (parameter.required() && !Settings.states(analysis, parameter.name())) {
        lacking.add(parameter.label());
      }
    }
    if (!lacking.isEmpty()) {
      throw new BadInputException(
          tr("no analysis of the case states what it needs: {0}.", lacking));
    }
    if (!method.triedUnasked() && method.parameters().stream().noneMatch(Parameter::required)) {
      throw new BadInputException(
          tr("it needs a test set up for it.") + " " + String.join(" ", method.assumptions()));
    }
  }

  private Optional<Measurement> used(MethodDeclaration.Role role) {
    return study.getAnalyses().stream()
        .flatMap(other -> other.getInputs().stream())
        .filter(input -> input.getRole().equals(role.name()) && input.getMeasurement() != null)
        .map(Input::getMeasurement)
        .findFirst();
  }
}
