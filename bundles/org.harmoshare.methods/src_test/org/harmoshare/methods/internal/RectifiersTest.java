package org.harmoshare.methods.internal;

import static org.harmoshare.fixtures.Refusals.assertRefused;
import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.core.Verdict;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.Sample;
import org.harmoshare.fixtures.Score;
import org.harmoshare.fixtures.Statistics;
import org.harmoshare.fixtures.Study;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.CaseFiles;
import org.junit.jupiter.api.Test;

/**
 * Against ngspice. examples/rectifiers/make.py made the example, and the variants with the seeds
 * below.
 */
class RectifiersTest {
  private static final Path VARIANTS =
      TestFiles.ROOT.resolve("bundles/org.harmoshare.methods/fixtures/rectifiers");
  private static final Path EXAMPLE = TestFiles.example("rectifiers");

  private static Study study(String method, Path before, Path after) {
    return Study.of(method)
        .input("before", before)
        .input("after", after)
        .current("Mill", "Ia_mill,Ib_mill,Ic_mill")
        .current("Plater", "Ia_plater,Ib_plater,Ic_plater")
        .current("Offices", "Ia_office,Ib_office,Ic_office")
        .set("capacitor=50kvar@480V probe-includes-capacitor=false bank-connection=delta")
        .with(study -> study.setNominalVoltage(480));
  }

  private static Study example(String method) {
    return study(method, EXAMPLE.resolve("before.csv"), EXAMPLE.resolve("after.csv"));
  }

  private static void score(Outcome run, Path truth, Score score) throws IOException {
    List<String> lines = Files.readAllLines(truth);
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",");
      score.add(
          run.share(Quantity.VOLTAGE, cells[1], Integer.valueOf(cells[2]), cells[0]),
          Double.parseDouble(cells[3]));
    }
  }

  private static Score variants(String method) throws IOException {
    Score score = Score.ofPlants();
    for (int seed = 31; seed < 31 + Sample.of(6, 2); seed++) {
      Outcome run =
          study(
                  method,
                  VARIANTS.resolve(seed + "-before.csv"),
                  VARIANTS.resolve(seed + "-after.csv"))
              .run();
      assertEquals(List.of(), run.warnings());
      score(run, VARIANTS.resolve(seed + "-truth.csv"), score);
    }
    return score;
  }

  @Test
  @Statistics
  void bothMethodsAreHonestAndTheFitIsCloser() throws IOException {
    Score formula = variants("capacitor-switching");
    Score fit = variants("passive-fit");
    formula.publish("Six-pulse diode rectifiers", "capacitor-switching");
    fit.publish("Six-pulse diode rectifiers", "passive-fit");
    formula.assertHonest(85, 0);
    fit.assertHonest(95, 15);
    assertTrue(
        fit.error(95) < 0.7 * formula.error(95), fit.error(95) + " against " + formula.error(95));
  }

  @Test
  void theExampleIsRightAndItsStatedCapacitorsNarrowIt() throws IOException {
    Outcome stated =
        new Outcome(
            Engine.create()
                .allocate(
                    CaseFiles.load(EXAMPLE.resolve("rectifiers.pcc")).getAnalyses().get(0),
                    EXAMPLE,
                    Progress.NONE));
    Score score = new Score();
    score(stated, EXAMPLE.resolve("truth.csv"), score);
    score.assertHonest(100, 75);
    assertEquals(List.of(), stated.warnings());
    assertTrue(width(stated) < width(example("passive-fit").set("capacitor-tolerance=2%").run()));
  }

  @Test
  void convertersAreNamedAndTheProbesAreNotBlamed() {
    Outcome run = example("capacitor-switching").run();
    assertTrue(
        run.result().impedances().stream().anyMatch(z -> z.value().re() < -0.3 * z.value().abs()));
    assertEquals(List.of(), run.warnings());
    assertSays(run.result().notes(), "The harmonic currents of Mill, Plater change");
    assertEquals("converters", run.voltage(5, "Mill").trust().source());
  }

  @Test
  void aWrongSetUpIsStillToldFromConverters() {
    for (Study wrong :
        List.of(
            example("passive-fit").set("probe-includes-capacitor=Mill"),
            study("passive-fit", EXAMPLE.resolve("after.csv"), EXAMPLE.resolve("before.csv")))) {
      Outcome run = wrong.run();
      assertSays(run.warnings(), "negative real part");
      assertEquals(Verdict.UNDETERMINED, run.voltage(5, "Mill").trust().verdict());
    }
  }

  @Test
  void capacitorsThatCannotBeReadAreRefused() {
    assertRefused(
        example("passive-fit").set("capacitors=Bakery:none")::run,
        "Bakery",
        "Mill, Plater, Offices, rest");
    assertRefused(example("passive-fit").set("capacitors=Mill:600")::run, "\"600\"", "600kvar");
  }

  private static double width(Outcome run) {
    return Stream.of(5, 7, 11, 13)
        .map(order -> run.voltage(order, "Mill").trust())
        .mapToDouble(trust -> trust.high() - trust.low())
        .sum();
  }
}
