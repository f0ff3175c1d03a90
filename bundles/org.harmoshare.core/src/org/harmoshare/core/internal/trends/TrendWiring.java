package org.harmoshare.core.internal.trends;

import static org.harmoshare.base.Texts.tr;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.base.SettingName;
import org.harmoshare.base.Texts;
import org.harmoshare.core.internal.metering.BankTimes;
import org.harmoshare.core.internal.metering.WiringChecks;
import org.harmoshare.core.internal.probes.LoadStepEvidence;
import org.harmoshare.core.internal.probes.PowerAngleEvidence;
import org.harmoshare.core.internal.probes.WiringDiagnosis;
import org.harmoshare.core.internal.probes.WiringEvidence;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.results.WiringFault;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PartyRole;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhasorSeries;
import org.harmoshare.signal.probes.ProbeAdmittances;
import org.harmoshare.signal.probes.ProbeRatios;
import org.harmoshare.signal.probes.StepAdmittances;
import org.harmoshare.signal.trend.BusSeries;
import org.harmoshare.signal.trend.LoadResponses;

/**
 * Checks each feeder's probes against a trend: by the angles of its power, and by its load steps.
 */
public final class TrendWiring {
  /** So many of the voltage's largest harmonics are looked at. */
  private static final int HARMONICS = 4;

  /** The direction of a power that follows the sun is not enough to show a fault. */
  private static final double SOLAR = 0.5;

  /** A solar plant's power at night, in the direction that it has at noon, is under this part. */
  private static final double DARK = 0.01;

  /** A current at night that is under this part of that at noon has no angle to be trusted. */
  private static final double IDLE = 0.03;

  private final TrendReadings readings;
  private final Case study;
  private final List<Integer> harmonics;

  private final WiringDiagnosis diagnosis;
  private final Map<String, List<StepAdmittances>> steps = new LinkedHashMap<>();

  private TrendWiring(TrendReadings readings, Case study) {
    this.readings = readings;
    this.study = study;
    harmonics = readings.largestOrders(HARMONICS);
    LoadResponses loads = new LoadResponses(readings, i -> true);
    int order = harmonics.stream().filter(one -> one % 3 != 0).findFirst().orElse(1);
    List<Phasor> voltages =
        IntStream.range(0, readings.phases().size())
            .mapToObj(p -> readings.voltages(p, order).mean())
            .toList();
    diagnosis = new WiringDiagnosis(readings.source(), readings.phases(), order, voltages);
    for (String party : readings.parties()) {
      // A step that two analysers split differently seems to move the voltage less than it does.
      BusSeries own = readings.ofOwnAnalyser(party).map(BusSeries.class::cast).orElse(readings);
      steps.put(
          party,
          Stream.concat(Stream.of(1), harmonics.stream())
              .parallel()
              .map(one -> new StepAdmittances(own, loads, party, one))
              .toList());
    }
  }

  /**
   * A fault for each party whose probes are in doubt.
   *
   * @param shortCircuit the power that is stated, in VA, or 0
   */
  public static List<WiringFault> faults(TrendReadings readings, Case study, double shortCircuit) {
    TrendWiring wiring = new TrendWiring(readings, study);
    // A feeder is held against those neighbours that seem sound by themselves.
    Map<String, List<StepAdmittances>> sound = new LinkedHashMap<>(wiring.steps);
    sound
        .keySet()
        .removeIf(party -> readings.isSupply(party) || wiring.fault(party, Map.of()).isPresent());
    Function<String, Optional<WiringFault>> ownFault = party -> wiring.fault(party, sound);
    List<WiringFault> faults =
        new ArrayList<>(
            readings.hasPowerFactor()
                ? WiringChecks.of(readings.means(), ownFault)
                : readings.parties().stream().map(ownFault).flatMap(Optional::stream).toList());
    faults.forEach(fault -> sound.remove(fault.party()));
    ProbeRatios ratios = new ProbeRatios(readings, sound);
    Optional<String> trusted = ratios.trusted();
    for (String party : sound.keySet()) {
      trusted
          .flatMap(other -> wiring.outOfScale(party, other, ratios.factor(party, other)))
          .or(
              () ->
                  ratios
                      .tooWeak(party, shortCircuit)
                      .map(amperes -> wiring.tooWeak(party, amperes)))
          .ifPresent(message -> faults.add(new WiringFault(party, message, List.of())));
    }
    return faults;
  }

  private Optional<String> outOfScale(String party, String trusted, double factor) {
    String finding =
        tr(
            "{0}: an ampere of {1} moves the voltage at least {2} times as far as an ampere of {3} does.",
            readings.source(),
            factor < 1 ? party : trusted,
            Texts.number(Math.max(factor, 1 / factor), 2),
            factor < 1 ? trusted : party);
    String advice =
        tr(
            "The ratio of the probes of {0} seems wrong. Check the ratios of both feeders, and give them with {1}.",
            party, SettingName.ofCase("ratio"));
    return factor == 1 ? Optional.empty() : Optional.of(finding + " " + advice);
  }

  private String tooWeak(String party, double amperes) {
    return tr(
        "{0}: the voltage follows the currents of {1} as on a bus whose short-circuit current is under {2} A, so they seem too small. Give their ratio with {3}, and check any short-circuit power that is stated.",
        readings.source(), party, Math.round(amperes), SettingName.ofCase("ratio"));
  }

  private Optional<WiringFault> fault(String party, Map<String, List<StepAdmittances>> sound) {
    Readings.Kind kind = readings.kind();
    List<WiringEvidence> evidence = new ArrayList<>();
    for (StepAdmittances one : Objects.requireNonNull(steps.get(party))) {
      if (one.order() == 1 ? readings.hasPowerFactor() : kind != Readings.Kind.MAGNITUDES) {
        evidence.addAll(LoadStepEvidence.of(party, kind, one, mean(party, one.order(), i -> true)));
      }
      if (one.order() > 1 && kind == Readings.Kind.PHASORS && readings.isOneBus()) {
        List<StepAdmittances> neighbours =
            sound.values().stream()
                .flatMap(List::stream)
                .filter(other -> other.order() == one.order() && !other.equals(one))
                .toList();
        LoadStepEvidence.agreement(party, one, neighbours).ifPresent(evidence::add);
      }
    }
    harmonics.stream()
        .limit(kind == Readings.Kind.MAGNITUDES ? 0 : 2)
        .forEach(
            order -> evidence.add(LoadStepEvidence.evenness(party, mean(party, order, i -> true))));
    if (readings.hasPowerFactor()) {
      evidence.addAll(angles(party));
    }
    return diagnosis.fault(party, evidence, kind == Readings.Kind.PHASORS);
  }

  /** What the fundamental's angle says. */
  private List<WiringEvidence> angles(String party) {
    PartyRole role = WiringChecks.role(study, party);
    if (!followsTheSun(party)) {
      return angles(party, role, i -> true, PowerAngleEvidence.DECISIVE);
    }
    ProbeAdmittances dark = mean(party, 1, night());
    double noon = mean(party, 1, noon()).size();
    boolean idles = Math.abs(dark.total().re()) < DARK * noon && dark.size() > IDLE * noon;
    if (role == PartyRole.SUPPLY || !idles) {
      return angles(party, role, i -> true, SOLAR);
    }
    // At night only the capacitors of the inverters' filters are left, whatever the plant's role.
    return Stream.concat(
            angles(party, PartyRole.GENERATOR, i -> true, SOLAR).stream(),
            angles(party, PartyRole.CUSTOMER, night(), PowerAngleEvidence.DECISIVE).stream())
        .toList();
  }

  private List<WiringEvidence> angles(
      String party, PartyRole role, IntPredicate chosen, double weight) {
    List<ProbeAdmittances> means =
        harmonics.stream().map(order -> mean(party, order, chosen)).toList();
    return PowerAngleEvidence.of(party, role, mean(party, 1, chosen), means, weight);
  }

  private boolean followsTheSun(String party) {
    double noon = mean(party, 1, noon()).total().re();
    // A plant that works by day rests on Sundays, and the sun does not.
    IntPredicate sunday =
        noon()
            .and(
                i ->
                    LocalDate.ofEpochDay((long) (readings.time(i) / BankTimes.DAY)).getDayOfWeek()
                        == DayOfWeek.SUNDAY);
    return Trend.isDated(readings.time(0))
        && (readings.where(sunday).length == 0 || mean(party, 1, sunday).total().re() / noon > DARK)
        && Stream.of(night(), hours(21, 24))
            .allMatch(dark -> mean(party, 1, dark).total().re() / noon < DARK);
  }

  private IntPredicate noon() {
    return hours(10, 14);
  }

  private IntPredicate night() {
    return hours(0, 4);
  }

  private IntPredicate hours(int from, int to) {
    IntToDoubleFunction hour = i -> readings.time(i) % BankTimes.DAY / 3600;
    return i -> hour.applyAsDouble(i) >= from && hour.applyAsDouble(i) < to;
  }

  /** ΣI·conj(V) / Σ|V|² over some readings. */
  private ProbeAdmittances mean(String party, int order, IntPredicate chosen) {
    int[] some = readings.where(chosen);
    List<Phasor> byProbe = new ArrayList<>();
    for (int p = 0; p < readings.phases().size(); p++) {
      PhasorSeries volts = readings.voltages(party, p, order);
      byProbe.add(readings.currents(party, p, order).dot(volts, some).over(volts.dot(volts, some)));
    }
    return new ProbeAdmittances(order, byProbe);
  }
}
