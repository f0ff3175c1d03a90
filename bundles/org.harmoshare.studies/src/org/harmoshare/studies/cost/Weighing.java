package org.harmoshare.studies.cost;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.model.pcc.CostPolicy;
import org.jspecify.annotations.Nullable;

/**
 * The part of a cost that each order of each phase carries, by a policy or else by the nearest that
 * the case allows. The weights add up to 1, and are the same in every Monte Carlo sample.
 *
 * @param rule the one that was applied, in words
 * @param notes why it is not the policy's own
 */
record Weighing(Map<OrderWeights.Slot, Double> weights, String rule, List<String> notes) {
  /** A smaller part of the cost is less than a cent in ten thousand, and is left out. */
  private static final double NEGLIGIBLE = 1e-6;

  /**
   * Takes the first of the rules that gives any weight.
   *
   * @param overLimit null unless the cost goes by the readings that break a limit
   * @param voltages null if no reading stands behind the shares
   */
  static Weighing of(
      CostPolicy policy,
      @Nullable PeriodShares overLimit,
      @Nullable OrderWeights voltages,
      @Nullable Compliance compliance,
      List<ShareTable> shares) {
    List<String> notes = new ArrayList<>();
    Map<OrderWeights.Slot, Double> weights =
        scaled(overLimit == null ? Map.of() : OrderWeights.excess(overLimit));
    if (overLimit != null && !weights.isEmpty()) {
      String rule =
          tr(
              "The cost is split by the readings that break the limit, up to {0} on a phase, and each order weighs by how far they do.",
              overLimit.excesses().stream()
                  .mapToInt(PeriodShares.Excess::readings)
                  .max()
                  .orElse(0));
      return new Weighing(weights, rule, notes);
    }
    if (policy == CostPolicy.READINGS_OVER_LIMIT) {
      notes.add(
          tr(
              "There are no shares of a trend's readings over a limit, so the whole result is used."));
    }
    if (policy != CostPolicy.SQUARED_VOLTAGE) {
      weights =
          scaled(compliance == null || voltages == null ? Map.of() : voltages.excess(compliance));
      if (!weights.isEmpty()) {
        String rule =
            tr(
                "Each order weighs by how far it exceeds its own limit, or by its part of the excess of a total such as THD.");
        return new Weighing(weights, rule, notes);
      }
      notes.add(
          tr(
              "No limit on the voltage is known to be exceeded, so the orders cannot be weighted by their excess."));
    }
    weights = scaled(voltages == null ? Map.of() : voltages.squared());
    weights = weights.isEmpty() ? scaled(OrderWeights.squared(shares)) : weights;
    if (weights.isEmpty()) {
      throw new BadInputException(tr("there is no harmonic voltage by which to split the cost."));
    }
    return new Weighing(weights, tr("Each order weighs by its squared voltage."), notes);
  }

  /** Each order's weight on all the phases together. */
  SortedMap<Integer, Double> byOrder() {
    SortedMap<Integer, Double> byOrder = new TreeMap<>();
    weights.forEach((slot, weight) -> byOrder.merge(slot.order(), weight, Double::sum));
    return byOrder;
  }

  /** None if they amount to nothing. */
  private static Map<OrderWeights.Slot, Double> scaled(Map<OrderWeights.Slot, Double> raw) {
    double all = Bill.sum(raw);
    Map<OrderWeights.Slot, Double> kept = new LinkedHashMap<>(all > 0 ? raw : Map.of());
    kept.values().removeIf(weight -> weight < NEGLIGIBLE * all);
    return Bill.scaledTo(1, kept);
  }
}
