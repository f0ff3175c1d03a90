package org.harmoshare.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.layout.Documents;
import org.junit.jupiter.api.Test;

/** The report, and the names in it, in the window. */
class ReportViewerTest extends WorkbenchTest {
  private static Stream<Table> tables(Block block) {
    return block instanceof Section section
        ? section.blocks().stream().flatMap(ReportViewerTest::tables)
        : Stream.of(block).filter(Table.class::isInstance).map(Table.class::cast);
  }

  private static List<String> rows(org.eclipse.swt.widgets.Table widget) {
    return Arrays.stream(widget.getItems())
        .map(
            item ->
                IntStream.range(0, widget.getColumnCount() - 1)
                    .mapToObj(item::getText)
                    .collect(Collectors.joining("|")))
        .toList();
  }

  @Test
  void everyTableOfTheReportIsShown() {
    robot.click("Four industries");
    robot.tab("Results");
    robot.row("Report");
    int seen = 0;
    for (Section section : Documents.of(session().result().orElseThrow()).sections()) {
      robot.choose("Section", section.title());
      List<List<String>> shown =
          robot.all(org.eclipse.swt.widgets.Table.class).map(ReportViewerTest::rows).toList();
      for (Table table : tables(section).toList()) {
        assertTrue(
            shown.contains(
                table.grid().texts().stream().skip(1).map(row -> String.join("|", row)).toList()),
            table.caption());
        seen++;
      }
    }
    assertTrue(seen >= 10, seen + " tables");
  }

  @Test
  void aParameterFollowsItsPartyThroughARenaming() {
    robot.click("Four industries");
    robot.tab("Analyses");
    robot.click("Add a row");
    robot.choose("Party", "Industry 2");
    robot.type("Reactive power", "400");
    List<Double> before = lows();
    session().apply("", () -> session().study().getParties().get(2).setName("OVERSEAS STEEL"));
    assertEquals(before, lows());
    assertEquals(
        "400 kvar", robot.field(org.eclipse.swt.widgets.Text.class, "Reactive power").getText());
    assertEquals(
        "OVERSEAS STEEL:400kvar",
        session().result().orElseThrow().allocations().get(0).parameters().get("capacitors"));
  }

  private List<Double> lows() {
    robot.await("results", session().computation()::isCurrent);
    robot.settle();
    return session().result().orElseThrow().allocations().get(0).shares().stream()
        .map(share -> share.trust().low())
        .toList();
  }
}
