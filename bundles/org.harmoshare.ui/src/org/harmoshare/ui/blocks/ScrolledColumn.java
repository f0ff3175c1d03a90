package org.harmoshare.ui.blocks;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.harmoshare.ui.widgets.Widgets;

/** A column of widgets that wrap to the width there is, and scroll where they are too tall. */
public final class ScrolledColumn extends ScrolledComposite {
  /** In pixels. Text is never wrapped narrower than this. */
  private static final int NARROWEST = 200;

  private final Composite body;

  public ScrolledColumn(Composite parent, int style, int margin) {
    super(parent, style | SWT.V_SCROLL);
    setExpandHorizontal(true);
    setExpandVertical(true);
    body = Widgets.column(this, margin);
    setContent(body);
    addListener(SWT.Resize, event -> fit());
  }

  /** The parent of the widgets. */
  public Composite body() {
    return body;
  }

  /** Lays the widgets out again, after they have changed. */
  public void fit() {
    setMinHeight(body.computeSize(Math.max(NARROWEST, getClientArea().width), SWT.DEFAULT).y);
    body.layout(true, true);
  }
}
