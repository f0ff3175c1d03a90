package org.harmoshare.methods.internal.switching;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.StatedBanks;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.bus.ReactorCheck;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.methods.internal.fit.Observation;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/**
 * Tells a wrong set-up from sources that changed. Either gives negative resistances, which no
 * passive network has; but a wrong set-up gives them at nearly every order, and converters here and
 * there.
 */
final class SetUpCheck {
  /** A resistance this far from zero, as a part of the impedance, is more than an angle error. */
  private static final double CLEAR = 0.03;

  /**
   * The mean of several switchings is in doubt if twice its standard error exceeds this many
   * points.
   */
  private static final double DISAGREEMENT = 3.5;

  /** They must also scatter by so many times their noise. */
  private static final double BEYOND_NOISE = 2;

  /**
   * A plant's capacitors that change by this part of the bank move a share by up to five points.
   */
  private static final double OWN_STEP = 0.05;

  /** Such a step changes the reactive power by so many times the active, as no load does. */
  private static final double REACTIVE = 4;

  private record Signs(int negative, int positive, int orders) {
    boolean areMostlyNegative() {
      return negative >= 3 * positive && 2 * negative > orders;
    }
  }

  private SetUpCheck() {}

  /** Casts the doubts, and returns whether the set-up itself seems wrong. */
  static boolean apply(MeteredBus bus, Survey survey, BranchFits fits) {

    boolean changed = survey.branches.stream().anyMatch(fits::sourcesChanged);
    List<String> suspect = new ArrayList<>();
    boolean wrong = false;
    for (String party : bus.parties()) {
      Signs own = signs(bus, survey, List.of(party));
      Signs rest =
          signs(
              bus,
              survey,
              survey.branches.stream().filter(branch -> !branch.equals(party)).toList());
      boolean negative = own.areMostlyNegative() || rest.areMostlyNegative();
      boolean throughout =
          hasBankOnWrongSide(survey, party)
              || (negative && (!changed || mayBeMiswired(survey, party, own)));
      wrong |= throughout;
      if (throughout || (own.negative() + rest.negative() > 0 && !changed)) {
        suspect.add(party);
        // Its usual cause spoils every order, although it may show at only some.
        bus.doubt(
            null,
            party,
            tr(
                "An impedance seen from a party has a negative real part. Check the direction of that party's probes."));
      }
      if (!throughout && switchesCapacitors(survey, party)) {
        String reason =
            tr(
                "The reactive power of {0} steps with the bank, as it does if that plant switches capacitors of its own. Hold its controller, and repeat the test.",
                party);
        bus.parties().forEach(any -> bus.doubt(null, any, reason));
      }
      for (int order : bus.orders()) {
        if (disagreement(survey, party, SequenceOrder.of(order)) > DISAGREEMENT) {
          bus.doubt(
              order,
              party,
              tr(
                  "The switchings disagree, so a source changed during some of them. Repeat the test while the loads are steady."));
        }
      }
    }
    if (!suspect.isEmpty()) {
      bus.findings()
          .warn(
              tr(
                  "An impedance seen from {0} has a negative real part, which no passive network has. Check {1}, the direction of the probes, and that before and after are not swapped.",
                  suspect, SettingName.parameter(StatedBanks.HOLDER)));
    }
    return wrong;
  }

  /**
   * The party's fundamental then gains or loses the bank's current, and its admittance at harmonic
   * orders that of the whole bus.
   */
  private static boolean hasBankOnWrongSide(Survey survey, String party) {
    TwoStates states = survey.all.get(0);
    Phasor earlier = fundamental(states.before, party);
    double step =
        fundamental(states.after, party).minus(earlier).im() / states.bank(1).abs()
            - (states.holdsBank(party) ? 1 : 0);
    double[] parts =
        survey.observations(party, Sequence.ROTATING).stream()
            .limit(3)
            .mapToDouble(
                seen ->
                    seen.admittance()
                        .over(survey.total(new SequenceOrder(seen.order(), Sequence.ROTATING)))
                        .abs())
            .toArray();
    return earlier.re() > 0
        && Math.abs(Math.abs(step) - 1) < 0.25
        && Percentiles.of(parts, 50) > 0.6;
  }

  /**
   * Swapped captures show the bank lowering the fundamental, and a reversed probe shows a plant
   * delivering power. Where the fundamental shows neither, the negative resistances are those of
   * converters.
   */
  private static boolean mayBeMiswired(Survey survey, String party, Signs own) {
    TwoStates states = survey.all.get(0);
    return !(states.after.voltage(1).size() > states.before.voltage(1).size())
        || (own.areMostlyNegative() && !(fundamental(states.before, party).re() > 0));
  }

  /**
   * Its admittance is then not the same in the two states, which spoils every party's shares. The
   * supply's current steps too, since it feeds the bank.
   */
  private static boolean switchesCapacitors(Survey survey, String party) {
    if (party.equals(survey.supply) && fundamental(survey.all.get(0).before, party).re() < 0) {
      return false;
    }
    Phasor step = Phasor.ZERO;
    double explained = 0;
    for (TwoStates states : survey.all) {
      Phasor earlier = fundamental(states.before, party);
      Phasor bank = states.holdsBank(party) ? states.bank(1) : Phasor.ZERO;
      double volts = states.before.voltage(1).size();
      double rise = Math.abs(states.after.voltage(1).size() / volts - 1);
      step = step.plus(fundamental(states.after, party).minus(earlier).minus(bank));
      explained +=
          OWN_STEP * states.bank(1).abs()
              + LoadMovement.BANK_DOUBT * bank.abs()
              + LoadMovement.VOLTAGE_DEPENDENCE * rise * earlier.abs()
              + Spectrum.NOISE_MARGIN * states.currentNoise(party, 1) / volts;
    }
    return Math.abs(step.im()) > Math.max(explained, REACTIVE * Math.abs(step.re()));
  }

  private static Phasor fundamental(BusCapture capture, String party) {
    return capture.current(party, 1).over(capture.voltage(1));
  }

  /**
   * Of the resistance of some branches together, beyond what noise, alignment and movement explain.
   */
  private static Signs signs(MeteredBus bus, Survey survey, List<String> branches) {
    int negative = 0;
    int positive = 0;
    int orders = 0;
    for (int order : bus.orders()) {
      Phasor admittance = Phasor.ZERO;
      double variance = 0;
      for (String branch : branches) {
        for (Observation seen :
            survey.observation(branch, SequenceOrder.of(order)).stream().toList()) {
          admittance = admittance.plus(seen.admittance());
          variance += seen.noise() * seen.noise() + seen.moved() * seen.moved();
        }
      }
      double doubt = 3 * Math.sqrt(variance);
      negative += admittance.re() < -CLEAR * admittance.abs() - doubt ? 1 : 0;
      positive += admittance.re() > CLEAR * admittance.abs() + doubt ? 1 : 0;
      orders += admittance.abs() > doubt ? 1 : 0;
    }
    return new Signs(negative, positive, orders);
  }

  private static double disagreement(Survey survey, String party, SequenceOrder component) {
    double[] shares =
        survey.changed(component).stream()
            .map(survey.all::get)
            .mapToDouble(states -> share(survey, states, party, component))
            .toArray();
    double mean = Arrays.stream(shares).average().orElse(0);
    double squares = Arrays.stream(shares).map(share -> (share - mean) * (share - mean)).sum();
    double noise =
        survey.changed(component).stream()
            .map(survey.all::get)
            .mapToDouble(states -> Math.pow(noise(states, party, component), 2))
            .sum();
    // The interval holds what the noise explains.
    return squares > Math.pow(BEYOND_NOISE, 2) * noise
        ? 2 * Math.sqrt(squares / Math.max(1, shares.length - 1) / shares.length)
        : 0;
  }

  /** Of one switching's share, 100·Re(Z_cap·(I/V − I′/V′)), in points. */
  private static double noise(TwoStates states, String party, SequenceOrder component) {
    double volts = states.before.voltage(component).size();
    double ofVoltage =
        states.voltageNoise(component.order()) * states.current(party, component).size() / volts;
    return 100
        * Math.hypot(states.currentNoise(party, component.order()), ofVoltage)
        / volts
        / states.bank(component.order()).abs();
  }

  private static double share(
      Survey survey, TwoStates states, String party, SequenceOrder component) {
    Phasor total =
        survey.branches.stream()
            .map(branch -> states.admittance(branch, component))
            .reduce(Phasor.ZERO, Phasor::plus);
    return states
        .admittance(party, component)
        .minus(states.current(party, component).over(states.before.voltage(component)))
        .percentOf(total);
  }

  /**
   * Why no share can be given, if the bank has another reactor than is stated. Swapped captures
   * give the same signs, but show the bank lowering the fundamental.
   */
  static Optional<String> otherReactor(MeteredBus bus, Survey survey) {
    TwoStates states = survey.all.get(0);
    List<ReactorCheck.Seen> seen = new ArrayList<>();
    for (Observation supply : survey.observations(survey.supply, Sequence.ROTATING)) {
      if (Sequence.of(supply.order()) == Sequence.ROTATING) {
        seen.add(
            new ReactorCheck.Seen(
                supply.order(),
                survey.total(SequenceOrder.of(supply.order())),
                Math.hypot(supply.noise(), supply.moved())));
      }
    }
    return states.after.voltage(1).size() >= states.before.voltage(1).size()
        ? ReactorCheck.fault(seen, bus.evidence(), bus.findings()::warn)
        : Optional.empty();
  }
}
