package org.harmoshare.ui.internal.app;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.harmoshare.base.SettingName;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.PageInput;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.editor.CaseEditor;
import org.harmoshare.ui.internal.forms.FieldNames;
import org.harmoshare.ui.internal.workspace.Workspace;

/** Sets up the workbench and its window. */
final class Advisor extends WorkbenchAdvisor {
  private final List<Path> cases;
  private final Commands commands = new Commands();

  Advisor(List<Path> cases) {
    this.cases = cases;
    Services.answerWith(commands);
    SettingName.spellWith(FieldNames::spell);
    // The platform would bring back a crash's tabs, without their editors.
    System.setProperty("clearPersistedState", "true");
    System.setProperty("persistState", "false");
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
        window.setShowStatusLine(false);
        window.setShowPerspectiveBar(false);
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(
            new Point(Math.min(1600, screen.width), Math.min(960, screen.height)));
      }

      @Override
      public void postWindowOpen() {
        window
            .getWindow()
            .getPartService()
            .addPartListener(
                new IPartListener2() {
                  @Override
                  public void partBroughtToTop(IWorkbenchPartReference part) {
                    Services.requests().updateCommands();
                  }

                  @Override
                  public void partActivated(IWorkbenchPartReference part) {
                    Services.requests().updateCommands();
                  }

                  @Override
                  public void partClosed(IWorkbenchPartReference part) {
                    Services.requests().updateCommands();
                  }
                });
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars);
      }
    };
  }

  @Override
  public void postStartup() {
    commands.handlers.activate();
    PageInput.WELCOME.open();
    List<Path> rescued = Services.workspace().recovery().files();
    Stream.of(Services.workspace().openCases().files(), rescued, cases)
        .flatMap(List::stream)
        .forEach(file -> Dialogs.attempt(() -> CaseEditor.open(file)));
    if (!Services.engine().problems().isEmpty()) {
      Dialogs.tell(String.join("\n", Services.engine().problems()));
    }
    if (!rescued.isEmpty()) {
      Dialogs.tell(
          tr(
              "HarmoShare did not close properly. The unsaved changes to {0} were recovered.",
              rescued.stream().map(Workspace::stem).toList()));
    }
  }

  @Override
  public void postShutdown() {
    Services.workspace().recovery().flush();
  }
}
