package org.harmoshare.methods.internal.steps;

import java.util.LinkedHashMap;
import java.util.Map;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.methods.internal.bus.StatedCapacitors;
import org.harmoshare.methods.internal.fit.PassiveCircuit;
import org.harmoshare.methods.internal.fit.PlantPrior;

/** What the metered plants may be like, by their loads and their stated capacitors. */
public final class MeteredPlants {
  private final Map<String, PlantPrior> plausible = new LinkedHashMap<>();

  /** With the capacitors that are stated, and no others. */
  private final Map<String, PassiveCircuit> usual = new LinkedHashMap<>();

  public MeteredPlants(LoggedModes modes, Evidence evidence) {
    StatedCapacitors capacitors =
        new StatedCapacitors(
            evidence, evidence.nominalVoltage().orElse(Math.sqrt(3) * modes.fundamental()));
    for (String party : evidence.parties()) {
      double load = modes.admittance(party);
      if (load > 0 && !modes.readings().isSupply(party)) {
        PlantPrior circuits =
            new PlantPrior(
                load, PlantPrior.METERED_SPREAD, 0, capacitors.of(party).orElse(null), true);
        plausible.put(party, circuits);
        usual.put(party, circuits.usual());
      }
    }
  }

  /** By party, for one run. */
  public Map<String, PassiveCircuit> draw(Evidence evidence) {
    Map<String, PassiveCircuit> drawn = new LinkedHashMap<>(usual);
    plausible.forEach(
        (party, circuits) ->
            evidence
                .draw(ModelError.NEIGHBOURS, evidence.seed(party))
                .ifPresent(random -> drawn.put(party, circuits.sample(random))));
    return drawn;
  }
}
