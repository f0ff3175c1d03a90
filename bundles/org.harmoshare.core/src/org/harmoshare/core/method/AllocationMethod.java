package org.harmoshare.core.method;

import org.harmoshare.base.BadInputException;

/**
 * A way to share out harmonics, contributed to {@code org.harmoshare.core.allocationMethods}, where
 * its inputs and parameters are declared. It must be a pure function of its evidence: one instance
 * serves all threads, and is called once or more for each phase.
 */
@FunctionalInterface
public interface AllocationMethod {
  /**
   * Reports the shares of one phase.
   *
   * @throws BadInputException if the evidence allows no result at all
   */
  void allocate(Evidence evidence, Findings findings);

  /**
   * Called once for each phase, on the evidence as it was measured, for slow work and for checks.
   * It returns the method that is then run, on that evidence and on every perturbed copy of it.
   */
  default AllocationMethod prepare(Evidence evidence, Findings findings) {
    return this;
  }
}
