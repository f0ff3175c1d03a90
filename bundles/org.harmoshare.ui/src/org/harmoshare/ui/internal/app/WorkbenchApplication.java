package org.harmoshare.ui.internal.app;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.harmoshare.model.CaseFiles;

/** Runs the workbench. */
public final class WorkbenchApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    Display display = PlatformUI.createDisplay();
    try {
      List<Path> cases =
          Arrays.stream(Platform.getApplicationArgs())
              .filter(name -> name.endsWith(CaseFiles.EXTENSION))
              .map(Path::of)
              .toList();
      PlatformUI.createAndRunWorkbench(display, new Advisor(cases));
      return EXIT_OK;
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
}
