package org.harmoshare.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.Platform;
import org.harmoshare.ui.internal.app.InWorkbench;
import org.harmoshare.ui.internal.editor.CaseEditor;
import org.harmoshare.ui.internal.session.CaseSession;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Works through the real widgets. After each test the log is empty and nothing has leaked. */
@org.junit.jupiter.api.extension.ExtendWith(InWorkbench.class)
abstract class WorkbenchTest {
  static final Path EXAMPLES = Path.of(System.getProperty("test.root"), "examples");

  final Robot robot = new Robot();
  private final List<String> faults = new CopyOnWriteArrayList<>();
  private boolean ended;
  private final ILogListener log = (status, plugin) -> faults.add(status.toString());

  @BeforeEach
  void watch() {
    Platform.addLogListener(log);
    org.eclipse.swt.graphics.Resource.setNonDisposeHandler(
        leak -> faults.add(Arrays.toString(leak.getStackTrace())));
    robot.refuseMessages(faults::add, () -> !ended);
    robot.menu("Welcome");
  }

  @AfterEach
  void nothingWentWrong() {
    Dialogs.page().closeAllEditors(false);
    System.gc();
    robot.settle();
    Platform.removeLogListener(log);
    ended = true;
    assertEquals(List.of(), faults);
  }

  static CaseSession session() {
    return CaseEditor.active().orElseThrow().session();
  }
}
