package org.harmoshare.core.internal.metering;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.harmoshare.base.SettingName;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PartyRole;
import org.harmoshare.signal.Phasor;

/** Warns of probes that look reversed or paired with the wrong phase. Nothing is ever flipped. */
public final class WiringChecks {
  /** The phases of one load rarely differ by this many radians in their displacement. */
  private static final double PHASE_SPREAD = Math.toRadians(50);

  /** Below this power factor the direction of active power means little. */
  private static final double CLEAR_DIRECTION = 0.1;

  private WiringChecks() {}

  /** A warning for each party whose probe is in doubt. */
  public static Map<String, String> of(Metered metered, Case study) {
    Map<String, PartyRole> roles = new HashMap<>();
    study.getParties().forEach(party -> roles.put(party.getName(), party.getRole()));
    List<PhaseSpectra> captures = metered.phases().stream().map(metered::phase).toList();
    Map<String, String> warnings = new LinkedHashMap<>();
    List<String> contrary = new ArrayList<>();
    for (String party : metered.parties()) {
      List<Phasor> powers =
          captures.stream()
              .filter(
                  capture ->
                      capture.current(party).isSignificant(1) && capture.voltage().isSignificant(1))
              .map(
                  capture ->
                      capture
                          .voltage()
                          .phasor(1)
                          .times(capture.current(party).phasor(1).conjugate()))
              .toList();
      Phasor total = powers.stream().reduce(Phasor.ZERO, Phasor::plus);
      double drawn =
          roles.getOrDefault(party, PartyRole.CUSTOMER) == PartyRole.CUSTOMER
              ? total.re()
              : -total.re();
      if (powers.stream()
          .anyMatch(power -> Math.abs(power.over(powers.get(0)).radians()) > PHASE_SPREAD)) {
        warnings.put(
            party,
            tr(
                "{0}: the currents of {1} lag their voltages by {2} degrees. A probe may be reversed, or paired with another phase. Check the order of the channels, and turn a reversed one round with {3}.",
                metered.imported().source(),
                party,
                powers.stream().map(power -> Math.round(power.degrees())).toList(),
                SettingName.ofCase("reversed")));
      } else if (drawn < -CLEAR_DIRECTION * total.abs()) {
        contrary.add(party);
      }
    }
    PhaseSpectra first = captures.get(0);
    for (String party :
        metered.parties().size() > 2 && !first.isBalanced(List.of(1))
            ? metered.parties()
            : List.<String>of()) {
      if (first.sum(1).minus(first.current(party).phasor(1).times(2)).abs()
          < 0.02 * first.sum(1).abs()) {
        return Map.of(
            party,
            tr(
                "{0}: the currents would add up to nothing if that of {1} were reversed. If it is, turn it round with {2}.",
                metered.imported().source(), party, SettingName.ofCase("reversed")));
      }
    }
    // Where the currents add up, every probe points the same way and the exporter is the supply.
    if (metered.parties().size() == 1
        || !captures.get(0).isBalanced(List.of(1))
        || contrary.size() > 1) {
      for (String party : contrary) {
        warnings.put(
            party,
            roles.getOrDefault(party, PartyRole.CUSTOMER) == PartyRole.CUSTOMER
                ? tr(
                    "{0}: active power flows from {1} into the PCC. That is right for a supply or a generator; otherwise its probe is reversed, so turn it round with {2}.",
                    metered.imported().source(), party, SettingName.ofCase("reversed"))
                : tr(
                    "{0}: active power flows from the PCC into {1}, which should deliver it. If its probe is reversed, turn it round with {2}.",
                    metered.imported().source(), party, SettingName.ofCase("reversed")));
      }
    }
    return warnings;
  }
}
