package org.harmoshare.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.ui.internal.editor.CaseEditor;
import org.harmoshare.ui.internal.forms.Parts;
import org.junit.jupiter.api.Test;

/** Looking at a recording, and at what a network does. */
class ExploringTest extends WorkbenchTest {
  @Test
  void aWeekOpensWithNoCaseAndItsPeriodGoesIntoAStudy() {
    Services.requests().open(EXAMPLES.resolve("week/week.csv"));
    assertTrue(robot.chart("Trend of Va").table().contains("THD\t2026-03-02 00:00:00\t"));
    assertEquals(List.of(), CaseEditor.all());
    robot.choose("Limit set", "PRODIST Módulo 8 (2021)");
    robot.tick("Channels", "Ia_Mill");
    assertTrue(
        robot
            .chart("Trend of Va, Ia_Mill")
            .table()
            .matches("(?s).*Ia_Mill h5\t.*Limit on DTT95%\t[^\t]*\t8\n.*"));
    robot.row("Three phases");
    assertTrue(robot.chart("Phasors of").table().contains("∠-22°"));
    robot.row("Trend");
    robot.row("03-02 08:00 Bank → 1");
    robot.click("Analyse what is in view");
    robot.click("Start a study from it");
    assertEquals(5 * 3600, session().study().getMeasurements().get(0).getIntervalStart());
    assertEquals("prodist-8", session().study().getAssessment().getLimitSet());
  }

  @Test
  void aNetworkShowsEachBusAndIsHeldToTheLimitsWithNoMeasurement() {
    robot.click("Four industries");
    Case study = session().study();
    session()
        .apply(
            "",
            () ->
                List.copyOf(
                        Stream.concat(
                                study.getAnalyses().stream(), study.getMeasurements().stream())
                            .toList())
                    .forEach(Parts::delete));
    robot.settle();
    robot.row("Compliance");
    assertEquals("OVER", robot.row("DTT95%").get(6));
    robot.row("Impedance scan");
    robot.choose("Before and after", "Test bank");
    assertTrue(
        robot
            .chart("Impedance seen")
            .table()
            .matches("(?s).*Without Test bank\t.*With Test bank\t.*"));
    robot.row("Plan a test");
    assertEquals("yes", robot.row("5").get(4));
    Bus low =
        study.getNetwork().getBuses().stream()
            .filter(bus -> bus.getNominalVoltage() < 1000)
            .findFirst()
            .orElseThrow();
    robot.row("Network results");
    String own = robot.row(low.getName()).get(3);
    assertNotEquals(robot.row(study.getNetwork().getPcc().getName()).get(3), own);
    CaseEditor.active().orElseThrow().reveal(low);
    robot.label("with a THD of " + own + " %");
  }

  @Test
  void aRecordingIsSimulatedAndAProjectReportedOn() throws IOException {
    robot.click("Tuned filter");
    robot.tab("Network");
    CompletableFuture<Void> wrote = robot.acknowledge("Wrote");
    robot.inDialog(
        () -> robot.click("Simulate a recording…"),
        () -> {
          robot
              .find(Button.class, "OK", button -> button.getText().equals("OK"))
              .notifyListeners(SWT.Selection, new Event());
        });
    robot.await("the message", wrote::isDone);
    assertTrue(
        Files.readString(session().folder().resolve("simulated.csv"))
            .startsWith("Time (s),V_pcc (V)"));
    CompletableFuture<Void> told = robot.acknowledge("The reports are in");
    robot.inDialog(
        () -> robot.menu("Report on the project…"),
        () -> {
          robot
              .find(Button.class, "CSV", button -> button.getText().equals("CSV"))
              .notifyListeners(SWT.Selection, new Event());
        });
    robot.await("the message", told::isDone);
    Path reports = session().folder().resolveSibling("reports");
    assertTrue(
        Files.readString(reports.resolve("tuned-filter - tuned-filter.csv")).contains("59.1"));
    assertTrue(Files.exists(reports.resolve("summary.csv")));
  }

  /** Closes the message that follows a dialog, once it is there. */
}
