package org.harmoshare.ui.internal.forms;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.harmoshare.ui.internal.Dialogs;

/** Makes the actions of menus and buttons. */
public final class Actions {
  private Actions() {}

  /** It first commits what is being typed, and its faults are shown to the user. */
  public static Action of(String label, Runnable work) {
    return new Action(label, IAction.AS_PUSH_BUTTON) {
      @Override
      public void run() {
        Form.commitTyping();
        Dialogs.attempt(work);
      }
    };
  }
}
