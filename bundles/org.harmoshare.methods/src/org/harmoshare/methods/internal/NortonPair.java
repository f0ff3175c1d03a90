package org.harmoshare.methods.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.function.Function;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Findings;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.method.Side;
import org.harmoshare.signal.Phasor;

/**
 * A party and the rest of the bus at one order, each a Norton source beside an admittance.
 *
 * @param current positive from the PCC into the party
 * @param party the party's admittance
 * @param rest the admittance of all else
 */
record NortonPair(Phasor voltage, Phasor current, Phasor party, Phasor rest) {
  /** The current that the party's source injects into the PCC. */
  Phasor source() {
    return voltage.times(party).minus(current);
  }

  /** The PCC voltage if the party's source acted alone. */
  Phasor voltageContribution() {
    return source().over(party.plus(rest));
  }

  /** The current in the party's feeder if its source acted alone. */
  Phasor currentContribution() {
    return voltageContribution().times(rest).negate();
  }

  /**
   * Reports both shares as the means over some measurements of one party, or why one cannot be had,
   * and the impedances.
   */
  static void report(
      List<NortonPair> pairs, Capture capture, String name, int order, Findings findings) {
    NortonPair first = pairs.get(0);
    Function<Function<NortonPair, Phasor>, Phasor> mean =
        value ->
            pairs.stream().map(value).reduce(Phasor.ZERO, Phasor::plus).times(1.0 / pairs.size());
    if (capture.voltage().isSignificant(order)) {
      findings.share(
          Quantity.VOLTAGE,
          order,
          name,
          mean.apply(pair -> pair.voltageContribution().over(pair.voltage()))
              .times(first.voltage()),
          first.voltage());
    } else {
      findings.undetermined(
          Quantity.VOLTAGE, order, name, tr("The voltage at this order is only noise."));
    }
    if (capture.current(name).isSignificant(order)) {
      findings.share(
          Quantity.CURRENT,
          order,
          name,
          mean.apply(pair -> pair.currentContribution().over(pair.current()))
              .times(first.current()),
          first.current());
    } else {
      findings.undetermined(
          Quantity.CURRENT, order, name, tr("The party's current at this order is only noise."));
    }
    findings.impedance(name, Side.PARTY, order, mean.apply(NortonPair::party).inverse());
    findings.impedance(name, Side.REST, order, mean.apply(NortonPair::rest).inverse());
  }

  /** Reports that neither share can be had. */
  static void undetermined(String name, int order, String reason, Findings findings) {
    for (Quantity quantity : Quantity.values()) {
      findings.undetermined(quantity, order, name, reason);
    }
  }
}
