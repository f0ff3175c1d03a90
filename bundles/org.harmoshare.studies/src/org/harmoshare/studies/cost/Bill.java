package org.harmoshare.studies.cost;

import static org.harmoshare.base.Texts.tr;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.core.Share;
import org.harmoshare.signal.Percentiles;

/** Turns each party's part of a cost into its amount, with an interval. */
final class Bill {

  /** Stands for no draw. */
  static final int NOMINAL = -1;

  private Bill() {}

  static BigDecimal cost(double cost) {
    if (!(cost > 0 && cost < Quantities.MOST_MONEY)) {
      throw new BadInputException(tr("the remedy needs a cost above 0 and below 10¹³."));
    }
    return BigDecimal.valueOf(cost).setScale(2, RoundingMode.HALF_UP);
  }

  /**
   * {@code parts} gives them in each of so many draws. What is nobody's is listed only if it comes
   * to anything.
   */
  static List<CostSplit.Payment> payments(
      BigDecimal cost,
      IntFunction<Map<String, Double>> parts,
      int draws,
      Predicate<String> doubtful,
      Map<String, String> partyIds) {
    Map<String, Double> nominal = parts.apply(NOMINAL);
    List<Map<String, Double>> drawn = IntStream.range(0, draws).mapToObj(parts).toList();
    List<CostSplit.Payment> payments = new ArrayList<>();
    toTheCent(cost, nominal)
        .forEach(
            (line, amount) -> {
              if (amount.signum() > 0
                  || !(line.equals(Share.REST) || line.equals(CostSplit.UNALLOCATED))) {
                double[] spread =
                    drawn.stream().mapToDouble(draw -> draw.getOrDefault(line, 0.0)).toArray();
                Optional<String> owner = AmplificationCharges.ownerOf(line);
                payments.add(
                    new CostSplit.Payment(
                        owner.orElse(line),
                        100 * nominal.getOrDefault(line, 0.0),
                        amount,
                        drawn.isEmpty() ? null : percentile(cost, spread, 2.5).min(amount),
                        drawn.isEmpty() ? null : percentile(cost, spread, 97.5).max(amount),
                        owner.isEmpty() && doubtful.test(line),
                        partyIds.getOrDefault(owner.orElse(line), ""),
                        owner.isPresent()));
              }
            });
    return payments;
  }

  private static BigDecimal percentile(BigDecimal cost, double[] parts, double percent) {
    return cost.multiply(BigDecimal.valueOf(Percentiles.of(parts, percent)))
        .setScale(2, RoundingMode.HALF_UP);
  }

  /** Each amount is rounded down, and the cents left over go to the largest remainders. */
  private static Map<String, BigDecimal> toTheCent(BigDecimal cost, Map<String, Double> parts) {
    BigDecimal whole =
        parts.values().stream().map(BigDecimal::valueOf).reduce(BigDecimal.ZERO, BigDecimal::add);
    Map<String, BigDecimal> amounts = new LinkedHashMap<>();
    Map<String, BigDecimal> remainders = new LinkedHashMap<>();
    parts.forEach(
        (party, part) -> {
          BigDecimal exact =
              cost.multiply(BigDecimal.valueOf(part)).divide(whole, 12, RoundingMode.DOWN);
          BigDecimal floor = exact.setScale(2, RoundingMode.DOWN);
          amounts.put(party, floor);
          remainders.put(party, exact.subtract(floor));
        });
    remainders.entrySet().stream()
        .sorted(Map.Entry.<String, BigDecimal>comparingByValue().reversed())
        .limit(
            amounts.values().stream()
                .reduce(cost, BigDecimal::subtract)
                .movePointRight(2)
                .longValueExact())
        .forEach(
            largest -> amounts.merge(largest.getKey(), new BigDecimal("0.01"), BigDecimal::add));
    return amounts;
  }
}
