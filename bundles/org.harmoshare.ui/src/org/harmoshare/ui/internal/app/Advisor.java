package org.harmoshare.ui.internal.app;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.harmoshare.ui.internal.editor.CaseEditor;

/** Sets up the workbench and its window. */
final class Advisor extends WorkbenchAdvisor {
  private final List<Path> cases;

  Advisor(List<Path> cases) {
    this.cases = cases;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public void preWindowOpen() {
        window.setTitle("HarmoShare");
        window.setShowCoolBar(false);
        window.setInitialSize(new Point(1280, 720));
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars);
      }
    };
  }

  @Override
  public void postStartup() {
    cases.forEach(CaseEditor::open);
  }
}
