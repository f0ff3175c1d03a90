package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.base.CsvText;
import org.harmoshare.core.Engine;
import org.harmoshare.core.ImporterDeclaration;
import org.harmoshare.signal.Phasor;
import org.harmoshare.testkit.ImporterContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Oscilloscopes, analysers and simulators, on files made here; and every importer's contract. */
class InstrumentFilesTest {
  private static final Path FIXTURES =
      Run.ROOT.resolve("bundles/org.harmoshare.cli.tests/fixtures");
  private static final List<String[]> ROWS =
      Synthetic.simple().csv(5000, 400, 0).lines().skip(1).map(line -> line.split(",")).toList();

  @TempDir Path folder;

  private Path file(String name, String head, IntFunction<String> row) {
    return Synthetic.write(
        folder.resolve(name),
        head
            + IntStream.range(0, ROWS.size())
                .mapToObj(row)
                .collect(Collectors.joining("\n", "", "\n")));
  }

  private static void assertSimple(Run run, String voltage, String current, double tolerance) {
    assertEquals(0, run.harmonic(voltage, 5).minus(Phasor.polarDegrees(9.2, 40)).abs(), tolerance);
    assertEquals(0, run.harmonic(current, 7).minus(Phasor.polarDegrees(2, 100)).abs(), tolerance);
  }

  @Test
  void oscilloscopes() {
    List<Path> tektronix = new ArrayList<>();
    for (int c = 1; c <= 2; c++) {
      int channel = c;
      List<String> settings =
          List.of(
              "Record Length,4.0e+02",
              "Sample Interval,2.0e-04",
              "Source,CH" + c,
              "Vertical Units," + (c == 1 ? "V" : "A"));
      tektronix.add(
          file(
              "CH" + c + ".CSV",
              "",
              n ->
                  (n < settings.size() ? settings.get(n) : ",")
                      + ",,  "
                      + ROWS.get(n)[0]
                      + ", "
                      + ROWS.get(n)[channel]
                      + ","));
    }
    assertSimple(
        Run.of("spectrum --format json", tektronix.get(0), tektronix.get(1)), "CH1", "CH2", 1e-4);
    assertSimple(
        Run.of(
            "spectrum --format json",
            file(
                "rigol.csv",
                "X,CH1,CH2,Start,Increment,\nSequence,Volt,Volt,-4.0e-02,2.0e-04\n",
                n -> n + "," + ROWS.get(n)[1] + "," + ROWS.get(n)[2] + ",")),
        "CH1",
        "CH2",
        1e-4);
    assertSimple(
        Run.of(
            "spectrum --format json",
            file(
                "keysight.csv",
                "x-axis,1,2\nsecond,Volt,Ampere\n-2E-04,,\n",
                n -> String.join(",", ROWS.get(n)))),
        "1",
        "2",
        1e-4);
    Run later =
        Run.of(
            "inspect --format json",
            file(
                "mso.csv",
                "Model,MSO\nVertical Units,V,A\nRecord Length,400\n\nTIME,CH1,CH2\n",
                n -> String.join(",", ROWS.get(n))));
    assertEquals("current", later.find("channels", "name", "CH2").get("kind").getAsString());
  }

  @Test
  void textWithNoHeader() {
    assertSimple(
        Run.of("spectrum --format json", file("a.txt", "", n -> String.join("\t", ROWS.get(n)))),
        "Column 2",
        "Column 3",
        1e-4);
    Path untimed = file("b.txt", "", n -> ROWS.get(n)[1] + " " + ROWS.get(n)[2]);
    Run.of("spectrum", untimed).assertRefused("--sample-rate");
    assertSimple(
        Run.of("spectrum --format json --sample-rate 5000", untimed), "Column 1", "Column 2", 1e-4);
  }

  @Test
  void aVariableStepIsResampled() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("time,V,I\n");
    for (double time = 0; time < 0.1; time += random.nextDouble(1e-6, 1e-4)) {
      text.append(
          CsvText.line(
              List.of(
                  time,
                  Synthetic.simple().value("V (V)", time),
                  Synthetic.simple().value("I (A)", time))));
    }
    Run run =
        Run.of("spectrum --format json", Synthetic.write(folder.resolve("a.csv"), text.toString()));
    run.assertSays("resampled");
    assertSimple(run, "V", "I", 1e-3);
  }

  @ParameterizedTest
  @CsvSource({
    "arrays.mat, V, I",
    "matrix.mat, data_1, data_2",
    "structure.mat, V_pcc, I_load",
    "waveform.pl4, v:BUS, c:BUS-LOAD"
  })
  void simulators(String name, String voltage, String current) {
    assertSimple(Run.of("spectrum --format json", FIXTURES.resolve(name)), voltage, current, 0.01);
  }

  @Test
  void pqdifWaveformsPhasorsAndTrends() {
    Path file = FIXTURES.resolve("observations.pqd");
    Run run = Run.of("spectrum --format json", file);
    run.assertSays("observation=N", "observation=trend");
    assertSimple(run, "Va", "Ia", 0.01);
    assertEquals(
        0,
        Run.of("spectrum --format json --option observation=2", file)
            .harmonic("Va spectrum", 5)
            .minus(Phasor.polarDegrees(9.2, 40))
            .abs(),
        1e-4);
    assertEquals(
        4, Run.of("spectrum --format json --option observation=trend", file).thd("Va trend"), 1e-4);
    Run.of("inspect --option observation=9", file).assertRefused("holds 3");
  }

  @Test
  void anAnalysersTrendHasMagnitudesButNoShares() {
    Path file =
        Synthetic.write(
            folder.resolve("a.csv"),
            "Data;Hora;V1 H3 (%);V1 H5 (%);V1 H7 (%)\n01/03/2026;23:50;0;3,0;4,0\n02/03/2026;00:10;0;3,0;4,0\n02/03/2026;00:00;0;- - -;4,0\n");
    assertEquals(5, Run.of("spectrum --format json", file).thd("V1"), 1e-6);
    assertTrue(Run.of("inspect", file).out().contains("3 readings, one every 600 s"));
    Run.of("allocate --method power-theory", Run.input("measurement", file))
        .assertRefused("no angles");
  }

  @Test
  void lineVoltagesGiveTheSharesOfPhaseVoltagesOrAreRefused() {
    Synthetic wave = new Synthetic(60);
    for (int p = 0; p < 3; p++) {
      for (int order : List.of(1, 5)) {
        double turn = -2 * Math.PI / 3 * order;
        Phasor voltage = Phasor.polar(order == 1 ? 220 : 10, p * turn);
        wave.put(
            "U" + List.of("12", "23", "31").get(p) + " (V)",
            order,
            voltage.minus(voltage.rotate(turn)));
        wave.put(
            "I" + (p + 1) + " (A)",
            order,
            voltage.times(order == 1 ? Phasor.ONE : new Phasor(0, 0.2)));
      }
    }
    Object measurement =
        Run.input("measurement", Synthetic.write(folder.resolve("a.csv"), wave.csv(6000, 500, 0)));
    Object impedances =
        Run.input(
            "impedances",
            Synthetic.write(folder.resolve("z.csv"), "order,Z_rest,Z_party\n5,0+1j,0+1j\n"));
    Run run = Run.of("allocate --format json --method superposition", measurement, impedances);
    run.assertSays("line to line");
    // J = V/j − 0.2j·V = −1.2j·V, of a total of −2j·V.
    for (String phase : List.of("A", "B", "C")) {
      assertEquals(
          60,
          run.find("shares", "quantity", "voltage", "phase", phase, "party", "I1")
              .get("signedPercent")
              .getAsDouble(),
          1e-3);
    }
    Run.of("allocate --method superposition --voltage U12 --current I1", measurement, impedances)
        .assertRefused("line to line");
  }

  @Test
  void everyImporterKeepsTheContract() throws IOException {
    String table = Synthetic.simple().csv(5000, 25, 0);
    Map<Path, String> samples = new LinkedHashMap<>();
    samples.put(Synthetic.write(folder.resolve("w.csv"), table), "csv");
    samples.put(Run.example("pv-plant/phasors.csv"), "csv");
    samples.put(TableFormsTest.workbook(folder.resolve("w.xlsx"), table, false), "xlsx");
    samples.put(
        Synthetic.write(
            folder.resolve("m.csv"),
            "Freq, Harmonic, V1, VAngle1\n60, 1.0, 100.5, 0\n300, 5.0, 3.25, 10\n60, 1.0, 100.5, 0\n"),
        "opendss");
    samples.put(
        new Comtrade("ASCII", 20).pair(Files.createDirectory(folder.resolve("ascii"))), "comtrade");
    samples.put(
        new Comtrade("BINARY", 20)
            .cfg("1\n5000,20", "0\n0,20")
            .pair(Files.createDirectory(folder.resolve("binary"))),
        "comtrade");
    samples.put(new Comtrade("FLOAT32", 20).combined(folder), "comtrade");
    Map.of(
            "arrays.mat",
            "matlab",
            "structure.mat",
            "matlab",
            "waveform.pl4",
            "atp",
            "observations.pqd",
            "pqdif",
            "plain.pqd",
            "pqdif")
        .forEach((name, importer) -> samples.put(FIXTURES.resolve(name), importer));
    Engine engine = Engine.create();
    assertEquals(
        engine.importers().stream().map(ImporterDeclaration::id).collect(Collectors.toSet()),
        Set.copyOf(samples.values()));
    for (Map.Entry<Path, String> sample : samples.entrySet()) {
      ImporterContract.check(
          engine, sample.getValue(), sample.getKey(), Files.createTempDirectory(folder, "damaged"));
    }
  }
}
