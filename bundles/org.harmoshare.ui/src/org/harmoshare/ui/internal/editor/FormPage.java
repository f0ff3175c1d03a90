package org.harmoshare.ui.internal.editor;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.harmoshare.ui.internal.forms.Form;

/** A page that is one form on the case. */
abstract class FormPage implements Page {
  final CaseSession session;
  final Form form;

  FormPage(Composite parent, CaseSession session) {
    this.session = session;
    form = new Form(parent);
  }

  @Override
  public Control control() {
    return form.control();
  }
}
