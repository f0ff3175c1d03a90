package org.harmoshare.methods.internal.switching;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.harmoshare.core.method.Side;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.bus.Mode;
import org.harmoshare.methods.internal.bus.OwnEffect;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * The admittance of each branch in one mode.
 *
 * @param unevenness for a branch, how far the measured difference between its phases is believed,
 *     from 0 to 1
 */
record ModeCircuit(Map<String, Phasor> admittances, Map<String, Double> unevenness) {
  OwnEffect effect(TwoStates states, String party, Mode mode) {
    PhaseValues source =
        states.before.voltage(mode).times(own(party)).minus(states.current(party, mode));
    Double believed = unevenness.get(party);
    return OwnEffect.of(
        believed == null ? source : source.plus(states.unevenness(party, mode).times(believed)),
        own(party),
        rest(party));
  }

  ModeCircuit times(double factor) {
    Map<String, Phasor> scaled = new LinkedHashMap<>(admittances);
    scaled.replaceAll((branch, admittance) -> admittance.times(factor));
    return new ModeCircuit(scaled, Map.of());
  }

  ModeCircuit plus(ModeCircuit other) {
    Map<String, Phasor> sum = new LinkedHashMap<>(admittances);
    other.admittances.forEach((branch, admittance) -> sum.merge(branch, admittance, Phasor::plus));
    return new ModeCircuit(sum, Map.of());
  }

  void report(MeteredBus bus, Mode mode) {
    for (String party : bus.parties()) {
      bus.impedance(party, Side.PARTY, mode, own(party).inverse());
      bus.impedance(party, Side.REST, mode, rest(party).inverse());
    }
  }

  private Phasor own(String party) {
    return Objects.requireNonNull(admittances.get(party));
  }

  private Phasor rest(String party) {
    Phasor total = Phasor.ZERO;
    for (Phasor admittance : admittances.values()) {
      total = total.plus(admittance);
    }
    return total.minus(own(party));
  }
}
