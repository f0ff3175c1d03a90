package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.harmoshare.fixtures.Analysed;
import org.harmoshare.fixtures.Refusals;
import org.harmoshare.fixtures.SimulatedWeek;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A week's trend, from the export to the bill. */
class WeekTest {
  private static final Path EXAMPLE = TestFiles.example("week/week.pcc");

  @TempDir Path folder;

  /** The true shares are those of the circuit that make.py solves. */
  @Test
  void theExampleGivesItsTrueSharesAndIsBilledByTheReadingsOverTheLimit() throws IOException {
    Run run = Run.of("allocate --format json", EXAMPLE);
    List<String> truths = Files.readAllLines(EXAMPLE.resolveSibling("truth.csv"));
    for (String line : truths.subList(1, truths.size())) {
      String[] cells = line.split(",");
      double factor =
          run.find(
                  "amplification",
                  "owner",
                  cells[0],
                  "order",
                  Integer.parseInt(cells[1]),
                  "phase",
                  cells[2])
              .get("factor")
              .getAsDouble();
      assertEquals(1, factor / Double.parseDouble(cells[5]), 0.1, line);
      if (cells[0].equals("rest")) {
        continue;
      }
      JsonObject share =
          run.find(
              "shares", "party", cells[0], "order", Integer.parseInt(cells[1]), "phase", cells[2]);
      double truth = Double.parseDouble(cells[3]);
      assertTrue(
          share.get("low").getAsDouble() < truth && truth < share.get("high").getAsDouble(), line);
      assertEquals(truth, share.get("signedPercent").getAsDouble(), 2, line);
    }
    assertEquals("2026-03-09 00:00", run.list("periods").get(0).get("to").getAsString());
    assertTrue(
        run.json()
            .getAsJsonObject("costs")
            .get("policy")
            .getAsString()
            .contains("readings that break the limit"));
  }

  @Test
  void theFindingNamesWhoAmplifiesAndTheBanksPartInTheBreach() {
    String out = Run.of("allocate", EXAMPLE).out().replaceAll("\\s+", " ");
    Refusals.assertSays(
        List.of(out),
        "No harmonic source is seen in Mall",
        "equipment of Mall raises order 5",
        "The switched bank raises order 5",
        "The bank is on in");
  }

  @Test
  void theComparisonSaysWhatEachMethodLacksAndRecommendsOne() throws IOException {
    Run run = Run.of("compare --format json", EXAMPLE);
    assertEquals("natural-variation", run.json().get("recommended").getAsString());
    assertTrue(
        run.find("methods", "id", "capacitor-switching")
            .get("lacks")
            .getAsString()
            .contains("Capacitor bank"));
    assertTrue(
        run.find("methods", "id", "fluctuation").get("lacks").getAsString().contains("waveforms"));
    Case study = CaseFiles.load(EXAMPLE);
    Cases.files(study)
        .forEach(file -> file.setPath(EXAMPLE.resolveSibling(file.getPath()).toString()));
    Analysis own = study.getAnalyses().get(0);
    own.setMethod("capacitor-switching");
    own.setShortCircuit(null);
    Cases.set(own.getParameters(), "capacitor", "1.2Mvar@13.8kV");
    Cases.set(own.getParameters(), "probe-includes-capacitor", "false");
    CaseFiles.save(study, folder.resolve("a.pcc"));
    Run switched = Run.of("compare --format json", folder.resolve("a.pcc"));
    assertTrue(switched.find("methods", "id", "superposition").get("runs").getAsBoolean());
    assertTrue(
        switched
            .find("methods", "id", "load-steps")
            .get("lacks")
            .getAsString()
            .contains("Short-circuit power"));
  }

  /**
   * A week in which the paper's bus never changes has the paper's share, and no error but the
   * test's.
   */
  @Test
  void aTestsImpedancesCarryOverWithTheirErrors() throws IOException {
    Path test = TestFiles.example("four-industries/four-industries.pcc");
    Path week = steadyWeek(test.resolveSibling("before.csv"));
    Run measured =
        Run.of("allocate --format json", test, "--save-impedances", folder.resolve("z.csv"));
    double reach = reach(measured.share("voltage", 5, "Industry 1"));
    JsonObject tabled =
        Run.of(
                "allocate --format json --method superposition --set impedance-tolerance=0 --set transformer-class=0",
                Run.whole("--current=Industry 1=I_ind1"),
                Run.input("measurement", week),
                Run.input("impedances", folder.resolve("z.csv")),
                "--save",
                folder.resolve("week.pcc"))
            .share("voltage", 5, "Industry 1");
    Case both = CaseFiles.load(folder.resolve("week.pcc"));
    Case tested = CaseFiles.load(test);
    Cases.files(tested)
        .forEach(file -> file.setPath(test.resolveSibling(file.getPath()).toString()));
    both.getAnalyses()
        .get(0)
        .getInputs()
        .set(1, Cases.input("impedances", tested.getAnalyses().get(0)));
    both.getMeasurements().get(0).getFeeders().get(0).setParty(Cases.party(tested, "Industry 1"));
    tested.getMeasurements().add(both.getMeasurements().get(0));
    tested.getAnalyses().add(both.getAnalyses().get(0));
    CaseFiles.save(tested, folder.resolve("both.pcc"));
    JsonObject linked =
        Run.of("allocate --format json", folder.resolve("both.pcc"))
            .find("shares", "method", "superposition", "order", 5, "party", "Industry 1");
    for (JsonObject share : List.of(tabled, linked)) {
      assertEquals(34.44, share.get("signedPercent").getAsDouble(), 0.05);
      assertEquals("test", share.get("source").getAsString());
      assertEquals(reach, reach(share), 0.35 * reach);
    }
  }

  @Test
  void aRealWorkbookOfMagnitudesGivesBoundsAndNoShare() throws IOException {
    Path book;
    try (Stream<Path> files = Files.walk(TestFiles.data("recordings/xlsx"))) {
      book = files.filter(file -> file.toString().endsWith(".xlsx")).findFirst().orElseThrow();
    }
    Run run =
        Run.of(
            "allocate --format json --method voltage-vector --set short-circuit=10MVA@80deg --set nominal-voltage=400V",
            Run.input("measurement", book));
    assertTrue(
        run.list("shares").stream().allMatch(share -> share.get("signedPercent").isJsonNull()));
    for (String phase : List.of("A", "B", "C")) {
      assertTrue(
          run.find("bounds", "phase", phase, "order", 5).get("upperBound").getAsDouble() > 0);
    }
  }

  private static double reach(JsonObject share) {
    return (share.get("high").getAsDouble() - share.get("low").getAsDouble()) / 2;
  }

  private Path steadyWeek(Path capture) throws IOException {
    Analysed analysed = Analysed.of(capture);
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (String channel : List.of("V_pcc", "I_ind1")) {
      for (int order : List.of(1, 5)) {
        Phasor value = analysed.harmonic(channel, order);
        String name = channel + " H" + order;
        columns.put(
            name + " (" + (channel.startsWith("V") ? "V" : "A") + ")",
            DoubleStream.generate(value::abs).limit(SimulatedWeek.READINGS).toArray());
        columns.put(
            name + " (deg)",
            DoubleStream.generate(value::degrees).limit(SimulatedWeek.READINGS).toArray());
      }
    }
    return SimulatedWeek.write(folder.resolve("steady.csv"), columns, i -> true, 0);
  }
}
