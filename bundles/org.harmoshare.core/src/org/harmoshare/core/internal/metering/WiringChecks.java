package org.harmoshare.core.internal.metering;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.harmoshare.base.SettingName;
import org.harmoshare.base.Texts;
import org.harmoshare.core.internal.probes.PowerAngleEvidence;
import org.harmoshare.core.internal.probes.WiringDiagnosis;
import org.harmoshare.core.internal.probes.WiringEvidence;
import org.harmoshare.core.results.WiringFault;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PartyRole;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.probes.ProbeAdmittances;
import org.harmoshare.signal.probes.ProbeConnection;

/**
 * Finds probes that are reversed, on another phase or out of scale, from the phasors of one
 * capture. Besides each feeder's own angles, it uses Kirchhoff's law, ΣI = 0, where every branch is
 * metered. The thresholds are our own judgement.
 */
public final class WiringChecks {
  /** Currents add up if under this part of them is left, which is what transformers may be off. */
  private static final double LEFT = 0.02;

  /** The part that may be left of the harmonics, which are measured less well. */
  private static final double LEFT_OF_HARMONICS = 0.2;

  /** A feeder with under this part of the largest one's current is idle, and shows no direction. */
  private static final double IDLE = 0.01;

  /**
   * A current that is off by less than this factor could as well have a small neighbour with no
   * meter.
   */
  private static final double OUT_OF_SCALE = 1.15;

  private final String source;
  private final List<String> names;
  private final List<PhaseSpectra> phases;
  private final WiringDiagnosis diagnosis;

  private WiringChecks(Metered metered) {
    source = metered.imported().source();
    names = metered.phases();
    phases = names.stream().map(metered::phase).toList();
    diagnosis =
        new WiringDiagnosis(
            source, names, 1, phases.stream().map(phase -> phase.voltage().phasor(1)).toList());
  }

  /** A fault for each party whose probes are in doubt. */
  public static List<WiringFault> of(Metered metered, Case study) {
    WiringChecks checks = new WiringChecks(metered);
    double largest = metered.parties().stream().mapToDouble(checks::amperes).max().orElse(0);
    return of(
        metered,
        party ->
            checks.amperes(party) < IDLE * largest
                ? Optional.empty()
                : checks.diagnosis.fault(party, checks.evidence(party, role(study, party)), true));
  }

  /**
   * Each feeder's own fault, unless the sum of the currents tells better. Where they add up to
   * nothing, no single feeder can be wrong, and one that exports is the supply.
   */
  public static List<WiringFault> of(
      Metered metered, Function<String, Optional<WiringFault>> ownFault) {
    WiringChecks checks = new WiringChecks(metered);
    List<String> parties = metered.parties();
    List<WiringFault> faults = parties.stream().map(ownFault).flatMap(Optional::stream).toList();
    if (parties.size() < 2 || !metered.wiring().remote().isEmpty()) {
      return faults;
    }
    if (checks.phases.stream().allMatch(phase -> phase.isBalanced(List.of(1)))) {
      return faults.size() == 1 && checks.showsInTheSum(faults.get(0).party()) ? List.of() : faults;
    }
    return parties.stream()
        .filter(party -> parties.size() > 2)
        .flatMap(party -> checks.spoilsTheSum(party).or(() -> checks.isOutOfScale(party)).stream())
        .findFirst()
        .map(List::of)
        .orElse(faults);
  }

  /** A party that the case does not have is a customer. */
  public static PartyRole role(Case study, String party) {
    return study.getParties().stream()
        .filter(one -> one.getName().equals(party))
        .map(Party::getRole)
        .findFirst()
        .orElse(PartyRole.CUSTOMER);
  }

  private List<WiringEvidence> evidence(String party, PartyRole role) {
    Spectrum voltage = phases.get(0).voltage();
    List<ProbeAdmittances> harmonics =
        voltage.harmonics().tailMap(2).keySet().stream()
            .filter(voltage::isSignificant)
            .sorted(Comparator.comparingDouble(order -> -voltage.harmonic(order).rms()))
            .map(order -> admittances(party, order))
            .toList();
    return PowerAngleEvidence.of(
        party, role, admittances(party, 1), harmonics, PowerAngleEvidence.DECISIVE);
  }

  private ProbeAdmittances admittances(String party, int order) {
    List<Phasor> byProbe = new ArrayList<>();
    for (PhaseSpectra phase : phases) {
      Spectrum voltage = phase.remote().getOrDefault(party, phase.voltage());
      Spectrum current = phase.current(party);
      byProbe.add(
          voltage.isSignificant(order) && current.isSignificant(order)
              ? current.phasor(order).over(voltage.phasor(order))
              : Phasor.ZERO);
    }
    return new ProbeAdmittances(order, byProbe);
  }

  private double amperes(String party) {
    return phases.stream().mapToDouble(phase -> phase.current(party).harmonic(1).rms()).sum();
  }

  private boolean showsInTheSum(String party) {
    return phases.stream()
        .allMatch(phase -> phase.current(party).phasor(1).abs() > phase.sum(1).abs());
  }

  private Optional<WiringFault> spoilsTheSum(String party) {
    List<ProbeConnection> closing =
        diagnosis.metered().stream().filter(one -> addsUp(party, one)).toList();
    WiringEvidence sum =
        new WiringEvidence(
            tr("the currents would add up to nothing if that of {0} were wired otherwise", party),
            PowerAngleEvidence.DECISIVE,
            connection -> closing.contains(connection) ? 0 : 1);
    return diagnosis.fault(party, List.of(sum), true);
  }

  private boolean addsUp(String party, ProbeConnection connection) {
    for (int probe = 0; probe < phases.size(); probe++) {
      PhaseSpectra actual = phases.get(names.indexOf(diagnosis.phase(connection, probe)));
      Spectrum own = phases.get(probe).current(party).times(connection.signs().get(probe));
      if (!closes(actual, party, own)) {
        return false;
      }
    }
    return true;
  }

  /**
   * The sum closes if this party's currents are k times as large, where k = −Re(ΣI_others / I) at
   * the fundamental.
   */
  private Optional<WiringFault> isOutOfScale(String party) {
    Spectrum own = phases.get(0).current(party);
    double factor = 1 - phases.get(0).sum(1).over(own.phasor(1)).re();
    boolean closing =
        factor > 0
            && Math.abs(Math.log(factor)) > Math.log(OUT_OF_SCALE)
            && harmonics(own).length > 0
            && phases.stream()
                .allMatch(phase -> closes(phase, party, phase.current(party).times(factor)));
    if (!closing) {
      return Optional.empty();
    }
    String message =
        tr(
            "{0}: the currents would add up to nothing if that of {1} were {2} times as large, so its ratio seems wrong. Give the right one with {3}.",
            source, party, Texts.number(factor, 3), SettingName.ofCase("ratio"));
    return Optional.of(new WiringFault(party, message, List.of()));
  }

  /**
   * Whether a phase's currents add up with {@code own} as the party's. They must at the harmonics
   * too, since one plant may by chance draw as much as the others together.
   */
  private static boolean closes(PhaseSpectra phase, String party, Spectrum own) {
    Spectrum stated = phase.current(party);
    IntToDoubleFunction left = h -> phase.sum(h).minus(stated.phasor(h)).plus(own.phasor(h)).abs();
    int[] orders = harmonics(own);
    return left.applyAsDouble(1) < 2 * LEFT * own.phasor(1).abs()
        && Arrays.stream(orders).mapToDouble(left).sum()
            <= LEFT_OF_HARMONICS
                * Arrays.stream(orders).mapToDouble(order -> own.phasor(order).abs()).sum();
  }

  private static int[] harmonics(Spectrum current) {
    return current.harmonics().tailMap(2).keySet().stream()
        .filter(current::isSignificant)
        .mapToInt(order -> order)
        .toArray();
  }
}
