package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.CaseFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No verdict and no share rests on data that a meter or an outage spoilt. */
class FaultyDataTest {
  private static final String EN = "assess --format json --limits en-50160 --nominal-voltage 400V";

  private static Path file(String name) {
    return TestFiles.sample("faults/" + name);
  }

  private static double value(Run run, String indicator) {
    return run.find("indicators", "name", indicator).get("value").getAsDouble();
  }

  @ParameterizedTest
  @CsvSource({
    "high-marker.csv, 928, 4.80",
    "residual-percent.pqd, 1008, 2.00",
    "flag-characteristic.pqd, 945, 2.00",
    "flag-status-unnamed.pqd, 945, 2.00"
  })
  void whatIsNoPhasesReadingIsNotJudged(String name, int valid, double thd) {
    Run run = Run.of(EN, file(name));
    assertEquals(valid, run.json().get("validReadings").getAsInt());
    assertEquals(thd, value(run, "THD"), 0.005);
    assertTrue(
        run.list("indicators").stream().allMatch(one -> one.get("withinLimit").getAsBoolean()));
  }

  @Test
  void aFrozenLogHasNoVerdictAndInspectSaysWhy() {
    Run run = Run.of(EN, file("frozen.csv"));
    assertEquals(
        "No verdict; 80 % of the record is left out", run.json().get("verdict").getAsString());
    run.assertSays("808 readings of V1 repeat");
    JsonObject quality =
        Run.of("inspect --format json", file("frozen.csv")).json().getAsJsonObject("quality");
    assertEquals(100.0 * 200 / 1008, quality.get("usablePercent").getAsDouble(), 1e-6);
    assertEquals("frozen", Run.objects(quality, "findings").get(0).get("kind").getAsString());
  }

  @Test
  void aLogWhoseOnlyVoltageIsDeadIsNotUsable(@TempDir Path folder) throws IOException {
    StringBuilder log = new StringBuilder("Time,V1 H1 (V),V1 H5 (V)\n");
    for (int hour = 10; hour < 20; hour++) {
      log.append("2026-03-02 ").append(hour).append(":00,0,0\n");
    }
    Run run = Run.of("inspect --format json", Files.writeString(folder.resolve("dead.csv"), log));
    assertEquals(0, run.json().getAsJsonObject("quality").get("usablePercent").getAsDouble(), 1e-9);
  }

  @Test
  void whatFollowsAnOutageIsMeasured() {
    Run whole = Run.of(EN, "--sample-rate 1000", file("interruption.csv"));
    assertTrue(
        whole.json().get("verdict").getAsString().matches("No verdict; 3. % .* over a limit"),
        whole.out());
    // The samples are rounded to whole volts, which leaves 0.06 % beside each order.
    assertEquals(0, value(whole, "h8"), 0.1);
    assertEquals(
        9,
        value(Run.of(EN, "--sample-rate 1000 --interval 6:12", file("interruption.csv")), "h5"),
        0.05);
  }

  @ParameterizedTest
  @ValueSource(strings = {"phase-jump-1000.csv", "phase-jump-3200.csv", "frequency-step.csv"})
  void aJumpInventsNoOrders(String name) {
    Run run = Run.of(EN, file(name));
    assertEquals(0, value(run, "THD"), 0.09);
    assertEquals(
        "Too short for a verdict; within the limits", run.json().get("verdict").getAsString());
  }

  @Test
  void aClippedCurrentHasNoVerdictAndNoReliableShare() {
    Run run =
        Run.of(
            "assess --format json --limits ieee-519-2022 --nominal-voltage 400V --set demand-current=10A --set short-circuit-current=1kA",
            file("clipped.csv"));
    assertEquals("No verdict; the peaks of I are clipped", run.json().get("verdict").getAsString());
    assertTrue(
        Run.of(
                "allocate --format json --method power-theory",
                Run.input("measurement", file("clipped.csv")))
            .out()
            .contains("is clipped"));
  }

  @Test
  void aRatioScalesTheCurrentThatIsJudged() {
    String limits =
        "assess --format json --limits ieee-519-2022 --nominal-voltage 400V --set demand-current=100A --set short-circuit-current=1500A";
    assertEquals(3, value(Run.of(limits, file("residual-named.pqd")), "TDD weekly 95%"), 0.01);
    Run doubled = Run.of(limits, "--ratio Ia=2", file("residual-named.pqd"));
    assertEquals(6, value(doubled, "TDD weekly 95%"), 0.01);
    assertEquals(
        List.of("Va", "Ia"),
        doubled.list("indicators").stream()
            .map(one -> one.get("channel").getAsString())
            .distinct()
            .toList());
  }

  @Test
  void hiokisAnglesGiveShares() {
    Run run =
        Run.of(
            "allocate --format json --method voltage-vector --set short-circuit=10MVA@80deg --set nominal-voltage=400V",
            Run.input("measurement", file("hioki-3169.csv")));
    assertEquals(38.8, run.signed("voltage", 5, "I1 1"), 0.1);
    assertEquals(-3.9, run.signed("voltage", 5, "I1 2"), 0.1);
  }

  @Test
  void aNameWithAControlCharacterIsSaved(@TempDir Path folder) {
    Path study = folder.resolve("c.pcc");
    Run.of(
            "allocate --format json --method superposition",
            Run.input("measurement", file("control-in-header.csv")),
            Run.input("impedances", file("impedances.csv")),
            "--save",
            study)
        .json();
    assertEquals(
        "V pcc [1m",
        CaseFiles.load(study).getMeasurements().get(0).getVoltages().get(0).getChannel());
  }
}
