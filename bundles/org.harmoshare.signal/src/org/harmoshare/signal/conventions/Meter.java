package org.harmoshare.signal.conventions;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The channels of one meter, which share a convention.
 *
 * @param voltages by phase
 * @param weights for each phase, the factor of each of those channels in its voltage to neutral
 * @param feeders the currents of each, by phase
 * @param gains of those currents' probes, by channel
 * @param spare its currents that belong to no party, such as a bank's
 * @param phases for each of these channels, the phase of the input that logged it
 */
@SuppressWarnings("ArrayRecordComponent")
public record Meter(
    List<Integer> voltages,
    double[][] weights,
    List<List<Integer>> feeders,
    Map<Integer, Double> gains,
    List<Integer> spare,
    Map<Integer, Integer> phases) {
  /** The feeders' currents. */
  public List<Integer> currents() {
    return feeders.stream().flatMap(List::stream).toList();
  }

  /** The voltages and those currents. */
  public List<Integer> channels() {
    return Stream.concat(voltages.stream(), currents().stream()).toList();
  }

  double gain(int current) {
    return gains.getOrDefault(current, 1.0);
  }
}
