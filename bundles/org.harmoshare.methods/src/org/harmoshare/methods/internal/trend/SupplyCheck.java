package org.harmoshare.methods.internal.trend;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.harmoshare.base.Texts;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.methods.internal.fit.ShortCircuitRest;
import org.harmoshare.methods.internal.steps.LoggedModes;

/**
 * Holds a stated short-circuit power against the steps, for a method whose shares hardly rest on
 * it.
 */
final class SupplyCheck {
  /**
   * At the lowest order with the bank off, loads and capacitors seldom move the impedance by this
   * factor.
   */
  private static final double FACTOR = 2;

  private SupplyCheck() {}

  static void apply(
      LoggedModes modes, Evidence evidence, List<FittedOrder> fitted, TrendFindings findings) {
    int order =
        modes.largestOrders(evidence.orders()).stream()
            .filter(one -> one % 3 != 0)
            .min(Integer::compare)
            .orElse(0);
    if (modes.readings().kind() != Readings.Kind.PHASORS
        || !evidence.parameters().has(ShortCircuitRest.PARAMETER)) {
      return;
    }
    double stated =
        order
            * 3
            * Math.pow(modes.fundamental(), 2)
            / evidence.parameters().shortCircuit(ShortCircuitRest.PARAMETER).abs();
    fitted.stream()
        .filter(one -> one.order == order)
        .findFirst()
        .flatMap(FittedOrder::balanced)
        .map(
            circuit ->
                circuit.estimate(
                    bus -> bus.apply(modes.readings().states().get(0)).rest().inverse()))
        .filter(
            found ->
                found.value().abs() - 2 * found.error() > FACTOR * stated
                    || found.value().abs() + 2 * found.error() < stated / FACTOR)
        .ifPresent(
            found ->
                findings.warn(
                    tr(
                        "{0}: at order {1} the load steps measure {2} Ω, where the short-circuit power gives {3} Ω. Check that power and the probes' ratios, and look for capacitors that are not metered. The shares rest on the load steps.",
                        modes.readings().source(),
                        order,
                        Texts.number(found.value().abs(), 3),
                        Texts.number(stated, 3))));
  }
}
