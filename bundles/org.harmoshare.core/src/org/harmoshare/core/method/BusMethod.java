package org.harmoshare.core.method;

import java.util.List;
import org.harmoshare.base.BadInputException;

/**
 * A method that takes the three phases of a bus for one circuit. It is given A, B and C together
 * where all are metered, and otherwise one phase at a time.
 */
@FunctionalInterface
public interface BusMethod extends AllocationMethod {
  /**
   * Reports the shares of one phase, or of three.
   *
   * @throws BadInputException if the evidence allows no result at all
   */
  void allocate(List<MeteredPhase> phases);

  /** As {@link AllocationMethod#prepare}, for all the phases at once. */
  default BusMethod prepare(List<MeteredPhase> phases) {
    return this;
  }

  @Override
  default void allocate(Evidence evidence, Findings findings) {
    allocate(List.of(new MeteredPhase(evidence, findings)));
  }

  @Override
  default AllocationMethod prepare(Evidence evidence, Findings findings) {
    return prepare(List.of(new MeteredPhase(evidence, findings)));
  }
}
