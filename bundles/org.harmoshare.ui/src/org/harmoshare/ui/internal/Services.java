package org.harmoshare.ui.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.harmoshare.core.Engine;
import org.harmoshare.ui.internal.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/** The few things of which the workbench has one. */
public final class Services {
  private static @Nullable Engine engine;
  private static @Nullable Workspace workspace;

  private static @Nullable Requests requests;

  private Services() {}

  /** Names who answers the requests. This must be called before the window opens. */
  public static synchronized void answerWith(Requests application) {
    requests = application;
  }

  public static synchronized Requests requests() {
    return Objects.requireNonNull(requests);
  }

  public static synchronized Engine engine() {
    if (engine == null) {
      engine = Engine.withCache(workspace().root().resolve(".metadata/cache")).keepingResults();
    }
    return engine;
  }

  public static synchronized Workspace workspace() {
    if (workspace == null) {
      // Equinox leaves blanks in this URL unescaped, so it is no valid URI.
      workspace =
          new Workspace(
              new File(Platform.getInstanceLocation().getURL().getPath()).toPath(),
              file -> engine().companions(file));
    }
    return workspace;
  }

  /** PNG, since the SVG reader that runs on Java 17 cannot draw scaled for this SWT. */
  public static ImageDescriptor icon(String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Services.class).getEntry("icons/" + name + ".png"));
  }

  /** An icon that lives as long as its widget. */
  public static Image image(Control owner, String name) {
    return JFaceResources.managerFor(owner).create(icon(name));
  }

  /**
   * Calls back with the files that are dropped on a widget or on any child that takes none itself.
   */
  public static void acceptDrops(Control control, BiConsumer<List<Path>, DropTargetEvent> dropped) {
    DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_MOVE | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addDropListener(
        new DropTargetAdapter() {
          @Override
          public void dragEnter(DropTargetEvent event) {
            // The default is a move, which a source that only offers copies refuses.
            event.detail = DND.DROP_COPY;
          }

          @Override
          public void dropAccept(DropTargetEvent event) {
            // Reporting a move would make a file manager delete the original.
            event.detail = DND.DROP_COPY;
          }

          @Override
          public void drop(DropTargetEvent event) {
            if (event.data instanceof String[] names) {
              Runnable take =
                  () -> dropped.accept(Arrays.stream(names).map(Path::of).toList(), event);
              control.getDisplay().asyncExec(() -> Dialogs.attempt(take));
            }
          }
        });
  }
}
