package org.harmoshare.methods.internal.switching;

import static org.harmoshare.base.Texts.tr;
import static org.harmoshare.signal.estimation.Statistics.rootSumSquare;
import static org.harmoshare.signal.estimation.Statistics.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.StatedBanks;
import org.harmoshare.core.method.Sequence;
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
 * there. The thresholds are our own judgement, checked on simulated plants.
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
      List<String> others = survey.branches.stream().filter(one -> !one.equals(party)).toList();
      Signs rest = signs(bus, survey, others);
      boolean negative = own.areMostlyNegative() || rest.areMostlyNegative();
      boolean throughout =
          hasBankOnWrongSide(survey, party)
              || (negative && (!changed || mayBeMiswired(survey, party, own)));
      wrong |= throughout;
      if (throughout || (own.negative() + rest.negative() > 0 && !changed)) {
        suspect.add(party);
        // Its usual cause spoils every order, although it may show at only some.
        bus.doubtNegativeResistance(null, party);
      }
      if (!throughout && switchesCapacitors(survey, party)) {
        bus.doubtEach(
            null,
            tr(
                "The reactive power of {0} steps with the bank, as it does if that plant switches capacitors of its own. Hold its controller, and repeat the test.",
                party));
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
    TwoStates states = survey.first;
    Phasor earlier = states.before.load(party);
    double step = states.loadAfter(party).minus(earlier).im() / states.bank(1).abs();
    double[] lowest =
        Arrays.stream(survey.partsOfTotal(party, Sequence.ROTATING)).limit(3).toArray();
    return earlier.re() > 0
        && Math.abs(Math.abs(step) - 1) < 0.25
        && Percentiles.of(lowest, 50) > 0.6;
  }

  /**
   * Swapped captures show the bank lowering the fundamental, and a reversed probe shows a plant
   * delivering power. Where the fundamental shows neither, the negative resistances are those of
   * converters.
   */
  private static boolean mayBeMiswired(Survey survey, String party, Signs own) {
    return !(survey.first.rise() > 0)
        || (own.areMostlyNegative() && !(survey.first.before.load(party).re() > 0));
  }

  /**
   * Its admittance is then not the same in the two states, which spoils every party's shares. The
   * supply's current steps too, since it feeds the bank.
   */
  private static boolean switchesCapacitors(Survey survey, String party) {
    if (party.equals(survey.supply) && survey.first.before.load(party).re() < 0) {
      return false;
    }
    Phasor step = Phasor.ZERO;
    double explained = 0;
    for (TwoStates states : survey.all) {
      Phasor earlier = states.before.load(party);
      Phasor bank = states.holdsBank(party) ? states.bank(1) : Phasor.ZERO;
      double volts = states.before.voltage(1).size();

      step = step.plus(states.loadAfter(party).minus(earlier));
      explained +=
          OWN_STEP * states.bank(1).abs()
              + LoadMovement.BANK_DOUBT * bank.abs()
              + LoadMovement.VOLTAGE_DEPENDENCE * Math.abs(states.rise()) * earlier.abs()
              + Spectrum.NOISE_MARGIN * states.currentNoise(party, 1) / volts;
    }
    return Math.abs(step.im()) > Math.max(explained, REACTIVE * Math.abs(step.re()));
  }

  /** Counts the signs of some branches' joint resistance that lie beyond three standard errors. */
  private static Signs signs(MeteredBus bus, Survey survey, List<String> branches) {
    int negative = 0;
    int positive = 0;
    int orders = 0;
    for (int order : bus.orders()) {
      List<Observation> seen =
          branches.stream()
              .flatMap(branch -> survey.observation(branch, SequenceOrder.of(order)).stream())
              .toList();
      Phasor admittance = sum(seen, Observation::admittance);
      double doubt = 3 * rootSumSquare(seen, one -> Math.hypot(one.noise(), one.moved()));
      negative += admittance.re() < -CLEAR * admittance.abs() - doubt ? 1 : 0;
      positive += admittance.re() > CLEAR * admittance.abs() + doubt ? 1 : 0;
      orders += admittance.abs() > doubt ? 1 : 0;
    }
    return new Signs(negative, positive, orders);
  }

  /**
   * Twice the standard error of the switchings' mean share; 0 if the noise explains the scatter.
   */
  private static double disagreement(Survey survey, String party, SequenceOrder component) {
    List<TwoStates> used = survey.changed(component).stream().map(survey.all::get).toList();
    double variance =
        StatUtils.variance(
            used.stream().mapToDouble(states -> share(survey, states, party, component)).toArray());
    double noise = BEYOND_NOISE * rootSumSquare(used, states -> noise(states, party, component));
    return variance * (used.size() - 1) > noise * noise ? 2 * Math.sqrt(variance / used.size()) : 0;
  }

  /** The noise of one switching's share, 100·Re(Z_cap·(I/V − I′/V′)), in points. */
  private static double noise(TwoStates states, String party, SequenceOrder component) {
    int order = component.order();
    double volts = states.before.voltage(component).size();
    double ofVoltage = states.voltageNoise(order) * states.current(party, component).size() / volts;
    double amperes = Math.hypot(states.currentNoise(party, order), ofVoltage);
    return 100 * amperes / volts / states.bank(order).abs();
  }

  private static double share(
      Survey survey, TwoStates states, String party, SequenceOrder component) {
    Phasor total = sum(survey.branches, branch -> states.admittance(branch, component));
    Phasor ratio = states.current(party, component).over(states.before.voltage(component));
    return states.admittance(party, component).minus(ratio).percentOf(total);
  }

  /**
   * Why no share can be given, if the bank has another reactor than is stated. Swapped captures
   * give the same signs, but show the bank lowering the fundamental.
   */
  static Optional<String> otherReactor(MeteredBus bus, Survey survey) {
    List<ReactorCheck.Seen> seen = new ArrayList<>();
    for (Observation supply : survey.observations(survey.supply, Sequence.ROTATING)) {
      if (Sequence.of(supply.order()) == Sequence.ROTATING) {
        Phasor total = survey.total(SequenceOrder.of(supply.order()));
        seen.add(
            new ReactorCheck.Seen(
                supply.order(), total, Math.hypot(supply.noise(), supply.moved())));
      }
    }
    return survey.first.rise() < 0
        ? Optional.empty()
        : ReactorCheck.fault(seen, bus.evidence(), bus.findings()::warn);
  }
}
