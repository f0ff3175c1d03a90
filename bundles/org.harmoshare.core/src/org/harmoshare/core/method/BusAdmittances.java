package org.harmoshare.core.method;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.harmoshare.signal.Phasor;

/**
 * The Norton admittances on the PCC at one order and in one sequence, in siemens. Each party is a
 * source J beside its admittance Y, so the current from the bus into it is I = Y·V − J.
 *
 * @param parties Y of each metered party
 * @param rest that of everything else on the bus
 */
public record BusAdmittances(Map<String, Phasor> parties, Phasor rest) {
  /** ΣY, the inverse of the bus's impedance. */
  public Phasor total() {
    Phasor total = rest;
    for (Phasor party : parties.values()) {
      total = total.plus(party);
    }
    return total;
  }

  /** Y of one of the parties. */
  public Phasor of(String party) {
    return Objects.requireNonNull(parties.get(party), party);
  }

  /** ΣY − Y, the admittance of the network as seen from a party. */
  public Phasor seenFrom(String party) {
    return total().minus(of(party));
  }

  /**
   * The voltage that a party's source causes alone, J/ΣY = (Y·V − I)/ΣY. See W. Xu and Y. Liu, IEEE
   * Transactions on Power Delivery 15(2), 2000, pp. 804 to 811.
   */
  public Phasor contribution(String party, Phasor voltage, Phasor current) {
    return of(party).times(voltage).minus(current).over(total());
  }

  /**
   * With a shunt, such as a bank, behind its owner's probe; in the rest if that is no party here.
   */
  public BusAdmittances plus(String owner, Phasor shunt) {
    if (!parties.containsKey(owner)) {
      return new BusAdmittances(parties, rest.plus(shunt));
    }
    Map<String, Phasor> with = new LinkedHashMap<>(parties);
    with.merge(owner, shunt, Phasor::plus);
    return new BusAdmittances(with, rest);
  }
}
