package org.harmoshare.ui.internal.editor;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.harmoshare.base.files.UserFile;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.editing.EditedCaseFile;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.PageInput;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.guide.Step;
import org.harmoshare.ui.internal.session.CaseDocument;
import org.harmoshare.ui.internal.session.CaseSession;
import org.harmoshare.ui.internal.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** Edits one case, on several pages that share one session. */
public final class CaseEditor extends PlainEditor implements ISaveablePart2 {
  private @Nullable CaseSession session;
  private @Nullable CasePages pages;

  /** The latest version on disk that was noticed, so that each is asked about once. */
  private @Nullable EditedCaseFile noticed;

  private boolean asking;

  /** Opens a case, having checked that it can be read. */
  public static CaseEditor open(Path file) {
    PageInput input = PageInput.of(file);
    if (Dialogs.page().findEditor(input) == null
        && Services.workspace().recovery().find(input.file()).isEmpty()) {
      CaseFiles.load(file);
    }
    return (CaseEditor) input.open();
  }

  public static List<CaseEditor> all() {
    return Arrays.stream(Dialogs.page().getEditorReferences())
        .map(reference -> reference.getEditor(true))
        .filter(CaseEditor.class::isInstance)
        .map(CaseEditor.class::cast)
        .toList();
  }

  public static Optional<CaseEditor> active() {
    return Optional.ofNullable(Dialogs.page())
        .map(IWorkbenchPage::getActiveEditor)
        .filter(CaseEditor.class::isInstance)
        .map(CaseEditor.class::cast);
  }

  public CaseSession session() {
    return Objects.requireNonNull(session);
  }

  /** Shows the first step of the guided study. */
  public void guide() {
    Objects.requireNonNull(pages).guide(Step.CHANNELS);
  }

  /** Selects a part, on the page where it is edited. */
  public void reveal(EObject part) {
    Objects.requireNonNull(pages).reveal(part);
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    super.init(site, input);
    session = new CaseSession(((PageInput) input).file(), null);
  }

  @Override
  public String help() {
    return pages == null ? super.help() : pages.help();
  }

  @Override
  protected void create(Composite parent) {
    CasePages created = new CasePages(parent, session());
    pages = created;
    session().shownIn(parent);
    session()
        .listen(
            () -> {
              created.refresh();
              firePropertyChange(IEditorPart.PROP_DIRTY);
              Services.requests().updateCommands();
            });
    Listener returned = event -> checkDisk();
    getSite().setSelectionProvider(session().selection());
    Shell shell = parent.getShell();
    shell.addListener(SWT.Activate, returned);
    parent.addListener(
        SWT.Dispose,
        event -> {
          shell.removeListener(SWT.Activate, returned);
          session().close();
          if (!PlatformUI.getWorkbench().isClosing()) {
            Services.workspace().openCases().forget(session().file());
          }
        });
    session().computation().recompute();
  }

  @Override
  public void setFocus() {
    super.setFocus();
    checkDisk();
  }

  @Override
  public boolean isDirty() {
    return session().document().isDirty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    Dialogs.attempt(this::save);
    monitor.setCanceled(isDirty());
  }

  @Override
  public int promptToSaveOnClose() {
    return switch (Dialogs.ask(
        tr("Save the changes to {0}?", getPartName()), tr("Save"), tr("Discard"), tr("Cancel"))) {
      case 0 -> ISaveablePart2.YES;
      case 1 -> ISaveablePart2.NO;
      default -> ISaveablePart2.CANCEL;
    };
  }

  private void save() {
    session().requireAccepted();
    if (session().document().hasChangedOnDisk()) {
      reconcile();
    } else {
      session().document().save().ifPresent(Dialogs::tell);
    }
  }

  /** Deals with a file that has changed on disk. No version is lost unless the user discards it. */
  private void reconcile() {
    Path file = session().file();
    noticed = EditedCaseFile.of(file);
    if (!isDirty()) {
      session().document().reload();
      return;
    }
    Path copy = Workspace.free(file);
    asking = true;
    int answer =
        Dialogs.ask(
            tr(
                "{0} has changed on disk, and you have edits that are not saved. \"Keep both\" saves your version as {1}, and loads the other. \"Save mine\" puts yours in the file, and keeps the other as a backup.",
                Workspace.name(file), Workspace.name(copy)),
            tr("Keep both"),
            tr("Save mine"),
            tr("Discard mine"),
            tr("Cancel"));
    asking = false;
    switch (answer) {
      case 0 -> {
        CaseFiles.save(session().study(), UserFile.fresh(copy));
        Services.workspace().announce();
        session().document().reload();
      }
      case 1 -> session().document().saveOver().ifPresent(Dialogs::tell);
      case 2 -> session().document().reload();
      default -> {}
    }
  }

  private static void tellReplaced(Path file) {
    all().forEach(editor -> editor.session().computation().changedFiles());
    Dialogs.tell(
        tr(
            "{0} has been replaced, so the results of these cases may change: {1}.",
            Workspace.name(file),
            Services.workspace().users(file).stream().map(Workspace::stem).toList()));
  }

  /** Looks, once the present event is over, for changes that others made to the case's files. */
  private void checkDisk() {
    Display.getCurrent().asyncExec(() -> Dialogs.attempt(this::checkFiles));
  }

  private void checkFiles() {
    if (isActive()) {
      session().computation().changedFiles().stream()
          .filter(Files::exists)
          .findFirst()
          .ifPresent(CaseEditor::tellReplaced);
    }
    if (!asking && isActive()) {
      CaseDocument document = session().document();
      document.noticeDeletion();
      if (document.hasChangedOnDisk() && !EditedCaseFile.of(document.file()).equals(noticed)) {
        reconcile();
      }
    }
  }

  private boolean isActive() {
    return active().filter(this::equals).isPresent();
  }
}
