package org.harmoshare.ui.internal.projects;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.part.ViewPart;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.editor.CaseEditor;
import org.harmoshare.ui.internal.forms.Actions;
import org.harmoshare.ui.internal.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** The tree of projects, cases and recordings. */
public final class ProjectsView extends ViewPart {
  public static final String ID = "org.harmoshare.ui.projects";

  private @Nullable TreeViewer tree;

  private static Optional<TreeViewer> tree() {
    return Optional.ofNullable((ProjectsView) Dialogs.page().findView(ID)).map(view -> view.tree);
  }

  static Optional<Path> selected() {
    return tree().map(viewer -> (Path) viewer.getStructuredSelection().getFirstElement());
  }

  static void reveal(Path path) {
    Services.workspace().announce();
    tree().ifPresent(viewer -> viewer.setSelection(new StructuredSelection(path), true));
  }

  @Override
  public void createPartControl(Composite parent) {
    setPartName(tr("Projects"));
    Workspace workspace = Services.workspace();
    TreeViewer viewer = new TreeViewer(parent, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
    tree = viewer;
    viewer.setContentProvider(new Folders());
    viewer.setLabelProvider(
        LabelProvider.createTextImageProvider(
            path -> label((Path) path), path -> Services.image(parent, icon((Path) path))));
    viewer.setInput(workspace.root());
    workspace.listen(parent, viewer::refresh);
    parent
        .getShell()
        .addListener(
            SWT.Activate,
            event ->
                tree().filter(open -> !open.getTree().isDisposed()).ifPresent(TreeViewer::refresh));
    viewer.addDoubleClickListener(event -> selected().ifPresent(path -> open(viewer, path)));
    Map<Integer, Consumer<Path>> keys =
        Map.of((int) SWT.DEL, ProjectActions::delete, SWT.F2, ProjectActions::rename);
    Tree widget = viewer.getTree();
    widget.addListener(
        SWT.KeyDown,
        event ->
            Dialogs.attempt(
                () -> selected().ifPresent(keys.getOrDefault(event.keyCode, path -> {}))));
    menu(viewer);
    dragAndDrop(viewer, workspace);
  }

  @Override
  public void setFocus() {
    Optional.ofNullable(tree).ifPresent(viewer -> viewer.getTree().setFocus());
  }

  private void menu(TreeViewer viewer) {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        items -> {
          items.add(Actions.of(tr("New project…"), ProjectActions::newProject));
          selected().ifPresent(path -> addActions(items, path));
          items.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        });
    getSite().setSelectionProvider(viewer);
    getSite().registerContextMenu(menu, viewer);
    viewer.getTree().setMenu(menu.createContextMenu(viewer.getTree()));
  }

  private static void addActions(IMenuManager items, Path path) {
    items.add(Actions.of(tr("New case…"), ProjectActions::newCase));
    if (Files.isRegularFile(path) && !Workspace.isCase(path)) {
      items.add(
          Actions.of(
              tr("Import into the open case…"),
              () -> Services.requests().importRecording(List.of(path))));
    }
    items.add(new Separator());
    items.add(Actions.of(tr("Duplicate"), () -> ProjectActions.duplicate(path)));
    items.add(Actions.of(tr("Rename…"), () -> ProjectActions.rename(path)));
    items.add(Actions.of(tr("Delete…"), () -> ProjectActions.delete(path)));
    items.add(new Separator());
    items.add(Actions.of(tr("Report on the project…"), ProjectActions::reportOnProject));
    items.add(Actions.of(tr("Export project…"), ProjectActions::exportProject));
  }

  private static void open(TreeViewer viewer, Path path) {
    if (Files.isDirectory(path)) {
      viewer.setExpandedState(path, !viewer.getExpandedState(path));
    } else {
      Dialogs.attempt(() -> Services.requests().open(path));
    }
  }

  private static String label(Path path) {
    return Workspace.isCase(path) ? Workspace.stem(path) : Workspace.name(path);
  }

  private static String icon(Path path) {
    if (Files.isDirectory(path)) {
      return "project";
    }
    if (Workspace.isCase(path)) {
      return "case";
    }
    return Workspace.name(path).matches("(?i).*\\.(pdf|docx)") ? "report" : "recording";
  }

  /** A file of the workspace dropped on a folder moves there; any other is imported. */
  private static void dragAndDrop(TreeViewer viewer, Workspace workspace) {
    viewer.addDragSupport(
        DND.DROP_COPY,
        new Transfer[] {FileTransfer.getInstance()},
        new DragSourceAdapter() {
          @Override
          public void dragSetData(DragSourceEvent event) {
            event.data = selected().stream().map(Path::toString).toArray(String[]::new);
          }
        });
    Services.acceptDrops(
        viewer.getTree(),
        (files, event) -> {
          Path target =
              event.item == null || event.item.isDisposed()
                  ? workspace.root()
                  : (Path) event.item.getData();
          Path first = files.get(0);
          if (!first.startsWith(workspace.root())) {
            Stream.of(target).filter(Workspace::isCase).forEach(CaseEditor::open);
            Services.requests().drop(files);
          } else if (Files.isDirectory(target)
              && !target.equals(workspace.root())
              && !target.equals(first)
              && !target.equals(first.getParent())) {
            ProjectActions.move(first, target.resolve(Workspace.name(first)));
          }
        });
  }

  private static final class Folders implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object root) {
      return getChildren(root);
    }

    @Override
    public Object[] getChildren(Object folder) {
      return Files.isReadable((Path) folder)
          ? Workspace.children((Path) folder).toArray()
          : new Object[0];
    }

    @Override
    public @Nullable Object getParent(Object path) {
      return ((Path) path).getParent();
    }

    @Override
    public boolean hasChildren(Object path) {
      return Files.isDirectory((Path) path);
    }
  }
}
