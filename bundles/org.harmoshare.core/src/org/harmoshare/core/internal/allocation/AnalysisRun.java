package org.harmoshare.core.internal.allocation;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.MethodDeclaration;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.Progress;
import org.harmoshare.core.Share;
import org.harmoshare.core.ShareHistory;
import org.harmoshare.core.ShareTable;
import org.harmoshare.core.internal.metering.MeasurementReader;
import org.harmoshare.core.internal.metering.Metered;
import org.harmoshare.core.internal.metering.WiringChecks;
import org.harmoshare.core.internal.plugins.Contribution;
import org.harmoshare.core.internal.plugins.Registry;
import org.harmoshare.core.internal.uncertainty.MonteCarlo;
import org.harmoshare.core.internal.uncertainty.Perturbation;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.AllocationMethod;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Assessment;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PartyRole;
import org.harmoshare.signal.spectral.Fundamental;

/** One analysis, from its files to its result. */
public final class AnalysisRun {
  /** Fewer steps give no percentiles worth the name. */
  private static final int FEWEST_STEPS = 20;

  private final Registry registry;
  private final Contribution<MethodDeclaration, AllocationMethod> method;
  private final MeasurementReader reader;
  private final Analysis analysis;
  private final Case study;
  private final Path folder;
  private final Progress progress;
  private final List<String> warnings = new ArrayList<>();
  private final List<ShareHistory> histories = new ArrayList<>();
  private final Map<Share.Key, double[]> draws = new HashMap<>();

  public AnalysisRun(
      Registry registry,
      MeasurementReader reader,
      Analysis analysis,
      Path folder,
      Progress progress) {
    this.registry = registry;
    this.reader = reader;
    this.analysis = analysis;
    this.folder = folder;
    this.progress = progress;
    method = registry.method(analysis);
    study = Cases.owner(analysis);
  }

  /** {@code waiting} are the analyses that need this one's impedances. */
  public Allocation run(List<Analysis> waiting) {
    if (waiting.contains(analysis)) {
      throw new BadInputException(
          tr("the analysis \"{0}\" needs its own impedances.", analysis.getName()));
    }
    Parameters parameters =
        new Parameters(method.declaration().parameters(), Cases.values(analysis.getParameters()));
    List<Analysis> chain = Stream.concat(waiting.stream(), Stream.of(analysis)).toList();
    AnalysisInputs inputs =
        AnalysisInputs.read(
            analysis,
            method.declaration(),
            reader,
            folder,
            other -> new AnalysisRun(registry, reader, other, folder, progress).run(chain),
            warnings,
            progress);
    Metered first = inputs.first();
    Map<String, String> miswired = WiringChecks.of(first, study);
    warnings.addAll(miswired.values());
    OrderChoice orders = OrderChoice.of(inputs.measured().values(), warnings);
    List<PhaseFindings> found = new ArrayList<>();
    for (String phase : first.phases()) {
      Map<String, PhaseCapture> captures = new LinkedHashMap<>();
      inputs
          .measured()
          .forEach((role, metered) -> captures.put(role, new PhaseRecord(metered, phase).whole()));
      PhaseEvidence.Givens givens =
          new PhaseEvidence.Givens(
              first.parties(),
              orders.significant(),
              inputs.roles(),
              nominalFrequency(first),
              study.getNominalVoltage(),
              inputs.impedances().apply(phase));
      found.add(
          allocate(
              new PhaseEvidence(givens, captures, Perturbation.none(parameters), parameters),
              phase,
              miswired.keySet()));
    }
    return result(parameters, found, orders, first.imported().source());
  }

  private PhaseFindings allocate(PhaseEvidence evidence, String phase, Set<String> miswired) {
    PhaseCapture first = evidence.captures().values().iterator().next();
    PhaseFindings findings = new PhaseFindings(phase);
    AllocationMethod ready =
        method.guard(first.source(), () -> method.instance().prepare(evidence, findings));
    boolean rest = PhaseFindings.leavesRest(evidence);
    BiFunction<PhaseEvidence, PhaseFindings, PhaseFindings> call =
        (given, sink) ->
            method.guard(
                first.source(),
                () -> {
                  progress.report(tr("Analysing {0}", first.source()), 0);
                  ready.allocate(given, sink);
                  return rest ? sink.withRest(given) : sink;
                });
    SumChecks.apply(evidence, call.apply(evidence, findings));
    if (!findings.sumsToWhole) {
      withoutSupply(findings);
    }
    miswired.forEach(
        party ->
            findings.doubt(null, party, tr("Its probe may be reversed, or on another phase.")));
    draws.putAll(
        new MonteCarlo(
                new MonteCarlo.Nominal(findings.shares, findings::doubts, findings.alignment),
                evidence.parameters(),
                errors -> call.apply(evidence.with(errors), new PhaseFindings(phase)).shares)
            .judge());
    List<PhaseCapture> steps = first.record().steps();
    if (evidence.captures().size() == 1 && steps.size() >= FEWEST_STEPS && findings.stepwise) {
      ShareTracker tracker =
          new ShareTracker(List.copyOf(findings.shares.values()), steps.size(), voltageLimits());
      String role = evidence.captures().keySet().iterator().next();
      for (int i = 0; i < steps.size(); i++) {
        PhaseCapture step = steps.get(i);
        tracker.add(
            i,
            step.start(),
            step.voltage(),
            call.apply(evidence.with(Map.of(role, step)), new PhaseFindings(phase))
                .shares
                .values());
      }
      histories.addAll(tracker.histories());
    }
    return findings;
  }

  private List<LimitSet.Limit> voltageLimits() {
    Assessment assessment = study.getAssessment();
    return assessment == null
        ? List.of()
        : registry
            .limitSet(assessment.getLimitSet(), folder)
            .limits(Quantity.VOLTAGE, study.getNominalVoltage(), Double.NaN);
  }

  private Allocation result(
      Parameters parameters, List<PhaseFindings> found, OrderChoice orders, String source) {
    List<Share> shares =
        orders.withoutNoise(
            found.stream().flatMap(phase -> phase.shares.values().stream()).toList());
    Set<Share.Key> kept = shares.stream().map(Share::key).collect(Collectors.toSet());
    found.forEach(phase -> warnings.addAll(phase.warnings));
    if (shares.isEmpty()) {
      warnings.add(
          tr("{0}: no harmonic stands clear of the noise, so there is nothing to share.", source));
    }
    return new Allocation(
        analysis.getName(),
        method.declaration(),
        parameters.asMap(),
        ShareTable.sorted(shares),
        found.stream().flatMap(phase -> phase.impedances.stream()).toList(),
        found.stream().flatMap(phase -> phase.figures.stream()).toList(),
        found.stream()
            .flatMap(phase -> phase.timelines.stream())
            .map(
                line ->
                    new Allocation.Timeline(
                        line.party(), line.phase(), () -> method.guard(source, line.series()::get)))
            .toList(),
        histories.stream().filter(history -> kept.contains(history.key())).toList(),
        found.stream().flatMap(phase -> phase.stretches.stream()).distinct().toList(),
        key -> draws.getOrDefault(key, new double[0]).clone(),
        orders.noise(),
        warnings.stream().distinct().toList());
  }

  private OptionalDouble nominalFrequency(Metered metered) {
    if (study.getNominalFrequency() > 0) {
      return OptionalDouble.of(study.getNominalFrequency());
    }
    Double measured = metered.spectra().frequency();
    return measured == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(Fundamental.nominal(measured));
  }

  /**
   * An emission is measured against a stiffer network, and the supply has none behind its probe.
   */
  private void withoutSupply(PhaseFindings findings) {
    Set<String> supplies =
        study.getParties().stream()
            .filter(party -> party.getRole() == PartyRole.SUPPLY)
            .map(Party::getName)
            .collect(Collectors.toSet());
    findings.shares.replaceAll(
        (key, share) ->
            supplies.contains(key.party())
                ? Share.undetermined(
                    key, tr("An emission is defined for a customer, and not for the supply."))
                : share);
  }
}
