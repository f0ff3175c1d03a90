package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The methods for ordinary recordings, and the checks that cast doubt. */
class FieldMethodsTest {
  @TempDir Path folder;

  private final FieldTest test = FieldTest.random(new Random(3), 1e-5, 0, 0);

  private Object input(String role, String text) {
    return Run.input(role, Synthetic.write(folder.resolve(role + ".csv"), text));
  }

  private static String reason(Run run, String party) {
    JsonObject share = run.share("voltage", 5, party);
    return share.get("verdict").getAsString() + ": " + share.get("reason").getAsString();
  }

  @Test
  void thePublishedSwitchingIsFoundUnaided() throws IOException {
    Path data = Run.data("reference/four-industries");
    Run run =
        Run.product(
            "allocate --format json --method capacitor-switching --set capacitor=300kvar@13.8kV --set probe-includes-capacitor=false",
            Run.input("recording", data.resolve("switching-event.cfg")));
    for (String[] row :
        ReferenceValuesTest.expected(data).stream()
            .filter(row -> !row[2].equals("I_utility"))
            .toList()) {
      assertEquals(
          Double.parseDouble(row[3]),
          ReferenceValuesTest.magnitude(run, row),
          row[0].equals("voltage") ? 0.1 : 0.8,
          String.join(" ", row));
    }
    assertTrue(run.find("intervals", "label", "bank off").get("to").getAsDouble() < 1.87);
    assertTrue(run.find("intervals", "label", "bank on").get("from").getAsDouble() > 2);
    assertTrue(run.out().contains("repeat the switching"));
  }

  @Test
  void switchingsOnAndOffAreCombinedAndCanBeOverridden() {
    Object recording =
        input(
            "recording",
            test.recording(8, time -> test.circuit(), time -> (int) (time / 2) % 2 == 1));
    Run run = Run.of("allocate --format json", test.settings(), recording);
    // Three switchings have four steady intervals around them.
    assertEquals(4, run.list("intervals").size());
    assertEquals(test.circuit().voltageShare(1, 5), run.signed("voltage", 5, "P1"), 0.2);
    assertFalse(run.out().contains("repeat the switching"));
    Run stated =
        Run.of(
            "allocate --format json",
            test.settings(),
            recording,
            "--set intervals=4.5-5.5/2.5-3.5");
    assertEquals(4.5, stated.find("intervals", "label", "bank off").get("from").getAsDouble());
    assertEquals(test.circuit().voltageShare(1, 5), stated.signed("voltage", 5, "P1"), 0.2);
    Run.of(
            "allocate",
            test.settings(),
            input(
                "recording",
                test.recording(
                    4, time -> test.circuit().scaled(1, time < 2 ? 1 : 1.3), time -> false)))
        .assertRefused("no switching");
  }

  @Test
  void aSourceThatStepsWithOneOfSeveralSwitchingsIsCaught() {
    Run run =
        Run.of(
            "allocate --format json",
            test.settings(),
            input(
                "recording",
                test.recording(
                    6,
                    time -> test.circuit().scaled(1, time < 4 ? 1 : 1.1),
                    time -> (int) (time / 2) == 1)));
    assertTrue(reason(run, "P1").matches("uncertain: .*switchings disagree.*"), reason(run, "P1"));
  }

  @Test
  void aWrongBankShowsInTheSumOfTheShares() {
    Run run =
        Run.of(
            "allocate --format json",
            test.settings(),
            "--set capacitor=" + 1.3 * test.statedFarads() + "F",
            input("before", test.capture(false)),
            input("after", test.capture(true)));
    assertTrue(reason(run, "P1").matches("uncertain: .*do not add up to 100.*"), reason(run, "P1"));
  }

  @Test
  void theLargestSourceOfErrorIsNamed() {
    Object before = input("before", test.capture(false));
    Object after = input("after", test.capture(true));
    for (String source : List.of("capacitor", "transformers", "noise")) {
      Run run =
          Run.of(
              "allocate --format json",
              test.settings(),
              before,
              after,
              "--set capacitor-tolerance=" + (source.equals("capacitor") ? 5 : 0),
              "--set transformer-class=" + (source.equals("noise") ? 0 : 0.5));
      assertEquals(source, run.share("voltage", 7, "P1").get("source").getAsString());
    }
    Run typed =
        Run.of(
            "allocate --format json --method superposition --set impedance-tolerance=0 --set transformer-class=0",
            Run.input("measurement", Run.example("pv-plant/phasors.csv")),
            Run.input("impedances", Run.example("pv-plant/impedances.csv")));
    assertEquals("rounding", typed.share("voltage", 5, "I_pv").get("source").getAsString());
  }

  @ParameterizedTest
  @CsvSource({"0.15, 0.01", "0, 0.15"})
  void fluctuationFindsTheRestOnlyIfThePartyVaries(double party, double rest) {
    Random random = new Random(4);
    FieldTest noisy = new FieldTest(test.circuit(), random, 1e-4, test.gains(), 0);
    double[][] levels =
        IntStream.range(0, 121)
            .mapToObj(
                second ->
                    new double[] {
                      1 + party * random.nextGaussian(), 1 + rest * random.nextGaussian()
                    })
            .toArray(double[][]::new);
    Run run =
        Run.of(
            "allocate --format json --method fluctuation --current P1",
            input(
                "recording",
                noisy.recording(
                    120,
                    time ->
                        test.circuit()
                            .scaled(1, levels[(int) time][0])
                            .scaled(0, levels[(int) time][1]),
                    time -> false)));
    for (int order : NortonCircuit.ORDERS) {
      if (party == 0) {
        assertEquals(
            "undetermined", run.share("voltage", order, "P1").get("verdict").getAsString());
      } else {
        JsonObject found = run.find("impedances", "side", "rest", "order", order);
        Phasor ratio =
            new Phasor(found.get("resistance").getAsDouble(), found.get("reactance").getAsDouble())
                .times(test.circuit().restAdmittance(1, order));
        System.out.printf(
            Locale.ROOT,
            "fluctuation, order %d: Z_rest is %.2f %% off%n",
            order,
            100 * ratio.minus(Phasor.ONE).abs());
        assertEquals(0, ratio.minus(Phasor.ONE).abs(), 0.05);
      }
    }
  }

  @Test
  void theOnlySourceOfTheOpenDssStudyGetsEverything() {
    Run run =
        Run.product(
            "allocate --format json --method voltage-vector --voltage V1 --current I1",
            Run.input(
                "measurement",
                Run.data(
                    "recordings/opendss/dss-extensions_electricdss-tst/HarmonicsTMode/IEEE_519_Mon_mpcc_1.csv")),
            input("impedances", "order,Z_rest\n11,0.0175+3.0344j\n"));
    assertEquals(100, run.signed("voltage", 11, "I1"), 0.05);
  }

  @Test
  void aShortCircuitPowerStandsForTheRest() {
    // 1 Ω at the fundamental is j5 Ω at order 5, across which 2 A drop half of the 20 V.
    assertEquals(
        50,
        Run.of(
                "allocate --format json --method voltage-vector --set short-circuit=100MVA@90deg --set nominal-voltage=10kV",
                input("measurement", "order,V (V),I (A)\n5,20∠0,2∠90\n"))
            .signed("voltage", 5, "I"),
        1e-9);
  }

  @Test
  void oneAnalysisFeedsAnotherAndTheComparisonSetsThemSideBySide() throws IOException {
    Path example = Run.example("four-industries/four-industries.pcc");
    Run compared = Run.of("compare --format json", example);
    assertEquals(
        Set.of("capacitor-switching", "superposition", "voltage-vector", "power-theory", "network"),
        compared.list("shares").stream()
            .map(share -> share.get("method").getAsString())
            .collect(Collectors.toSet()));

    assertTrue(
        compared
            .find("shares", "method", "voltage-vector", "party", "Utility")
            .get("signedPercent")
            .isJsonNull());

    Case study = CaseFiles.load(example);
    study.setNetwork(null);
    Cases.files(study)
        .forEach(file -> file.setPath(example.resolveSibling(file.getPath()).toString()));
    CaseFiles.save(study, folder.resolve("a.pcc"));
    JsonObject fed =
        Run.of("compare --format json", folder.resolve("a.pcc"))
            .find(
                "shares",
                "method",
                "superposition",
                "quantity",
                "voltage",
                "order",
                5,
                "party",
                "Industry 1");
    assertEquals(34.44, fed.get("signedPercent").getAsDouble(), 0.03);

    Run.of("allocate", example, "--save-impedances", folder.resolve("z.csv"));
    assertEquals(
        34.44,
        Run.of(
                "allocate --format json --method superposition",
                Run.whole("--current=Industry 1=I_ind1"),
                Run.input("measurement", example.resolveSibling("before.csv")),
                Run.input("impedances", folder.resolve("z.csv")))
            .signed("voltage", 5, "Industry 1"),
        0.03);
  }
}
