package org.harmoshare.ui.internal.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.editing.EditedCaseFile;
import org.harmoshare.model.identity.Identities;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.forms.Edits;
import org.harmoshare.ui.internal.workspace.Recovery;
import org.jspecify.annotations.Nullable;

/** An open case and its file: edits that can be undone, saving, and a copy in case of a crash. */
public final class CaseDocument implements Edits {
  private final Path file;
  private final boolean kept;
  private final Runnable edited;
  private final Runnable saved;
  private final BasicCommandStack commands = new BasicCommandStack();
  private final Recovery recovery = Services.workspace().recovery();

  /** EMF's change recorder would take a case that is in no resource for a deleted one. */
  private final Resource resource = new ResourceImpl();

  private Case study;
  private EditedCaseFile onDisk;

  /** Whether the case differs from its file by more than the edits that can be undone. */
  private boolean diverged;

  /**
   * Reads the file, or takes up the unsaved work that a crash left.
   *
   * @param passing a case that is only looked at and never saved, in place of the file's
   */
  CaseDocument(Path file, @Nullable Case passing, Runnable edited, Runnable saved) {
    this.file = file;
    this.edited = edited;
    this.saved = saved;
    kept = passing == null;
    Optional<Case> unsaved = Optional.ofNullable(passing).or(() -> recovery.find(file));
    onDisk = recovery.origin(file);
    study = unsaved.orElseGet(() -> CaseFiles.load(file));
    diverged = unsaved.isPresent();
    resource.getContents().add(study);
    commands.addCommandStackListener(event -> changed());
  }

  public Path file() {
    return file;
  }

  public Path folder() {
    return DataFiles.folderOf(file);
  }

  public Case study() {
    return study;
  }

  public CommandStack commands() {
    return commands;
  }

  @Override
  public void apply(String label, Runnable change) {
    ChangeCommand command =
        new ChangeCommand(study) {
          @Override
          protected void doExecute() {
            change.run();
            Identities.assign(study);
            Cases.updateKind(study);
          }
        };
    command.setLabel(label);
    commands.execute(command);
  }

  public boolean isDirty() {
    return diverged || commands.isSaveNeeded();
  }

  /** If the file was of an earlier format, returns the message that says where that is kept. */
  public Optional<String> save() {
    Optional<String> replaced = onDisk.save(study);
    afterSaving();
    return replaced;
  }

  /** Saves over whatever version is on disk. Returns the message that says where that is kept. */
  public Optional<String> saveOver() {
    Optional<String> replaced = CaseFiles.save(study, file);
    afterSaving();
    return replaced;
  }

  private void afterSaving() {
    onDisk = onDisk.holding(study);
    diverged = false;
    commands.saveIsDone();
    recovery.forget(file);
    Services.workspace().announce();
    saved.run();
  }

  /** Drops every edit, and reads the file again. */
  public void reload() {
    EditedCaseFile now = EditedCaseFile.of(file);
    study = CaseFiles.load(file);
    resource.getContents().set(0, study);
    onDisk = now;
    diverged = false;

    commands.flush();
  }

  public boolean hasChangedOnDisk() {
    return onDisk.hasChanged();
  }

  /** Counts the case as unsaved if its file is gone, so that closing it asks first. */
  public void noticeDeletion() {
    if (!diverged && !Files.exists(file)) {
      diverged = true;
      changed();
    }
  }

  private void changed() {
    if (kept && isDirty()) {
      recovery.keep(onDisk, EcoreUtil.copy(study));
    } else {
      recovery.forget(file);
    }
    edited.run();
  }
}
