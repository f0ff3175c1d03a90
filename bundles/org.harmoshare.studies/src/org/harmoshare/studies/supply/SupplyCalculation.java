package org.harmoshare.studies.supply;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.Progress;
import org.harmoshare.core.calculation.Calculation;
import org.harmoshare.core.calculation.Caveat;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.compliance.LimitEvaluator;
import org.harmoshare.core.compliance.Timeline;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Assessment;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.CaseKind;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.network.solution.Solution;
import org.harmoshare.studies.network.NetworkResult;
import org.jspecify.annotations.Nullable;

/** Holds a case's measurement against its limits or, if the case is modelled, its network. */
public final class SupplyCalculation implements Calculation<Compliance> {
  @Override
  public @Nullable EObject subject(Case study) {
    return study.getAssessment();
  }

  @Override
  public Set<String> sections() {
    return Set.of("compliance");
  }

  @Override
  public Optional<Compliance> run(CaseResult run) {
    Case study = run.study();
    if (study.getKind() == CaseKind.MODELLED) {
      return ofNetwork(run);
    }
    return Optional.of(measured(run.engine(), study.getAssessment(), run.folder(), run.progress()));
  }

  @Override
  public List<Caveat> warnings(Compliance result, CaseResult run) {
    return Caveat.all(result.warnings(), sections());
  }

  /**
   * Holds a measurement against the limits, with no run of the case's analyses.
   *
   * @throws BadInputException for bad input, or limits that are missing or do not cover the nominal
   *     voltage
   */
  public static Compliance measured(
      Engine engine, Assessment assessment, Path folder, Progress progress) {
    LimitSet limits = engine.limitSet(assessment.getLimitSet(), folder);
    Parameters parameters =
        new Parameters(LimitSet.parameters(), Cases.values(assessment.getParameters()));
    double volts = Cases.owner(assessment).getNominalVoltage();
    if (volts <= 0) {
      throw new BadInputException(
          tr("the limits depend on the nominal voltage, which the case does not state."));
    }
    Measurement measurement =
        Cases.assessed(assessment)
            .orElseThrow(() -> new BadInputException(tr("no measurement is given.")));
    return Assessor.assess(
        limits, engine.read(measurement, folder, progress), volts, parameters, progress);
  }

  /** The same of the case's network, beside a verdict on its measurement. */
  public static Optional<Compliance> modelled(CaseResult run) {
    return run.get(Compliance.class).flatMap(unused -> ofNetwork(run));
  }

  private static Optional<Compliance> ofNetwork(CaseResult run) {
    String limits = run.study().getAssessment().getLimitSet();
    return run.get(NetworkResult.class)
        .map(network -> steady(network, run.engine().limitSet(limits, run.folder())));
  }

  /**
   * Holds the PCC voltage of a solved network against limits, as a steady value. The strictest rule
   * then decides.
   */
  public static Compliance steady(NetworkResult network, LimitSet set) {
    double volts = network.circuit().nominalVoltage();
    LimitSet.Rule rule =
        LimitEvaluator.of(set, Quantity.VOLTAGE, Timeline.STEADY).stream()
            .map(LimitEvaluator::rule)
            .min(Comparator.comparingDouble(LimitSet.Rule::factor))
            .orElseThrow();
    List<Compliance.Indicator> indicators = new ArrayList<>();
    for (List<Solution> phase : network.phases()) {
      String channel =
          tr("PCC") + (network.circuit().isBalanced() ? "" : " " + phase.get(0).phase());
      double fundamental = network.fundamental(phase);
      for (LimitSet.Limit limit : Assessor.onVoltage(set, volts)) {
        double squares =
            phase.stream()
                .skip(1)
                .filter(at -> limit.orders().contains(at.order()))
                .mapToDouble(at -> at.voltage().absSquared())
                .sum();
        double percent = 100 * Math.sqrt(squares) / fundamental;
        indicators.add(
            new Compliance.Indicator(
                limit.name(), channel, Quantity.VOLTAGE, limit, percent, rule.bound(limit), null));
      }
    }
    List<String> remarks =
        List.of(tr("These are the steady voltages of the modelled network, and no measurement."));
    Compliance.Scope scope =
        new Compliance.Scope(List.of(), false, 0, 0, 0, List.of(), remarks, false, "", "");
    boolean compliant = indicators.stream().allMatch(Compliance.Indicator::isWithin);
    return new Compliance(set, volts, compliant, 0, indicators, List.of(), scope);
  }

  /** The limits on the voltage at the PCC; none if the case has no verdict. */
  public static List<LimitSet.Limit> voltageLimits(CaseResult run) {
    return run.get(Compliance.class).map(Compliance::voltageLimits).orElse(List.of());
  }

  /** The indicator of the voltage that is furthest over its limit, or nearest to it. */
  public static Optional<Compliance.Indicator> worstVoltage(CaseResult run) {
    return run.get(Compliance.class).flatMap(one -> one.worst(Quantity.VOLTAGE));
  }
}
