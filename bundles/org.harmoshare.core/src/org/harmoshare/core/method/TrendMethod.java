package org.harmoshare.core.method;

import static org.harmoshare.base.Texts.tr;

import org.harmoshare.base.BadInputException;

/**
 * A method that shares out an analyser's trend, as its declaration's attribute {@code trends} says.
 * It names each party's part of the voltage. HarmoShare makes the shares from that: over the whole
 * period, over the limit, and by the hour.
 */
public interface TrendMethod extends AllocationMethod {
  /**
   * What is run on the evidence as it was measured, and again in every Monte Carlo sample of its
   * errors.
   */
  @FunctionalInterface
  interface Attribution {
    /** Reports each party's part at each order. Several threads may call this at once. */
    void attribute(Evidence evidence, TrendFindings findings);
  }

  /**
   * Called once for all phases, for slow work and for checks. If the supply changed during the
   * trend, it is called for each period apart. The captures of the evidence hold the whole trend's
   * means.
   *
   * @throws BadInputException if the readings allow no result at all
   */
  Attribution prepare(Readings readings, Evidence evidence, TrendFindings findings);

  @Override
  default void allocate(Evidence evidence, Findings findings) {
    throw new BadInputException(tr("it needs an analyser's trend."));
  }
}
