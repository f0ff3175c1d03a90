package org.harmoshare.methods.internal.switching;

import static org.harmoshare.signal.estimation.Statistics.mean;

import java.util.List;
import java.util.Map;
import org.harmoshare.core.method.BusAdmittances;
import org.harmoshare.core.method.Side;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.bus.OwnEffect;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * The admittance of each branch in one component.
 *
 * @param unevenness for a branch, how far the measured difference between its phases is believed,
 *     from 0 to 1
 */
record SequenceCircuit(Map<String, Phasor> admittances, Map<String, Double> unevenness) {
  OwnEffect effect(TwoStates states, String party, SequenceOrder component) {
    PhaseValues current = states.current(party, component);
    Double believed = unevenness.get(party);
    if (believed != null) {
      current = current.minus(states.unevenness(party, component).times(believed));
    }
    return OwnEffect.of(bus(), party, states.before.voltage(component), current);
  }

  /** Reports the impedances of the mean admittances of some switchings. */
  static void report(List<SequenceCircuit> all, MeteredBus bus, SequenceOrder component) {
    for (String party : bus.parties()) {
      Phasor own = mean(all, one -> one.bus().of(party));
      Phasor rest = mean(all, one -> one.bus().seenFrom(party));
      bus.impedance(party, Side.PARTY, component, own.inverse());
      bus.impedance(party, Side.REST, component, rest.inverse());
    }
  }

  private BusAdmittances bus() {
    return new BusAdmittances(admittances, Phasor.ZERO);
  }
}
