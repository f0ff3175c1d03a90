package org.harmoshare.studies.supply;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.Quantity;

/** Holds voltages that were worked out, and do not vary, against limits. */
public final class SteadyCompliance {
  private SteadyCompliance() {}

  /** {@code percents} gives each channel's orders, of its fundamental; one that it lacks is nil. */
  public static Compliance of(
      LimitSet set, double volts, Map<String, Map<Integer, Double>> percents, String remark) {
    List<LimitSet.Limit> limits = Assessor.onVoltage(set, volts);
    List<Compliance.Indicator> indicators = new ArrayList<>();
    percents.forEach(
        (channel, orders) -> {
          for (LimitSet.Limit limit : limits) {
            double value =
                Math.sqrt(
                    limit.orders().stream()
                        .mapToDouble(order -> Math.pow(orders.getOrDefault(order, 0.0), 2))
                        .sum());
            indicators.add(
                new Compliance.Indicator(
                    limit.name(), channel, Quantity.VOLTAGE, limit, value, limit.percent(), null));
          }
        });
    return new Compliance(
        set,
        volts,
        indicators.stream().allMatch(Compliance.Indicator::isWithin),
        0,
        indicators,
        List.of(),
        new Compliance.Scope(List.of(), false, 0, 0, 0, List.of(), List.of(remark), false, "", ""));
  }
}
