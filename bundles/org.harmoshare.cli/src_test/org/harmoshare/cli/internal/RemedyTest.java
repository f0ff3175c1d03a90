package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.fixtures.Sample;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.CostPolicy;
import org.harmoshare.model.pcc.CurrentSource;
import org.harmoshare.model.pcc.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Remedies against the networks that the tests were taken on, and against ngspice. */
class RemedyTest {
  private static final Path FOUR = TestFiles.example("four-industries/four-industries.pcc");
  private static final Path RECTIFIERS = TestFiles.example("rectifiers/rectifiers.pcc");
  private static final String AGREED = "--set=Industry %d:agreed-power=%s";

  /** In volts: 0.02 % of the rectifiers' fundamental. */
  private static final double NOISE = 0.055;

  @TempDir Path folder;

  static IntStream predictedNetworks() {
    return IntStream.rangeClosed(1, Sample.of(6, 2));
  }

  static IntStream designedNetworks() {
    return IntStream.rangeClosed(1, Sample.of(4, 2));
  }

  @ParameterizedTest
  @MethodSource("predictedNetworks")
  void aSwitchingTestPredictsWhatTheNetworkDoes(int seed) {
    Path test = testOfARandomNetwork(seed);
    for (String change :
        List.of(
            "--add-filter 4.7,2Mvar,30",
            "--add-filter 9,1Mvar,3,high-pass --add-filter 4,1Mvar,2,c-type",
            "--add-bank 900kvar")) {
      Run predicted = Run.of("remedy --format json", change, test);
      assertEquals("measured", predicted.json().get("basis").getAsString());
      Run exact = Run.of("solve --format json", change, folder.resolve("true.pcc"));
      for (int order : List.of(5, 7, 11, 13)) {
        double truth = exact.find("voltages", "order", order).get("rms").getAsDouble();
        JsonObject voltage = predicted.find("voltages", "order", order);
        assertEquals(truth, voltage.get("after").getAsDouble(), 0.03 * truth, change + order);
        assertTrue(holds(voltage, truth), voltage + " misses " + truth);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("designedNetworks")
  void aDesignMeetsTheLimitsInTheTrueNetwork(int seed) {
    Run design =
        Run.of("remedy --format json --design --limits ieee-519-2022", testOfARandomNetwork(seed));
    assertTrue(design.json().get("robust").getAsBoolean(), design.err());
    assertFalse(design.list("filters").isEmpty());
    Run exact = Run.of("solve --format json", asOptions(design), folder.resolve("true.pcc"));
    double thd = exact.json().get("thdPercent").getAsDouble();
    assertTrue(thd <= 5, "THD " + thd);
    double fundamental = exact.find("voltages", "order", 1).get("rms").getAsDouble();
    for (int order : List.of(5, 7, 11, 13)) {
      assertTrue(
          exact.find("voltages", "order", order).get("rms").getAsDouble() <= 0.03 * fundamental,
          "order " + order);
    }
  }

  @Test
  void theIntervalsHoldWhatRectifiersDoAndTheResultWarnsOfThem() throws IOException {
    Run run =
        Run.of(
            "remedy --format json --limits ieee-519-2022 --add-filter 4.7,150kvar,30", RECTIFIERS);
    run.assertSays("Converter currents change once a filter");
    List<String> lines = Files.readAllLines(RECTIFIERS.resolveSibling("filtered.csv"));
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",");
      if (Double.parseDouble(cells[2]) > NOISE) {
        JsonObject voltage = run.find("voltages", "phase", cells[0], "order", cells[1]);
        assertTrue(holds(voltage, Double.parseDouble(cells[2])), voltage + " misses " + line);
      }
    }
    assertTrue(run.find("voltages", "order", 9).get("fitted").getAsBoolean());
    assertFalse(run.find("voltages", "order", 5).get("fitted").getAsBoolean());
  }

  @Test
  void aCapThatIsTooLowIsKeptAndSaidToFail() {
    Run run = Run.of("remedy --format json --design --set max-reactive-power=20kvar", FOUR);
    run.assertSays("No set of up to four branches within 20 kvar");
    assertFalse(run.json().get("compliant").getAsBoolean());
    assertEquals(
        10e3,
        run.list("filters").stream()
            .mapToDouble(one -> one.get("reactivePower").getAsDouble())
            .sum(),
        10e3);
  }

  @Test
  void whereNoDesignIsSafeTheBestStillLowersTheDistortion() {
    Run run =
        Run.of(
            "remedy --format json --design --set max-reactive-power=0.8Mvar",
            TestFiles.example("week/week.pcc"));
    assertFalse(run.json().get("robust").getAsBoolean());
    assertTrue(run.find("indicators", "name", "DTTi95%").get("after").getAsDouble() < 6, run.out());
  }

  @Test
  void aCutIsWhatSmallerSourcesWouldGive() {
    Case study = CaseFiles.load(FOUR);
    for (Element element : study.getNetwork().getElements()) {
      if (element instanceof CurrentSource source && source.getName().equals("Drives 3")) {
        source.getHarmonics().forEach(one -> one.setMagnitude(0.6 * one.getMagnitude()));
      }
    }
    CaseFiles.save(study, folder.resolve("cut.pcc"));
    Run exact = Run.of("solve --format json", folder.resolve("cut.pcc"));
    Run cut =
        Run.of("remedy --format json --from measured", Run.whole("--cut=Industry 3=40%"), FOUR);
    for (int order : List.of(5, 7, 11, 13)) {
      assertEquals(
          exact.find("voltages", "order", order).get("rms").getAsDouble(),
          cut.find("voltages", "order", order).get("after").getAsDouble(),
          0.5);
    }
  }

  @Test
  void theLeastCutOfAWeekIsJustEnough() {
    Path week = TestFiles.example("week/week.pcc");
    Run none = Run.of("remedy --format json", week);
    assertEquals(
        Run.of("assess --format json", week)
            .find("indicators", "name", "DTT95%", "channel", "Va")
            .get("value")
            .getAsDouble(),
        none.find("indicators", "name", "DTT95%", "phase", "A").get("before").getAsDouble(),
        0.02);
    assertTrue(none.find("cuts", "party", "Mall").get("leastPercent").isJsonNull());
    int least =
        (int) Math.round(none.find("cuts", "party", "Foundry").get("leastPercent").getAsDouble());
    assertTrue(
        Run.of("remedy --format json --cut Foundry=" + (least + 2) + "%", week)
            .json()
            .get("compliant")
            .getAsBoolean());
    assertFalse(
        Run.of("remedy --format json --cut Foundry=" + (least - 15) + "%", week)
            .json()
            .get("compliant")
            .getAsBoolean());
  }

  @Test
  void anAllowanceFollowsStageTwo() {
    Run run =
        Run.of(
            "remedy --format json --set supply-power=25MVA --set short-circuit-power=150MVA",
            agreed(1, "3MVA"),
            agreed(2, "1kVA"),
            FOUR);
    JsonObject fifth = run.find("allowances", "party", "Industry 1", "order", 5);
    assertEquals(3.965, fifth.get("globalPercent").getAsDouble(), 0.0005);
    assertEquals(0.872, fifth.get("voltagePercent").getAsDouble(), 0.0005);
    assertEquals(10.94, fifth.get("current").getAsDouble(), 0.005);
    assertEquals(
        0.1,
        run.find("allowances", "party", "Industry 2", "order", 5)
            .get("voltagePercent")
            .getAsDouble());
  }

  @Test
  void withNoTransferTheWholePlanningLevelIsShared() {
    Run run = Run.of("remedy --format json --set transfer=0", agreed(1, "3MVA"), FOUR);
    assertEquals(
        5,
        run.find("allowances", "party", "Industry 1", "order", 5)
            .get("globalPercent")
            .getAsDouble(),
        1e-9);
    Run.of("remedy --set transfer=-1", FOUR).assertSays("not a number of 0 or more");
  }

  @Test
  void aKeptDesignIsWhatIsSplitAndOneWithinItsAllowancePaysNothing() throws IOException {
    for (String name : List.of("before.csv", "after.csv")) {
      Files.copy(FOUR.resolveSibling(name), folder.resolve(name));
    }
    Case study = CaseFiles.load(FOUR);
    study.getRemedy().setPolicy(CostPolicy.EXCESS_OVER_ALLOWANCE);
    Path file = folder.resolve("a.pcc");
    CaseFiles.save(study, file);
    Run.of("allocate", file).assertSays("needs the agreed power of every customer");

    Run design =
        Run.of(
            "remedy --format json --design --keep --set price-capacitor=40 --set price-branch=9000 --set transfer=0",
            "--set cost-to-split=design --set price-reactor=0 --set price-losses=0",
            agreed(1, "0.2MVA"),
            agreed(2, "0.2MVA"),
            agreed(3, "25MVA"),
            agreed(4, "0.2MVA"),
            file);
    double cost =
        design.list("filters").stream()
            .mapToDouble(one -> 9000 + 40e-3 * one.get("ratedPower").getAsDouble())
            .sum();
    JsonObject split = Run.of("allocate --format json", file).json().getAsJsonObject("costs");
    Map<String, Double> paid = new HashMap<>();
    Run.objects(split, "payments")
        .forEach(one -> paid.put(one.get("party").getAsString(), one.get("amount").getAsDouble()));
    assertEquals(cost, paid.values().stream().mapToDouble(amount -> amount).sum(), 0.011);
    assertEquals(0, paid.get("Industry 3"), "the largest emitter is within its allowance");
    assertEquals(cost, paid.get("Industry 1") + paid.get("Industry 2"), 0.011);
  }

  @Test
  void filtersAreKeptWithWhatTheyWerePredictedFrom() throws IOException {
    for (String name : List.of("before.csv", "after.csv")) {
      Files.copy(FOUR.resolveSibling(name), folder.resolve(name));
    }
    Path file = Files.copy(FOUR, folder.resolve("a.pcc"));
    assertEquals("network", basis(Run.of("remedy --format json", file)));
    Run.of("remedy --from measured --add-filter 4.7,2Mvar,30 --keep", file);
    assertEquals("measured", basis(Run.of("remedy --format json", file)));
    assertEquals("network", basis(Run.of("remedy --format json --from network", file)));
  }

  private static String basis(Run run) {
    return run.json().get("basis").getAsString();
  }

  @Test
  void aModelThatIsUnlikeTheMeasurementIsWarnedOf() throws IOException {
    Files.copy(FOUR.resolveSibling("before.csv"), folder.resolve("before.csv"));
    Case study = CaseFiles.load(FOUR);
    study.getAnalyses().clear();
    study.getMeasurements().remove(1);
    study.getNetwork().getElements().removeIf(element -> element.getName().matches("Drives [12]"));
    CaseFiles.save(study, folder.resolve("a.pcc"));
    Run.of("remedy --design", folder.resolve("a.pcc")).assertSays("but the assessment found 160 %");
    assertEquals("", Run.of("remedy --design", FOUR).err());
  }

  @Test
  void whatACaseLacksIsNamed() {
    Run.of("remedy --design", RECTIFIERS)
        .assertRefused("rectifiers.pcc", "needs limits", "--limits");
    Run.of("remedy --design", TestFiles.example("power-theory/power-theory.pcc"))
        .assertRefused("neither measured equivalents nor a network");
    Run.of("remedy --cut Bakery=10%", FOUR).assertRefused("\"Bakery\"", "Industry 1");
  }

  private static Object agreed(int industry, String power) {
    return Run.whole(AGREED.formatted(industry, power));
  }

  private static boolean holds(JsonObject voltage, double truth) {
    return voltage.get("low").getAsDouble() <= truth && truth <= voltage.get("high").getAsDouble();
  }

  private static String asOptions(Run design) {
    Map<String, String> kinds = Map.of("tuned", "", "highPass", ",high-pass", "cType", ",c-type");
    return design.list("filters").stream()
        .map(
            one ->
                "--add-filter %s,%svar,%s%s"
                    .formatted(
                        one.get("tuningOrder"),
                        one.get("reactivePower"),
                        one.get("qualityFactor"),
                        kinds.get(one.get("kind").getAsString())))
        .collect(Collectors.joining(" "));
  }

  /** Writes true.pcc, and returns a case that holds only a noisy test of it. */
  private Path testOfARandomNetwork(int seed) {
    Path network = folder.resolve("true.pcc");
    CaseFiles.save(RandomNetwork.of(seed), network);
    Run simulated =
        Run.of(
            "simulate --add-bank 300kvar --noise 0.01% --seed=" + seed,
            network,
            "--before",
            folder.resolve("off.csv"),
            "--output",
            folder.resolve("on.csv"));
    assertEquals(0, simulated.exit(), simulated.err());
    Path test = folder.resolve("test.pcc");
    Run saved =
        Run.of(
            "allocate --method capacitor-switching --set capacitor=300kvar@13.8kV --set probe-includes-capacitor=false --limits prodist-8 --nominal-voltage 13.8kV",
            Run.input("before", folder.resolve("off.csv")),
            Run.input("after", folder.resolve("on.csv")),
            "--save",
            test);
    assertEquals(0, saved.exit(), saved.err());
    return test;
  }
}
