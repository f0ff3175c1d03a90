package org.harmoshare.ui.internal.app;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ListDialog;
import org.harmoshare.base.installation.AddedPlugins;
import org.harmoshare.base.installation.PluginJar;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.workspace.Workspace;

/** The Help menu's commands for plug-ins. */
final class PluginActions {
  private PluginActions() {}

  static void install() {
    for (Path file : Dialogs.openFiles(SWT.SINGLE, "jar", "zip")) {
      if (Dialogs.confirm(
          tr("A plug-in runs with all your rights. Do you trust {0}?", Workspace.name(file)),
          tr("Install"))) {
        offerRestart(
            tr("Installed {0}.", AddedPlugins.install(file).stream().map(PluginJar::id).toList()));
      }
    }
  }

  static void remove() {
    List<PluginJar> added = AddedPlugins.list();
    if (added.isEmpty()) {
      Dialogs.tell(tr("No plug-in has been added."));
      return;
    }
    ListDialog dialog =
        new ListDialog(Dialogs.shell()) {
          @Override
          protected Button createButton(Composite parent, int id, String text, boolean isDefault) {
            return super.createButton(
                parent, id, id == IDialogConstants.OK_ID ? tr("Remove") : tr("Close"), false);
          }
        };
    dialog.setTitle(tr("Added plug-ins"));
    dialog.setHelpAvailable(false);
    dialog.setContentProvider(ArrayContentProvider.getInstance());
    dialog.setLabelProvider(
        LabelProvider.createTextProvider(
            item ->
                item instanceof PluginJar plugin
                    ? plugin.id() + " " + plugin.version() + " " + plugin.fault()
                    : ""));
    dialog.setInput(added);
    if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
      String id = ((PluginJar) dialog.getResult()[0]).id();
      AddedPlugins.remove(id);
      offerRestart(tr("Removed {0}.", id));
    }
  }

  private static void offerRestart(String done) {
    if (Dialogs.ask(
            done + " " + tr("This holds from the next start."), tr("Restart now"), tr("Later"))
        == 0) {
      PlatformUI.getWorkbench().restart();
    }
  }
}
