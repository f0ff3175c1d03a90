package org.harmoshare.ui.internal.importing;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.graphics.Point;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.DataFile;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.editor.CaseEditor;
import org.harmoshare.ui.internal.forms.Form;
import org.harmoshare.ui.internal.session.CaseSession;

/** Adds a recording to an open case. */
public final class ImportWizard extends Wizard {
  private final CaseEditor editor;
  private final Draft draft;
  private final ImportPage page;

  private ImportWizard(CaseEditor editor, List<Path> files) {
    this.editor = editor;
    draft = new Draft(editor.session().study());
    draft.setFiles(files);
    page = new ImportPage(draft);
    addPage(page);
    setWindowTitle(tr("Import into {0}", editor.getPartName()));
  }

  public static void open(CaseEditor editor, List<Path> files) {
    new WizardDialog(Dialogs.shell(), new ImportWizard(editor, files)) {

      @Override
      public void create() {
        setHelpAvailable(false);
        super.create();
        IntStream.of(IDialogConstants.FINISH_ID, IDialogConstants.CANCEL_ID)
            .forEach(id -> getButton(id).setText(Dialogs.buttonLabel(id, "")));
      }

      @Override
      protected Point getInitialSize() {
        return new Point(960, Math.min(860, getShell().getMonitor().getClientArea().height - 50));
      }
    }.open();
  }

  @Override
  public boolean performFinish() {
    CaseSession session = editor.session();
    int before = session.study().getMeasurements().size();
    Dialogs.attempt(
        () -> {
          Form.commitTyping();
          Form.requireAccepted(page.getControl());
          List<DataFile> pinned = Dialogs.busy(progress -> pinned(session.folder()));
          session.apply(tr("Import"), () -> editor.reveal(draft.addTo(session.study(), pinned)));
          Services.workspace().announce();
        });
    return session.study().getMeasurements().size() > before;
  }

  private List<DataFile> pinned(Path folder) {
    return page.isCopying()
        ? Services.workspace().bringIn(draft.files(), folder)
        : draft.files().stream().map(file -> DataFiles.pinned(file, folder)).toList();
  }
}
