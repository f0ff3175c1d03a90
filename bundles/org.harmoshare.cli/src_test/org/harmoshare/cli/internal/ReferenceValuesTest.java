package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.harmoshare.core.Share;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The published values, through the command line. */
class ReferenceValuesTest {
  private static final String BANK =
      "--set capacitor=300kvar@13.8kV --set probe-includes-capacitor=false";

  @ParameterizedTest
  @CsvSource({
    "before.csv, after.csv, clock, 0.03, 0.15",
    "field-before.csv, field-after.csv, fundamental, 0.05, 0.8",
    "before-phasors.csv, after-phasors.csv, fundamental, 0.25, 1.3"
  })
  void capacitorSwitching(
      String before, String after, String alignment, double voltage, double current)
      throws IOException {
    Path folder = TestFiles.data("reference/four-industries");
    Run run =
        Run.of(
            "allocate --format json --method capacitor-switching",
            Run.input("before", folder.resolve(before)),
            Run.input("after", folder.resolve(after)),
            BANK,
            "--set alignment=" + alignment);
    assertEquals(40, run.list("shares").size());
    assertEquals("", run.err());
    for (String[] row : expected(folder)) {
      assertEquals(
          Double.parseDouble(row[3]),
          magnitude(run, row),
          row[0].equals("voltage") ? voltage : current,
          String.join(" ", row));
    }
  }

  @Test
  void superposition() throws IOException {
    Path folder = TestFiles.data("reference/pv-plant");
    Run run =
        Run.of(
            "allocate --format json --method superposition",
            Run.input("measurement", folder.resolve("phasors.csv")),
            Run.input("impedances", folder.resolve("impedances.csv")));
    for (String[] row : expected(folder)) {
      int order = Integer.parseInt(row[1]);
      assertEquals(Double.parseDouble(row[3]), magnitude(run, row), 0.1);
      assertEquals(
          Double.parseDouble(row[4]),
          run.share("voltage", order, "I_pv").get("projection").getAsDouble(),
          0.1);
      assertEquals(order >= 17, run.signed("voltage", order, Share.REST) < 0);
    }
  }

  @Test
  void dominantImpedanceAndTheExactAnswer(@TempDir Path folder) {
    Object measurement =
        Run.input("measurement", TestFiles.data("reference/tuned-filter/phasors.csv"));
    Run run =
        Run.of(
            "allocate --format json --method dominant-impedance --current supply=-I_in --current customer=I_out --set supply-impedance=12.1",
            measurement);
    assertEquals(59.16, run.signed("voltage", 5, "supply"), 0.005);
    assertEquals(40.84, run.signed("voltage", 5, "customer"), 0.005);
    assertEquals(14, Math.floor(run.figure("dominance")));

    Phasor rest =
        new Phasor(0.344, 12.098).inverse().plus(new Phasor(0.3, 0.777).inverse()).inverse();
    Path impedances =
        Synthetic.write(
            folder.resolve("z.csv"),
            "order,Z_rest,Z_party\n5," + rest.re() + "+" + rest.im() + "j,44.329+156.014j\n");
    Run exact =
        Run.of(
            "allocate --format json --method superposition --current I_out",
            measurement,
            Run.input("impedances", impedances));
    assertEquals(37.76, exact.signed("voltage", 5, "I_out"), 0.005);
    assertEquals(62.24, exact.signed("voltage", 5, Share.REST), 0.005);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 12.73, 0, 0,",
    "2, 13.00, 2.62, 2.62, 100",
    "3, 12.80, 1.34, 0, 0",
    "4, 13.06, 2.95, 1.42, 48.29"
  })
  void powerTheory(int number, double total, double distortion, double generated, Double share) {
    Run run =
        Run.of(
            "allocate --format json --method power-theory",
            Run.input(
                "measurement", TestFiles.data("reference/power-theory/case" + number + ".csv")));
    assertEquals(total, run.figure("total-current"), 0.005);
    assertEquals(distortion, run.figure("distortion-current"), 0.005);
    assertEquals(generated, run.figure("generated-current"), 0.005);
    if (share == null) {
      assertTrue(run.share("current", null, "I").get("signedPercent").isJsonNull());
      assertEquals("undetermined", run.share("current", null, "I").get("verdict").getAsString());
    } else {
      assertEquals(share, run.signed("current", null, "I"), 0.005);
    }
  }

  @Test
  void measuredFilesNeedNoEditing() {
    Path charger =
        TestFiles.data("recordings/csv/CNStanLee_HarmonicAIDataset/BMW_iX_xDrive50/Waveform_2.csv");
    Run run = Run.of("spectrum --format json --max-order 20", charger);
    assertEquals(0.84, run.thd("Voltage"), 0.05);
    assertEquals(2.58, run.thd("Current"), 0.05);
    assertEquals(
        1,
        Run.of("allocate --format json --method power-theory", Run.input("measurement", charger))
            .list("shares")
            .size());

    Path turbine =
        TestFiles.data("recordings/csv/MHKiT-Software_MHKiT-Python/2020224_181521_PowRaw.csv");
    run = Run.of("spectrum --format json", turbine);
    assertEquals(2.59, run.thd("MODAQ_Ia_I"), 0.05);
    assertEquals(2.89, run.thd("MODAQ_Ib_I"), 0.05);
    assertEquals(3.14, run.thd("MODAQ_Ic_I"), 0.05);
    assertEquals(
        3,
        Run.of("allocate --format json --method power-theory", Run.input("measurement", turbine))
            .list("shares")
            .size());
  }

  static double magnitude(Run run, String[] row) {
    return run.share(row[0], Integer.valueOf(row[1]), row[2]).get("magnitudePercent").getAsDouble();
  }

  static List<String[]> expected(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve("expected.csv")).stream()
        .skip(1)
        .map(line -> line.split(","))
        .toList();
  }

  @Test
  void thePublishedSwitchingIsFoundUnaided() throws IOException {
    Path data = TestFiles.data("reference/four-industries");
    Run run =
        Run.of(
            "allocate --format json --method capacitor-switching --set capacitor=300kvar@13.8kV --set probe-includes-capacitor=false",
            Run.input("recording", data.resolve("switching-event.cfg")));
    for (String[] row :
        expected(data).stream().filter(row -> !row[2].equals("I_utility")).toList()) {
      assertEquals(
          Double.parseDouble(row[3]),
          magnitude(run, row),
          row[0].equals("voltage") ? 0.1 : 0.8,
          String.join(" ", row));
    }
    assertTrue(run.find("intervals", "label", "bank off").get("to").getAsDouble() < 1.87);
    assertTrue(run.find("intervals", "label", "bank on").get("from").getAsDouble() > 2);
    assertTrue(run.out().contains("repeat the switching"));
  }

  @Test
  void theOnlySourceOfTheOpenDssStudyGetsEverything(@TempDir Path folder) {
    Run run =
        Run.of(
            "allocate --format json --method voltage-vector --voltage V1 --current I1",
            Run.input(
                "measurement",
                TestFiles.data(
                    "recordings/opendss/dss-extensions_electricdss-tst/HarmonicsTMode/IEEE_519_Mon_mpcc_1.csv")),
            Run.input(
                "impedances",
                Synthetic.write(folder.resolve("z.csv"), "order,Z_rest\n11,0.0175+3.0344j\n")));
    assertEquals(100, run.signed("voltage", 11, "I1"), 0.05);
  }
}
