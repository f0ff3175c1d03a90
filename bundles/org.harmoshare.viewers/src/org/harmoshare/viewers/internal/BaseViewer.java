package org.harmoshare.viewers.internal;

import org.eclipse.swt.widgets.Composite;
import org.harmoshare.ui.ResultViewer;
import org.harmoshare.ui.ViewerContext;

/** A viewer that keeps its widgets in the code that refreshes them, and so needs no fields. */
public abstract class BaseViewer implements ResultViewer {
  private Runnable refresh = () -> {};

  /** Adds the viewer's widgets, and returns what refreshes them. */
  protected abstract Runnable build(Composite parent, ViewerContext context);

  @Override
  public final void create(Composite parent, ViewerContext context) {
    refresh = build(parent, context);
  }

  @Override
  public final void refresh() {
    refresh.run();
  }
}
