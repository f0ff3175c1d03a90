package org.harmoshare.core;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.calculation.Calculation;
import org.harmoshare.core.calculation.Caveat;
import org.harmoshare.network.Problem;
import org.jspecify.annotations.Nullable;

/**
 * What one calculation gives for one run of a case. It is worked out when it is first asked for.
 */
final class Outcome<R> {
  private final Calculation<R> calculation;
  private final CaseResult run;
  private final @Nullable EObject subject;
  private volatile boolean done;
  private @Nullable R result;
  private @Nullable BadInputException failure;

  Outcome(Calculation<R> calculation, CaseResult run) {
    this.calculation = calculation;
    this.run = run;
    subject = calculation.subject(run.study());
  }

  synchronized Optional<R> result() {
    if (!done && subject != null) {
      try {
        result = calculation.run(run).orElse(null);
      } catch (BadInputException e) {
        failure = e;
      }
      done = true;
    }
    return Optional.ofNullable(result);
  }

  /** Nothing until the result has been asked for. */
  Optional<BadInputException> failure() {
    return Optional.ofNullable(done ? failure : null);
  }

  Optional<Problem> fault() {
    return failure().map(e -> new Problem(Objects.requireNonNull(subject), Texts.describe(e)));
  }

  List<Caveat> warnings() {
    return done && result != null ? calculation.warnings(result, run) : List.of();
  }

  /** Those that a fault in a part of the case would give away, as far as this result goes. */
  Set<String> sections(EObject part) {
    return subject != null && EcoreUtil.isAncestor(subject, part)
        ? calculation.sections()
        : Set.of();
  }
}
