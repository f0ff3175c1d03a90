package org.harmoshare.signal.conventions;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.harmoshare.signal.Phasor;

/**
 * The circuit that a meter's log shows, if it is read in one convention.
 *
 * @param rotation above 0 for A-B-C, below 0 for A-C-B, and 0 if the log does not show it
 * @param scatter how loosely the currents' changes follow those of the loads and the voltage
 */
public record ApparentCircuit(double rotation, double scatter, List<Feeder> feeders) {
  /**
   * One party's part.
   *
   * @param power the direction in which its fundamental's P + jQ steps; not finite if unknown
   * @param impedances by order, those of the rest of the network that its load steps show
   */
  public record Feeder(Phasor power, SortedMap<Integer, Phasor> impedances) {
    private Feeder conjugate() {
      SortedMap<Integer, Phasor> others = new TreeMap<>(impedances);
      others.replaceAll((order, impedance) -> impedance.conjugate());
      return new Feeder(power.conjugate(), others);
    }
  }

  /** The circuit that it shows if the meter counts lag with the other sign. */
  public ApparentCircuit conjugate() {
    return new ApparentCircuit(
        -rotation, scatter, feeders.stream().map(Feeder::conjugate).toList());
  }
}
