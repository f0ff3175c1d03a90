package org.harmoshare.methods.internal.bus;

import org.harmoshare.core.method.BusAdmittances;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.signal.estimation.PhaseValues;

/** What a party's sources would cause if they acted alone: at the PCC, and in its own feeder. */
public record OwnEffect(PhaseValues voltage, PhaseValues current) {
  public static OwnEffect none(MeteredBus bus) {
    return new OwnEffect(bus.zero(), bus.zero());
  }

  /** In one component, from the voltage of the bus and the party's current. */
  public static OwnEffect of(
      BusAdmittances bus, String party, PhaseValues volts, PhaseValues amperes) {
    PhaseValues voltage =
        PhaseValues.of(volts.count(), p -> bus.contribution(party, volts.get(p), amperes.get(p)));
    return new OwnEffect(voltage, voltage.times(bus.seenFrom(party).negate()));
  }

  public OwnEffect plus(OwnEffect other) {
    return new OwnEffect(voltage.plus(other.voltage), current.plus(other.current));
  }

  /** Reports both shares. */
  public void report(MeteredBus bus, BusCapture capture, int order, String party) {
    bus.share(Quantity.VOLTAGE, order, party, voltage, capture);
    bus.share(Quantity.CURRENT, order, party, current, capture);
  }
}
