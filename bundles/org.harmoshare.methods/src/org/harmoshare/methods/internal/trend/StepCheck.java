package org.harmoshare.methods.internal.trend;

import static org.harmoshare.base.Texts.tr;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.core.method.Side;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.methods.internal.circuit.FittedCircuit;
import org.harmoshare.methods.internal.circuit.FittedCircuit.Estimate;
import org.harmoshare.methods.internal.circuit.LoadSurvey;
import org.harmoshare.methods.internal.circuit.Measured;
import org.harmoshare.methods.internal.steps.LoggedModes;
import org.harmoshare.methods.internal.steps.SwitchedBank;
import org.harmoshare.signal.Phasor;

/**
 * Holds the admittances that a method was given, or found otherwise, against those that the trend's
 * own steps of load measure. A plain disagreement widens the intervals until they reach both, and a
 * gross one leaves every order undetermined, since the circuit is then not the one described.
 */
final class StepCheck {
  /** So many of the largest orders are checked. */
  private static final int ORDERS = 5;

  /**
   * Beyond the errors of both, the gaps that count as plain and as gross, as parts of the bus's
   * admittance.
   */
  private static final double PLAIN = 0.04;

  private static final double GROSS = 0.4;

  /** With this standard error, as a part of the rest's admittance, the steps measure nothing. */
  private static final double VAGUE = 0.3;

  /** Of one order, in the balanced mode. */
  private record Circuit(Estimate unmetered, Map<String, Estimate> plants) {
    Estimate beside(String party) {
      Estimate sum = unmetered;
      for (Map.Entry<String, Estimate> plant : plants.entrySet()) {
        sum = plant.getKey().equals(party) ? sum : sum.plus(plant.getValue());
      }
      return sum;
    }
  }

  private record PartySide(int order, String party, Side side) {}

  private final Evidence measured;
  private final TrendFindings findings;
  private final String source;
  private final Map<Integer, Circuit> circuits = new ConcurrentHashMap<>();
  private final Map<PartySide, Phasor> gaps = new HashMap<>();
  private final Set<Integer> told = new HashSet<>();

  StepCheck(LoggedModes modes, SwitchedBank bank, Evidence evidence, TrendFindings findings) {
    measured = evidence;
    this.findings = findings;
    source = modes.readings().source();
    LoadSurvey survey;
    try {
      modes.requireSteadyAngles(evidence.orders());
      survey =
          new LoadSurvey(
              modes, modes.feeders(evidence, false), bank.behind(evidence), Map.of(), evidence);
    } catch (BadInputException e) {
      // Without steady angles and loads there is nothing to hold the impedances against.
      return;
    }
    modes.largestOrders(evidence.orders()).stream()
        .limit(ORDERS)
        .parallel()
        .forEach(order -> measure(survey, bank, SequenceOrder.of(order)));
  }

  private void measure(LoadSurvey survey, SwitchedBank bank, SequenceOrder mode) {
    Measured found = survey.measure(mode.order()).get(mode);
    if (found == null) {
      return;
    }
    FittedCircuit circuit = found.circuit(false);
    Phasor switched = bank.admittance(bank.susceptance(measured), mode, circuit.strongest);
    Estimate rest = circuit.estimate(bus -> bus.apply(circuit.strongest).rest().minus(switched));
    Map<String, Estimate> plants = new LinkedHashMap<>();
    for (String feeder : survey.feeders()) {
      plants.put(feeder, circuit.estimate(bus -> bus.apply(circuit.strongest).of(feeder)));
    }
    // Steps that the background blurs must not overrule what is given.
    if (rest.error() < VAGUE * rest.value().abs()) {
      circuits.put(mode.order(), new Circuit(rest, plants));
    }
  }

  /**
   * For superposition: a party's admittance or that of all beside it, with the bank off. For {@link
   * Share#REST}, its own is that of all that is not metered.
   *
   * @param tolerance in siemens
   */
  void compare(int order, String party, Side side, Phasor admittance, double tolerance) {
    Circuit circuit = circuits.get(order);
    if (circuit != null && (party.equals(Share.REST) || circuit.plants().containsKey(party))) {
      Estimate steps =
          side == Side.REST
              ? circuit.beside(party)
              : circuit.plants().getOrDefault(party, circuit.unmetered());
      judge(
          new PartySide(order, party, side),
          admittance,
          tolerance,
          steps,
          circuit.beside("").value().abs());
    }
  }

  /**
   * For an emission.
   *
   * @param eitherRest whether it may be taken without the other metered parties too, as a user's
   *     table may
   */
  void compareRest(
      int order, String party, Phasor admittance, double tolerance, boolean eitherRest) {
    Circuit circuit = circuits.get(order);
    if (circuit != null && circuit.plants().containsKey(party)) {
      Estimate steps =
          Collections.min(
              List.of(
                  eitherRest ? circuit.unmetered() : circuit.beside(party), circuit.beside(party)),
              Comparator.comparingDouble(
                  one -> one.value().minus(admittance).abs() - 2 * one.error()));
      judge(
          new PartySide(order, party, Side.REST),
          admittance,
          tolerance,
          steps,
          Math.max(admittance.abs(), steps.value().abs()));
    }
  }

  private void judge(
      PartySide place, Phasor admittance, double tolerance, Estimate steps, double scale) {
    Phasor gap = steps.value().minus(admittance);
    double excess = (gap.abs() - tolerance - 2 * steps.error()) / scale;
    if (!(excess > PLAIN)) {
      return;
    }
    gaps.put(place, gap);
    String own = place.party().equals(Share.REST) ? tr("all that is not metered") : place.party();
    String what = place.side() == Side.REST ? tr("the network beside {0}", place.party()) : own;
    if (told.add(place.order())) {
      findings.warn(
          tr(
              "{0}: at order {1}, the impedance of {2} is taken as {3}, but the load steps measure {4}. Check the impedances and the capacitors that are stated, or use natural variation, which needs neither.",
              source, place.order(), what, ohms(admittance), ohms(steps.value())));
    }
    String reason =
        tr(
            "The impedances disagree with those that the load steps in the trend measure. Check those that are stated, or use natural variation, which needs none.");
    findings.doubtEach(null, measured.parties(), reason);
    for (int order : excess > GROSS ? measured.orders() : Set.<Integer>of()) {
      measured.parties().forEach(party -> findings.undetermined(order, party, reason));
    }
  }

  /**
   * An admittance for one run. Where it disagrees, a draw takes it some way towards the steps', or
   * beyond, since those err too.
   */
  Phasor drawn(Evidence evidence, SequenceOrder mode, String party, Side side, Phasor admittance) {
    Phasor gap =
        mode.equals(SequenceOrder.of(mode.order()))
            ? gaps.get(new PartySide(mode.order(), party, side))
            : null;
    return gap == null
        ? admittance
        : admittance.plus(
            gap.times(
                evidence
                    .draw(ModelError.VARIATION, "disagreement")
                    .map(random -> random.nextDouble(1.6))
                    .orElse(0.0)));
  }

  private static String ohms(Phasor admittance) {
    return Texts.number(1 / admittance.abs(), 3)
        + " Ω ∠"
        + Texts.fixed(-admittance.degrees(), 0)
        + "°";
  }
}
