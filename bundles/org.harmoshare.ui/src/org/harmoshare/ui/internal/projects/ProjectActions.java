package org.harmoshare.ui.internal.projects;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.IEditorReference;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.files.UserFile;
import org.harmoshare.base.installation.Installation;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.editor.CaseEditor;
import org.harmoshare.ui.internal.session.CaseSession;
import org.harmoshare.ui.internal.terms.ReportAction;
import org.harmoshare.ui.internal.workspace.Archives;
import org.harmoshare.ui.internal.workspace.OpenCases;
import org.harmoshare.ui.internal.workspace.Workspace;

/** What the user can do with projects and their files. */
public final class ProjectActions {
  private ProjectActions() {}

  /** A project starts with one case, so that there is somewhere to import to. */
  public static Optional<CaseEditor> newProject() {
    Path root = Services.workspace().root();
    return Dialogs.text(
            tr("New project"),
            tr("The client's or the project's name:"),
            "",
            name -> Workspace.nameFault(root, name, ""))
        .map(name -> create(root.resolve(name), name));
  }

  public static void newCase() {
    Optional<Path> folder =
        ProjectsView.selected()
            .map(path -> Files.isDirectory(path) ? path : DataFiles.folderOf(path))
            .or(() -> CaseEditor.active().map(editor -> editor.session().folder()));
    folder.ifPresentOrElse(
        place ->
            Dialogs.text(
                    tr("New case"),
                    tr("The name of the new case in {0}:", Workspace.name(place)),
                    "",
                    name -> Workspace.nameFault(place, name, CaseFiles.EXTENSION))
                .ifPresent(name -> create(place, name)),
        ProjectActions::newProject);
  }

  static void duplicate(Path path) {
    if (save(path, List.of())) {
      ProjectsView.reveal(Dialogs.busy(progress -> Services.workspace().duplicate(path)));
    }
  }

  static void rename(Path path) {
    String ending = Workspace.ending(path);
    Dialogs.text(
            tr("Rename"),
            tr("The new name:"),
            Workspace.stem(path),
            name -> Workspace.nameFault(DataFiles.folderOf(path), name, ending))
        .ifPresent(name -> move(path, path.resolveSibling(name + ending)));
  }

  /** Moves or renames a file or a folder. Open cases follow their files. */
  public static void move(Path from, Path to) {
    if (!save(from, Services.workspace().users(from))) {
      return;
    }
    List<Path> mended = Dialogs.busy(progress -> Services.workspace().move(from, to));
    for (CaseEditor editor : CaseEditor.all()) {
      Path file = editor.session().file();
      if (file.startsWith(from)) {
        Path moved = to.resolve(from.relativize(file));
        OpenCases open = Services.workspace().openCases();
        open.keep(moved, open.place(file));
        Dialogs.page().closeEditor(editor, false);
        CaseEditor.open(moved);
      } else if (mended.contains(file)) {
        editor.session().document().reload();
      }
    }
    ProjectsView.reveal(to);
  }

  static void delete(Path path) {
    List<String> users = Services.workspace().users(path).stream().map(Workspace::stem).toList();
    String warning =
        users.isEmpty()
            ? ""
            : tr("These cases use it, and will have no results without it: {0}.", users) + " ";
    String question =
        tr("Delete {0}? It is moved to the folder .trash in the workspace.", Workspace.name(path));
    IEditorReference[] open =
        CaseEditor.all().stream()
            .filter(editor -> editor.session().file().startsWith(path))
            .map(Dialogs.page()::getReference)
            .toArray(IEditorReference[]::new);
    if (Dialogs.confirm(warning + question, tr("Delete"))
        && Dialogs.page().closeEditors(open, true)) {
      Services.workspace().delete(path);
      filesChanged();
    }
  }

  public static void restore() {
    Services.workspace().restore().ifPresent(ProjectsView::reveal);
    filesChanged();
  }

  /** Saves a copy beside the case, with the edits. The case itself stays as it was last saved. */
  public static void saveAs(CaseEditor editor) {
    CaseSession session = editor.session();
    session.requireAccepted();
    Dialogs.text(
            tr("Save as"),
            tr("The new name:"),
            Workspace.stem(Workspace.free(session.file())),
            name -> Workspace.nameFault(session.folder(), name, CaseFiles.EXTENSION))
        .ifPresent(
            name -> {
              Case copy = EcoreUtil.copy(session.study());
              copy.setName(name);
              Path file = session.folder().resolve(name + CaseFiles.EXTENSION);
              CaseFiles.save(copy, UserFile.fresh(file));
              Dialogs.page().closeEditor(editor, false);
              ProjectsView.reveal(file);
              CaseEditor.open(file);
            });
  }

  private static void filesChanged() {
    Services.workspace().announce();
    CaseEditor.all().forEach(editor -> editor.session().computation().changedFiles());
    Services.requests().updateCommands();
  }

  public static void exportProject() {
    Path project = selectedProject();
    if (save(project, List.of())) {
      Dialogs.saveFile(Workspace.name(project) + ".zip")
          .map(
              archive ->
                  Dialogs.busy(
                      progress ->
                          Archives.export(project, archive, Services.workspace(), progress)))
          .ifPresent(ProjectActions::tellLinked);
    }
  }

  private static void tellLinked(List<Path> linked) {
    List<Path> packed = linked.stream().filter(Files::isRegularFile).toList();
    List<Path> missing = linked.stream().filter(file -> !packed.contains(file)).toList();
    if (!packed.isEmpty()) {
      Dialogs.tell(
          tr(
              "The archive also holds these files, which its cases use from outside the project: {0}",
              packed));
    }
    if (!missing.isEmpty()) {
      Dialogs.tell(tr("These files were not found, and are not in the archive: {0}", missing));
    }
  }

  public static void importProject(Path archive) {
    ProjectsView.reveal(
        Dialogs.busy(progress -> Archives.unpack(archive, Services.workspace(), progress)));
  }

  /** Copies an example into the workspace, unless it is there already, and opens it. */
  public static void openExample(String name) {
    Path folder = Services.workspace().root().resolve(tr("Examples")).resolve(name);
    Dialogs.busy(progress -> Workspace.copyMissing(Installation.file("examples/" + name), folder));
    ProjectsView.reveal(folder.resolve(name + CaseFiles.EXTENSION));
    CaseEditor.open(folder.resolve(name + CaseFiles.EXTENSION));
  }

  /** Makes a project under that name or, if it is taken or not allowed, under another. */
  public static CaseEditor createFor(String wanted) {
    Path root = Services.workspace().root();
    boolean legal = Workspace.nameFault(root.resolve(".none"), wanted, "").isEmpty();
    Path folder = Workspace.free(root.resolve(legal ? wanted : tr("Study")));
    return create(folder, Workspace.name(folder));
  }

  /**
   * Writes a report of each case of the selected project, and a summary, into its folder of
   * reports.
   */
  public static void reportOnProject() {
    Path project = selectedProject();
    Optional<ReportAction.Kind> kind =
        save(project, List.of()) ? ReportAction.askKind(false) : Optional.empty();
    if (kind.isPresent()) {
      List<String> lines =
          Dialogs.busy(progress -> ProjectReports.write(project, kind.get(), progress));
      Services.workspace().announce();
      Dialogs.tell(String.join("\n", lines));
    }
  }

  private static Path selectedProject() {
    Workspace workspace = Services.workspace();
    return ProjectsView.selected()
        .or(() -> CaseEditor.active().map(editor -> editor.session().file()))
        .filter(path -> path.startsWith(workspace.root()))
        .map(workspace::project)
        .orElseThrow(() -> new BadInputException(tr("Select a project first.")));
  }

  private static CaseEditor create(Path folder, String name) {
    Path file = Services.workspace().createCase(folder, name);
    ProjectsView.reveal(file);
    return CaseEditor.open(file);
  }

  /**
   * Offers to save the open cases under a path, and some others. Returns whether all of them are
   * now saved.
   */
  private static boolean save(Path path, List<Path> others) {
    List<CaseEditor> dirty =
        CaseEditor.all().stream()
            .filter(
                editor ->
                    editor.isDirty()
                        && (editor.session().file().startsWith(path)
                            || others.contains(editor.session().file())))
            .toList();
    if (!dirty.isEmpty()
        && Dialogs.confirm(
            tr(
                "The changes to {0} must be saved first. To keep them apart, cancel and use Save as.",
                dirty.stream().map(editor -> Workspace.stem(editor.session().file())).toList()),
            tr("Save"))) {
      dirty.forEach(editor -> editor.doSave(new NullProgressMonitor()));
    }
    return dirty.stream().noneMatch(CaseEditor::isDirty);
  }
}
