package org.harmoshare.core.internal.probes;

import java.util.function.ToDoubleFunction;

/**
 * Something measured that speaks against some hookups.
 *
 * @param reason what to tell the user if it speaks against the stated one
 * @param weight above 1 if it is enough by itself to show a fault
 * @param misfit from 0 for a hookup that fits it to 1 for one that clearly does not
 */
public record Clue(String reason, double weight, ToDoubleFunction<Hookup> misfit) {
  double against(Hookup hookup) {
    return weight * misfit.applyAsDouble(hookup);
  }
}
