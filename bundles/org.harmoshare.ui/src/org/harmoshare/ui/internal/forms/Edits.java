package org.harmoshare.ui.internal.forms;

/** Where a form's changes to a case go. */
@FunctionalInterface
public interface Edits {
  /** Makes a change, as one step with this name. */
  void apply(String label, Runnable change);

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
