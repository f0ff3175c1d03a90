package org.harmoshare.studies.allowance;

import static org.harmoshare.base.Texts.tr;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmoshare.signal.estimation.ConfidenceInterval;
import org.harmoshare.signal.estimation.Sampled;

/**
 * What one party may emit at one order, after stage 2 of IEC 61000-3-6. Voltages are in percent of
 * the fundamental.
 *
 * @param global G, what all the bus's customers together may add to what comes from upstream
 * @param voltage E_U
 * @param current E_I, in amperes; NaN if the bus's impedance is not known
 * @param emissions by phase, the size of the party's part of the voltage where that raises it; of a
 *     trend, its 95th percentile. There is none for a phase on which it is undetermined.
 */
public record Allowance(
    String party,
    int order,
    double global,
    double voltage,
    double current,
    Map<String, Sampled<Double>> emissions) {
  /** No party is held to less, since less cannot be measured. */
  private static final double LEAST = 0.1;

  /** The exponent α by which harmonics of several sources add up. */
  public static double exponent(int order) {
    if (order < 5) {
      return 1;
    }
    return order <= 10 ? 1.4 : 2;
  }

  /** G = (L^α − (T·L_upstream)^α)^(1/α), or 0 if upstream takes it all. */
  public static double global(int order, double level, double upstream, double transfer) {
    double alpha = exponent(order);
    return Math.pow(
        Math.max(0, Math.pow(level, alpha) - Math.pow(transfer * upstream, alpha)), 1 / alpha);
  }

  /** E_U = G·(S_i/S_t)^(1/α), and at least 0.1 %. */
  public static double individual(int order, double global, double partOfSupply) {
    return Math.max(LEAST, global * Math.pow(partOfSupply, 1 / exponent(order)));
  }

  /** The emission on the phase on which it is highest. */
  public Optional<ConfidenceInterval> highest() {
    return emissions.values().stream()
        .max(Comparator.comparing(Sampled::value))
        .map(ConfidenceInterval::of);
  }

  /** Where the formulas come from, marked as limits are. */
  public static String note() {
    return tr(
        "Allowances follow stage 2 of IEC 61000-3-6, as secondary sources give it; check them against its text. Above 35 kV nothing upstream is subtracted, and this bus is taken to be the only one that shares the planning level.");
  }

  /** What to say of orders at which the network upstream leaves the customers nothing. */
  public static List<String> warnings(List<Allowance> all) {
    List<Integer> orders =
        all.stream()
            .filter(one -> one.global == 0 && !one.emissions.isEmpty())
            .map(Allowance::order)
            .distinct()
            .toList();
    return orders.isEmpty()
        ? List.of()
        : List.of(
            tr(
                "At orders {0} the network upstream takes the whole planning level, so every party is allowed only 0.1 %. Check the upstream voltage and the transfer coefficient.",
                orders));
  }
}
