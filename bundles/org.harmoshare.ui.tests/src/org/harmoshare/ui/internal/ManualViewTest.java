package org.harmoshare.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.Test;

/** The manual inside the workbench. */
class ManualViewTest extends WorkbenchTest {
  /** The first heading that is not scrolled out of view. */
  private String headingInView() {
    ScrolledComposite scroller = robot.find(ScrolledComposite.class, "the page", any -> true);
    return Stream.of(((Composite) scroller.getContent()).getChildren())
        .filter(child -> child instanceof Label && child.getLocation().y >= scroller.getOrigin().y)
        .map(child -> ((Label) child).getText())
        .findFirst()
        .orElseThrow();
  }

  @Test
  void helpOpensTheStepOfTheGuideOrThePageThatIsShown() {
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
    robot.menu("Help on this page");
    assertEquals("4. Choose the limits", headingInView());
    robot.menu("Close");
    robot.tab("Remedy");
    robot.menu("Help on this page");
    assertEquals("Remedies", headingInView());
  }

  @Test
  void everyKindOfBlockIsShownAndASearchLeadsToItsSection() {
    robot.menu("Manual");
    Table contents = robot.find(Table.class, "the contents", any -> true);
    List<String> titles = Stream.of(contents.getItems()).map(TableItem::getText).toList();
    assertTrue(titles.size() > 20, titles.toString());
    for (String title : List.of("Tutorial", "Concepts", "Examples", "Limits", "Performance")) {
      robot.row(title);
      assertTrue(robot.all(StyledText.class).count() > 3, title);
      assertEquals(
          List.of(),
          robot
              .all(StyledText.class)
              .map(StyledText::getText)
              .filter(text -> text.contains("](") || text.contains("|---"))
              .toList());
    }
    robot.field(Text.class, "Search the manual").setText("PROBE may be reversed");
    robot.row("Troubleshooting › There is no share, or it is uncertain");
    assertEquals("There is no share, or it is uncertain", headingInView());
    robot.click("Back");
    assertEquals("Performance", headingInView());
  }
}
