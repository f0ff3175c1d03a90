package org.harmoshare.ui.internal.session;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.harmoshare.ui.internal.forms.Form;

/** A page that is one form on the case. */
public abstract class FormPage implements Page {
  protected final CaseSession session;
  protected final Form form;

  protected FormPage(Composite parent, CaseSession session) {
    this.session = session;
    form = new Form(parent);
  }

  @Override
  public Control control() {
    return form.control();
  }
}
