package org.harmoshare.ui.internal.app;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.harmoshare.ui.internal.projects.ProjectsView;

/** The window's one layout: the projects, beside the open cases. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.harmoshare.ui.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.setFixed(true);
    layout.addStandaloneView(
        ProjectsView.ID, false, IPageLayout.LEFT, 0.17f, layout.getEditorArea());
  }
}
