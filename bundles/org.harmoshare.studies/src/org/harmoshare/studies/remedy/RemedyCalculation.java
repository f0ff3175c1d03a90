package org.harmoshare.studies.remedy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.calculation.Calculation;
import org.harmoshare.core.calculation.Caveat;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.settings.RemedyTerms;
import org.harmoshare.studies.remedy.design.CaseBus;
import org.jspecify.annotations.Nullable;

/** Predicts what the measures that a case keeps would do. */
public final class RemedyCalculation implements Calculation<Prediction> {
  @Override
  public @Nullable EObject subject(Case study) {
    return study.getRemedy();
  }

  @Override
  public Set<String> sections() {
    return Set.of("remedy");
  }

  @Override
  public Optional<Prediction> run(CaseResult run) {
    return RemedyTerms.hasMeasures(run.study().getRemedy())
        ? Optional.of(CaseBus.remedies(run).predict(Mitigation.keptBy(run.study())))
        : Optional.empty();
  }

  @Override
  public List<Caveat> warnings(Prediction result, CaseResult run) {
    List<String> texts =
        new ArrayList<>(result.isBillable() ? List.of() : List.of(result.verdict()));
    texts.addAll(result.warnings());
    return Caveat.all(texts, sections());
  }
}
