package org.harmoshare.ui.blocks;

import static org.harmoshare.base.Texts.tr;

import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.harmoshare.ui.widgets.Widgets;

/** Notes that take one line until they are opened. */
public final class FoldedNote {
  private final Link toggle;
  private final Label label;
  private boolean open;

  /** The parent must be a column. */
  public FoldedNote(Composite parent) {
    toggle = Widgets.link(parent, tr("Show the notes"), this::flip);
    toggle.setLayoutData(new GridData());
    label = Widgets.note(parent, "");
    show("");
  }

  /** It takes no room while the text is empty. */
  public void show(String text) {
    Widgets.setText(label, text);
    Widgets.setShown(toggle, !text.isEmpty());
    Widgets.setShown(label, open && !text.isEmpty());
  }

  private void flip() {
    open = !open;
    toggle.setText("<a>" + (open ? tr("Hide the notes") : tr("Show the notes")) + "</a>");
    Widgets.setShown(label, open);
    label.getParent().notifyListeners(SWT.Resize, new Event());
  }
}
