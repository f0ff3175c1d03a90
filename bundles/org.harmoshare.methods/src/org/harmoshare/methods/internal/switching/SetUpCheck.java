package org.harmoshare.methods.internal.switching;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.bus.Mode;
import org.harmoshare.methods.internal.bus.ReactorCheck;
import org.harmoshare.methods.internal.fit.Observation;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;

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
        bus.doubt(null, party, tr("An impedance seen from it has a negative real part."));
      }
      for (int order : bus.orders()) {
        if (disagreement(survey, party, Mode.of(order)) > DISAGREEMENT) {
          bus.doubt(
              order,
              party,
              tr("The switchings disagree, so a source changed during some of them."));
        }
      }
    }
    if (!suspect.isEmpty()) {
      bus.findings()
          .warn(
              tr(
                  "An impedance seen from {0} has a negative real part, which no passive network has. Check {1}, the direction of the probes, and that before and after are not swapped.",
                  suspect, SettingName.parameter("probe-includes-capacitor")));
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
                        .over(survey.total(new Mode(seen.order(), Sequence.ROTATING)))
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
        for (Observation seen : survey.observation(branch, Mode.of(order)).stream().toList()) {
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

  private static double disagreement(Survey survey, String party, Mode mode) {
    double[] shares =
        survey.changed(mode).stream()
            .map(survey.all::get)
            .mapToDouble(states -> share(survey, states, party, mode))
            .toArray();
    double mean = Arrays.stream(shares).average().orElse(0);
    double squares = Arrays.stream(shares).map(share -> (share - mean) * (share - mean)).sum();
    return shares.length < 2 ? 0 : 2 * Math.sqrt(squares / (shares.length - 1) / shares.length);
  }

  private static double share(Survey survey, TwoStates states, String party, Mode mode) {
    Phasor total =
        survey.branches.stream()
            .map(branch -> states.admittance(branch, mode))
            .reduce(Phasor.ZERO, Phasor::plus);
    return states
        .admittance(party, mode)
        .minus(states.current(party, mode).over(states.before.voltage(mode)))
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
                survey.total(Mode.of(supply.order())),
                Math.hypot(supply.noise(), supply.moved())));
      }
    }
    return states.after.voltage(1).size() >= states.before.voltage(1).size()
        ? ReactorCheck.fault(seen, bus.evidence(), bus.findings()::warn)
        : Optional.empty();
  }
}
