package org.harmoshare.studies.remedy;

import java.util.List;
import java.util.Map;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Progress;

/**
 * What can be worked out about curing one bus. HarmoShare implements this, and may add methods to
 * it.
 */
public interface Remedies {
  /** What the bus is known from. */
  enum Basis {
    /** The impedances and voltages that an analysis measured. */
    MEASURED,
    /** The case's modelled network. */
    NETWORK
  }

  /** What this bus is known from. */
  Basis basis();

  /**
   * The bus after some measures.
   *
   * @throws BadInputException for a cut by a party that has no share
   */
  Prediction predict(Mitigation measures);

  /**
   * The smallest set of filters that meets the limits with all that {@link Prediction#robust}
   * allows for or, if there is none, the best that was found. It is seeded, and so repeats exactly.
   */
  Prediction design(Progress progress);

  /**
   * By party, the least part of its emission, from 0 to 1, that it alone would have to stop for the
   * limits to hold at the top of the intervals; NaN if stopping all would not do.
   */
  Map<String, Double> leastCuts();

  /**
   * The best remedy of each kind that the bus allows, side by side. The passive one is {@link
   * #design}, and is the only one if the bus needs none.
   */
  default List<RemedyOption> options(Progress progress) {
    return List.of();
  }
}
