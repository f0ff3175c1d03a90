package org.harmoshare.core.internal.metering;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.WiringFault;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PartyRole;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/** Warns of probes that look reversed or paired with the wrong phase. Nothing is ever flipped. */
public final class WiringChecks {
  /** The phases of one load rarely differ by this many degrees in their displacement. */
  private static final double PHASE_SPREAD = 50;

  /** What the angle by which a load's current lags its voltage says of the probe. */
  private enum Lag {
    PLAUSIBLE,
    REVERSED,
    OTHER_PHASE,
    EITHER,
    REVERSED_CAPACITOR;

    /**
     * A plant's current leads by 45° at most, and an idling motor's lags by 80°. A bank or a
     * reactor alone is near 90°, where the direction of its power means nothing. Another phase adds
     * 120° or 240°, and a reversal 180°.
     */
    static Lag of(double degrees, boolean passesHarmonics) {
      double lag = degrees < 0 ? degrees + 360 : degrees;
      if (passesHarmonics && lag > 87 && lag < 105) {
        return REVERSED_CAPACITOR;
      }
      if (lag <= 96 || lag >= 315 || Math.abs(lag - 270) <= (passesHarmonics ? 15 : 6)) {
        return PLAUSIBLE;
      }
      if (lag < 135 || lag > 270) {
        return OTHER_PHASE;
      }
      return lag >= 165 && lag <= 230 ? REVERSED : EITHER;
    }
  }

  private WiringChecks() {}

  /** One for each party whose probes are in doubt. */
  public static List<WiringFault> of(Metered metered, Case study) {
    List<WiringFault.Rewiring> cures = List.of(WiringFault.Rewiring.turning(metered.phases()));
    return messages(metered, study).entrySet().stream()
        .map(found -> new WiringFault(found.getKey(), found.getValue(), cures))
        .toList();
  }

  private static Map<String, String> messages(Metered metered, Case study) {
    String source = metered.imported().source();
    List<PhaseSpectra> phases = metered.phases().stream().map(metered::phase).toList();
    Optional<String> spoiler = spoilsTheSum(phases.get(0));
    if (spoiler.isPresent()) {
      return Map.of(
          spoiler.get(),
          tr(
              "{0}: the currents would add up to nothing if that of {1} were reversed. If it is, turn it round with {2}.",
              source, spoiler.get(), SettingName.ofCase("reversed")));
    }
    Map<String, String> uneven = new LinkedHashMap<>();
    Map<String, String> contrary = new LinkedHashMap<>();
    for (String party : metered.parties()) {
      List<Phasor> powers = powers(phases, party);
      if (powers.stream()
          .anyMatch(power -> Math.abs(power.over(powers.get(0)).degrees()) > PHASE_SPREAD)) {
        uneven.put(party, unevenPhases(source, party, powers));
      } else if (!powers.isEmpty()) {
        direction(
                source,
                party,
                powers.stream().reduce(Phasor.ZERO, Phasor::plus),
                isCustomer(study, party),
                passesHarmonics(phases.get(0), party))
            .ifPresent(warning -> contrary.put(party, warning));
      }
    }
    // Where the currents add up, every probe points the same way and the exporter is the supply.
    if (metered.parties().size() == 1
        || !phases.get(0).isBalanced(List.of(1))
        || contrary.size() > 1) {
      uneven.putAll(contrary);
    }
    return uneven;
  }

  private static Optional<String> spoilsTheSum(PhaseSpectra phase) {
    if (phase.currents().size() <= 2 || phase.isBalanced(List.of(1))) {
      return Optional.empty();
    }
    return phase.currents().keySet().stream()
        .filter(party -> addsUpIfReversed(phase, party))
        .findFirst();
  }

  /** At the harmonics too, since one plant may by chance draw as much as the others together. */
  private static boolean addsUpIfReversed(PhaseSpectra phase, String party) {
    Spectrum own = phase.current(party);
    IntToDoubleFunction left = order -> phase.sum(order).minus(own.phasor(order).times(2)).abs();
    int[] orders =
        own.harmonics().tailMap(2).keySet().stream()
            .filter(own::isSignificant)
            .mapToInt(order -> order)
            .toArray();
    return left.applyAsDouble(1) < 0.02 * phase.sum(1).abs()
        && Arrays.stream(orders).mapToDouble(left).sum()
            <= 0.2 * Arrays.stream(orders).mapToDouble(order -> own.phasor(order).abs()).sum();
  }

  /** Their angles are those by which the currents lag. */
  private static List<Phasor> powers(List<PhaseSpectra> phases, String party) {
    return phases.stream()
        .filter(phase -> phase.current(party).isSignificant(1) && phase.voltage().isSignificant(1))
        .map(phase -> phase.voltage().phasor(1).times(phase.current(party).phasor(1).conjugate()))
        .toList();
  }

  /** Reversals part the phases by half a turn, and wrong phases by thirds. */
  private static String unevenPhases(String source, String party, List<Phasor> powers) {
    List<Long> lags = powers.stream().map(power -> Math.round(power.degrees())).toList();
    boolean halfTurns =
        powers.stream()
            .allMatch(
                power ->
                    Math.abs(Math.IEEEremainder(power.over(powers.get(0)).degrees(), 180)) < 30);
    return halfTurns
        ? tr(
            "{0}: the currents of {1} lag their voltages by {2} degrees, so a probe may be reversed. Turn it round with {3}.",
            source, party, lags, SettingName.ofCase("reversed"))
        : tr(
            "{0}: the currents of {1} lag their voltages by {2} degrees, so a probe may be paired with another phase. Check the order of the channels.",
            source, party, lags);
  }

  private static Optional<String> direction(
      String source, String party, Phasor power, boolean customer, boolean passesHarmonics) {
    double lag = (customer ? power : power.negate()).degrees();
    long shown = Math.round(Math.abs(power.degrees()));
    SettingName reversed = SettingName.ofCase("reversed");
    return Optional.ofNullable(
        switch (Lag.of(lag, passesHarmonics)) {
          case PLAUSIBLE -> null;
          case OTHER_PHASE ->
              tr(
                  "{0}: the current of {1} is {2} degrees from the voltage, so it may belong to another phase. Turning the probe round would not mend that; check the channels.",
                  source, party, shown);
          case EITHER ->
              tr(
                  "{0}: the current of {1} is {2} degrees from the voltage. It may belong to another phase, or be that of a capacitive or a very inductive load on a reversed probe; check both.",
                  source, party, shown);
          case REVERSED_CAPACITOR ->
              tr(
                  "{0}: the current of {1} lags as a reactor's does, but its harmonics are a capacitor's, so its probe seems reversed. Turn it round with {2}.",
                  source, party, reversed);
          case REVERSED ->
              customer
                  ? tr(
                      "{0}: active power flows from {1} into the PCC. That is right for a supply or a generator; otherwise its probe is reversed, so turn it round with {2}.",
                      source, party, reversed)
                  : tr(
                      "{0}: active power flows from the PCC into {1}, which should deliver it. If its probe is reversed, turn it round with {2}.",
                      source, party, reversed);
        });
  }

  /**
   * A capacitor or a filter draws more of the largest harmonic voltage than of the fundamental, and
   * a reactor far less.
   */
  private static boolean passesHarmonics(PhaseSpectra phase, String party) {
    Spectrum voltage = phase.voltage();
    IntToDoubleFunction admittance =
        order -> phase.current(party).harmonic(order).rms() / voltage.harmonic(order).rms();
    return voltage.harmonics().tailMap(2).keySet().stream()
        .filter(order -> order % 3 != 0 && voltage.isSignificant(order))
        .max(Comparator.comparingDouble(order -> voltage.harmonic(order).rms()))
        .filter(order -> admittance.applyAsDouble(order) > admittance.applyAsDouble(1))
        .isPresent();
  }

  private static boolean isCustomer(Case study, String party) {
    return study.getParties().stream()
        .noneMatch(one -> one.getName().equals(party) && one.getRole() != PartyRole.CUSTOMER);
  }
}
