package org.harmoshare.ui.internal.app;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.harmoshare.base.translation.Language;
import org.harmoshare.core.Engine;
import org.harmoshare.report.ImpedanceFile;
import org.harmoshare.report.SeriesFile;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.PageInput;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.editor.CaseEditor;
import org.harmoshare.ui.internal.editor.PlainEditor;
import org.harmoshare.ui.internal.forms.Form;
import org.harmoshare.ui.internal.network.NetworkImport;
import org.harmoshare.ui.internal.projects.ProjectActions;
import org.harmoshare.ui.internal.terms.ReportAction;
import org.jspecify.annotations.Nullable;

/** What each command of plugin.xml does. */
final class Handlers {
  static final String PREFIX = "org.harmoshare.ui.";

  private final Map<String, Handler> byCommand = new LinkedHashMap<>();

  /** It first commits what is being typed, and its faults are shown to the user. */
  private static final class Handler extends AbstractHandler {
    private final BooleanSupplier possible;
    private final Runnable work;

    Handler(BooleanSupplier possible, Runnable work) {
      this.possible = possible;
      this.work = work;
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
      Form.commitTyping();
      Dialogs.attempt(work);
      return null;
    }

    void update() {
      setBaseEnabled(possible.getAsBoolean());
    }
  }

  Handlers() {
    add("newProject", ProjectActions::newProject);
    add("newCase", ProjectActions::newCase);
    add("openCase", () -> Dialogs.openFiles(SWT.SINGLE, "pcc").forEach(CaseEditor::open));
    add("openRecording", () -> Dialogs.openFiles(SWT.SINGLE).forEach(Services.requests()::open));
    add("importRecording", () -> Services.requests().importRecording(List.of()));
    add("importNetwork", () -> NetworkImport.choose(Commands::importNetwork));
    onCase("report", editor -> ReportAction.run(editor.session()));
    add("reportOnProject", ProjectActions::reportOnProject);
    onCase(
        "exportImpedances",
        editor ->
            ReportAction.export(
                editor.session(), tr("impedances"), ImpedanceFile.KIND, ImpedanceFile::write));
    onCase(
        "exportSeries",
        editor ->
            ReportAction.export(
                editor.session(), tr("Over time"), SeriesFile.KIND, SeriesFile::write));
    onCase("save", editor -> editor.doSave(new NullProgressMonitor()));
    onCase("saveAs", ProjectActions::saveAs);
    add(
        "close",
        () ->
            Optional.ofNullable(Dialogs.page().getActiveEditor())
                .ifPresent(editor -> Dialogs.page().closeEditor(editor, true)));
    add(
        "importProject",
        () -> Dialogs.openFiles(SWT.SINGLE, "zip").forEach(ProjectActions::importProject));
    add("exportProject", ProjectActions::exportProject);
    add("quit", () -> PlatformUI.getWorkbench().close());
    onCase(
        "undo",
        editor -> editor.session().document().commands().canUndo(),
        editor -> editor.session().document().commands().undo());
    onCase(
        "redo",
        editor -> editor.session().document().commands().canRedo(),
        editor -> editor.session().document().commands().redo());
    add("restore", () -> Services.workspace().canRestore(), ProjectActions::restore);
    add("allCases", PageInput.OVERVIEW::open);
    add("welcome", PageInput.WELCOME::open);
    add("english", () -> LanguageChoice.choose(Locale.ENGLISH));
    add("portuguese", () -> LanguageChoice.choose(Language.PORTUGUESE));
    add(
        "help",
        () ->
            Manual.open(
                Dialogs.page().getActiveEditor() instanceof PlainEditor editor
                    ? editor.help()
                    : Manual.CONTENTS));
    add("manual", () -> Manual.open(Manual.CONTENTS));
    add("tutorial", () -> Manual.open("tutorial.md"));
    add("glossary", () -> Manual.open("glossary.md"));
    add("installPlugin", PluginActions::install);
    add("addedPlugins", PluginActions::remove);
    add("about", Handlers::about);
  }

  /** Connects the commands. The window must be open. */
  void activate() {
    IHandlerService service = PlatformUI.getWorkbench().getService(IHandlerService.class);
    byCommand.forEach((command, handler) -> service.activateHandler(PREFIX + command, handler));
    update();
  }

  /** Offers each command only while it is possible. */
  void update() {
    byCommand.values().forEach(Handler::update);
  }

  private void add(String command, Runnable work) {
    add(command, () -> true, work);
  }

  private void add(String command, BooleanSupplier possible, Runnable work) {
    byCommand.put(command, new Handler(possible, work));
  }

  private void onCase(String command, Consumer<CaseEditor> work) {
    onCase(command, editor -> true, work);
  }

  /** Adds a command that works on the case in front. */
  private void onCase(String command, Predicate<CaseEditor> possible, Consumer<CaseEditor> work) {
    add(
        command,
        () -> CaseEditor.active().filter(possible).isPresent(),
        () -> CaseEditor.active().filter(possible).ifPresent(work));
  }

  private static void about() {
    List<String> lines = new ArrayList<>();
    lines.add("HarmoShare " + Engine.version());
    lines.add(tr("Workspace: {0}", Services.workspace().root()));
    lines.addAll(Services.engine().problems());
    Dialogs.tell(String.join("\n", lines));
  }
}
