package org.harmoshare.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.ui.keys.IBindingService;
import org.harmoshare.base.translation.Language;
import org.harmoshare.ui.internal.app.Manual;
import org.harmoshare.ui.internal.editor.PlainEditor;
import org.harmoshare.ui.internal.recording.RecordingEditor;
import org.junit.jupiter.api.Test;

/** Which file of the manual F1 hands to the browser. No browser is started. */
class HelpTest extends WorkbenchTest {
  private static String link() {
    return ((PlainEditor) Dialogs.page().getActiveEditor()).help();
  }

  private static void assertHelpHolds(String part) throws IOException {
    assertTrue(Files.readString(Manual.file(link())).contains(part), link());
  }

  @Test
  void helpLeadsToTheStepOfTheGuideOrThePageThatIsShown() throws IOException {
    assertEquals(
        "F1",
        Dialogs.page()
            .getWorkbenchWindow()
            .getService(IBindingService.class)
            .getBestActiveBindingFor("org.harmoshare.ui.help")
            .toString());
    robot.click("Four industries");
    robot.tab("Guide");
    robot.click("3  Limits");
    assertHelpHolds("url=../tutorial.html#4-choose-the-limits");
    assertTrue(
        Language.in(Language.PORTUGUESE, () -> Manual.file(link())).endsWith("pt/tutorial/4.html"));
    for (String tab :
        List.of("Overview", "Network", "Measurements", "Analyses", "Limits and cost", "Results")) {
      robot.tab(tab);
      assertHelpHolds("</h1>");
    }
    robot.tab("Remedy");
    assertHelpHolds(">Remedies</h1>");
    robot.menu("All cases");
    assertHelpHolds("url=../workbench.html#where-things-are-kept");
    assertTrue(Files.exists(Manual.file(new RecordingEditor().help())));
  }
}
