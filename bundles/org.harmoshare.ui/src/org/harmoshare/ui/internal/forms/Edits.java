package org.harmoshare.ui.internal.forms;

/** Where a form's changes to a case go. */
@FunctionalInterface
public interface Edits {
  /** Makes a change, as one step with this name. */
  void apply(String label, Runnable change);
}
