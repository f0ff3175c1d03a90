package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.core.Share;
import org.harmoshare.fixtures.Output;
import org.harmoshare.fixtures.Refusals;
import org.harmoshare.fixtures.RewrittenWeek;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.CostPolicy;
import org.harmoshare.studies.allowance.Allowance;
import org.harmoshare.studies.allowance.Allowances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One analyser at one customer, as its user reads it. */
class OneAnalyserTest {
  private static final Path EXAMPLE = TestFiles.example("one-analyser/one-analyser.pcc");

  @TempDir Path folder;

  /** The truth is that of the circuit that make.py solves. */
  @Test
  void theExamplesIntervalsHoldItsTruth() throws IOException {
    Run run = Run.of("allocate --format json", EXAMPLE);
    List<String> truths = Files.readAllLines(EXAMPLE.resolveSibling("truth.csv"));
    for (String line : truths.subList(1, truths.size())) {
      String[] cells = line.split(",");
      JsonObject share =
          run.find("shares", "party", cells[0], "order", cells[1], "phase", cells[2]);
      // Orders 5 and 7 break their limits. The small ones may be undetermined.
      if (Integer.parseInt(cells[1]) <= 7 || !share.get("signedPercent").isJsonNull()) {
        assertHolds(share, cells[3], line);
      }
      if (Integer.parseInt(cells[1]) <= 7) {
        assertHolds(
            run.find("amplification", "order", cells[1], "phase", cells[2]), cells[4], line);
      }
    }
    assertFalse(run.json().get("compliant").getAsBoolean());
  }

  @Test
  void aFirstDayForecastsTheWeek() throws IOException {
    Path day =
        with(Files.readAllLines(EXAMPLE.resolveSibling("log.csv")).subList(0, 145), study -> {});
    JsonObject early = Run.of("allocate --format json", day).find("forecasts", "phase", "A");
    JsonObject week = Run.of("allocate --format json", EXAMPLE).find("forecasts", "phase", "A");
    double forecast = early.get("weekHalfWidth").getAsDouble();
    assertEquals(1, early.get("days").getAsDouble(), 1e-9);
    assertTrue(forecast < early.get("halfWidth").getAsDouble());
    assertEquals(0, Math.log(forecast / week.get("halfWidth").getAsDouble()), Math.log(1.5));
    assertTrue(week.get("weekHalfWidth").isJsonNull());
    Refusals.assertSays(
        List.of(flat(Run.of("allocate", day))),
        "The log covers 24 of the 168 hours",
        "Metering the largest neighbours");
  }

  @Test
  void magnitudesGetARoughShareByTheRecommendedMethod() throws IOException {
    Path log = RewrittenWeek.EXAMPLE.without("deg|Mill|Mall").write(folder.resolve("foundry.csv"));
    Path file = folder.resolve("foundry.pcc");
    Run.of(
        "allocate --method voltage-vector --set bank-state=Bank --set short-circuit=120MVA@85deg --set capacitor=1.2Mvar@13.8kV --nominal-voltage 13.8kV --save",
        file,
        Output.input("measurement", log));
    Run run = Run.of("compare --format json", file);
    assertEquals("natural-variation", run.json().get("recommended").getAsString());
    // The foundry's true share, from that week's truth.csv.
    assertHolds(run.find("shares", "method", "natural-variation", "order", 5), "69.48", "h5");
    assertTrue(
        run.list("shares").stream()
            .noneMatch(one -> one.get("verdict").getAsString().equals("reliable")));
    assertFalse(run.list("bounds").isEmpty());
    Refusals.assertSays(
        List.of(flat(Run.of("allocate", file))),
        "The starts and stops of the customer put its share");
    Run.of(
        "allocate --method natural-variation --set bank-state=Bank --save",
        folder.resolve("rough.pcc"),
        Output.input("recording", log));
    Refusals.assertSays(
        List.of(flat(Run.of("allocate --details", folder.resolve("rough.pcc")))),
        "comes mostly from",
        "may lie outside",
        "Nobody can be billed");
  }

  @Test
  void theFindingSpeaksOfTheCustomerAndTheJsonKeepsTheNames() {
    String out = flat(Run.of("allocate --details", EXAMPLE));
    Refusals.assertSays(
        List.of(out),
        "The distortion comes mostly from the customer.",
        "The customer is \"Plastics plant\".",
        "The customer (Plastics plant)",
        "from the data and");
    assertFalse(out.contains("Rest of the network"), out);
    Run json = Run.of("allocate --format json", EXAMPLE);
    assertEquals(
        "customer", json.find("mainCauses", "party", "Plastics plant").get("mostly").getAsString());
    assertEquals(
        100,
        json.signed("voltage", 5, "Plastics plant") + json.signed("voltage", 5, Share.REST),
        1e-6);
  }

  @Test
  void aPartyThatIsOnlyGuessedFromItsChannelsIsTheCustomerToo() {
    Run run =
        Run.of(
            "allocate --method natural-variation",
            Output.input("recording", EXAMPLE.resolveSibling("log.csv")));
    Refusals.assertSays(List.of(flat(run)), "comes mostly from the customer", "The customer (Ia)");
  }

  /** Each part is held against the whole interval of a run that has no other error. */
  @Test
  void anIntervalsPartsAreThoseOfItsErrorsAlone() throws IOException {
    JsonObject both = pvShare("10%", "3");
    assertEquals(1, both.get("fromData").getAsDouble() / halfWidth(pvShare("10%", "0")), 0.25);
    assertEquals(1, both.get("allowed").getAsDouble() / halfWidth(pvShare("0%", "3")), 0.25);
    assertEquals(
        halfWidth(both),
        Math.hypot(both.get("fromData").getAsDouble(), both.get("allowed").getAsDouble()),
        1e-3);
  }

  /** The customer causes most of every order. Without any angle, the large ones may stay open. */
  @Test
  void aSmallOrderNeverSpeaksForALargerOneThatIsUndetermined() throws IOException {
    Path file = magnitudes(study -> study.getAnalyses().get(0).setShortCircuit(null));
    for (JsonObject answer : Run.of("allocate --format json", file).list("mainCauses")) {
      assertNotEquals("network", answer.get("mostly").getAsString(), answer.toString());
      assertTrue(
          answer.get("order").isJsonNull() || answer.get("order").getAsInt() == 5,
          answer.toString());
    }
  }

  @ParameterizedTest
  @EnumSource(CostPolicy.class)
  void noPolicyBillsOnMagnitudes(CostPolicy policy) throws IOException {
    Path file =
        magnitudes(
            study -> {
              Cases.remedy(study).setCost(1000);
              study.getRemedy().setPolicy(policy);
              study.getParties().get(0).setAgreedPower(4e6);
            });
    Run run = Run.of("allocate --format json", file);
    assertTrue(run.json().get("costs").isJsonNull(), run.out());
    run.assertSays("rests on magnitudes alone", "Log the angles");
  }

  @Test
  void noAllowanceIsJudgedOnMagnitudes() throws IOException {
    Path file = magnitudes(study -> study.getParties().get(0).setAgreedPower(4e6));
    CaseResult result =
        CaseResult.of(Engine.create(), CaseFiles.load(file), file.getParent(), Progress.NONE);
    List<Allowance> all = result.get(Allowances.class).orElseThrow().all();
    assertFalse(all.isEmpty());
    assertTrue(all.stream().allMatch(one -> one.emissions().isEmpty()));
  }

  @Test
  void noRemedyIsDesignedOnMagnitudes() throws IOException {
    Run.of("remedy --design", magnitudes(study -> {}))
        .assertRefused("rests on magnitudes alone", "Log the angles");
  }

  private static void assertHolds(JsonObject found, String truth, String line) {
    double value = Double.parseDouble(truth);
    assertTrue(
        found.get("low").getAsDouble() < value && value < found.get("high").getAsDouble(),
        line + " " + found);
  }

  private JsonObject pvShare(String impedances, String transformers) throws IOException {
    Path file =
        TestFiles.copyExample(
            "pv-plant",
            Files.createTempDirectory(folder, "pv"),
            study -> {
              Analysis analysis = study.getAnalyses().get(0);
              Cases.set(analysis.getParameters(), "impedance-tolerance", impedances);
              Cases.set(analysis.getParameters(), "transformer-class", transformers);
            });
    return Run.of("allocate --format json", file).share("voltage", 5, "PV plant");
  }

  private static double halfWidth(JsonObject share) {
    double value = share.get("signedPercent").getAsDouble();
    return Math.max(
        share.get("high").getAsDouble() - value, value - share.get("low").getAsDouble());
  }

  /** The example, with no angles. */
  private Path magnitudes(Consumer<Case> change) throws IOException {
    List<String> lines = Files.readAllLines(EXAMPLE.resolveSibling("log.csv"));
    String[] headers = lines.get(0).split(",");
    UnaryOperator<String> cut =
        line -> {
          String[] cells = line.split(",");
          return IntStream.range(0, cells.length)
              .filter(c -> !headers[c].endsWith("(deg)"))
              .mapToObj(c -> cells[c])
              .collect(Collectors.joining(","));
        };
    return with(lines.stream().map(cut).toList(), change);
  }

  /** The example, with another log. */
  private Path with(List<String> log, Consumer<Case> change) throws IOException {
    Path file =
        TestFiles.copyExample(
            "one-analyser",
            Files.createTempDirectory(folder, "case"),
            change.andThen(study -> Cases.files(study).forEach(entry -> entry.setSha256(""))));
    Files.write(file.resolveSibling("log.csv"), log);
    return file;
  }

  private static String flat(Run run) {
    return run.out().replaceAll("\\s+", " ");
  }
}
