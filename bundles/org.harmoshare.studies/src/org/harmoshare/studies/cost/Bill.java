package org.harmoshare.studies.cost;

import static org.harmoshare.base.Texts.tr;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.signal.estimation.ConfidenceInterval;
import org.harmoshare.signal.estimation.Sampled;

/** Turns each payer's part of a cost into its amount, with an interval. */
final class Bill {

  private Bill() {}

  static BigDecimal cost(double cost) {
    if (!(cost > 0 && cost < Quantities.MOST_MONEY)) {
      throw new BadInputException(tr("the remedy needs a cost above 0 and below 10¹³."));
    }
    return BigDecimal.valueOf(cost).setScale(2, RoundingMode.HALF_UP);
  }

  /** The lines of a bill in their order, each at nothing: the parties, the rest, and nobody. */
  static Map<Payer, Double> blank(Collection<String> parties) {
    Map<Payer, Double> parts = new LinkedHashMap<>();
    parties.forEach(party -> parts.put(Payer.source(party), 0.0));
    parts.remove(Payer.REST);
    parts.put(Payer.REST, 0.0);
    parts.put(Payer.NOBODY, 0.0);
    return parts;
  }

  static double sum(Map<?, Double> parts) {
    return parts.values().stream().mapToDouble(part -> part).sum();
  }

  /** The same proportions, adding up to {@code whole}. */
  static <K> Map<K, Double> scaledTo(double whole, Map<K, Double> parts) {
    double sum = sum(parts);
    Map<K, Double> scaled = new LinkedHashMap<>(parts);
    scaled.replaceAll((key, part) -> whole * part / sum);
    return scaled;
  }

  /** The rest of the network, and what is nobody's, are listed only if they come to anything. */
  static List<CostSplit.Payment> payments(
      BigDecimal cost, Sampled<Map<Payer, Double>> parts, Predicate<Payer> doubtful) {
    List<CostSplit.Payment> payments = new ArrayList<>();
    for (Map.Entry<Payer, BigDecimal> due : toTheCent(cost, parts.value()).entrySet()) {
      Payer payer = due.getKey();
      BigDecimal amount = due.getValue();
      ConfidenceInterval part =
          ConfidenceInterval.of(parts.map(all -> all.getOrDefault(payer, 0.0)));
      if (amount.signum() > 0 || !(payer.equals(Payer.REST) || payer.equals(Payer.NOBODY))) {
        BigDecimal low = parts.count() == 0 ? null : rounded(cost, part.low()).min(amount);
        BigDecimal high = parts.count() == 0 ? null : rounded(cost, part.high()).max(amount);
        payments.add(
            new CostSplit.Payment(
                payer, 100 * part.value(), amount, low, high, doubtful.test(payer)));
      }
    }
    return payments;
  }

  private static BigDecimal rounded(BigDecimal cost, double part) {
    return cost.multiply(BigDecimal.valueOf(part)).setScale(2, RoundingMode.HALF_UP);
  }

  /** Each amount is rounded down, and the cents left over go to the largest remainders. */
  private static Map<Payer, BigDecimal> toTheCent(BigDecimal cost, Map<Payer, Double> parts) {
    BigDecimal whole =
        parts.values().stream().map(BigDecimal::valueOf).reduce(BigDecimal.ZERO, BigDecimal::add);
    Map<Payer, BigDecimal> amounts = new LinkedHashMap<>();
    Map<Payer, BigDecimal> remainders = new LinkedHashMap<>();
    parts.forEach(
        (payer, part) -> {
          BigDecimal exact =
              cost.multiply(BigDecimal.valueOf(part)).divide(whole, 12, RoundingMode.DOWN);
          BigDecimal floor = exact.setScale(2, RoundingMode.DOWN);
          amounts.put(payer, floor);
          remainders.put(payer, exact.subtract(floor));
        });
    BigDecimal left = amounts.values().stream().reduce(cost, BigDecimal::subtract);
    remainders.entrySet().stream()
        .sorted(Map.Entry.<Payer, BigDecimal>comparingByValue().reversed())
        .limit(left.movePointRight(2).longValueExact())
        .forEach(
            largest -> amounts.merge(largest.getKey(), new BigDecimal("0.01"), BigDecimal::add));
    return amounts;
  }
}
