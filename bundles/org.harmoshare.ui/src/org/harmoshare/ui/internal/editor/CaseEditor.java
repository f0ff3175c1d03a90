package org.harmoshare.ui.internal.editor;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.EditorPart;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.core.ShareTable;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Analysis;

/** Shows the shares of a case. */
public final class CaseEditor extends EditorPart {
  private static final String ID = "org.harmoshare.ui.caseEditor";

  public static void open(Path file) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    try {
      window.getActivePage().openEditor(new CaseInput(file), ID);
    } catch (PartInitException e) {
      MessageDialog.openError(window.getShell(), "HarmoShare", e.getMessage());
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  public void createPartControl(Composite parent) {
    Path file = ((CaseInput) getEditorInput()).file();
    parent.setLayout(new GridLayout());
    Label status = new Label(parent, SWT.WRAP);
    status.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
    status.setText(tr("Analysing {0}", file));
    Job.create(
            tr("Analysing {0}", file),
            monitor -> {
              List<Allocation> results = new ArrayList<>();
              List<String> notes = new ArrayList<>();
              try {
                for (Analysis analysis : CaseFiles.load(file).getAnalyses()) {
                  results.add(
                      Engine.create().allocate(analysis, DataFiles.folderOf(file), Progress.NONE));
                }
                results.forEach(result -> notes.addAll(result.warnings()));
              } catch (BadInputException e) {
                notes.add(Texts.describe(e));
              }
              Display.getDefault().asyncExec(() -> show(status, results, notes));
            })
        .schedule();
  }

  private static void show(Label status, List<Allocation> results, List<String> notes) {
    if (status.isDisposed()) {
      return;
    }
    status.setText(String.join("\n", notes));
    for (Allocation result : results) {
      for (ShareTable shares : ShareTable.of(result.shares())) {
        new Label(status.getParent(), SWT.NONE).setText(result.name() + ": " + shares.title(true));
        Table table = new Table(status.getParent(), SWT.BORDER);
        table.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
        table.setHeaderVisible(true);
        new TableColumn(table, SWT.LEFT).setText(tr("Party"));
        shares
            .orders()
            .forEach(order -> new TableColumn(table, SWT.RIGHT).setText(ShareTable.heading(order)));
        for (String party : shares.parties()) {
          Stream<String> cells =
              shares.orders().stream()
                  .map(order -> shares.share(party, order).map(ShareTable::text).orElse(""));
          new TableItem(table, SWT.NONE)
              .setText(
                  Stream.concat(Stream.of(ShareTable.label(party)), cells).toArray(String[]::new));
        }
        Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
      }
    }
    status.getParent().layout(true, true);
  }

  @Override
  public void setFocus() {}

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {}

  @Override
  public void doSaveAs() {}
}
