package org.harmoshare.ui.internal.app;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.harmoshare.base.Language;
import org.harmoshare.core.Engine;
import org.harmoshare.report.ImpedanceFile;
import org.harmoshare.report.SeriesFile;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.PageInput;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.editor.CaseEditor;
import org.harmoshare.ui.internal.forms.Actions;
import org.harmoshare.ui.internal.projects.ProjectActions;
import org.harmoshare.ui.internal.terms.ReportAction;

/** The menu bar and the toolbar. */
final class Menus extends ActionBarAdvisor {
  private final Action newProject =
      with(Actions.of(tr("New project…"), ProjectActions::newProject), SWT.SHIFT | 'N', "project");
  private final Action importRecording =
      with(
          Actions.of(
              tr("Import a recording…"), () -> Services.requests().importRecording(List.of())),
          'I',
          "recording");
  private final Action save =
      with(
          Commands.onCase(
              tr("Save"), editor -> true, editor -> editor.doSave(new NullProgressMonitor())),
          'S',
          "save");
  private final Action undo =
      with(
          Commands.onCase(
              tr("Undo"),
              editor -> editor.session().commands().canUndo(),
              editor -> editor.session().commands().undo()),
          'Z',
          "undo");
  private final Action redo =
      with(
          Commands.onCase(
              tr("Redo"),
              editor -> editor.session().commands().canRedo(),
              editor -> editor.session().commands().redo()),
          'Y',
          "redo");
  private final Action report =
      with(
          Commands.onCase(
              tr("Report…"), editor -> true, editor -> ReportAction.run(editor.session())),
          'R',
          "report");
  private final Action overview =
      with(Actions.of(tr("All cases"), PageInput.OVERVIEW::open), 'L', "overview");

  Menus(IActionBarConfigurer bars) {
    super(bars);
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    bar.add(
        menu(
            tr("&File"),
            List.of(
                newProject,
                with(Actions.of(tr("New case…"), ProjectActions::newCase), 'N', "case"),
                with(
                    Actions.of(
                        tr("Open a case file…"),
                        () -> Dialogs.openFiles(SWT.SINGLE, "pcc").forEach(CaseEditor::open)),
                    'O',
                    ""),
                Actions.of(
                    tr("Open a recording…"),
                    () -> Dialogs.openFiles(SWT.SINGLE).forEach(Services.requests()::open))),
            List.of(
                importRecording,
                report,
                Actions.of(tr("Report on the project…"), ProjectActions::reportOnProject),
                Commands.onCase(
                    tr("Export the impedances…"),
                    editor -> true,
                    editor ->
                        ReportAction.export(
                            editor.session(), tr("impedances"), ImpedanceFile::write)),
                Commands.onCase(
                    tr("Export the values over time…"),
                    editor -> true,
                    editor ->
                        ReportAction.export(editor.session(), tr("Over time"), SeriesFile::write))),
            List.of(
                save,
                with(
                    Actions.of(
                        tr("Close"),
                        () ->
                            Optional.ofNullable(Dialogs.page().getActiveEditor())
                                .ifPresent(editor -> Dialogs.page().closeEditor(editor, true))),
                    'W',
                    "")),
            List.of(
                Actions.of(
                    tr("Import project…"),
                    () ->
                        Dialogs.openFiles(SWT.SINGLE, "zip")
                            .forEach(ProjectActions::importProject)),
                Actions.of(tr("Export project…"), ProjectActions::exportProject)),
            List.of(
                with(Actions.of(tr("Quit"), () -> PlatformUI.getWorkbench().close()), 'Q', ""))));
    bar.add(menu(tr("&Edit"), List.of(undo, redo)));
    bar.add(
        menu(
            tr("&View"),
            List.of(overview, Actions.of(tr("Welcome"), PageInput.WELCOME::open)),
            List.of(
                Actions.of("English", () -> LanguageChoice.choose(Locale.ENGLISH)),
                Actions.of(
                    "Português (Brasil)", () -> LanguageChoice.choose(Language.PORTUGUESE)))));
    bar.add(
        menu(
            tr("&Help"),
            List.of(
                Actions.of(tr("Install a plug-in…"), PluginActions::install),
                Actions.of(tr("Added plug-ins") + "…", PluginActions::remove)),
            List.of(Actions.of(tr("About HarmoShare"), Menus::about))));
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    for (Action action : List.of(newProject, importRecording, save, undo, redo, report, overview)) {
      ActionContributionItem item = new ActionContributionItem(action);
      item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
      tools.add(item);
    }
    bar.add(new ToolBarContributionItem(tools, "org.harmoshare.ui.tools"));
  }

  private static void about() {
    Dialogs.tell(
        String.join(
            "\n",
            Stream.concat(
                    Stream.of(
                        "HarmoShare " + Engine.version(),
                        tr("Workspace: {0}", Services.workspace().root())),
                    Services.engine().problems().stream())
                .toList()));
  }

  /**
   * The platform's key bindings are an IDE's, and are switched off, so each action listens for its
   * own key.
   */
  private static Action with(Action action, int key, String icon) {
    action.setAccelerator(SWT.MOD1 | key);
    Display.getCurrent()
        .addFilter(
            SWT.KeyDown,
            event -> {
              if ((event.stateMask | Character.toUpperCase(event.keyCode))
                      == action.getAccelerator()
                  && Dialogs.shell().getParent() == null) {
                event.doit = false;
                event.display.asyncExec(action::run);
              }
            });
    if (!icon.isEmpty()) {
      action.setImageDescriptor(Services.icon(icon));
    }
    return action;
  }

  @SafeVarargs
  private static MenuManager menu(String title, List<Action>... groups) {
    MenuManager menu = new MenuManager(title);
    for (List<Action> group : groups) {
      menu.add(new Separator());
      group.forEach(menu::add);
    }
    return menu;
  }
}
