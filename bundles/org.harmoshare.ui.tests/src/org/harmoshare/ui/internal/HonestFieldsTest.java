package org.harmoshare.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.CapacitorBank;
import org.harmoshare.model.pcc.Input;
import org.harmoshare.model.settings.Settings;
import org.harmoshare.ui.internal.editor.CaseEditor;
import org.harmoshare.ui.widgets.Widgets;
import org.junit.jupiter.api.Test;

/** Nothing is shown, saved or reported with another figure than the user meant. */
class HonestFieldsTest extends WorkbenchTest {
  @Test
  void nothingIsSavedOrReportedPastARefusedEntry() {
    robot.click("Four industries");
    robot.tab("Limits and cost");
    robot.type("Cost", "520,000");
    assertEquals(520_000, session().study().getRemedy().getCost());
    robot.type("Cost", "54o000");
    robot.tab("Results");
    assertTrue(robot.all(Label.class).noneMatch(label -> label.getText().contains("54o000")));
    for (String command : List.of("Report…", "Save")) {
      robot.inDialog(
          () -> robot.menu(command),
          () -> {
            assertTrue(robot.label("An entry was refused").contains("Cost: \"54o000\""));
            robot.click("OK");
          });
    }
    assertEquals(480_000, CaseFiles.load(session().file()).getRemedy().getCost());
  }

  @Test
  void aBareNumberIsInTheFieldsCustomaryUnit() {
    robot.click("Four industries");
    robot.tab("Overview");
    robot.type("Nominal voltage", "138");
    assertEquals(138_000, session().study().getNominalVoltage());
    robot.type("Nominal voltage", "13800");
    robot.label("is more than any network has");
    assertEquals(138_000, session().study().getNominalVoltage());
    robot.type("Nominal voltage", "400 V");
    robot.type("Nominal voltage", "230");
    assertEquals(230, session().study().getNominalVoltage());
    robot.type("Nominal voltage", "13.8 kV");
    CapacitorBank bank =
        session().study().getNetwork().getElements().stream()
            .filter(CapacitorBank.class::isInstance)
            .map(CapacitorBank.class::cast)
            .findFirst()
            .orElseThrow();
    CaseEditor.active().orElseThrow().reveal(bank);
    robot.type("Reactive power", "200");
    assertEquals(200_000, bank.getReactivePower());
    assertEquals("", robot.field(Text.class, "Series resistance").getText());
  }

  @Test
  void eachPartysCapacitorsHavePlainFields() {
    robot.click("Four industries");
    robot.tab("Analyses");
    robot.click("Add a row");
    robot.type("Reactive power", "0");
    assertEquals("rest:none", statedCapacitors());
    robot.choose("Party", "Industry 1");
    robot.type("Reactive power", "400");
    robot.type("Reactors", "5.67");
    assertEquals("Industry 1:400kvar@5.67%", statedCapacitors());

    // A text that cannot be typed is shown until it is corrected.
    Analysis analysis = session().study().getAnalyses().get(0);
    session()
        .apply("Edit", () -> Cases.set(analysis.getParameters(), "capacitors", "Bakery:1Mvar"));
    assertEquals("Bakery:1Mvar", robot.field(Text.class, "Plants' capacitors").getText());
    robot.type("Plants' capacitors", "Industry 2:1Mvar");
    assertEquals("1 Mvar", robot.field(Text.class, "Reactive power").getText());
  }

  private String statedCapacitors() {
    return Settings.typed(session().study().getAnalyses().get(0)).get("capacitors");
  }

  @Test
  void removingWhatTheLimitsUseIsAskedAboutAndTheFieldNamesItsSuccessor() {
    robot.click("Four industries");
    robot.tab("Measurements");
    robot.inDialog(
        () -> robot.click("Remove"),
        () -> {
          assertTrue(robot.label("is used by").contains("the limits"));
          robot.click("Cancel");
        });
    assertEquals(2, session().study().getMeasurements().size());
    robot.tab("Limits and cost");
    robot.choose("Measurement", "(automatic: before)");
    assertEquals(null, session().study().getAssessment().getMeasurement());
  }

  @Test
  void theCostSplitFollowsTheChosenResultAndGroupsAreShownAsGroups() {
    robot.click("Four industries");
    robot.row("Cost split");
    robot.choose("Result", "Modelled network");
    robot.label("The shares are those of \"Modelled network\"");
    robot.label("the report bills by");
    robot.row("Spectrum");
    robot.choose("Channel", "V_pcc");
    assertFalse(robot.chart("Harmonics of V_pcc").table().contains("Limit"));
    assertTrue(robot.label("DTT95% is 9.60 %").contains("OVER"));
    robot.row("Orders and limits");
    assertTrue(robot.chart("Groups of orders").table().contains("DTT95%"));
  }

  @Test
  void eachCustomerHasItsOwnDemandAndTheFindingLeadsWithTheVoltage() {
    robot.click("Four industries");
    robot.tab("Limits and cost");
    robot.choose(
        "Limit set",
        Services.engine().limitSets().stream()
            .filter(set -> set.id().equals("ieee-519-2022"))
            .findFirst()
            .orElseThrow()
            .title());
    assertTrue(
        robot
            .all(Text.class)
            .noneMatch(text -> "Utility demand".equals(text.getData(Widgets.NAME))));
    robot.type("Industry 1 demand", "44");
    robot.type("Industry 1 short circuit", "7 kA");
    robot.tab("Overview");
    robot.click("Show the notes");
    assertTrue(
        robot
            .label("A current exceeds")
            .matches(
                "(?s)The voltage's .* on V_pcc, .* A current exceeds its limits: on I_ind1, .*"));
  }

  @Test
  void aRecordingTakesThePlaceOfBeforeAndAfter() {
    robot.click("Four industries");
    robot.tab("Analyses");
    robot.choose("Method", "Passive fit");
    robot.choose("recording", "after");
    assertEquals(
        List.of("recording"),
        session().study().getAnalyses().get(0).getInputs().stream().map(Input::getRole).toList());
  }
}
