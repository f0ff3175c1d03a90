package org.harmoshare.ui.internal.session;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Control;

/** One tab of the case editor. */
public interface Page {
  Control control();

  /** Shows the session as it now is. Called only while the page is showing. */
  void refresh();

  /** Whether this is where a part of the case is edited. */
  boolean edits(EObject part);
}
