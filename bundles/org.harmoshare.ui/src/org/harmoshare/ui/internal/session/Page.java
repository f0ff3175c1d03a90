package org.harmoshare.ui.internal.session;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** One tab of the case editor. */
public abstract class Page {
  protected final CaseSession session;

  /** The parent of the page's widgets. */
  protected final Composite body;

  protected Page(Composite body, CaseSession session) {
    this.body = body;
    this.session = session;
  }

  public final Control control() {
    return body;
  }

  /** Shows the session as it now is. It is called only while the page is showing. */
  public abstract void refresh();

  /** Whether this is where a part of the case is edited. */
  public boolean edits(EObject part) {
    return false;
  }
}
