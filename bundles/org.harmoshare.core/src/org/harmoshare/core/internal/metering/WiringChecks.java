package org.harmoshare.core.internal.metering;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.harmoshare.core.WiringFault;
import org.harmoshare.core.internal.probes.Admittances;
import org.harmoshare.core.internal.probes.Clue;
import org.harmoshare.core.internal.probes.Hookup;
import org.harmoshare.core.internal.probes.Hookups;
import org.harmoshare.core.internal.probes.PowerClues;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PartyRole;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/** Finds probes that are reversed or on another phase, from the phasors of one capture. */
public final class WiringChecks {
  /** Currents add up if under this part of them is left, which is what transformers may be off. */
  private static final double LEFT = 0.02;

  /** The same for the harmonics, which are measured less well. */
  private static final double LEFT_OF_HARMONICS = 0.2;

  /** A feeder with under this part of the largest one's current is idle, and shows no direction. */
  private static final double IDLE = 0.01;

  private final List<String> names;
  private final List<PhaseSpectra> phases;
  private final Hookups hookups;

  private WiringChecks(Metered metered) {
    names = metered.phases();
    phases = names.stream().map(metered::phase).toList();
    hookups =
        new Hookups(
            metered.imported().source(),
            names,
            1,
            phases.stream().map(phase -> phase.voltage().phasor(1)).toList());
  }

  /** One for each party whose probes are in doubt. */
  public static List<WiringFault> of(Metered metered, Case study) {
    WiringChecks checks = new WiringChecks(metered);
    double largest = metered.parties().stream().mapToDouble(checks::amperes).max().orElse(0);
    return of(
        metered,
        party ->
            checks.amperes(party) < IDLE * largest
                ? Optional.empty()
                : checks.hookups.fault(party, checks.clues(party, role(study, party)), true));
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
        .flatMap(party -> checks.spoilsTheSum(party).stream())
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

  private List<Clue> clues(String party, PartyRole role) {
    Spectrum voltage = phases.get(0).voltage();
    List<Admittances> harmonics =
        voltage.harmonics().tailMap(2).keySet().stream()
            .filter(voltage::isSignificant)
            .sorted(Comparator.comparingDouble(order -> -voltage.harmonic(order).rms()))
            .map(order -> admittances(party, order))
            .toList();
    return PowerClues.of(party, role, admittances(party, 1), harmonics, PowerClues.DECISIVE);
  }

  private Admittances admittances(String party, int order) {
    List<Phasor> byProbe = new ArrayList<>();
    for (PhaseSpectra phase : phases) {
      Spectrum voltage = phase.remote().getOrDefault(party, phase.voltage());
      Spectrum current = phase.current(party);
      byProbe.add(
          voltage.isSignificant(order) && current.isSignificant(order)
              ? current.phasor(order).over(voltage.phasor(order))
              : Phasor.ZERO);
    }
    return new Admittances(order, byProbe);
  }

  private double amperes(String party) {
    return phases.stream().mapToDouble(phase -> phase.current(party).harmonic(1).rms()).sum();
  }

  private boolean showsInTheSum(String party) {
    return phases.stream()
        .allMatch(phase -> phase.current(party).phasor(1).abs() > phase.sum(1).abs());
  }

  private Optional<WiringFault> spoilsTheSum(String party) {
    List<Hookup> closing = hookups.metered().stream().filter(one -> addsUp(party, one)).toList();
    Clue clue =
        new Clue(
            tr("the currents would add up to nothing if that of {0} were wired otherwise", party),
            PowerClues.DECISIVE,
            hookup -> closing.contains(hookup) ? 0 : 1);
    return hookups.fault(party, List.of(clue), true);
  }

  /** At the harmonics too, since one plant may by chance draw as much as the others together. */
  private boolean addsUp(String party, Hookup hookup) {
    for (int probe = 0; probe < phases.size(); probe++) {
      Spectrum own = phases.get(probe).current(party);
      PhaseSpectra phase = phases.get(names.indexOf(hookups.phase(hookup, probe)));
      int sign = hookup.signs().get(probe);
      IntToDoubleFunction left =
          order ->
              phase
                  .sum(order)
                  .minus(phase.current(party).phasor(order))
                  .plus(own.phasor(order).times(sign))
                  .abs();
      int[] orders =
          own.harmonics().tailMap(2).keySet().stream()
              .filter(own::isSignificant)
              .mapToInt(order -> order)
              .toArray();
      if (left.applyAsDouble(1) >= 2 * LEFT * own.phasor(1).abs()
          || Arrays.stream(orders).mapToDouble(left).sum()
              > LEFT_OF_HARMONICS
                  * Arrays.stream(orders).mapToDouble(order -> own.phasor(order).abs()).sum()) {
        return false;
      }
    }
    return true;
  }
}
