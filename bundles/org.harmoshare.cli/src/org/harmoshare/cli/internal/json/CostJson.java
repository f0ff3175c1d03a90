package org.harmoshare.cli.internal.json;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.harmoshare.studies.cost.CostSplit;
import org.jspecify.annotations.Nullable;

/** A cost split. */
record CostJson(
    String remedy,
    BigDecimal cost,
    String currency,
    String analysis,
    String policy,
    Map<Integer, Double> weights,
    List<String> notes,
    List<Payment> payments) {
  record Payment(
      String party,
      double percent,
      BigDecimal amount,
      @Nullable BigDecimal low,
      @Nullable BigDecimal high,
      boolean doubtful,
      boolean forAmplification) {}

  static @Nullable CostJson of(@Nullable CostSplit costs) {
    if (costs == null) {
      return null;
    }
    List<Payment> payments =
        costs.payments().stream()
            .map(
                one ->
                    new Payment(
                        one.party(),
                        one.percent(),
                        one.amount(),
                        one.low(),
                        one.high(),
                        one.doubtful(),
                        one.forAmplification()))
            .toList();
    return new CostJson(
        costs.remedy(),
        costs.cost(),
        costs.currency(),
        costs.analysis(),
        costs.policy(),
        costs.weights(),
        costs.withheld().isEmpty()
            ? costs.notes()
            : Stream.concat(Stream.of(costs.withheld()), costs.notes().stream()).toList(),
        payments);
  }
}
