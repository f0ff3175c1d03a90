package org.harmoshare.ui.internal.app;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.ui.internal.editor.CaseEditor;

/** The menu bar. */
final class Menus extends ActionBarAdvisor {
  Menus(IActionBarConfigurer bars) {
    super(bars);
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    IWorkbenchWindow window = getActionBarConfigurer().getWindowConfigurer().getWindow();
    MenuManager file = new MenuManager(tr("&File"));
    file.add(
        new Action(tr("&Open Case…")) {
          @Override
          public void run() {
            FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN);
            dialog.setFilterExtensions(new String[] {"*" + CaseFiles.EXTENSION});
            Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(CaseEditor::open);
          }
        });
    file.add(ActionFactory.QUIT.create(window));
    bar.add(file);
  }
}
