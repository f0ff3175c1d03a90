package org.harmoshare.studies.cost;

import java.util.List;
import java.util.Optional;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.calculation.Caveat;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.studies.remedy.Prediction;

/** Decides which sum is split, or why nobody is billed. */
public final class CostToSplitCalculation extends BillCalculation<CostToSplit> {

  @Override
  public Optional<CostToSplit> run(CaseResult run) {
    Prediction prediction = run.get(Prediction.class).orElse(null);
    Compliance compliance = run.get(Compliance.class).orElse(null);
    return Optional.of(CostToSplit.of(run.study().getRemedy(), prediction, compliance))
        .filter(sum -> sum.amount() != 0 || !sum.withheld().isEmpty());
  }

  @Override
  public List<Caveat> warnings(CostToSplit result, CaseResult run) {
    return result.withheld().isEmpty()
        ? List.of()
        : Caveat.all(List.of(result.withheld()), sections());
  }
}
