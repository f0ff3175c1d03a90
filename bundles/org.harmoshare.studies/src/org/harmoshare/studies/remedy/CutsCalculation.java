package org.harmoshare.studies.remedy;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.calculation.Calculation;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.studies.remedy.design.CaseBus;
import org.harmoshare.studies.remedy.design.Remedies;
import org.jspecify.annotations.Nullable;

/** Finds the least cut by each party that would do in place of the remedy. */
public final class CutsCalculation implements Calculation<CutsCalculation.LeastCuts> {
  @Override
  public @Nullable EObject subject(Case study) {
    return study.getRemedy();
  }

  @Override
  public Set<String> sections() {
    return Set.of("remedy");
  }

  @Override
  public Optional<CutsCalculation.LeastCuts> run(CaseResult run) {
    return run.get(Prediction.class)
        .map(unused -> new LeastCuts(CaseBus.remedies(run).leastCuts()));
  }

  /** See {@link Remedies#leastCuts}. */
  public record LeastCuts(Map<String, Double> byParty) {}
}
