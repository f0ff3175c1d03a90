package org.harmoshare.methods.internal.trend;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.methods.internal.bus.StatedCapacitors;
import org.harmoshare.methods.internal.fit.PassiveCircuit;
import org.harmoshare.methods.internal.fit.PlausibleCircuits;
import org.harmoshare.signal.Phasor;

/**
 * What the metered plants may add to the admittance of a bus, where a method measures only that of
 * the rest.
 */
final class MeteredPlants {
  private final Map<String, PlausibleCircuits> plausible = new LinkedHashMap<>();

  /** With the capacitors that are stated, and no others. */
  private final Map<String, PassiveCircuit> usual = new LinkedHashMap<>();

  MeteredPlants(LoggedModes modes, Evidence evidence) {
    StatedCapacitors capacitors =
        new StatedCapacitors(
            evidence, evidence.nominalVoltage().orElse(Math.sqrt(3) * modes.fundamental()));
    for (String party : evidence.parties()) {
      double load = modes.admittance(party);
      if (load > 0 && !modes.readings().isSupply(party)) {
        plausible.put(
            party, new PlausibleCircuits(load, 0.3, 0, capacitors.of(party).orElse(null)));
        PlausibleCircuits known =
            new PlausibleCircuits(load, 0, 0, capacitors.of(party).orElse(List.of()));
        usual.put(party, known.at(new double[known.dimensions()]));
      }
    }
  }

  /** By party, for one run. */
  Map<String, PassiveCircuit> draw(Evidence evidence) {
    Map<String, PassiveCircuit> drawn = new LinkedHashMap<>(usual);
    plausible.forEach(
        (party, circuits) ->
            evidence
                .draw(ModelError.NEIGHBOURS, evidence.seed(party))
                .ifPresent(random -> drawn.put(party, circuits.draw(random))));
    return drawn;
  }

  /** An impedance with some plants beside it. */
  static Phasor beside(Phasor impedance, Collection<PassiveCircuit> plants, int order) {
    Phasor admittance = impedance.inverse();
    for (PassiveCircuit plant : plants) {
      admittance = admittance.plus(plant.admittance(order));
    }
    return admittance.inverse();
  }
}
