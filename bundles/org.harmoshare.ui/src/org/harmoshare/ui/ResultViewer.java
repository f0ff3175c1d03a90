package org.harmoshare.ui;

import org.eclipse.swt.widgets.Composite;

/**
 * A tab of a case's results, contributed to {@code org.harmoshare.ui.viewers}. Each open case gets
 * its own instance. Both methods run on the UI thread, which must never read a recording.
 */
public interface ResultViewer {
  /** Fills {@code parent}, whose layout is the viewer's to set. */
  void create(Composite parent, ViewerContext context);

  /** Called while the tab is showing, whenever the results or the selection have changed. */
  void refresh();
}
