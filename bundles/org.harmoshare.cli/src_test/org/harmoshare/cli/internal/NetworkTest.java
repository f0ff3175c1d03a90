package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.harmoshare.fixtures.Sample;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples' networks against their papers, and random ones against a simulated test. */
class NetworkTest {
  private static final Path FOUR = TestFiles.example("four-industries/four-industries.pcc");

  @TempDir Path folder;

  private static Phasor polar(JsonObject value) {
    return Phasor.polarDegrees(value.get("rms").getAsDouble(), value.get("angle").getAsDouble());
  }

  private static Phasor impedance(Run run, String party, int order) {
    JsonObject z = run.find("impedances", "party", party, "side", "party", "order", order);
    return new Phasor(z.get("resistance").getAsDouble(), z.get("reactance").getAsDouble());
  }

  @Test
  void fourIndustriesGiveTables7And11And12() {
    Run run = Run.of("solve --format json", FOUR);
    int[] orders = {5, 7, 11, 13};
    double[][] table7 = {{256.39, 124.95}, {338.40, -5.35}, {525.95, 174.40}, {323.62, 6.31}};
    double[][] table11 = {
      {34.44, 37.43, 31.75, 28.19},
      {24.94, 28.36, 32.01, 16.25},
      {40.63, 34.22, 36.26, 55.58},
      {0, 0, 0, 0}
    };
    double[][] table12 = {
      {97.62, 99.31, 78.06, 72.74},
      {96.68, 99.60, 92.01, 38.08},
      {94.17, 84.09, 97.54, 85.64},
      {0, 0, 0, 0}
    };
    for (int h = 0; h < orders.length; h++) {
      Phasor ratio =
          polar(run.find("voltages", "order", orders[h]))
              .over(Phasor.polarDegrees(table7[h][0], table7[h][1]));
      assertEquals(1, ratio.abs(), 0.001);
      assertEquals(0, ratio.degrees(), 0.2);
      assertEquals(0, run.signed("voltage", orders[h], "Utility"), 0.03);
      for (int plant = 0; plant < 4; plant++) {
        assertEquals(
            table11[plant][h], run.signed("voltage", orders[h], "Industry " + (plant + 1)), 0.03);
        assertEquals(
            table12[plant][h],
            run.share("current", orders[h], "Industry " + (plant + 1))
                .get("magnitudePercent")
                .getAsDouble(),
            0.15);
      }
    }
    JsonObject peak = run.find("resonances", "kind", "parallel");
    assertEquals(15.7, peak.get("impedance").getAsDouble(), 0.05);
    assertEquals(690, peak.get("frequency").getAsDouble(), 5);
  }

  @Test
  void nameplatesGiveThePublishedNortonEquivalents() {
    Run plant = Run.of("solve --format json", TestFiles.example("pv-plant/pv-plant.pcc"));
    double[][] tableI = {
      {5, 1223.7, -87.0},
      {7, 842.6, -85.7},
      {11, 476.6, -82.3},
      {13, 370.1, -80.1},
      {17, 220.9, -73.2},
      {19, 165.9, -67.4},
      {23, 85.5, -41.8},
      {25, 65.7, -14.0}
    };
    for (double[] row : tableI) {
      assertEquals(
          0,
          impedance(plant, "PV plant", (int) row[0])
              .minus(Phasor.polarDegrees(row[1], row[2]))
              .abs(),
          0.002 * row[1],
          "order " + row[0]);
    }
    Run filter = Run.of("solve --format json", TestFiles.example("tuned-filter/tuned-filter.pcc"));
    assertEquals(
        0, impedance(filter, "Customer", 5).minus(new Phasor(44.329, 156.014)).abs(), 0.001);
    Phasor source = polar(filter.find("sources", "party", "Customer", "order", 5));
    assertEquals(21.689, source.abs(), 0.005);
    assertEquals(109.2, source.degrees(), 0.05);
  }

  @Test
  void superpositionTakesItsImpedancesFromTheNetwork() throws IOException {
    Case study = CaseFiles.load(FOUR);
    Files.copy(FOUR.resolveSibling("before.csv"), folder.resolve("before.csv"));
    Analysis analysis = study.getAnalyses().get(0);
    analysis.setMethod("superposition");
    analysis.getParameters().clear();
    analysis.setBankRating(null);
    analysis.setBankHolder(null);
    analysis.getInputs().clear();
    analysis.getInputs().add(Cases.input("measurement", study.getMeasurements().get(0)));
    CaseFiles.save(study, folder.resolve("a.pcc"));
    assertEquals(
        34.44,
        Run.of("allocate --format json", folder.resolve("a.pcc"))
            .signed("voltage", 5, "Industry 1"),
        0.03);
  }

  @Test
  void aWhatIfGivesTable8AndKeepsTheStateBefore() {
    Run run = Run.of("solve --format json --add-bank 300kvar", FOUR);
    assertEquals(268.62, run.find("voltages", "order", 5).get("rms").getAsDouble(), 0.27);
    assertEquals(9.60, run.json().getAsJsonObject("before").get("thdPercent").getAsDouble(), 0.01);
    Run.of("solve --switch Nothing=on", FOUR).assertRefused("four-industries.pcc", "\"Nothing\"");
  }

  @Test
  void thePlanPredictsTheKnownSensitivity() {
    JsonObject fifth =
        Run.of("plan --format json --capacitor 300kvar@13.8kV", FOUR).find("orders", "order", 5);
    assertEquals(268.62, fifth.get("after").getAsDouble(), 0.27);
    assertEquals(1.9, fifth.get("shareError").getAsDouble() / 1.96, 0.05);
    assertTrue(fifth.get("resolvable").getAsBoolean());
    assertFalse(
        Run.of("plan --format json --capacitor 30kvar@13.8kV", FOUR)
            .find("orders", "order", 5)
            .get("resolvable")
            .getAsBoolean());
  }

  /** Those above 4 are simulated in three phases. */
  static IntStream seeds() {
    return Sample.ONLY ? IntStream.of(1, 5) : IntStream.rangeClosed(1, 6);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aSimulatedTestAgreesWithTheSolution(int seed) {
    Path file = folder.resolve("a.pcc");
    CaseFiles.save(RandomNetwork.of(seed), file);

    String phases = seed > 4 ? "--three-phase" : "--seed=1";
    assertEquals(
        0,
        Run.of(
                "simulate --add-bank 300kvar --sample-rate 10kHz --duration 70ms",
                phases,
                file,
                "--before",
                folder.resolve("off.csv"),
                "--output",
                folder.resolve("on.csv"))
            .exit());
    Run measured =
        Run.of(
            "allocate --format json --method capacitor-switching --set capacitor=300kvar@13.8kV --set probe-includes-capacitor=false",
            Run.input("before", folder.resolve("off.csv")),
            Run.input("after", folder.resolve("on.csv")));
    Run exact = Run.of("solve --format json", file);
    List<JsonObject> shares =
        measured.list("shares").stream()
            .filter(share -> share.get("quantity").getAsString().equals("voltage"))
            .toList();
    assertEquals(seed > 4 ? 60 : 20, shares.size());
    for (JsonObject share : shares) {
      String party = share.get("party").getAsString().replaceFirst("Ia?_", "");
      assertEquals(
          exact.signed("voltage", share.get("order").getAsInt(), party),
          share.get("signedPercent").getAsDouble(),
          0.01);
    }
  }
}
