package org.harmoshare.methods.internal.bus;

import org.harmoshare.core.method.Quantity;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhaseValues;

/** What a party's sources would cause if they acted alone: at the PCC, and in its own feeder. */
public record OwnEffect(PhaseValues voltage, PhaseValues current) {
  public static OwnEffect none(MeteredBus bus) {
    return new OwnEffect(bus.zero(), bus.zero());
  }

  /** In one component, of a Norton source beside the party's admittance and that of all else. */
  public static OwnEffect of(PhaseValues source, Phasor party, Phasor rest) {
    PhaseValues voltage = source.times(party.plus(rest).inverse());
    return new OwnEffect(voltage, voltage.times(rest.negate()));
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
