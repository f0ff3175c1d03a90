package org.harmoshare.studies.cost;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.calculation.Calculation;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.CostPolicy;
import org.harmoshare.studies.shares.CaseShares;
import org.jspecify.annotations.Nullable;

/** Splits the same cost by each policy that the case allows. */
public final class PoliciesCalculation implements Calculation<PoliciesCalculation.Splits> {
  @Override
  public @Nullable EObject subject(Case study) {
    return study.getRemedy();
  }

  @Override
  public Set<String> sections() {
    return Set.of("remedy", "cost");
  }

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
