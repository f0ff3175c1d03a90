package org.harmoshare.core.internal.allocation;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.FailedCheck;
import org.harmoshare.core.MethodDeclaration;
import org.harmoshare.core.Parameter;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.Progress;
import org.harmoshare.core.Share;
import org.harmoshare.core.ShareHistory;
import org.harmoshare.core.ShareTable;
import org.harmoshare.core.extensions.Contribution;
import org.harmoshare.core.internal.checks.MeasurementChecks;
import org.harmoshare.core.internal.metering.MeasurementReader;
import org.harmoshare.core.internal.metering.Metered;
import org.harmoshare.core.internal.metering.MeteredBank;
import org.harmoshare.core.internal.metering.WiringChecks;
import org.harmoshare.core.internal.plugins.Registry;
import org.harmoshare.core.internal.reading.PinnedFiles;
import org.harmoshare.core.internal.uncertainty.ImpedanceDraws;
import org.harmoshare.core.internal.uncertainty.Tolerances;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.AllocationMethod;
import org.harmoshare.core.method.BusMethod;
import org.harmoshare.core.method.NetworkMethod;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.parties.PartyNames;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;

/** One analysis, from its files to its result. */
public final class AnalysisRun {

  private final Registry registry;
  private final Contribution<MethodDeclaration, AllocationMethod> method;
  private final MeasurementReader reader;
  private final PinnedFiles pinned;
  private final Analysis analysis;
  private final Case study;
  private final Path folder;
  private final Progress progress;
  private final List<String> warnings = new ArrayList<>();
  private final List<ShareHistory> histories = new ArrayList<>();
  private final Map<Share.Key, double[]> draws = new HashMap<>();
  private final ImpedanceDraws impedanceDraws = new ImpedanceDraws();

  public AnalysisRun(
      Registry registry,
      MeasurementReader reader,
      PinnedFiles pinned,
      Analysis analysis,
      Path folder,
      Progress progress) {
    this.registry = registry;
    this.reader = reader;
    this.pinned = pinned;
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
    PartyNames.requireDistinct(study);
    List<Parameter> declared = method.declaration().parameters();
    Map<String, String> given = Tolerances.implied(PartyNames.parameters(analysis, declared));
    String bank = given.getOrDefault(MeteredBank.PARAMETER, "").strip();
    // A fault in a parameter is told before any file is read, unless the files may fill it in.
    if (bank.isEmpty()) {
      new Parameters(declared, given);
    }
    List<Analysis> chain = Stream.concat(waiting.stream(), Stream.of(analysis)).toList();
    AnalysisInputs inputs =
        AnalysisInputs.read(
            analysis,
            method.declaration(),
            reader,
            folder,
            other -> new AnalysisRun(registry, reader, pinned, other, folder, progress).run(chain),
            warnings,
            progress);
    requireItsKind(inputs);
    inputs.measured().values().forEach(this::requireOneBus);
    if (!bank.isEmpty()) {
      inputs = inputs.withBank(bank);
      given = new MeteredBank(inputs.measured().values()).addedTo(given, declared);
    }
    Metered first = inputs.first();
    double measured = first.phase(first.phases().get(0)).voltage().harmonic(1).rms();
    double volts = Math.max(study.getNominalVoltage(), measured);
    return run(inputs, new Parameters(declared, Tolerances.implied(given, declared, volts)));
  }

  private Allocation run(AnalysisInputs inputs, Parameters parameters) {
    Metered first = inputs.first();
    boolean singlePhase = parameters.text(Tolerances.PHASES).equals("1");
    if (singlePhase && first.phases().size() > 1) {
      throw new BadInputException(
          first.imported().source(),
          tr(
              "it has {0} phases, but {1} declares a supply with one.",
              first.phases().size(), SettingName.parameter(Tolerances.PHASES)));
    }
    MeasurementChecks checks =
        new MeasurementChecks(analysis, first, ofSources(inputs, parameters), warnings);
    if (first.isTrend()) {
      return new TrendRun(method, study, first, parameters, progress)
          .run(ResultIdentity.of(analysis), inputs, checks, limitSet().orElse(null), warnings);
    }
    checks.addWiring(WiringChecks.of(first, study));
    checks.addCaptures(
        List.copyOf(inputs.measured().values()),
        isCoupled() && first.phases().size() < 3 && !singlePhase);
    OrderChoice orders = OrderChoice.of(inputs.measured().values(), warnings);
    List<BusRun> runs = runs(inputs, orders, parameters);
    Map<String, List<String>> failed =
        checks.byParty(
            (party, factor) -> {
              try {
                return MeasurementChecks.moved(
                    shares(runs), shares(runs(inputs.withGain(party, factor), orders, parameters)));
              } catch (BadInputException e) {
                return first.parties();
              }
            });
    List<PhaseFindings> found = runs.stream().flatMap(run -> judged(run, failed).stream()).toList();
    return result(parameters, found, orders, checks, first.imported().source());
  }

  /** The failed checks of the files, and of the network if the method works from that. */
  private List<String> ofSources(AnalysisInputs inputs, Parameters parameters) {
    List<String> failed = new ArrayList<>();
    Cases.measurements(analysis).stream()
        .flatMap(one -> one.getFiles().stream())
        .forEach(file -> pinned.change(file, folder).ifPresent(failed::add));
    boolean lacksImpedances =
        !parameters.has("short-circuit")
            && method.declaration().roles().stream()
                .anyMatch(
                    role ->
                        role.kind() == MethodDeclaration.Kind.IMPEDANCES
                            && !inputs.roles().contains(role.name()));
    if (study.getNetwork() != null
        && (lacksImpedances || method.instance() instanceof NetworkMethod)) {
      FailedCheck.ofImport(study.getNetwork()).forEach(check -> failed.add(check.message()));
    }
    return failed;
  }

  private boolean isCoupled() {
    return method.instance() instanceof BusMethod;
  }

  /** One for the three phases together, or else one for each. */
  private List<BusRun> runs(AnalysisInputs inputs, OrderChoice orders, Parameters parameters) {
    List<PhaseEvidence> phases =
        inputs.first().phases().stream()
            .map(phase -> inputs.evidence(study, phase, orders.significant(), parameters))
            .toList();
    return (isCoupled() && phases.size() == 3 ? Stream.of(phases) : phases.stream().map(List::of))
        .map(together -> new BusRun(method, together, progress))
        .toList();
  }

  private static List<Share> shares(List<BusRun> runs) {
    return runs.stream()
        .flatMap(run -> run.findings().stream())
        .flatMap(phase -> phase.shares.values().stream())
        .toList();
  }

  private void requireOneBus(Metered metered) {
    if (!metered.wiring().remote().isEmpty() && !(method.instance() instanceof NetworkMethod)) {
      throw new BadInputException(
          metered.imported().source(),
          tr(
              "the meters of {0} are not on the PCC, and this method needs all meters on one bus. Use the method transfer-impedance.",
              metered.wiring().remote().keySet()));
    }
  }

  private void requireItsKind(AnalysisInputs inputs) {
    MethodDeclaration.Trends takes = method.declaration().trends();
    Optional<Metered> trend =
        inputs.measured().values().stream().filter(Metered::isTrend).findFirst();
    String source = trend.orElse(inputs.first()).imported().source();
    if (trend.isEmpty() && takes == MethodDeclaration.Trends.ONLY) {
      throw new BadInputException(
          source, tr("this method needs an analyser's trend of some days, and this is none."));
    }
    if (trend.isPresent() && takes == MethodDeclaration.Trends.NO) {
      List<String> others =
          registry.methods().stream()
              .map(Contribution::declaration)
              .filter(one -> one.trends() != MethodDeclaration.Trends.NO)
              .map(MethodDeclaration::id)
              .toList();
      throw new BadInputException(
          source,
          tr(
              "this is a trend, and this method needs waveforms or phasors. These take a trend: {0}.",
              others));
    }
    if (trend.isPresent() && inputs.measured().size() > 1) {
      throw new BadInputException(
          source,
          tr(
              "a trend is the only measurement of its analysis. Give all of its files as one input."));
    }
  }

  private List<PhaseFindings> judged(BusRun run, Map<String, List<String>> doubts) {
    List<PhaseEvidence> phases = run.evidence();
    for (PhaseFindings findings : run.findings()) {
      if (findings.basis == Allocation.Basis.EMISSION) {
        withoutSupply(findings);
      }
      doubts.forEach(
          (party, reasons) -> reasons.forEach(reason -> findings.doubt(null, party, reason)));
    }
    for (int p = 0; p < phases.size(); p++) {
      phases.get(p).carryDoubts(run.findings().get(p)::doubt);
      if (phases.get(p).captures().size() == 1 && run.findings().get(p).stepwise) {
        run.findings().get(p).unsteady.addAll(phases.get(p).first().record().unsteady());
      }
    }
    draws.putAll(run.judge(impedanceDraws));
    histories.addAll(run.histories(this::voltageLimits));
    return run.findings();
  }

  private List<LimitSet.Limit> voltageLimits() {
    return limitSet().map(this::onVoltage).orElse(List.of());
  }

  private List<LimitSet.Limit> onVoltage(LimitSet set) {
    return set.limits(Quantity.VOLTAGE, study.getNominalVoltage(), Double.NaN);
  }

  /**
   * A set that cannot be read or applied is the assessment's fault, and does not stop the shares.
   */
  private Optional<LimitSet> limitSet() {
    try {
      return Optional.ofNullable(study.getAssessment())
          .map(assessment -> registry.limitSet(assessment.getLimitSet(), folder))
          .filter(set -> !onVoltage(set).isEmpty());
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  private Allocation result(
      Parameters parameters,
      List<PhaseFindings> found,
      OrderChoice orders,
      MeasurementChecks checks,
      String source) {
    List<Share> shares =
        orders.withoutNoise(
            found.stream().flatMap(phase -> phase.shares.values().stream()).toList());
    Set<Share.Key> kept = shares.stream().map(Share::key).collect(Collectors.toSet());
    found.forEach(phase -> warnings.addAll(phase.warnings));
    if (shares.isEmpty()) {
      warnings.add(
          tr("{0}: no harmonic is clearly above the noise, so there is nothing to share.", source));
    }
    ResultIdentity identity = ResultIdentity.of(analysis);
    return new Allocation(
        identity.name(),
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
        warnings.stream().distinct().toList(),
        found.get(0).basis,
        found.stream().flatMap(phase -> phase.zeroSequenceImpedances.stream()).toList(),
        found.get(0).curves,
        impedanceDraws::of,
        null,
        found.stream().allMatch(phase -> phase.steadySources),
        identity.analysisId(),
        identity.partyIds(),
        checks.wiringFaults());
  }

  /**
   * An emission is measured against a stiffer network, and the supply has none behind its probe.
   */
  private void withoutSupply(PhaseFindings findings) {
    Set<String> supplies = Cases.supplies(study);
    findings.shares.replaceAll(
        (key, share) ->
            supplies.contains(key.party())
                ? Share.undetermined(
                    key, tr("An emission is defined for a customer, and not for the supply."))
                : share);
  }
}
