package org.harmoshare.ui.internal.forms;

import static org.harmoshare.base.Texts.tr;

/** Where a form's changes to a case go. */
@FunctionalInterface
public interface Edits {
  /** Makes a change, as one step with this name. */
  void apply(String label, Runnable change);

  /** Makes a change to what is called that, as one step. */
  default void change(String what, Runnable change) {
    apply(tr("Change {0}", what), change);
  }

  /** These, with a further change after each, in the same step. */
  default Edits andThen(Runnable further) {
    return (label, change) ->
        apply(
            label,
            () -> {
              change.run();
              further.run();
            });
  }
}
