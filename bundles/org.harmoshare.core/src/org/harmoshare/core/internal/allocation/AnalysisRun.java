package org.harmoshare.core.internal.allocation;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.Progress;
import org.harmoshare.core.Share;
import org.harmoshare.core.extensions.Contribution;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.core.extensions.Parameter;
import org.harmoshare.core.internal.checks.MeasurementChecks;
import org.harmoshare.core.internal.metering.MeasurementReader;
import org.harmoshare.core.internal.metering.Metered;
import org.harmoshare.core.internal.metering.MeteredBank;
import org.harmoshare.core.internal.metering.WiringChecks;
import org.harmoshare.core.internal.plugins.Registry;
import org.harmoshare.core.internal.reading.PinnedFiles;
import org.harmoshare.core.internal.uncertainty.Tolerances;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.AllocationMethod;
import org.harmoshare.core.method.BusMethod;
import org.harmoshare.core.method.NetworkMethod;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.parties.PartyNames;
import org.harmoshare.core.results.FailedCheck;
import org.harmoshare.core.results.PartyLabels;
import org.harmoshare.core.results.ShareHistory;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.model.Cases;
import org.harmoshare.model.identity.Identities;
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
    Function<Outcome, Allocation> result =
        outcome -> outcome.assemble(origin(parameters, first), warnings, checks.wiringFaults());
    if (first.isTrend()) {
      return new TrendRun(method, study, first, parameters, progress)
          .run(inputs, checks, limitSet().orElse(null), result);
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
    runs.forEach(run -> run.judge(failed, Cases.supplies(study)));
    return result.apply(outcome(runs, orders, first.imported().source()));
  }

  /** The failed checks of the files, and of the network if the method works from that. */
  private List<String> ofSources(AnalysisInputs inputs, Parameters parameters) {
    List<String> failed = new ArrayList<>();
    Cases.measurements(analysis).stream()
        .flatMap(one -> one.getFiles().stream())
        .flatMap(file -> pinned.locate(file, folder).change().stream())
        .forEach(check -> failed.add(check.message()));
    boolean lacksImpedances =
        !parameters.has("short-circuit")
            && method.declaration().roles().stream()
                .filter(role -> role.kind() == MethodDeclaration.Kind.IMPEDANCES)
                .anyMatch(role -> !inputs.roles().contains(role.name()));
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

  private Outcome outcome(List<BusRun> runs, OrderChoice orders, String source) {
    List<PhaseFindings> found = runs.stream().flatMap(run -> run.findings().stream()).toList();
    List<Share> shares = ShareTable.sorted(orders.withoutNoise(shares(runs)));
    if (shares.isEmpty()) {
      PhaseFindings last = found.get(found.size() - 1);
      last.warn(
          tr("{0}: no harmonic is clearly above the noise, so there is nothing to share.", source));
    }
    Set<Share.Key> kept = shares.stream().map(Share::key).collect(Collectors.toSet());
    List<ShareHistory> histories =
        runs.stream()
            .flatMap(run -> run.histories(this::voltageLimits).stream())
            .filter(history -> kept.contains(history.key()))
            .toList();
    return new Outcome(found, shares, histories, orders.noise(), null);
  }

  /** A reader must be able to tell which of two namesakes a table or a bill comes from. */
  static String distinctName(Analysis analysis) {
    String name = analysis.getName();
    long earlier =
        Cases.owner(analysis).getAnalyses().stream()
            .takeWhile(other -> !other.equals(analysis))
            .filter(other -> other.getName().equals(name))
            .count();
    return earlier == 0 ? name : (name + " (" + (earlier + 1) + ")").strip();
  }

  private Allocation.Origin origin(Parameters parameters, Metered metered) {
    return new Allocation.Origin(
        distinctName(analysis),
        Identities.id(analysis),
        method.declaration(),
        Collections.unmodifiableMap(new LinkedHashMap<>(parameters.asMap())),
        PartyLabels.of(study, metered.parties()));
  }
}
