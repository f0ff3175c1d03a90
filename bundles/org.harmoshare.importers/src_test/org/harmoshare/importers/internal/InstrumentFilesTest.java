package org.harmoshare.importers.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.harmoshare.fixtures.Refusals.assertRefused;
import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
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
import org.harmoshare.base.files.CsvText;
import org.harmoshare.core.Engine;
import org.harmoshare.core.extensions.ImporterDeclaration;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.fixtures.Analysed;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.importers.internal.comtrade.Comtrade;
import org.harmoshare.signal.Phasor;
import org.harmoshare.testkit.ImporterContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Oscilloscopes, analysers and simulators, on files made here; and every importer's contract. */
class InstrumentFilesTest {
  private static final int MAT_CELLS = 1;
  private static final int MAT_DOUBLES = 6;
  private static final Path FIXTURES =
      TestFiles.ROOT.resolve("bundles/org.harmoshare.importers/fixtures");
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

  private static void assertSimple(Analysed run, String voltage, String current, double tolerance) {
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
    assertSimple(Analysed.of(Analysed.open(tektronix), Engine.MAX_ORDER), "CH1", "CH2", 1e-4);
    assertSimple(
        Analysed.of(
            file(
                "rigol.csv",
                "X,CH1,CH2,Start,Increment,\nSequence,Volt,Volt,-4.0e-02,2.0e-04\n",
                n -> n + "," + ROWS.get(n)[1] + "," + ROWS.get(n)[2] + ",")),
        "CH1",
        "CH2",
        1e-4);
    assertSimple(
        Analysed.of(
            file(
                "keysight.csv",
                "x-axis,1,2\nsecond,Volt,Ampere\n-2E-04,,\n",
                n -> String.join(",", ROWS.get(n)))),
        "1",
        "2",
        1e-4);
    Imported later =
        Analysed.open(
            file(
                "mso.csv",
                "Model,MSO\nVertical Units,V,A\nRecord Length,400\n\nTIME,CH1,CH2\n",
                n -> String.join(",", ROWS.get(n))));
    assertEquals(Channel.Kind.CURRENT, later.channels().get(later.channel("CH2")).kind());
  }

  @Test
  void textWithNoHeader() {
    assertSimple(
        Analysed.of(file("a.txt", "", n -> String.join("\t", ROWS.get(n)))),
        "Column 2",
        "Column 3",
        1e-4);
    Path untimed = file("b.txt", "", n -> ROWS.get(n)[1] + " " + ROWS.get(n)[2]);
    assertRefused(() -> Analysed.of(untimed), "sample-rate");
    assertSimple(Analysed.of(untimed, "sample-rate=5000"), "Column 1", "Column 2", 1e-4);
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
    Analysed run = Analysed.of(Synthetic.write(folder.resolve("a.csv"), text.toString()));
    assertSays(run.warnings(), "resampled");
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
    assertSimple(Analysed.of(FIXTURES.resolve(name)), voltage, current, 0.01);
  }

  @ParameterizedTest
  @ValueSource(ints = {Integer.MAX_VALUE - 7, -8, 1 << 27})
  void aMatFileThatClaimsTooMuchIsRefusedByName(int size) {
    for (int kind : new int[] {MAT_DOUBLES, MAT_CELLS}) {
      ByteBuffer file = ByteBuffer.allocate(184).order(ByteOrder.LITTLE_ENDIAN);
      file.put("MATLAB 5.0 MAT-file".getBytes(UTF_8))
          .position(124)
          .put(new byte[] {0, 1, 'I', 'M'});
      // A matrix: its flags, its dimensions, the name "v", and the tag of its numbers.
      IntStream.of(14, 48, 6, 8, kind, 0, 5, 8, size, 1, 0x10001, 'v', 9, size)
          .forEach(file::putInt);
      Path path = Synthetic.write(folder.resolve("claims.mat"), file.array());
      assertRefused(() -> Analysed.open(path), "claims.mat", "damaged");
    }
  }

  @Test
  void pqdifWaveformsPhasorsAndTrends() {
    Path file = FIXTURES.resolve("observations.pqd");
    Analysed run = Analysed.of(file);
    assertSays(run.warnings(), "number 1 is used", "observation=trend");
    assertSimple(run, "Va", "Ia", 0.01);
    assertEquals(
        0,
        Analysed.of(file, "observation=2")
            .harmonic("Va spectrum", 5)
            .minus(Phasor.polarDegrees(9.2, 40))
            .abs(),
        1e-4);
    assertEquals(4, Analysed.of(file, "observation=trend").thd("Va trend"), 1e-4);
    assertRefused(() -> Analysed.open(file, "observation=9"), "holds 3");
  }

  @Test
  void aShortNameInPqdifIsNotTakenForUtf16() {
    assertEquals(
        "1. Log",
        Analysed.open(TestFiles.sample("faults/residual-percent.pqd")).parts().get(0).name());
  }

  @Test
  void anAnalysersTrendHasMagnitudesButNoAngles() {
    Path file =
        Synthetic.write(
            folder.resolve("a.csv"),
            "Data;Hora;V1 H3 (%);V1 H5 (%);V1 H7 (%)\n01/03/2026;23:50;0;3,0;4,0\n02/03/2026;00:10;0;3,0;4,0\n02/03/2026;00:00;0;- - -;4,0\n");
    assertEquals(5, Analysed.of(file).thd("V1"), 1e-6);
    assertTrue(Analysed.open(file).summary().contains("3 readings, one every 600 s"));
    assertFalse(Analysed.of(file).spectra().angles());
  }

  @Test
  void everyImporterKeepsTheContract() throws IOException {
    String table = Synthetic.simple().csv(5000, 25, 0);
    Map<Path, String> samples = new LinkedHashMap<>();
    samples.put(Synthetic.write(folder.resolve("w.csv"), table), "csv");
    samples.put(TestFiles.example("pv-plant/phasors.csv"), "csv");
    samples.put(Synthetic.workbook(folder.resolve("w.xlsx"), table, false), "xlsx");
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
    samples.put(TestFiles.sample("exports/mains.wav"), "wav");
    samples.put(
        Synthetic.write(
            folder.resolve("a.lvm"),
            String.join(
                    "\n",
                    Files.readAllLines(TestFiles.sample("exports/labview.lvm")).subList(0, 50))
                + "\n"),
        "labview");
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
