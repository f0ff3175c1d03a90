package org.harmoshare.studies.remedy.design;

import static org.harmoshare.base.Texts.tr;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.compliance.BusLimits;
import org.harmoshare.core.compliance.BusVoltages;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Assessment;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Input;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.PredictionBasis;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.model.settings.RemedyTerms;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.spectral.Fundamental;
import org.harmoshare.studies.network.NetworkResult;
import org.harmoshare.studies.supply.Assessor;
import org.jspecify.annotations.Nullable;

/**
 * Finds in a case what its bus is known from.
 *
 * @param network null if there is none, or it was not solved
 * @param compliance null if the case has no limits that could be applied
 */
public record CaseBus(
    Case study,
    List<OpenedMeasurement> measurements,
    List<Allocation> allocations,
    @Nullable NetworkResult network,
    @Nullable Compliance compliance) {
  /** Finds it in a run of a case. */
  public static CaseBus of(CaseResult run) {
    return new CaseBus(
        run.study(),
        run.opened(),
        run.allocations(),
        run.get(NetworkResult.class).orElse(null),
        run.get(Compliance.class).orElse(null));
  }

  /**
   * What can be worked out about curing a case's bus: from the basis that the case names or else
   * from a trend if one was shared out, else from the network, else from a test.
   *
   * @throws BadInputException saying what the case lacks
   */
  public static Remedies remedies(CaseResult run) {
    Assessment assessment = run.study().getAssessment();
    LimitSet limits =
        assessment == null ? null : run.engine().limitSet(assessment.getLimitSet(), run.folder());
    return of(run).remedies(limits, RemedyTerms.of(run.study()).getBasis());
  }

  private Remedies remedies(@Nullable LimitSet limits, PredictionBasis wanted) {
    Optional<Allocation> measured = measuring().filter(unused -> wanted != PredictionBasis.NETWORK);
    Optional<NetworkResult> modelled =
        Optional.ofNullable(network)
            .filter(unused -> wanted != PredictionBasis.MEASURED)
            .filter(solved -> !solved.shares().isEmpty() && solved.circuit().isSupplied());
    if (measured.isEmpty() && modelled.isEmpty()) {
      throw new BadInputException(lack(wanted));
    }
    if (limits == null) {
      throw new BadInputException(
          tr(
              "a remedy needs limits to meet, and the case has none. Choose them with {0}.",
              SettingName.ofCase("limits")));
    }
    return modelled.isPresent() && measured.map(Allocation::period).isEmpty()
        ? modelled(modelled.get(), limits)
        : measured(measured.orElseThrow(), limits);
  }

  /** The bus's impedance by order, as measured or else as modelled; nothing if it is not known. */
  public Optional<DoubleFunction<Phasor>> impedance() {
    return measuring()
        .filter(one -> one.failedChecks().isEmpty())
        .map(one -> BusImpedance.of(voltages(one)).curve())
        .or(() -> Optional.ofNullable(network).map(solved -> solved.circuit()::impedance));
  }

  private Remedies modelled(NetworkResult solved, LimitSet limits) {
    BusVoltages bus = solved.pccVoltages();
    requireChecked(bus.result());
    double volts = solved.circuit().nominalVoltage();
    RemedyInputs inputs =
        new RemedyInputs(
            new BusLimits(bus, limits, Assessor.onVoltage(limits, volts)),
            BusImpedance.of(solved.circuit(), bus.orders()),
            RemedyTerms.of(study),
            volts,
            FundamentalLoad.of(study, solved),
            ExistingBanks.of(study));
    return new Remedies(PredictionBasis.NETWORK, inputs, frequency(), compliance);
  }

  private static void requireChecked(Allocation result) {
    if (!result.failedChecks().isEmpty()) {
      throw new BadInputException(
          tr(
              "no remedy is worked out from \"{0}\", since a check of its data failed. {1}",
              result.name(), String.join(" ", result.failedChecks())));
    }
  }

  private Remedies measured(Allocation result, LimitSet limits) {
    requireChecked(result);
    BusVoltages bus = voltages(result);
    BusImpedance impedance = BusImpedance.of(bus);
    List<ExistingBank> banks = ExistingBanks.of(study, result, impedance, volts(), frequency());
    PeriodShares period = result.period();
    RemedyInputs inputs =
        new RemedyInputs(
            new BusLimits(bus, limits, Assessor.onVoltage(limits, volts())),
            impedance,
            RemedyTerms.of(study),
            volts(),
            period == null
                ? FundamentalLoad.of(study, reading(result))
                : FundamentalLoad.of(period, bus, banks),
            banks);
    return new Remedies(PredictionBasis.MEASURED, inputs, frequency(), compliance);
  }

  /** It only turns reactances into farads and henries. */
  private double frequency() {
    if (study.getNominalFrequency() > 0) {
      return study.getNominalFrequency();
    }
    return measurements.stream()
        .flatMap(reading -> Stream.ofNullable(reading.spectra()))
        .flatMap(spectra -> Stream.ofNullable(spectra.frequency()))
        .findFirst()
        .map(Fundamental::nominal)
        .orElseThrow(
            () ->
                new BadInputException(
                    tr(
                        "a filter's parts depend on the frequency, which the case does not state. State it with {0}.",
                        SettingName.ofCase("frequency"))));
  }

  /**
   * Why the case gives no impedance of the bus. A failed check that explains it, or a lack of
   * angles, is thrown first.
   */
  private String lack(PredictionBasis wanted) {
    if (wanted == PredictionBasis.NETWORK) {
      return tr("the case has no network with a supply and a harmonic source.");
    }
    for (Allocation one : allocations) {
      if (one.period() != null && !one.causes().magnitudesOnly()) {
        allocations.forEach(CaseBus::requireChecked);
        return tr(
            "\"{0}\" could not measure the bus's impedance at any order but the multiples of three, which a filter on three wires does not reach. Its shares say why. Add a switching test, or a model of the network.",
            one.name());
      }
    }
    allocations.forEach(Allocation::requireAngles);
    return wanted == PredictionBasis.MEASURED
        ? tr(
            "no analysis of the case gives the bus's impedance. Add a switching test, or a trend with angles.")
        : tr(
            "a remedy needs the bus's impedance, and the case has neither measured equivalents nor a network with its sources. Add a switching test, a trend with angles, or a model of the network.");
  }

  /**
   * The analysis that the cost is split by, if that will do, and else one whose checks passed, a
   * trend before any other.
   */
  private Optional<Allocation> measuring() {
    Optional<Analysis> billed = Optional.ofNullable(study.getRemedy()).map(Remedy::getAnalysis);
    return allocations.stream()
        .filter(one -> !one.causes().magnitudesOnly() && BusImpedance.isKnownFrom(one))
        .min(
            Comparator.comparing((Allocation one) -> billed.filter(one::isOf).isEmpty())
                .thenComparing(one -> !one.failedChecks().isEmpty())
                .thenComparing(one -> one.period() == null));
  }

  /** Those that one of the case's results shares out. */
  public BusVoltages voltages(Allocation result) {
    return network != null && result.method().id().equals(NetworkResult.METHOD)
        ? network.pccVoltages()
        : BusVoltages.of(result, reading(result), volts() / Math.sqrt(3));
  }

  /** Of its first measurement. */
  private OpenedMeasurement reading(Allocation result) {
    Analysis analysis = study.getAnalyses().stream().filter(result::isOf).findFirst().orElseThrow();
    Measurement first =
        result.method().roles().stream()
            .filter(role -> role.kind() == MethodDeclaration.Kind.MEASUREMENT)
            .flatMap(
                role ->
                    analysis.getInputs().stream()
                        .filter(input -> input.getRole().equals(role.name())))
            .map(Input::getMeasurement)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    return measurements.get(study.getMeasurements().indexOf(first));
  }

  /** The nominal voltage between the lines. */
  public double volts() {
    double volts =
        study.getNominalVoltage() > 0 || network == null
            ? study.getNominalVoltage()
            : network.circuit().nominalVoltage();
    if (volts <= 0) {
      throw new BadInputException(
          tr("the limits depend on the nominal voltage, which the case does not state."));
    }
    return volts;
  }
}
