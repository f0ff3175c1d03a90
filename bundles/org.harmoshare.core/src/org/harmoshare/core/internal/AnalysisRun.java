package org.harmoshare.core.internal;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Imported;
import org.harmoshare.core.MethodDeclaration;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.Progress;
import org.harmoshare.core.Share;
import org.harmoshare.core.ShareHistory;
import org.harmoshare.core.ShareTable;
import org.harmoshare.core.method.AllocationMethod;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Assessment;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Input;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.signal.spectral.Fundamental;

/** One analysis, from its files to its result. */
public final class AnalysisRun {
  /** Fewer steps give no percentiles worth the name. */
  private static final int FEWEST_STEPS = 20;

  private final Contribution<MethodDeclaration, AllocationMethod> method;
  private final MeasurementReader reader;
  private final Analysis analysis;
  private final Case study;
  private final Path folder;
  private final Progress progress;
  private final List<String> warnings = new ArrayList<>();
  private final List<ShareHistory> histories = new ArrayList<>();

  private final Registry registry;

  public AnalysisRun(
      Registry registry,
      MeasurementReader reader,
      Analysis analysis,
      Path folder,
      Progress progress) {
    this.registry = registry;
    method = registry.method(analysis.getMethod());
    this.reader = reader;
    this.analysis = analysis;
    this.folder = folder;
    this.progress = progress;
    study = Cases.owner(analysis);
  }

  public Allocation run() {
    MethodDeclaration declaration = method.declaration();
    Parameters parameters =
        new Parameters(declaration.parameters(), Cases.values(analysis.getParameters()));
    Map<MethodDeclaration.Role, Measurement> inputs = inputs(declaration);
    Map<String, Metered> measured = new LinkedHashMap<>();
    Imported table = null;
    for (Map.Entry<MethodDeclaration.Role, Measurement> input : inputs.entrySet()) {
      MeasurementReader.Opened opened = reader.open(input.getValue(), folder, progress);
      Imported imported = opened.imported();
      warnings.addAll(imported.warnings());
      if (input.getKey().kind() == MethodDeclaration.Kind.IMPEDANCES) {
        table = imported;
      } else {
        measured.put(
            input.getKey().name(), reader.meter(input.getValue(), opened, warnings, progress));
      }
    }
    Metered first = requireAlike(measured.values());
    warnings.addAll(WiringChecks.of(first, study));
    ImpedanceSource impedances =
        table != null
            ? new TabledImpedances(table, first.parties().size() == 1)
            : study.getNetwork() != null
                ? new ModelledImpedances(
                    study, Objects.requireNonNullElse(first.spectra().frequency(), 0.0))
                : ImpedanceSource.NONE;
    Set<String> roles =
        inputs.keySet().stream().map(MethodDeclaration.Role::name).collect(Collectors.toSet());
    OrderChoice orders = OrderChoice.of(measured.values(), warnings);

    List<PhaseFindings> found = new ArrayList<>();
    for (String phase : first.phases()) {
      Map<String, PhaseCapture> captures = new LinkedHashMap<>();
      measured.forEach((role, metered) -> captures.put(role, metered.capture(phase)));
      PhaseEvidence evidence =
          new PhaseEvidence(
              first.parties(),
              orders.significant(),
              roles,
              captures,
              parameters,
              nominalFrequency(first),
              impedances);
      found.add(allocate(evidence, phase, first.imported().source()));
      if (measured.size() == 1) {
        histories.addAll(track(evidence, first, phase, found.get(found.size() - 1)));
      }
    }
    return result(parameters, found, orders, first.imported().source());
  }

  private PhaseFindings allocate(PhaseEvidence evidence, String phase, String source) {
    PhaseFindings findings =
        method.guard(
            source,
            () -> {
              PhaseFindings sink = new PhaseFindings(phase);
              method.instance().allocate(evidence, sink);
              return sink;
            });
    findings.addRest(evidence);
    return findings;
  }

  /** Runs the method again on each step of a long record. */
  private List<ShareHistory> track(
      PhaseEvidence whole, Metered metered, String phase, PhaseFindings found) {
    List<PhaseCapture> steps = metered.steps(phase);
    if (steps.size() < FEWEST_STEPS) {
      return List.of();
    }
    Assessment assessment = study.getAssessment();
    ShareTracker tracker =
        new ShareTracker(
            List.copyOf(found.shares.values()),
            steps.size(),
            assessment == null
                ? List.of()
                : registry
                    .limitSet(assessment.getLimitSet(), folder)
                    .limits(Quantity.VOLTAGE, study.getNominalVoltage(), Double.NaN));
    String role = whole.captures().keySet().iterator().next();
    for (int i = 0; i < steps.size(); i++) {
      progress.report(tr("Analysing {0}", metered.imported().source()), (double) i / steps.size());
      PhaseCapture step = steps.get(i);
      tracker.add(
          i,
          step.clock().time() - metered.spectra().clock().time(),
          step.voltage(),
          allocate(whole.with(Map.of(role, step)), phase, step.source()).shares.values());
    }
    return tracker.histories();
  }

  private Allocation result(
      Parameters parameters, List<PhaseFindings> found, OrderChoice orders, String source) {
    List<Share> shares =
        orders.withoutNoise(
            found.stream().flatMap(phase -> phase.shares.values().stream()).toList());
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
        histories.stream()
            .filter(history -> shares.stream().anyMatch(share -> share.key().equals(history.key())))
            .toList(),
        orders.noise(),
        warnings.stream().distinct().toList());
  }

  private Map<MethodDeclaration.Role, Measurement> inputs(MethodDeclaration declaration) {
    Map<String, Measurement> given = new HashMap<>();
    for (Input input : analysis.getInputs()) {
      if (declaration.role(input.getRole()).isEmpty()) {
        throw new BadInputException(
            tr(
                "there is no input \"{0}\". There are: {1}.",
                input.getRole(),
                declaration.roles().stream().map(MethodDeclaration.Role::name).toList()));
      }
      if (input.getMeasurement() != null) {
        given.put(input.getRole(), input.getMeasurement());
      }
    }
    Map<MethodDeclaration.Role, Measurement> inputs = new LinkedHashMap<>();
    for (MethodDeclaration.Role role : declaration.roles()) {
      Measurement measurement = given.get(role.name());
      if (measurement != null) {
        inputs.put(role, measurement);
      } else if (role.required()) {
        throw new BadInputException(
            tr("the input \"{0}\" is missing. {1}", role.name(), role.description()));
      }
    }
    return inputs;
  }

  private static Metered requireAlike(Collection<Metered> measured) {
    Metered first =
        measured.stream()
            .findFirst()
            .orElseThrow(() -> new BadInputException(tr("no measurement is given.")));
    for (Metered other : measured) {
      if (!other.phases().equals(first.phases())
          || !Set.copyOf(other.parties()).equals(Set.copyOf(first.parties()))) {
        throw new BadInputException(
            other.imported().source(),
            tr(
                "it meters {0} on phases {1}, but {2} meters {3} on phases {4}.",
                other.parties(),
                other.phases(),
                first.imported().source(),
                first.parties(),
                first.phases()));
      }
      Double one = first.spectra().frequency();
      Double another = other.spectra().frequency();
      if (one != null && another != null && Math.abs(one - another) > 0.05 * one) {
        throw new BadInputException(
            other.imported().source(),
            tr(
                "its fundamental is at {0} Hz, but that of {1} is at {2} Hz.",
                another, first.imported().source(), one));
      }
    }
    return first;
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
}
