package org.harmoshare.network.solution;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.harmoshare.signal.Phasor;

/**
 * What a filter's main capacitor must bear. Voltages are from line to line, as a bank is rated.
 *
 * @param arithmeticVoltage the plain sum over the orders, which bounds the peak and is a safe
 *     rating
 * @param reactivePower of all three phases, over all orders
 * @param losses of the whole filter, in watts
 */
public record FilterDuty(
    String name,
    FilterParts parts,
    double fundamentalVoltage,
    double rmsVoltage,
    double arithmeticVoltage,
    double fundamentalCurrent,
    double rmsCurrent,
    double reactivePower,
    double losses) {

  /** From the network's solutions at the fundamental and at each harmonic. */
  public static FilterDuty of(String name, FilterParts parts, List<Solution> solutions) {
    Map<Integer, Double> amperes = new LinkedHashMap<>();
    for (Solution solution : solutions) {
      amperes.put(solution.order(), solution.currents().getOrDefault(name, Phasor.ZERO).abs());
    }
    return of(name, parts, amperes);
  }

  /** From its current at each order, the fundamental included. */
  public static FilterDuty of(String name, FilterParts parts, Map<Integer, Double> amperes) {
    double fundamental = 0;
    double currents = 0;
    double voltages = 0;
    double sum = 0;
    double power = 0;
    double losses = 0;
    for (Map.Entry<Integer, Double> at : amperes.entrySet()) {
      int order = at.getKey();
      double current = at.getValue();
      double voltage = Math.sqrt(3) * current * parts.capacitor() / order;
      fundamental = order == 1 ? current : fundamental;
      currents += current * current;
      voltages += voltage * voltage;
      sum += voltage;
      power += Math.sqrt(3) * voltage * current;
      losses += 3 * current * current * parts.impedance(order).re();
    }
    return new FilterDuty(
        name,
        parts,
        Math.sqrt(3) * fundamental * parts.capacitor(),
        Math.sqrt(voltages),
        sum,
        fundamental,
        Math.sqrt(currents),
        power,
        losses);
  }
}
