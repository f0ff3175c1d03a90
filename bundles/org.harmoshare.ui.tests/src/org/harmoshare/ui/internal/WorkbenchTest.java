package org.harmoshare.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.harmoshare.ui.internal.editor.CaseEditor;
import org.junit.jupiter.api.Test;

class WorkbenchTest {
  @Test
  void opensACaseAndShowsItsShares() throws InterruptedException {
    CaseEditor.open(
        Path.of(System.getProperty("test.root"), "examples/four-industries/four-industries.pcc"));
    Job.getJobManager().join(null, null);
    while (Display.getCurrent().readAndDispatch()) {
      Thread.onSpinWait();
    }
    Table table =
        tables(PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell())
            .findFirst()
            .orElseThrow();
    assertEquals("Industry 1", table.getItem(1).getText(0));
    assertEquals("34.43", table.getItem(1).getText(1));
  }

  private static Stream<Table> tables(Control control) {
    if (control instanceof Table table) {
      return Stream.of(table);
    }
    return control instanceof Composite parent
        ? Arrays.stream(parent.getChildren()).flatMap(WorkbenchTest::tables)
        : Stream.empty();
  }
}
