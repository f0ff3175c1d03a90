package org.harmoshare.ui.internal.app;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.PageInput;
import org.harmoshare.ui.internal.Requests;
import org.harmoshare.ui.internal.editor.CaseEditor;
import org.harmoshare.ui.internal.importing.GuidedStart;
import org.harmoshare.ui.internal.importing.ImportWizard;
import org.harmoshare.ui.internal.network.NetworkImport;
import org.harmoshare.ui.internal.projects.ProjectActions;
import org.harmoshare.ui.internal.workspace.Workspace;

/** The commands that menus, buttons and drops share. */
final class Commands implements Requests {
  final Handlers handlers = new Handlers();

  @Override
  public void updateCommands() {
    if (PlatformUI.getWorkbench().getWorkbenchWindowCount() > 0) {
      handlers.update();
    }
  }

  @Override
  public void importRecording(List<Path> files) {
    CaseEditor.active()
        .or(ProjectActions::newProject)
        .ifPresent(editor -> ImportWizard.open(editor, files));
  }

  @Override
  public void move(Path from, Path to) {
    ProjectActions.move(from, to);
  }

  @Override
  public void open(Path file) {
    if (Workspace.isCase(file)
        || NetworkImport.suits(file)
        || Workspace.name(file).endsWith(".zip")) {
      drop(List.of(file));
    } else if (Workspace.name(file).matches("(?i).*\\.(pdf|png)")) {
      Program.launch(file.toString());
    } else {
      new PageInput(PageInput.RECORDING, file.toAbsolutePath().normalize()).open();
    }
  }

  /**
   * Opens cases, unpacks projects and imports networks. The rest start a guided study or, where the
   * case in front has begun its own, are imported: one by one, unless the user says that they are
   * one capture.
   */
  @Override
  public void drop(List<Path> files) {
    Predicate<Path> archive = file -> Workspace.name(file).endsWith(".zip");
    files.stream().filter(Workspace::isCase).forEach(CaseEditor::open);
    files.stream().filter(archive).forEach(ProjectActions::importProject);
    files.stream().filter(NetworkImport::suits).forEach(Commands::importNetwork);
    List<Path> recordings =
        files.stream()
            .filter(archive.or(Workspace::isCase).or(NetworkImport::suits).negate())
            .toList();
    Optional<CaseEditor> front = CaseEditor.active();
    if (recordings.isEmpty()
        || (front.stream().allMatch(editor -> GuidedStart.suits(editor.session().study()))
            && GuidedStart.from(recordings, front, study -> {}))) {
      return;
    }
    int answer =
        recordings.size() < 2
            ? 0
            : Dialogs.ask(
                tr(
                    "Are these {0} files separate measurements, or parts of one?",
                    recordings.size()),
                tr("Separate"),
                tr("Parts of one"));
    if (answer == 0) {
      recordings.forEach(file -> importRecording(List.of(file)));
    } else if (answer == 1) {
      importRecording(recordings);
    }
  }

  /** Imports into the case in front if that has no network, and else into a new project. */
  static void importNetwork(Path file) {
    NetworkImport.into(
        () -> {
          CaseEditor editor =
              CaseEditor.active()
                  .filter(front -> front.session().study().getNetwork() == null)
                  .orElseGet(() -> ProjectActions.createFor(Workspace.stem(file)));
          Display.getCurrent()
              .asyncExec(
                  () ->
                      Optional.ofNullable(editor.session().study().getNetwork())
                          .ifPresent(editor::reveal));
          return editor.session();
        },
        file);
  }
}
