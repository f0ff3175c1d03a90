package org.harmoshare.importers.internal;

import static org.harmoshare.fixtures.Refusals.assertRefused;
import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.core.Engine;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.recording.FilePart;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.fixtures.Analysed;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.testkit.ImporterContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Small files in the forms of meters, scopes and simulators. Most hold 1 % of order 3, 4 % of order
 * 5 and 2 % of order 7.
 */
class ExportsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "exports/trend-with-phase-columns.csv | unit=absolute | V1 | 1 | 12 | 220 | 4.58",
        "exports/pq-box.csv | | UL3 | 3 | 12 | 100 | 4.58",
        "exports/minipa.csv | | V1 | 1 | 12 | 220 | 4.58",
        "exports/fluke-power-log.txt | decimal=comma | Tension AN | 1 | 12 | 100 | 4.58",
        "exports/uhd-two-header-rows.csv | | UC | 3 | 30 | 100 | 4.58",
        "exports/fluke-time-of-day.csv | | V1 | 1 | 144 | 100 | 4.58",
        "exports/old-workbook.xls | unit=absolute | V1 10m | 1 | 48 | 220 | 4.58",
        "exports/spectrum-without-angles.csv | | I | 2 | 1 | 100 | 22.91",
        "exports/labview.lvm | | Current | 2 | 1280 | 10 | 4.58",
        "exports/ltspice-steps.txt | run=2 | V(pcc) | 2 | 640 | 115 | 4.58",
        "exports/rigol-time-in-ms.csv | | CH 1 | 1 | 1280 | 230 | 4.58",
        "exports/mains.wav | | CH1 | 1 | 1280 | | 4.58",
        "exports/day-1.csv exports/day-2.csv | | V1 | 1 | 288 | 220 | 4.58",
        "exports/phase-1.csv exports/phase-2.csv | | V2 | 2 | 12 | 220 | 4.58",
        "verdicts/volts-harmonics.txt | unit=percent | Volts L1 | 1 | 1008 | 100 | 12.04",
        "verdicts/percent-no-unit.csv | unit=percent | V1 | 1 | 1008 | 100 | 12.04",
        "verdicts/voltage-and-current-one-name.pqd | | Phase A V | 2 | 1008 | 230 | 12.04",
        "verdicts/measured-frequencies.pqd | | Va | 1 | 4 | 230 | 6.71",
        "verdicts/monitor-many-states.csv | state=231 | V1 | 1 | 13 | 7967 | 3.48",
        "verdicts/day-1.pqd verdicts/day-2.pqd | | Va | 1 | 288 | 230 | 2.24",
        "verdicts/average-angles.pqd | | Va | 1 | 2 | 230 | 2.00",
        "verdicts/merged-header.xlsx | | V_pcc | 2 | 3 | 7967 | 3.55",
        "verdicts/in-pieces.cfg | | Va | 2 | 512 | 7967 | 3.00"
      })
  void spectra(
      String names,
      String option,
      String channel,
      int channels,
      long length,
      Double fundamental,
      double thd) {
    List<Path> files = Stream.of(names.split(" ")).map(TestFiles::sample).toList();
    Analysed run =
        Analysed.of(
            option == null ? Analysed.open(files) : Analysed.open(files, option), Engine.MAX_ORDER);
    assertEquals(
        List.of((long) channels, length),
        List.of((long) run.imported().channels().size(), run.imported().recording().length()));
    assertEquals(thd, run.thd(channel), 0.005);
    if (fundamental != null) {
      assertEquals(fundamental, run.harmonic(channel, 1).abs(), 1e-4 * fundamental);
    }
  }

  @Test
  void aTimeseriesIsRefusedAsThat() {
    assertRefused(
        () -> Analysed.open(TestFiles.sample("verdicts/timeseries.mat"), "sample-rate=7680"),
        "timeseries or a dataset");
  }

  @Test
  void aLostPieceOfDataIsNamed() throws IOException {
    for (String ending : List.of("cfg", "D00")) {
      Files.copy(TestFiles.sample("verdicts/in-pieces." + ending), folder.resolve("a." + ending));
    }
    Files.copy(TestFiles.sample("verdicts/in-pieces.D01"), folder.resolve("a.D02"));
    assertRefused(() -> Analysed.open(folder.resolve("a.cfg")), "a.d01");
  }

  @Test
  void observationsAreListed() {
    List<FilePart> parts =
        Analysed.open(TestFiles.sample("verdicts/short-first-interval.pqd")).parts();
    assertEquals(8, parts.size());
    assertEquals(
        new FilePart(FilePart.Kind.OBSERVATION, "2. Log", "2025-03-18 00:00: harmonic trend", true),
        parts.get(1));
  }

  @ParameterizedTest
  @CsvSource({
    "xlsx, exports/old-workbook.xls",
    "csv, exports/pq-box.csv",
    "pqdif, verdicts/day-1.pqd"
  })
  void damageGivesAMessageAndNoCrash(String importer, String sample) throws IOException {
    ImporterContract.check(Engine.create(), importer, TestFiles.sample(sample), folder);
  }

  /** The means are those of an independent reader. */
  @Test
  void aLoggersTwoRealFilesJoinAndItsHeaderIsMended() {
    Imported imported =
        Analysed.open(
            Stream.of("Voltage", "Current")
                .map(
                    kind ->
                        TestFiles.data(
                            "recordings/trends/logger-" + kind + "Harmonics-20220328.csv"))
                .toList());
    Trend trend = (Trend) imported.recording();
    assertEquals(
        List.of(6, 1440L, 51),
        List.of(
            trend.channels().size(), trend.length(), trend.orders(imported.channel("UB")).size()));
    assertEquals(1.790, mean(trend, Trend.Part.MAGNITUDE, imported.channel("UA"), 5), 5e-4);
    assertEquals(2.293, mean(trend, Trend.Part.THD, imported.channel("UA"), 0), 5e-4);
    assertEquals(2.910, mean(trend, Trend.Part.MAGNITUDE, imported.channel("IA"), 5), 5e-4);
    assertEquals(3.794, mean(trend, Trend.Part.THD, imported.channel("IA"), 0), 5e-4);
    assertSays(imported.warnings(), "UHD46CUHD47A", "UHD22BB");
  }

  private static double mean(Trend trend, Trend.Part part, int channel, int order) {
    return IntStream.range(0, (int) trend.length())
        .mapToDouble(i -> trend.value(part, channel, order, i))
        .average()
        .orElseThrow();
  }
}
