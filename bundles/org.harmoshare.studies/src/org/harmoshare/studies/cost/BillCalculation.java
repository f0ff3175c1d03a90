package org.harmoshare.studies.cost;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.harmoshare.core.calculation.Calculation;
import org.harmoshare.model.pcc.Case;
import org.jspecify.annotations.Nullable;

/** A step towards the bill, which the case's remedy asks for. */
abstract class BillCalculation<R> implements Calculation<R> {
  @Override
  public @Nullable EObject subject(Case study) {
    return study.getRemedy();
  }

  @Override
  public Set<String> sections() {
    return Set.of("remedy", "cost");
  }
}
