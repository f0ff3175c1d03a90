package org.harmoshare.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.harmoshare.studies.cost.CostSplit;
import org.junit.jupiter.api.Test;

/** Designing a filter in the workbench. */
class RemedyPageTest extends WorkbenchTest {
  @Test
  void aDesignIsKeptPricedAndSplit() {
    robot.click("Four industries");
    robot.tab("Remedy");
    robot.label("There is no filter yet");
    robot.type("Capacitor bank", "3000");
    robot.label("makes the distortion worse, and nobody is billed for it");
    robot.choose("Predict from", "measured");
    robot.label("measured, with no modelled network");
    robot.type("Capacitor bank", "0");
    robot.click("Design the remedy");
    robot.label("Recommended: a filter");
    robot.click("Use: Active filter");
    robot.choose("Show", "Parts and prices");
    robot.label("Afterwards the limits on the voltage hold.");
    assertEquals("kVA", robot.row("Active filter").get(2));
    robot.choose("Show", "Options");
    robot.click("Use: Passive filter");
    robot.choose("Show", "Spectrum");
    robot.label("The filters lose up to");
    assertTrue(
        robot.chart("Harmonics before and after").table().matches("(?s).*Before\t.*After\t.*"));

    robot.type("Price of a branch", "10.000");
    robot.label("Only some parts have a price");
    assertEquals(
        session().study().getRemedy().getCost(),
        session().result().orElseThrow().get(CostSplit.class).orElseThrow().cost().doubleValue(),
        "the cost that was typed stays");
    robot.choose("Cost to split", "design");
    robot.label("Nobody is billed yet");
    for (String part : List.of("kvar of capacitors", "kvar of reactors", "kW of losses")) {
      robot.type("Price of a " + part, "0");
    }
    robot.label("At the given unit prices");
    assertEquals(
        10_000 * session().study().getRemedy().getFilters().size(),
        session().result().orElseThrow().get(CostSplit.class).orElseThrow().cost().intValueExact());

    robot.type("Agreed power of Industry 1", "3 MVA");
    robot.choose("Show", "Allowances");
    assertEquals(List.of("h5", "Industry 1", "3.965", "3.965"), robot.row("h5").subList(0, 4));
  }
}
