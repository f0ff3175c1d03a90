package org.harmoshare.methods.internal.switching;

import java.util.LinkedHashMap;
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

  SequenceCircuit times(double factor) {
    Map<String, Phasor> scaled = new LinkedHashMap<>(admittances);
    scaled.replaceAll((branch, admittance) -> admittance.times(factor));
    return new SequenceCircuit(scaled, Map.of());
  }

  SequenceCircuit plus(SequenceCircuit other) {
    Map<String, Phasor> sum = new LinkedHashMap<>(admittances);
    other.admittances.forEach((branch, admittance) -> sum.merge(branch, admittance, Phasor::plus));
    return new SequenceCircuit(sum, Map.of());
  }

  void report(MeteredBus bus, SequenceOrder component) {
    for (String party : bus.parties()) {
      bus.impedance(party, Side.PARTY, component, bus().of(party).inverse());
      bus.impedance(party, Side.REST, component, bus().seenFrom(party).inverse());
    }
  }

  private BusAdmittances bus() {
    return new BusAdmittances(admittances, Phasor.ZERO);
  }
}
