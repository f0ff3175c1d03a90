package org.harmoshare.network.solution;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmoshare.signal.Phasor;
import org.jspecify.annotations.Nullable;

/**
 * One phase of the network at one harmonic order. Angles refer to the no-load voltage of the PCC,
 * unless the supply states its own.
 *
 * @param voltage at the PCC, from phase to ground
 * @param busVoltages by name, for the buses that are joined to the PCC and have this phase
 * @param currents by name, into each element in service at its bus or its from bus
 * @param parties by name, for those that own an element in service; none if the PCC lacks this
 *     phase
 * @param nodes every node of every bus, on whichever phase
 */
public record Solution(
    int order,
    Phasor voltage,
    Map<String, Phasor> busVoltages,
    Map<String, Phasor> currents,
    Map<String, PartyShare> parties,
    List<String> warnings,
    String phase,
    List<Node> nodes) {

  /** The voltage of one conductor of a bus, to ground. Nodes 1 to 3 are the phases. */
  public record Node(String bus, int node, Phasor voltage) {}

  /**
   * What one party does.
   *
   * @param voltageAlone the PCC voltage if only its sources acted
   * @param feeder null if it has no element on the PCC
   */
  public record PartyShare(Phasor voltageAlone, @Nullable Norton feeder) {}

  /**
   * A party as a meter on its feeders would see it.
   *
   * @param current from the PCC into the party
   * @param currentAlone that current if only its sources acted
   * @param source what its Norton source injects into the PCC
   */
  public record Norton(
      Phasor current,
      Phasor currentAlone,
      Phasor source,
      Phasor admittance,
      Phasor restAdmittance) {}

  /** The feeders of the parties that have one. */
  public Map<String, Norton> feeders() {
    Map<String, Norton> feeders = new LinkedHashMap<>();
    parties.forEach(
        (name, party) ->
            Optional.ofNullable(party.feeder()).ifPresent(feeder -> feeders.put(name, feeder)));
    return feeders;
  }
}
