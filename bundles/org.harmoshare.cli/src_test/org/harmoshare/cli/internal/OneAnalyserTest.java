package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
import org.harmoshare.core.Share;
import org.harmoshare.fixtures.Refusals;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.CostPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One analyser at one customer, as its user reads it. */
class OneAnalyserTest {
  private static final Path EXAMPLE = TestFiles.example("one-analyser/one-analyser.pcc");

  @TempDir Path folder;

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
  void noRemedyIsDesignedOnMagnitudes() throws IOException {
    Run.of("remedy --design", magnitudes(study -> {}))
        .assertRefused("rests on magnitudes alone", "Log the angles");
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
    return with(
        lines.stream().map(cut).toList(),
        change.andThen(
            study -> {
              study.getAnalyses().get(0).setMethod("voltage-vector");
              study.getAnalyses().get(0).getInputs().get(0).setRole("measurement");
            }));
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
