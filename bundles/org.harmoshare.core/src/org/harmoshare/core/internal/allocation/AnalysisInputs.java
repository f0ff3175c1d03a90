package org.harmoshare.core.internal.allocation;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.Progress;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.core.internal.impedances.EstimatedImpedances;
import org.harmoshare.core.internal.impedances.ImpedanceSource;
import org.harmoshare.core.internal.impedances.ModelledCapacitors;
import org.harmoshare.core.internal.impedances.ModelledImpedances;
import org.harmoshare.core.internal.impedances.PlacedMeters;
import org.harmoshare.core.internal.impedances.TabledImpedances;
import org.harmoshare.core.internal.metering.MeasurementReader;
import org.harmoshare.core.internal.metering.Metered;
import org.harmoshare.core.internal.metering.Wiring;
import org.harmoshare.core.internal.uncertainty.Perturbation;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.model.Cases;
import org.harmoshare.model.identity.Identities;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Input;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.signal.spectral.Fundamental;

/**
 * An analysis's inputs, read and checked against each other.
 *
 * @param roles all that were given
 * @param impedances for each phase
 */
record AnalysisInputs(
    Map<String, Metered> measured,
    Set<String> roles,
    Function<String, ImpedanceSource> impedances) {
  /** {@code earlier} runs another analysis, whose impedances this one takes. */
  static AnalysisInputs read(
      Analysis analysis,
      MethodDeclaration method,
      MeasurementReader reader,
      Path folder,
      Function<Analysis, Allocation> earlier,
      List<String> warnings,
      Progress progress) {
    Map<String, Metered> measured = new LinkedHashMap<>();
    Map<MethodDeclaration.Role, Input> inputs = byRole(analysis, method);
    Input given = null;
    for (Map.Entry<MethodDeclaration.Role, Input> input : inputs.entrySet()) {
      if (input.getKey().kind() == MethodDeclaration.Kind.IMPEDANCES) {
        given = input.getValue();
      } else {
        Measurement measurement = input.getValue().getMeasurement();
        MeasurementReader.Opened opened = reader.open(measurement, folder, progress);
        measured.put(input.getKey().name(), reader.meter(measurement, opened, warnings, progress));
      }
    }
    Metered first = requireAlike(measured.values(), method);
    Set<String> roles =
        inputs.keySet().stream().map(MethodDeclaration.Role::name).collect(Collectors.toSet());
    if (given != null && given.getMeasurement() == null) {
      Allocation origin = earlier.apply(given.getAnalysis());
      return new AnalysisInputs(measured, roles, phase -> new EstimatedImpedances(origin, phase));
    }
    Case study = Cases.owner(analysis);
    Imported table =
        given == null ? null : reader.open(given.getMeasurement(), folder, progress).imported();
    warnings.addAll(table == null ? List.of() : table.warnings());
    ImpedanceSource source =
        table != null
            ? new TabledImpedances(table, first.parties().size() == 1, Identities.aliases(study))
            : study.getNetwork() != null
                ? new ModelledImpedances(
                    study, Objects.requireNonNullElse(first.spectra().frequency(), 0.0))
                : ImpedanceSource.NONE;
    return new AnalysisInputs(measured, roles, phase -> source);
  }

  /** These, with the bank's own current in the named channels of each measurement. */
  AnalysisInputs withBank(String channels) {
    return rewired(one -> one.wiring().withBank(channels, one.imported()));
  }

  /** These, with a party's currents multiplied by a factor. */
  AnalysisInputs withGain(String party, double factor) {
    return rewired(one -> one.wiring().withGain(party, factor));
  }

  private AnalysisInputs rewired(Function<Metered, Wiring> wiring) {
    Map<String, Metered> wired = new LinkedHashMap<>(measured);
    wired.replaceAll((role, one) -> new Metered(one.imported(), wiring.apply(one), one.spectra()));
    return new AnalysisInputs(wired, roles, impedances);
  }

  Metered first() {
    return measured.values().iterator().next();
  }

  /** These, with the means of their trend in its place. */
  AnalysisInputs withMeans(Metered means) {
    return new AnalysisInputs(
        Map.of(measured.keySet().iterator().next(), means), roles, impedances);
  }

  PhaseEvidence evidence(
      Case study, String phase, SortedSet<Integer> orders, Parameters parameters) {
    Map<String, PhaseCapture> captures = new LinkedHashMap<>();
    measured.forEach(
        (role, metered) ->
            captures.put(role, new PhaseRecord(metered, phase).whole(measured.size() == 1)));
    List<String> parties = first().parties();
    PhaseEvidence.Givens givens =
        new PhaseEvidence.Givens(
            parties,
            orders,
            roles,
            nominalFrequency(study, first()),
            study.getNominalVoltage(),
            impedances.apply(phase),
            ModelledCapacitors.of(study, parties),
            new PlacedMeters(study, parties, first().wiring().buses()));
    Perturbation none =
        Perturbation.none(parameters, givens.nominalFrequency(), Identities.partyIds(study));
    return new PhaseEvidence(givens, captures, none, parameters);
  }

  private static OptionalDouble nominalFrequency(Case study, Metered metered) {
    if (study.getNominalFrequency() > 0) {
      return OptionalDouble.of(study.getNominalFrequency());
    }
    Double measured = metered.spectra().frequency();
    return measured == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(Fundamental.nominal(measured));
  }

  private static Map<MethodDeclaration.Role, Input> byRole(
      Analysis analysis, MethodDeclaration method) {
    Map<String, Input> given = new HashMap<>();
    for (Input input : analysis.getInputs()) {
      Optional<MethodDeclaration.Role> role = method.role(input.getRole());
      if (role.isEmpty()) {
        List<String> names = method.roles().stream().map(MethodDeclaration.Role::name).toList();
        throw new BadInputException(
            tr("there is no input \"{0}\". There are: {1}.", input.getRole(), names));
      }
      if (input.getMeasurement() != null
          || (input.getAnalysis() != null
              && role.get().kind() == MethodDeclaration.Kind.IMPEDANCES)) {
        given.put(input.getRole(), input);
      }
    }
    Map<MethodDeclaration.Role, Input> inputs = new LinkedHashMap<>();
    for (MethodDeclaration.Role role : method.roles()) {
      Input input = given.get(role.name());
      if (input != null) {
        inputs.put(role, input);
      } else if (role.required()) {
        throw missing(role);
      }
    }
    return inputs;
  }

  private static BadInputException missing(MethodDeclaration.Role role) {
    return new BadInputException(
        tr("the input \"{0}\" is missing. {1}", role.name(), role.description()));
  }

  private static Metered requireAlike(Collection<Metered> measured, MethodDeclaration method) {
    Metered first = measured.stream().findFirst().orElseThrow(() -> missing(method.roles().get(0)));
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
}
