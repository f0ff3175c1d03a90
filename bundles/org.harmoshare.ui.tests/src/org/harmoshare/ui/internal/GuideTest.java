package org.harmoshare.ui.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.model.pcc.CostPolicy;
import org.harmoshare.report.layout.Cover;
import org.harmoshare.studies.cost.CostSplit;
import org.harmoshare.studies.remedy.Prediction;
import org.harmoshare.studies.shares.Headlines;
import org.junit.jupiter.api.Test;

/** From dropping the files to the saved PDF, in at most 15 clicks and 8 typed fields. */
class GuideTest extends WorkbenchTest {
  @Test
  void twoCaptures() throws IOException {
    Path field = Path.of(System.getProperty("test.data", ""), "reference/four-industries");
    boolean noisy = Files.isDirectory(field);
    Path folder = noisy ? field : EXAMPLES.resolve("four-industries");
    Services.requests()
        .drop(
            Stream.of("after.csv", "before.csv")
                .map(name -> folder.resolve((noisy ? "field-" : "") + name))
                .toList());
    assertEquals("Supply", robot.field(Combo.class, "I_utility role").getText());
    assertEquals("13.8 kV", robot.field(Text.class, "Nominal voltage").getText());
    robot.type("I_ind1 party", "Industry 1");
    robot.click("Next");
    assertEquals("Passive fit (recommended)", robot.field(Combo.class, "Method").getText());
    assertTrue(robot.field(Combo.class, "The bank is on in").getText().endsWith("after"));
    robot.type("Capacitor bank", "300");
    robot.choose("Probe that includes the bank", "(none)");
    CaseResult result = finish("480000", false);
    assertTrue(result.study().getAssessment().getMeasurement().getName().endsWith("before"));
    assertEquals(34.44, fifth(result, "Industry 1"), 1);
  }

  @Test
  void aWeek() throws IOException {
    Services.requests().drop(List.of(EXAMPLES.resolve("week/week.csv")));
    assertEquals("Foundry", robot.field(Text.class, "Ia_Foundry party").getText());
    robot.click("Next");
    assertEquals("Natural variation (recommended)", robot.field(Combo.class, "Method").getText());

    robot.choose("When the bank is on", "While the column \"Bank\" says so");
    CaseResult result = finish("650,000", true);
    assertNotNull(result.get(Prediction.class).orElse(null));
    String truth =
        Files.readAllLines(EXAMPLES.resolve("week/truth.csv")).stream()
            .filter(line -> line.startsWith("Foundry,5,A,"))
            .findFirst()
            .orElseThrow();
    assertEquals(Double.parseDouble(truth.split(",")[3]), fifth(result, "Foundry"), 2);
    assertEquals(CostPolicy.READINGS_OVER_LIMIT, result.study().getRemedy().getPolicy());
    assertEquals(650_000, result.study().getRemedy().getCost());
  }

  @Test
  void oneAnalyserGoesFromTheLimitsToTheReport() throws IOException {
    Services.requests().drop(List.of(EXAMPLES.resolve("one-analyser/log.csv")));
    assertEquals("Customer", robot.field(Text.class, "Ia party").getText());
    robot.click("Next");
    robot.click("Next");
    robot.choose("Limit set", "EN 50160 (2010)");
    robot.click("Next");
    savePdf();
    assertEquals(
        "The distortion comes mostly from the customer.",
        Headlines.answer(session().result().orElseThrow()));
  }

  @Test
  void limitsAloneEndInAComplianceReport() throws IOException {
    checkTheLimitsOnly();
    savePdf();
    assertTrue(robot.clicks <= 6, robot.clicks + " clicks");
    assertEquals(
        "Compliance with harmonic limits", Cover.of(session().result().orElseThrow()).title());
  }

  @Test
  void theFileTakesTheNameThatWasGivenInTheGuide() throws IOException {
    checkTheLimitsOnly();
    Path before = session().file();
    robot.type("Name", "Bus 2/3");
    savePdf();
    robot.click("Give the case's file this name");
    assertEquals(before.resolveSibling("Bus 2-3.pcc"), session().file());
    assertEquals("Bus 2/3", robot.field(Text.class, "Name").getText());
    assertFalse(Files.exists(before));
  }

  @Test
  void theOverviewNamesTheNextStepAndACaseReopensWhereItWasLeft() {
    Services.requests().drop(List.of(EXAMPLES.resolve("week/week.csv")));
    robot.settle();
    robot.tab("Overview");
    robot.click("Next step: Give the method what the recordings cannot tell");
    robot.field(Combo.class, "When the bank is on");
    assertEquals("0 1", Services.workspace().openCases().place(session().file()));
  }

  @Test
  void theLetterheadIsRememberedWithoutItsClient() {
    robot.click("PV plant");
    robot.tab("Limits and cost");
    robot.type("Consultancy", "Consultancy one");
    robot.type("Client", "Client one");
    robot.menu("Welcome");
    robot.click("Tuned filter");
    robot.tab("Limits and cost");
    assertEquals("Consultancy one", robot.field(Text.class, "Consultancy").getText());
    assertEquals("", robot.field(Text.class, "Client").getText());
  }

  private void checkTheLimitsOnly() {
    Services.requests().drop(List.of(EXAMPLES.resolve("week/week.csv")));
    robot.click("Check the limits only, with no shares");
    robot.choose("Limit set", "PRODIST Módulo 8 (2021)");
    robot.click("Next");
  }

  private CaseResult finish(String cost, boolean design) throws IOException {
    robot.click("Next");
    robot.choose("Limit set", "PRODIST Módulo 8 (2021)");
    robot.click("Next");
    if (design) {
      robot.choose("Nominal frequency", "60 Hz");
      robot.click("Design the remedy");
      robot.label("Recommended:");
    }
    robot.click("Next");
    robot.type("Cost", cost);
    robot.type("Currency", "BRL");
    robot.label("Who pays BRL");
    robot.click("Next");
    savePdf();
    assertTrue(
        robot.clicks <= 15 && robot.typedFields <= 8,
        robot.clicks + " clicks, " + robot.typedFields + " typed fields");
    assertFalse(session().document().isDirty());
    CaseResult result = session().result().orElseThrow();
    assertEquals(List.of(), result.faults());
    assertNotNull(result.get(CostSplit.class).orElse(null));
    return result;
  }

  private void savePdf() throws IOException {
    robot.click("Save the PDF");
    Path report =
        Path.of(
            robot.label("Saved ").lines().findFirst().orElseThrow().substring("Saved ".length()));
    assertEquals("%PDF", new String(Files.readAllBytes(report), 0, 4, UTF_8));
  }

  private static double fifth(CaseResult result, String party) {
    return ShareTable.of(result.allocations().get(0).shares())
        .get(0)
        .share(party, 5)
        .orElseThrow()
        .orNaN();
  }
}
