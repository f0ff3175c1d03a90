package org.harmoshare.core.calculation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.CaseResult;
import org.harmoshare.model.pcc.Case;
import org.jspecify.annotations.Nullable;

/**
 * One kind of result that can be worked out for a case. It is contributed to {@code
 * org.harmoshare.core.calculations}, under the name of its result's class.
 */
public interface Calculation<R> {
  /** The part of a case that asks for this result, and is blamed for a fault; null if none does. */
  @Nullable EObject subject(Case study);

  /**
   * Works the result out, once for each run of a case. Other results come from {@link
   * CaseResult#get}.
   *
   * @return nothing if there is nothing to work out
   * @throws BadInputException saying what the case lacks
   */
  Optional<R> run(CaseResult run);

  /** The sections of the report whose matter a fault of this calculation would give away. */
  Set<String> sections();

  /** What is doubtful about a result. */
  default List<Caveat> warnings(R result, CaseResult run) {
    return List.of();
  }
}
