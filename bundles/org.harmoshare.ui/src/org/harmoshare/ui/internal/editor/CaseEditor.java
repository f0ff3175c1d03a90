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
import org.harmoshare.model.CaseFiles;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.PageInput;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.guide.Step;
import org.harmoshare.ui.internal.session.CaseSession;
import org.harmoshare.ui.internal.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** Edits one case, on several pages that share one session. */
public final class CaseEditor extends PlainEditor implements ISaveablePart2 {
  private @Nullable CaseSession session;
  private @Nullable CasePages pages;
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
    session = new CaseSession(((PageInput) input).file());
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
    getSite().setSelectionProvider(new CaseSelection(session()));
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
    session().recompute();
  }

  @Override
  public void setFocus() {
    super.setFocus();
    checkDisk();
  }

  @Override
  public boolean isDirty() {
    return session().isDirty();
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
    if (!session().hasChangedOnDisk()
        || Dialogs.ask(
                tr("{0} has changed on disk. Overwrite it?", session().file()),
                tr("Overwrite"),
                tr("Cancel"))
            == 0) {
      session().save();
    }
  }

  private static void tellReplaced(Path file) {
    all().forEach(editor -> editor.session().changedFiles());
    Dialogs.tell(
        tr(
            "{0} has been replaced, so the results of these cases may change: {1}.",
            Workspace.name(file),
            Services.workspace().users(file).stream().map(Workspace::stem).toList()));
  }

  private void checkDisk() {
    Display.getCurrent()
        .asyncExec(
            () -> {
              if (active().filter(this::equals).isPresent()) {
                session().changedFiles().stream()
                    .filter(Files::exists)
                    .findFirst()
                    .ifPresent(CaseEditor::tellReplaced);
              }
              if (!asking
                  && active().filter(this::equals).isPresent()
                  && session().hasChangedOnDisk()) {
                asking = true;
                boolean reload =
                    Files.exists(session().file())
                        && Dialogs.ask(
                                tr("{0} has changed on disk. Load that version?", session().file()),
                                tr("Load it"),
                                tr("Keep mine"))
                            == 0;
                Dialogs.attempt(reload ? session()::reload : () -> {});
                if (session().hasChangedOnDisk()) {
                  session().keepOwn();
                }
                asking = false;
              }
            });
  }
}
