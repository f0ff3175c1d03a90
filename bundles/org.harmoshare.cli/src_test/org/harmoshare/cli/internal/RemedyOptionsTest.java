package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.studies.cost.CostSplit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Detuning, active filters, the power factor, and what is billed. */
class RemedyOptionsTest {
  private static final Path WEEK = TestFiles.example("week/week.pcc");
  private static final Path FOUR = TestFiles.example("four-industries/four-industries.pcc");

  @TempDir Path folder;

  /**
   * A supply of 100 MVA at 13.8 kV, a load, and drives of 30 and 12 A at orders 5 and 7, times a
   * factor.
   */
  private Path network(String name, double drives, String more) {
    return Synthetic.write(
        folder.resolve(name + ".pcc"),
        """
      <?xml version="1.0" encoding="UTF-8"?>
      <pcc:Case xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xmlns:pcc="urn:harmoshare:case:1" name="Bus" nominalFrequency="60.0" nominalVoltage="13800.0">
        <parties id="u" name="Utility" role="supply"/>
        <parties id="m" name="Mill"/>
        <network pcc="b">
          <buses id="b" name="PCC" nominalVoltage="13800.0"/>
          <elements xsi:type="pcc:Supply" id="s" name="Grid" party="u" bus="b" shortCircuitPower="1.0E8" shortCircuitAngle="85.0"/>
          <elements xsi:type="pcc:PowerLoad" id="l" name="Load" party="m" bus="b" activePower="6.0E6" reactivePower="4.5E6"/>
          <elements xsi:type="pcc:CurrentSource" id="d" name="Drives" party="m" bus="b">
            <harmonics order="5" magnitude="%s"/><harmonics order="7" magnitude="%s" angle="40.0"/>
          </elements>%s
        </network>
        <assessment limitSet="iec-61000-3-6"/>
      </pcc:Case>
      """
            .formatted(30 * drives, 12 * drives, more));
  }

  private Path withBank(String name, double drives, double ratedVolts) {
    return network(
        name,
        drives,
        "<elements xsi:type=\"pcc:CapacitorBank\" id=\"c\" name=\"Bank\" party=\"u\" bus=\"b\" reactivePower=\"%s\" ratedVoltage=\"%s\"/>"
            .formatted(3e6 * Math.pow(ratedVolts / 13_800, 2), ratedVolts));
  }

  private static void assertAgree(Run predicted, Run solved) {
    for (int order : List.of(5, 7)) {
      double truth = solved.find("voltages", "order", order).get("rms").getAsDouble();
      assertEquals(
          truth,
          predicted.find("voltages", "order", order).get("after").getAsDouble(),
          0.03 * truth);
    }
  }

  private static JsonObject option(Run run, String kind) {
    return run.find("options", "kind", kind);
  }

  @Test
  void detuningIsWhatTheSameCapacitorsBehindAReactorGive() {
    Run predicted = Run.of("remedy --format json --detune rest=7%", withBank("plain", 1, 13_800));
    // The reactor raises the bank's 3 Mvar by 1 / (1 − 0.07), and tunes it to 1 / √0.07.
    assertAgree(
        predicted,
        Run.of("solve --format json --add-filter 3.7796,3225.8kvar,80", network("bare", 1, "")));
    assertFalse(predicted.list("detuned").get(0).get("bears").getAsBoolean());
    assertTrue(
        Run.of("remedy --format json --detune rest=7%", withBank("strong", 1, 17_500))
            .list("detuned")
            .get(0)
            .get("bears")
            .getAsBoolean());
    Run.of("remedy --detune Mill=7%", withBank("plain", 1, 13_800))
        .assertRefused("no capacitors of \"Mill\"");
  }

  @Test
  void aBankThatResonatesIsDetunedBeforeAnythingIsBuilt() {
    Run design = Run.of("remedy --format json --design", withBank("plain", 1, 13_800));
    assertEquals(
        List.of("detune"),
        design.list("options").stream()
            .filter(one -> one.get("recommended").getAsBoolean())
            .map(one -> one.get("kind").getAsString())
            .toList());
    assertEquals(4, design.list("options").size());
    assertTrue(option(design, "detune").get("compliant").getAsBoolean());
    assertFalse(design.list("filters").isEmpty(), "the passive design is still given");
  }

  @Test
  void anActiveFilterIsWhatSmallerSourcesWouldGive() {
    assertAgree(
        Run.of("remedy --format json --active-filter 20A", withBank("plain", 1, 13_800)),
        Run.of("solve --format json", withBank("less", 1 - 20 / Math.hypot(30, 12), 13_800)));
  }

  @Test
  void thePowerFactorIsThatOfTheLoadAndWhatIsAdded() {
    Run run = Run.of("remedy --format json --add-filter 4.7,6Mvar,40", network("bare", 1, ""));
    JsonObject factors = run.json().getAsJsonObject("powerFactor");
    assertEquals(0.8, factors.getAsJsonObject("before").get("lowest").getAsDouble(), 1e-6);
    assertEquals(100, factors.getAsJsonObject("after").get("leadingPercent").getAsDouble());
    assertTrue(
        Run.of("remedy --add-filter 4.7,6Mvar,40", folder.resolve("bare.pcc"))
            .out()
            .contains("makes the power factor lead"));
  }

  @Test
  void theWeeksDesignIsOfStandardPartsWithinTheirRatingsAndNeverLeads() {
    Run design = Run.of("remedy --format json --design", WEEK);
    JsonObject factors = design.json().getAsJsonObject("powerFactor");
    assertTrue(
        factors.getAsJsonObject("after").get("leadingPercent").getAsDouble()
            <= factors.getAsJsonObject("before").get("leadingPercent").getAsDouble());
    assertTrue(design.json().get("compliant").getAsBoolean());
    for (JsonObject filter : design.list("filters")) {
      double rated = filter.get("ratedVoltage").getAsDouble();
      assertEquals(0, filter.get("reactivePower").getAsDouble() % 25e3);
      assertTrue(rated >= filter.get("arithmeticVoltage").getAsDouble());
      assertTrue(
          filter.get("rmsCurrent").getAsDouble()
              <= 1.3
                  * rated
                  / Math.sqrt(3)
                  * 120
                  * Math.PI
                  * filter.get("capacitance").getAsDouble());
      // The voltages that are sold are under a fifth apart, and the least that suffices is taken.
      assertTrue(rated < 1.2 * filter.get("arithmeticVoltage").getAsDouble());
      double power = rated * rated * 120 * Math.PI * filter.get("capacitance").getAsDouble();
      assertEquals(power, filter.get("ratedPower").getAsDouble(), 1e-3 * power);
    }
  }

  @Test
  void lessConfidenceNeedsNoLargerFilter() {
    ToDoubleFunction<String> size =
        percent ->
            Run.of("remedy --format json --design --set confidence=" + percent, WEEK)
                .list("filters")
                .stream()
                .mapToDouble(one -> one.get("ratedPower").getAsDouble())
                .sum();
    assertTrue(size.applyAsDouble("50%") < size.applyAsDouble("99%"));
    Run.of("remedy --design --set confidence=100%", FOUR).assertRefused("from 50 to 99");
  }

  @Test
  void aRemedyThatMakesThingsWorseIsNotBilled() throws IOException {
    Path file = copyOfFour();
    Run kept = Run.of("remedy --add-filter 6,1.5Mvar,40 --keep", file);
    assertTrue(kept.out().startsWith("This remedy makes the distortion worse"), kept.out());
    Run billed = Run.of("allocate --format json", file);
    assertTrue(billed.json().get("costs").isJsonNull());
    billed.assertSays("nobody is billed");
    assertTrue(
        Run.of("remedy --add-filter 5,3kvar,80", FOUR)
            .out()
            .matches("(?s)This remedy[^.]*cannot be built.*"));
  }

  @Test
  void theUserChoosesWhichCostIsSplit() throws IOException {
    Path file = copyOfFour();
    double typed = CaseFiles.load(file).getRemedy().getCost();
    ToDoubleFunction<String> split =
        choice -> {
          Run.of("remedy --keep --set cost-to-split=" + choice, file);
          return Run.of("allocate --format json", file)
              .json()
              .getAsJsonObject("costs")
              .get("cost")
              .getAsDouble();
        };
    Run.of("remedy --active-filter 50A --keep --set price-active-filter=100", file);

    assertEquals(typed, split.applyAsDouble("typed"));
    assertEquals(100 * Math.sqrt(3) * 13.8 * 50, split.applyAsDouble("design"), 0.01);
    Run.of("remedy --add-filter 4.7,2Mvar,30 --set price-capacitor=40", file)
        .assertSays("have no price", "reactors");
  }

  @Test
  void aBrokenLimitOnCurrentIsNotSaidToHold() throws IOException {
    Path file = copyOfFour();
    Case study = CaseFiles.load(file);
    Party third = Cases.party(study, "Industry 3");
    third.setDemandCurrent(40);
    third.setShortCircuitCurrent(5000);
    CaseFiles.save(study, file);
    Run run = Run.of("remedy --format json --design --limits ieee-519-2022", file);
    assertTrue(run.json().get("robust").getAsBoolean());
    assertTrue(run.json().get("compliant").isJsonNull());
    assertFalse(run.json().getAsJsonArray("brokenCurrents").isEmpty());
  }

  @Test
  void aCTypeFilterListsItsSecondCapacitor() {
    JsonObject filter =
        Run.of("remedy --format json --add-filter 2.9,1Mvar,2,c-type", FOUR).list("filters").get(0);
    assertEquals(
        1,
        Math.pow(120 * Math.PI, 2)
            * filter.get("inductance").getAsDouble()
            * filter.get("secondCapacitance").getAsDouble(),
        1e-9);
  }

  @Test
  void aboveThirtyFiveKilovoltsNothingUpstreamIsSubtracted() {
    Path file = TestFiles.sample("faults/allowances-132kv.pcc");
    assertEquals(
        1.855,
        Run.of("remedy --format json", file)
            .find("allowances", "party", "Large", "order", 5)
            .get("voltagePercent")
            .getAsDouble(),
        0.0005);
    CostSplit costs =
        Objects.requireNonNull(
            CaseResult.of(Engine.create(), CaseFiles.load(file), folder, Progress.NONE)
                .get(CostSplit.class)
                .orElse(null));
    assertEquals(
        List.of("Small"),
        costs.payments().stream()
            .filter(one -> one.amount().signum() > 0)
            .map(CostSplit.Payment::party)
            .toList());
    Run.of(
            "remedy --set upstream-voltage=20kV",
            Run.whole("--set=Industry 1:agreed-power=3MVA"),
            FOUR)
        .assertSays("takes the whole planning level");
  }

  private Path copyOfFour() throws IOException {
    for (String name : List.of("before.csv", "after.csv")) {
      Files.copy(FOUR.resolveSibling(name), folder.resolve(name));
    }
    return Files.copy(FOUR, folder.resolve("a.pcc"));
  }
}
