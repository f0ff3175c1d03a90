package org.harmoshare.studies.cost;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.model.pcc.CostPolicy;
import org.harmoshare.studies.shares.CaseShares;

/** Splits the same cost by each policy that the case allows. */
public final class PoliciesCalculation extends BillCalculation<PoliciesCalculation.Splits> {

  @Override
  public Optional<PoliciesCalculation.Splits> run(CaseResult run) {
    CostSplit billed = run.get(CostSplit.class).orElse(null);
    Allocation leading = CaseShares.leading(run).orElse(null);
    if (billed == null || leading == null) {
      return Optional.empty();
    }
    Map<CostPolicy, CostSplit> all = new LinkedHashMap<>();
    for (CostPolicy policy : CostPolicy.VALUES) {
      if (policy == run.study().getRemedy().getPolicy()) {
        all.put(policy, billed);
      } else if (policy != CostPolicy.READINGS_OVER_LIMIT || leading.period() != null) {
        try {
          CostCalculation.by(run, leading, policy).ifPresent(split -> all.put(policy, split));
        } catch (BadInputException e) {
          // The case lacks what this policy needs, such as agreed powers, so it has no row.
        }
      }
    }
    return Optional.of(new Splits(all));
  }

  /** In the order of the policies. */
  public record Splits(Map<CostPolicy, CostSplit> byPolicy) {}
}
