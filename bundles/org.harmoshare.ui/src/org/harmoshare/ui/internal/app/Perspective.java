package org.harmoshare.ui.internal.app;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The window's one layout. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.harmoshare.ui.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.setFixed(true);
  }
}
