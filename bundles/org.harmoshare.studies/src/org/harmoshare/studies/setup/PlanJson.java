package org.harmoshare.studies.setup;

import java.util.List;
import org.harmoshare.network.solution.SwitchingPlan;

/** What a switching test with a proposed bank would show, in JSON. */
public record PlanJson(double fundamentalRisePercent, List<Order> orders) {
  record Order(
      int order,
      double before,
      double after,
      double changePercent,
      boolean resolvable,
      double shareError) {}

  public static PlanJson of(TestPlan test) {
    return new PlanJson(test.rise(), test.orders().stream().map(PlanJson::order).toList());
  }

  private static Order order(SwitchingPlan plan) {
    double before = plan.before().abs();
    double after = plan.after().abs();
    return new Order(
        plan.order(), before, after, plan.changePercent(), plan.resolvable(), plan.shareError());
  }
}
