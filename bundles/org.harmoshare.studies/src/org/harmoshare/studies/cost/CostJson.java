package org.harmoshare.studies.cost;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A cost split, in JSON. */
public record CostJson(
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

  public static CostJson of(CostSplit costs) {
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
        costs.payments().stream().map(CostJson::payment).toList());
  }

  private static Payment payment(CostSplit.Payment one) {
    return new Payment(
        one.party(),
        one.percent(),
        one.amount(),
        one.low(),
        one.high(),
        one.doubtful(),
        one.forAmplification());
  }
}
