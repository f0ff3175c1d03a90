package org.harmoshare.ui.internal.app;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.harmoshare.base.installation.AddedPlugins;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.ui.internal.Services;

/** Runs the workbench. */
public final class WorkbenchApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    Display.setAppName("HarmoShare");
    Display display = PlatformUI.createDisplay();
    try {
      LanguageChoice.apply();
      if (!lockWorkspace()) {
        MessageDialog.openError(
            null,
            "HarmoShare",
            tr(
                "The workspace {0} cannot be written, or another HarmoShare is using it.",
                Services.workspace().root()));
        return EXIT_OK;
      }
      AddedPlugins.load();
      List<Path> cases =
          Arrays.stream(Platform.getApplicationArgs())
              .filter(CaseFiles::isCase)
              .map(Path::of)
              .toList();
      boolean restart =
          PlatformUI.createAndRunWorkbench(display, new Advisor(cases))
              == PlatformUI.RETURN_RESTART;
      return restart && !relaunched() ? EXIT_RESTART : EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }

  /** Two windows on one workspace would take each other's unsaved work for a crash's. */
  private static boolean lockWorkspace() {
    try {
      return Platform.getInstanceLocation().lock();
    } catch (IOException e) {
      return false;
    }
  }

  /** On Windows no launcher waits behind the window, so the workbench starts its own successor. */
  private static boolean relaunched() {
    String launcher = System.getProperty("harmoshare.launcher", "");
    if (launcher.isEmpty()) {
      return false;
    }
    Platform.getInstanceLocation().release();
    try {
      new ProcessBuilder(launcher).start();
      return true;
    } catch (IOException e) {
      Platform.getLog(WorkbenchApplication.class).error(e.toString(), e);
      return false;
    }
  }
}
