package org.harmoshare.core;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.internal.cost.CostBasis;
import org.harmoshare.core.internal.cost.CostSharing;
import org.harmoshare.core.internal.cost.CostToSplit;
import org.harmoshare.core.internal.cost.FailedShares;
import org.harmoshare.core.internal.remedies.CaseBus;
import org.harmoshare.core.limits.Compliance;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.remedy.Allowance;
import org.harmoshare.core.remedy.Measures;
import org.harmoshare.core.remedy.Prediction;
import org.harmoshare.core.remedy.Remedies;
import org.harmoshare.core.remedy.RemedyTerms;
import org.harmoshare.model.identity.Identities;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Assessment;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.CostPolicy;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.network.NetworkCheck;
import org.harmoshare.network.Problem;
import org.jspecify.annotations.Nullable;

/**
 * All that a case gives. A part that fails is listed among the faults, and stops no other.
 *
 * @param study the case as it was run
 * @param network null if there is none, or if it was not solved
 * @param prediction of the measures that the case keeps; null if it has none
 */
public record CaseResult(
    Engine engine,
    Case study,
    Path folder,
    List<Reading> readings,
    List<Allocation> allocations,
    @Nullable NetworkResult network,
    @Nullable Compliance compliance,
    @Nullable CostSplit costs,
    List<Problem> faults,
    @Nullable Prediction prediction) {
  /**
   * Runs everything in a case that is kept in {@code folder}. The case must not change meanwhile.
   */
  public static CaseResult of(Engine engine, Case study, Path folder, Progress progress) {
    return of(engine, study, folder, progress, allocations -> true);
  }

  /**
   * Like {@link #of}, but the network, which takes long if it is large, is only checked unless
   * {@code needsNetwork} holds for the results of the analyses.
   */
  public static CaseResult of(
      Engine engine,
      Case study,
      Path folder,
      Progress progress,
      Predicate<List<Allocation>> needsNetwork) {
    List<Problem> faults = new ArrayList<>();
    List<Reading> readings =
        study.getMeasurements().stream()
            .map(measurement -> engine.read(measurement, folder, progress))
            .toList();
    readings.stream()
        .filter(reading -> !reading.fault().isEmpty())
        .forEach(reading -> faults.add(new Problem(reading.measurement(), reading.fault())));
    List<Allocation> allocations = new ArrayList<>();
    for (Analysis analysis : study.getAnalyses()) {
      attempt(analysis, faults, () -> engine.allocate(analysis, folder, progress))
          .ifPresent(allocations::add);
    }
    NetworkResult network = null;
    if (study.getNetwork() != null) {
      List<Problem> wrong = NetworkCheck.of(study);
      faults.addAll(wrong);
      if (wrong.isEmpty()
          && (needsNetwork.test(allocations) || hasMeasures(study) || isModelled(study))) {
        progress.report(tr("Solving the network"), 0);
        network =
            attempt(study.getNetwork(), faults, () -> NetworkResult.of(study, Set.of()))
                .orElse(null);
      }
    }
    Assessment assessment = study.getAssessment();
    NetworkResult solved = network;
    // A network that stands in for a measurement has had its faults told already.
    Compliance compliance =
        assessment == null || (isModelled(study) && solved == null)
            ? null
            : attempt(
                    assessment,
                    faults,
                    () ->
                        solved != null && isModelled(study)
                            ? engine.assess(assessment, solved, folder)
                            : engine.assess(assessment, folder, progress))
                .orElse(null);
    return new CaseResult(
            engine, study, folder, readings, allocations, network, compliance, null, faults, null)
        .withRemedy();
  }

  /**
   * What can be worked out about curing the bus.
   *
   * @param basis null for the case's own or, if it states none, for a trend if one was shared out,
   *     else the network, else a test
   * @throws BadInputException saying what the case lacks
   */
  public Remedies remedies(Remedies.@Nullable Basis basis) {
    Assessment assessment = study.getAssessment();
    return bus()
        .remedies(
            assessment == null ? null : engine.limitSet(assessment.getLimitSet(), folder),
            basis == null ? RemedyTerms.of(study).basis() : basis);
  }

  /**
   * Those of each party that has an agreed power, beside its emission by the {@link #leading}
   * result.
   *
   * @throws BadInputException if there are no planning levels for the bus
   */
  public List<Allowance> allowances() {
    return allowances(leading().orElse(null));
  }

  private List<Allowance> allowances(@Nullable Allocation by) {
    return bus().allowances(id -> engine.limitSet(id, folder), by);
  }

  private CaseBus bus() {
    return new CaseBus(study, readings, allocations, network, compliance);
  }

  private static boolean isModelled(Case study) {
    return study.getMeasurements().isEmpty() && study.getNetwork() != null;
  }

  private static boolean hasMeasures(Case study) {
    return study.getRemedy() != null
        && (!study.getRemedy().getFilters().isEmpty()
            || study.getRemedy().getParameters().stream()
                .anyMatch(setting -> setting.getName().matches("active-filter|detuning-reactor")));
  }

  /** Why a remedy that has a cost is not billed, where that is no fault. */
  public Optional<String> whyNoBill() {
    return Optional.of(costToSplit(prediction).withheld()).filter(reason -> !reason.isEmpty());
  }

  private CostToSplit costToSplit(@Nullable Prediction predicted) {
    return CostToSplit.of(study.getRemedy(), predicted, compliance);
  }

  /** What is doubtful about the remedy and its bill. */
  public List<String> remedyWarnings() {
    List<String> text = new ArrayList<>();
    if (prediction != null) {
      text.addAll(prediction.isBillable() ? List.of() : List.of(prediction.verdict()));
      text.addAll(prediction.warnings());
    }
    whyNoBill().ifPresent(text::add);
    if (costs != null && !costs.withheld().isEmpty()) {
      text.add(costs.withheld());
    }
    if (costs != null && study.getRemedy().getPolicy() == CostPolicy.EXCESS_OVER_ALLOWANCE) {
      text.addAll(Allowance.warnings(allowances()));
    }
    return text;
  }

  private CaseResult withRemedy() {
    Remedy remedy = study.getRemedy();
    Prediction predicted =
        !hasMeasures(study)
            ? null
            : attempt(remedy, faults, () -> remedies(null).predict(Measures.keptBy(study)))
                .orElse(null);
    // The network's answer never stands in for an analysis that failed.
    CostBasis basis =
        basisOf(study.getAnalyses().isEmpty() ? exact().toList() : allocations, predicted);
    CostSplit split =
        basis.priced() != 0
            ? attempt(remedy, faults, () -> split(remedy.getAnalysis(), basis)).orElse(null)
            : null;
    return new CaseResult(
        engine,
        study,
        folder,
        readings,
        allocations,
        network,
        compliance,
        split,
        faults,
        predicted);
  }

  private CostSplit split(@Nullable Analysis by, CostBasis basis) {
    // A file that no analysis uses may still weigh the orders.
    FailedShares.requireNone(changedFiles().map(FailedCheck::message).toList());
    return CostSharing.split(study.getRemedy(), by, basis);
  }

  private Stream<FailedCheck> changedFiles() {
    return readings.stream()
        .filter(reading -> reading.imported() != null)
        .flatMap(reading -> engine.changedFiles(reading.measurement(), folder).stream());
  }

  /** The failed checks that the user can answer by changing the case, each once. */
  public List<FailedCheck> openChecks() {
    Map<String, FailedCheck> checks = new LinkedHashMap<>();
    Stream.of(
            changedFiles(),
            allocations.stream()
                .flatMap(
                    result ->
                        result.wiringFaults().stream()
                            .map(fault -> FailedCheck.ofWiring(fault, result))),
            Stream.ofNullable(study.getNetwork())
                .flatMap(model -> FailedCheck.ofImport(model).stream()))
        .flatMap(some -> some)
        .forEach(check -> checks.putIfAbsent(check.message(), check));
    return List.copyOf(checks.values());
  }

  /**
   * What the split would be by another of the {@link #results}; nothing if the case has no cost to
   * split.
   *
   * @throws BadInputException if that result has no shares of the voltage
   */
  public Optional<CostSplit> costsBy(Allocation result) {
    return Optional.ofNullable(study.getRemedy())
        .filter(unused -> costToSplit(prediction).amount() != 0)
        .map(remedy -> split(null, basisOf(List.of(result), prediction)));
  }

  /**
   * That of the modelled network; nothing unless the case has limits that could be applied, and a
   * network that was solved.
   */
  public Optional<Compliance> modelCompliance() {
    return compliance == null || network == null
        ? Optional.empty()
        : Optional.of(engine.assess(study.getAssessment(), network, folder));
  }

  /**
   * The policy for a new remedy: a trend is billed on its readings over the limit. A stored case
   * keeps its own.
   */
  public CostPolicy suitedPolicy() {
    boolean trend =
        readings.stream()
            .map(Reading::imported)
            .anyMatch(imported -> imported != null && imported.recording() instanceof Trend);
    return trend ? CostPolicy.READINGS_OVER_LIMIT : PccFactory.eINSTANCE.createRemedy().getPolicy();
  }

  /** The methods that the measurements allow, the best first. */
  public List<Proposal> proposals() {
    return Proposal.of(engine.methods(), readings, study.getNetwork() != null);
  }

  /** Those that hold at the PCC; none if the case has no assessment. */
  public List<LimitSet.Limit> voltageLimits() {
    return compliance == null ? List.of() : compliance.voltageLimits();
  }

  /** The indicator of the voltage that is furthest over its limit, or nearest to it. */
  public Optional<Compliance.Indicator> worstVoltage() {
    return Optional.ofNullable(compliance).flatMap(one -> one.worst(Quantity.VOLTAGE));
  }

  /** The phase of {@link #worstVoltage} if a result has it, and else that result's first. */
  public String leadingPhase(Allocation result) {
    List<String> phases =
        result.shares().stream().map(share -> share.key().phase()).distinct().toList();
    String channel = worstVoltage().map(Compliance.Indicator::channel).orElse("");
    return study.getMeasurements().stream()
        .flatMap(measurement -> measurement.getVoltages().stream())
        .filter(probe -> probe.getChannel().equalsIgnoreCase(channel))
        .map(probe -> probe.getPhase().getName())
        .filter(phases::contains)
        .findFirst()
        .or(
            () ->
                phases.stream()
                    .filter(phase -> channel.equals(tr("PCC") + " " + phase))
                    .findFirst())
        .orElse(phases.isEmpty() ? "A" : phases.get(0));
  }

  /**
   * The result on which the finding rests: that which the cost is split by, or else the first with
   * shares of the voltage.
   */
  public Optional<Allocation> leading() {
    return results().stream()
        .filter(one -> costs == null || one.analysisId().equals(costs.analysisId()))
        .filter(
            one ->
                one.shares().stream().anyMatch(share -> share.key().quantity() == Quantity.VOLTAGE))
        .findFirst()
        .or(() -> results().stream().findFirst());
  }

  /** The results of the analyses, then the network's exact one. */
  public List<Allocation> results() {
    return Stream.concat(allocations.stream(), exact()).toList();
  }

  private Stream<Allocation> exact() {
    return Stream.ofNullable(network)
        .filter(solved -> !solved.shares().isEmpty())
        .map(solved -> solved.asAllocation(Identities.partyIds(study)));
  }

  /** Every warning, once, but for those that a fault repeats. */
  public List<String> warnings() {
    return Stream.of(
            readings.stream().map(Reading::warnings),
            results().stream().map(Allocation::warnings),
            Stream.ofNullable(compliance).map(Compliance::warnings),
            Stream.of(remedyWarnings()))
        .flatMap(lists -> lists)
        .flatMap(List::stream)
        .distinct()
        .filter(text -> faults.stream().noneMatch(fault -> fault.cause().contains(text)))
        .toList();
  }

  /**
   * The largest share of the largest harmonic voltage or, with no voltage shares, the largest share
   * of any kind. There is none if a check failed.
   */
  public Optional<Share> headline() {
    for (Allocation result : results()) {
      if (!result.failedChecks().isEmpty()) {
        return Optional.empty();
      }
      Optional<Share> largest =
          result.shares().stream()
              .filter(
                  share ->
                      share.key().quantity() == Quantity.VOLTAGE && share.signedPercent() != null)
              .max(
                  Comparator.comparingDouble(CaseResult::total)
                      .thenComparingDouble(CaseResult::percent));
      if (largest.isPresent()) {
        return largest;
      }
    }
    return allocations.stream()
        .flatMap(result -> result.shares().stream())
        .filter(share -> share.signedPercent() != null)
        .max(Comparator.comparingDouble(CaseResult::percent));
  }

  private static double total(Share share) {
    Share.Projection projection = share.projection();
    return projection == null ? 0 : projection.total().abs();
  }

  private static double percent(Share share) {
    return Objects.requireNonNullElse(share.signedPercent(), 0.0);
  }

  private static <T> Optional<T> attempt(EObject subject, List<Problem> faults, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (BadInputException e) {
      faults.add(new Problem(subject, Texts.describe(e)));
      return Optional.empty();
    }
  }

  /**
   * What the split would be by another policy; nothing if the case has no split, or lacks what that
   * policy needs.
   */
  public Optional<CostSplit> costsBy(CostPolicy policy) {
    if (costs == null) {
      return Optional.empty();
    }

    try {
      return leading()
          .map(
              result ->
                  CostSharing.split(
                      study.getRemedy(), policy, null, basisOf(List.of(result), prediction)));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  private CostBasis basisOf(List<Allocation> candidates, @Nullable Prediction predicted) {
    return new CostBasis(
        candidates,
        allocations,
        readings,
        compliance,
        costToSplit(predicted).amount(),
        this::allowances);
  }
}
