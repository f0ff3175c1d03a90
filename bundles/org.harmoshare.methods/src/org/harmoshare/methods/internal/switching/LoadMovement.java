package org.harmoshare.methods.internal.switching;

import static org.harmoshare.signal.estimation.Statistics.median;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.signal.Phasor;

/**
 * By what part each branch's sources moved between two states, as their fundamentals show. It is
 * the change of a party's fundamental current that the voltage, the frequency and the noise do not
 * explain, over its converters' fundamental current. The constants are our own judgement.
 */
final class LoadMovement {
  /** A load's admittance falls by up to twice the rise in voltage, if it holds its power. */
  static final double VOLTAGE_DEPENDENCE = 2;

  /** What the bank's own current, taken from its party's, leaves in doubt. */
  static final double BANK_DOUBT = 0.07;

  /**
   * A random walk moves some 15 standard errors within a capture, and some 7 times that by the
   * next.
   */
  private static final double RESTLESS_REACH = 100;

  private static final double LARGEST = 0.5;

  private final Map<String, Double> byCustomer = new HashMap<>();

  /** What the customers did, which is all that is known of the sources behind the supply. */
  private final double usual;

  LoadMovement(TwoStates states, List<String> parties, String supply) {
    for (String party : parties) {
      if (!party.equals(supply) && states.before.hasVoltage(1) && states.after.hasVoltage(1)) {
        byCustomer.put(party, ofSources(states, party));
      }
    }
    usual =
        Math.sqrt(
            byCustomer.values().stream().mapToDouble(part -> part * part).average().orElse(0));
  }

  /**
   * The angles of the harmonics move too, and one load's movement shows that it is a time when
   * loads move.
   */
  double of(String branch) {
    return Math.hypot(byCustomer.getOrDefault(branch, usual), usual / 2);
  }

  private static double ofSources(TwoStates states, String party) {
    double volts = states.before.voltage(1).size();
    Phasor earlier = states.before.load(party);
    double rise = states.rise();
    Phasor change = states.loadAfter(party).over(earlier).minus(Phasor.ONE);
    double following = -VOLTAGE_DEPENDENCE * rise;
    double explained =
        Math.max(Math.min(change.re(), Math.max(0, following)), Math.min(0, following));
    double across = Math.max(0, Math.abs(change.im()) - Math.abs(rise) - frequencyChange(states));
    double doubt =
        3 * noiseFloor(states, party) / volts
            + (states.holdsBank(party) ? BANK_DOUBT * states.bank(1).abs() : 0);
    double seen =
        Math.max(0, volts * (Math.hypot(change.re() - explained, across) * earlier.abs() - doubt));
    // A load that is restless within the captures has probably moved by as much as could pass
    // unseen.
    double unseen =
        Math.min(
            volts * (VOLTAGE_DEPENDENCE * Math.abs(rise) * earlier.abs() + doubt),
            RESTLESS_REACH * restlessness(states, party));
    double amperes = Math.hypot(seen, unseen);
    return amperes > 0 ? Math.min(LARGEST, amperes / converterCurrent(states.before, party)) : 0;
  }

  /**
   * By how much the fundamental current is noisier than the recorder and the voltage explain, in
   * amperes.
   */
  private static double restlessness(TwoStates states, String party) {
    double ofVoltage =
        states.voltageNoise(1)
            * states.before.current(party, 1).size()
            / states.before.voltage(1).size();
    return Math.max(
        0, states.currentNoise(party, 1) - 2 * Math.max(ofVoltage, noiseFloor(states, party)));
  }

  private static double noiseFloor(TwoStates states, String party) {
    Set<Integer> orders = states.before.first().current(party).harmonics().keySet();
    return median(orders, order -> states.currentNoise(party, order));
  }

  /** It may be the converters alone that moved. Their order h is about 1/h of their fundamental. */
  private static double converterCurrent(BusCapture capture, String party) {
    double largest =
        IntStream.rangeClosed(2, 13)
            .mapToDouble(order -> order * capture.current(party, order).size())
            .max()
            .orElseThrow();
    return Math.min(largest, capture.current(party, 1).size());
  }

  private static double frequencyChange(TwoStates states) {
    double earlier = states.before.first().frequency().orElse(0);
    return earlier > 0
        ? Math.abs(states.after.first().frequency().orElse(earlier) / earlier - 1)
        : 0;
  }
}
