package org.harmoshare.core;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.calculation.Calculation;
import org.harmoshare.core.calculation.Caveat;
import org.harmoshare.core.extensions.Contribution;
import org.harmoshare.core.internal.plugins.Registry;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.results.FailedCheck;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.network.NetworkCheck;
import org.harmoshare.network.Problem;

/**
 * All that a case gives: its opened measurements, the result of each analysis, and that of each
 * {@link Calculation}. A part that fails is listed among the faults, and stops no other.
 */
public final class CaseResult {
  private final Engine engine;
  private final Case study;
  private final Path folder;
  private final List<OpenedMeasurement> opened;
  private final List<Allocation> allocations;

  /** Of the measurements, the analyses and the network's data. */
  private final List<Problem> inputFaults;

  /** By the name of the result's class. */
  private final Map<String, Outcome<?>> outcomes;

  /** Those that belong to a whole run. Any other is worked out only for whoever asks for it. */
  private final List<Outcome<?>> usual;

  private volatile Progress progress = Progress.NONE;

  private CaseResult(Engine engine, Case study, Path folder, Progress progress) {
    this.engine = engine;
    this.study = study;
    this.folder = folder;
    this.progress = progress;
    inputFaults = new ArrayList<>();
    opened =
        study.getMeasurements().stream().map(one -> engine.read(one, folder, progress)).toList();
    opened.stream()
        .filter(one -> !one.fault().isEmpty())
        .forEach(one -> inputFaults.add(new Problem(one.measurement(), one.fault())));
    allocations = new ArrayList<>();
    for (Analysis analysis : study.getAnalyses()) {
      try {
        allocations.add(engine.allocate(analysis, folder, progress));
      } catch (BadInputException e) {
        inputFaults.add(new Problem(analysis, Texts.describe(e)));
      }
    }
    if (study.getNetwork() != null) {
      inputFaults.addAll(NetworkCheck.of(study));
    }
    outcomes = new HashMap<>();
    usual = new ArrayList<>();
    for (Contribution<Registry.Calculated, Object> one : engine.calculations()) {
      Outcome<?> outcome = new Outcome<>((Calculation<?>) one.instance(), this);
      outcomes.put(one.declaration().result(), outcome);
      if (!one.declaration().onDemand()) {
        usual.add(outcome);
      }
    }
  }

  private CaseResult(CaseResult like, List<Allocation> allocations) {
    engine = like.engine;
    study = like.study;
    folder = like.folder;
    opened = like.opened;
    inputFaults = like.inputFaults;
    outcomes = like.outcomes;
    usual = like.usual;
    this.allocations = allocations;
  }

  /**
   * Runs everything in a case that is kept in {@code folder}. The case must not change after this.
   */
  public static CaseResult of(Engine engine, Case study, Path folder, Progress progress) {
    CaseResult result = begun(engine, study, folder, progress);
    result.usual.forEach(Outcome::result);
    // Whoever asks for more does so in a job of their own.
    result.progress = Progress.NONE;
    return result;
  }

  /**
   * Runs only the analyses. Every other result, with its faults and warnings, waits until it is
   * asked for, so that a large network is not solved for nothing.
   */
  public static CaseResult begun(Engine engine, Case study, Path folder, Progress progress) {
    // A program may have built the case, or added to it, without stating its kind.
    Cases.updateKind(study);
    return new CaseResult(engine, study, folder, progress);
  }

  public Engine engine() {
    return engine;
  }

  /** The case as it was run. */
  public Case study() {
    return study;
  }

  /** The folder from which the case's paths start. */
  public Path folder() {
    return folder;
  }

  /** For a calculation that takes long. */
  public Progress progress() {
    return progress;
  }

  /** One for each of the case's measurements. */
  public List<OpenedMeasurement> opened() {
    return Collections.unmodifiableList(opened);
  }

  /** The result of each analysis that could be run. */
  public List<Allocation> allocations() {
    return Collections.unmodifiableList(allocations);
  }

  /** The same run, with the analyses' results as they are to be shown. */
  public CaseResult withAllocations(List<Allocation> shown) {
    return new CaseResult(this, shown);
  }

  /** A calculation's result; nothing if the case does not ask for it, or if it failed. */
  public <R> Optional<R> get(Class<R> type) {
    return outcome(type).result().map(type::cast);
  }

  /**
   * Like {@link #get}, for a caller that cannot go on after a failure.
   *
   * @throws BadInputException the one that the calculation threw
   */
  public <R> Optional<R> getOrThrow(Class<R> type) {
    Optional<R> result = get(type);
    Optional<BadInputException> failure = outcome(type).failure();
    if (failure.isPresent()) {
      throw failure.get();
    }
    return result;
  }

  private Outcome<?> outcome(Class<?> type) {
    return Objects.requireNonNull(outcomes.get(type.getName()), type.getName());
  }

  /** Whether any calculation of a whole run has a result. */
  public boolean hasCalculated() {
    return usual.stream().anyMatch(one -> one.result().isPresent());
  }

  /** What could not be worked out, and why. */
  public List<Problem> faults() {
    return Stream.concat(inputFaults.stream(), usual.stream().flatMap(one -> one.fault().stream()))
        .toList();
  }

  /** Whether there is a fault in that part of the case, or in anything that it holds. */
  public boolean hasFaultIn(EObject part) {
    return faults().stream().anyMatch(fault -> EcoreUtil.isAncestor(part, fault.subject()));
  }

  /**
   * The sections of the report that a fault speaks of. That of a recording or of an analysis bears
   * on every figure, so it has none, and is never left out.
   */
  public Set<String> sections(Problem fault) {
    return usual.stream()
        .flatMap(one -> one.sections(fault.subject()).stream())
        .collect(Collectors.toSet());
  }

  /** Every warning, once, but for those that a fault repeats. */
  public List<Caveat> caveats() {
    List<Caveat> all = new ArrayList<>();
    opened.forEach(one -> all.addAll(Caveat.all(one.warnings(), Set.of("measurements"))));
    allocations.forEach(one -> all.addAll(Caveat.all(one.warnings(), Set.of("causes"))));
    usual.forEach(one -> all.addAll(one.warnings()));
    Set<String> said = new HashSet<>();
    List<Problem> faults = faults();
    all.removeIf(
        one ->
            !said.add(one.text())
                || faults.stream().anyMatch(fault -> fault.cause().contains(one.text())));
    return all;
  }

  /** The texts of the {@link #caveats}. */
  public List<String> warnings() {
    return caveats().stream().map(Caveat::text).toList();
  }

  /** A failed check for each recording that differs from the hash which the case keeps. */
  public List<FailedCheck> changedFiles() {
    return opened.stream()
        .filter(one -> one.imported() != null)
        .flatMap(one -> one.measurement().getFiles().stream())
        .flatMap(entry -> engine.locate(entry, folder).change().stream())
        .toList();
  }

  /** The failed checks that the user can answer by changing the case, each once. */
  public List<FailedCheck> openChecks() {
    List<FailedCheck> checks = new ArrayList<>(changedFiles());
    for (Allocation result : allocations) {
      result
          .caveats()
          .wiringFaults()
          .forEach(fault -> checks.add(FailedCheck.ofWiring(fault, result)));
    }
    Optional.ofNullable(study.getNetwork()).map(FailedCheck::ofImport).ifPresent(checks::addAll);
    Set<String> said = new HashSet<>();
    checks.removeIf(check -> !said.add(check.message()));
    return checks;
  }
}
