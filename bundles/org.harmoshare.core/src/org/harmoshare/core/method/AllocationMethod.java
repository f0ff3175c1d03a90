package org.harmoshare.core.method;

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
}
