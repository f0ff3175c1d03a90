package org.harmoshare.studies.cost;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.harmoshare.core.PeriodCauses;

/**
 * The part of each order that its amplifiers pay for, where the case asks for that. Together they
 * raise the order by the product of their factors, and so account for 1 − 1/product of it. They
 * divide that by the logarithms of their factors.
 */
final class AmplificationCharges {
  /**
   * Sets an owner's line for amplification apart from its line as a source. No name can start with
   * it.
   */
  private static final String MARK = "\0";

  /** A 95 % interval spans so many standard deviations each way. */
  private static final double REACH = 1.96;

  /** Nobody is charged for a factor that cannot be told from 1. */
  private final List<PeriodCauses.Amplification> sure;

  AmplificationCharges(List<PeriodCauses.Amplification> factors) {
    sure = factors.stream().filter(one -> one.low() > 1).toList();
  }

  /** The owner, if a line of the bill is for amplification. */
  static Optional<String> ownerOf(String line) {
    return line.startsWith(MARK) ? Optional.of(line.substring(MARK.length())) : Optional.empty();
  }

  boolean isEmpty() {
    return sure.isEmpty();
  }

  /** By line of the bill, in one draw of the errors. They add up to less than 1. */
  Map<String, Double> parts(OrderWeights.Slot slot, int draw) {
    Map<String, Double> logarithms = new LinkedHashMap<>();
    for (PeriodCauses.Amplification one : sure) {
      if (one.order() == slot.order() && one.phase().equals(slot.phase())) {
        logarithms.put(MARK + one.owner(), Math.max(0, logarithm(one, draw)));
      }
    }
    double all = logarithms.values().stream().mapToDouble(part -> part).sum();
    logarithms.replaceAll((line, part) -> all > 0 ? -Math.expm1(-all) * part / all : 0);
    return logarithms;
  }

  private static double logarithm(PeriodCauses.Amplification one, int draw) {
    double deviation = draw == Bill.NOMINAL ? 0 : new SplittableRandom(draw).nextGaussian();
    return Math.log(one.factor())
        + Math.abs(deviation)
            / REACH
            * Math.log((deviation > 0 ? one.high() : one.low()) / one.factor());
  }
}
