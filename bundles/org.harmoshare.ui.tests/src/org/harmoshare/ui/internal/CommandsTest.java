package org.harmoshare.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.nio.file.Path;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.keys.IBindingService;
import org.harmoshare.core.Allocation;
import org.harmoshare.model.CaseFiles;
import org.junit.jupiter.api.Test;

/** What a plug-in finds of the workbench, and what an edit leaves alone. */
class CommandsTest extends WorkbenchTest {
  @Test
  void theOpenCaseIsTheSelectionAndSavingIsACommandWithAKey() throws Exception {
    robot.click("Four industries");
    IWorkbenchWindow window = Dialogs.page().getWorkbenchWindow();
    assertSame(
        session().study(),
        ((IStructuredSelection) window.getSelectionService().getSelection()).getFirstElement());
    assertEquals(
        "CTRL+S",
        window
            .getService(IBindingService.class)
            .getBestActiveBindingFor("org.harmoshare.ui.save")
            .toString());
    robot.tab("Overview");
    robot.type("Description", "By the command");
    window.getService(IHandlerService.class).executeCommand("org.harmoshare.ui.save", null);
    assertEquals("By the command", CaseFiles.load(session().file()).getDescription());
  }

  @Test
  void anEditedTitleRecomputesNothingAndSaveAsLeavesTheCaseAsItWas() {
    robot.click("Four industries");
    Allocation before = session().result().orElseThrow().allocations().get(0);
    Path original = session().file();
    String name = session().study().getName();
    robot.tab("Overview");
    robot.type("Name", "Another title");
    robot.await("the result", session().computation()::isCurrent);
    assertSame(before, session().result().orElseThrow().allocations().get(0));

    robot.type("Description", "Kept apart");
    robot.inDialog(
        () -> robot.menu("Save as…"),
        () -> {
          robot.find(Text.class, "the name", any -> true).setText("Variant");
          robot.click("OK");
        });
    assertEquals(
        "Kept apart", CaseFiles.load(original.resolveSibling("Variant.pcc")).getDescription());
    assertEquals(name, CaseFiles.load(original).getName());
  }
}
