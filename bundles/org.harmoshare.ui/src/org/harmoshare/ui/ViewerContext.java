package org.harmoshare.ui;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Progress;
import org.harmoshare.model.pcc.Case;

/** A viewer's link to its case. HarmoShare implements this, and may add methods to it. */
public interface ViewerContext {
  /** The latest results. They never change, so any thread may read them. */
  CaseResult result();

  /** The result that the user has chosen among the case's shares. */
  Optional<Allocation> allocation();

  /** The chosen phase: A, B or C. */
  String phase();

  /** The selected party; empty if none. */
  String party();

  /** The selected order; 0 if none. */
  int order();

  /** Selects a party and an order, in every viewer and in the diagram. */
  void select(String party, int order);

  /** Changes the case, as one step that can be undone. */
  void edit(String label, Consumer<Case> change);

  /**
   * Does slow work off the UI thread, then hands its result back on it. A later call from the same
   * viewer cancels this one, and a fault is shown in the viewer's place.
   */
  <T> void compute(Function<Progress, T> work, Consumer<T> done);
}
