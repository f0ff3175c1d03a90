package org.harmoshare.studies.cost;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.calculation.Calculation;
import org.harmoshare.core.calculation.Caveat;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.studies.remedy.Prediction;
import org.jspecify.annotations.Nullable;

/** Decides which sum is split, or why nobody is billed. */
public final class CostToSplitCalculation implements Calculation<CostToSplit> {
  @Override
  public @Nullable EObject subject(Case study) {
    return study.getRemedy();
  }

  @Override
  public Set<String> sections() {
    return Set.of("remedy", "cost");
  }

  @Override
  public Optional<CostToSplit> run(CaseResult run) {
    return Optional.of(
            CostToSplit.of(
                run.study().getRemedy(),
                run.get(Prediction.class).orElse(null),
                run.get(Compliance.class).orElse(null)))
        .filter(sum -> sum.amount() != 0 || !sum.withheld().isEmpty());
  }

  @Override
  public List<Caveat> warnings(CostToSplit result, CaseResult run) {
    return result.withheld().isEmpty()
        ? List.of()
        : Caveat.all(List.of(result.withheld()), sections());
  }
}
