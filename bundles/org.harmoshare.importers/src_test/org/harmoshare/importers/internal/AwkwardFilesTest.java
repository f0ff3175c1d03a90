package org.harmoshare.importers.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.fixtures.Analysed;
import org.harmoshare.fixtures.Refusals;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.fixtures.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files as users export them, and at the edges of their formats. The figures are those that the
 * files were made with.
 */
class AwkwardFilesTest {
  @TempDir Path folder;

  private static Path file(String name) {
    Path sample = TestFiles.sample("faults/" + name);
    return Files.exists(sample) ? sample : TestFiles.data("faults/formats/" + name);
  }

  @ParameterizedTest
  @CsvSource({
    "scope-preamble.csv, CH1, 4.00",
    "metrel-es.csv, U1, 7.35",
    "metrel-es.csv, I3, 21.45",
    "influx.csv, U_L1 meter, 4.48",
    "home-assistant.csv, sensor.meter_voltage_l1, 4.47",
    "units-in-cells.csv, V1, 4.48",
    "spectrum-by-frequency.csv, Va, 4.47",
    "spectrum-by-frequency.csv, IA, 22.36",
    "uac.csv, Uac_L2, 4.58",
    "spice-nodes-abc.txt, V(a), 9.00",
    "quoted-percent.xlsx, V1, 12.04",
    "padded-percent.xlsx, V1, 12.04",
    "iso-dates.xlsx, V1, 12.04",
    "bursts.lvm, Current, 20.00",
    "restart.lvm, Voltage, 4.00",
    "24-in-4-bytes.wav, CH2, 20.00",
    "rf64.wav, CH1, 4.00",
    "big-chunk-first.wav, CH1, 4.00",
    "dead-start.csv, V, 4.00",
    "time-channel.cfg, Bus:m:u:A, 4.00"
  })
  void theDistortionIsRight(String name, String channel, double thd) {
    Analysed analysed =
        name.startsWith("dead")
            ? Analysed.of(file(name), "sample-rate=1000")
            : name.matches("(influx|home-assistant).csv")
                ? Analysed.of(file(name), "unit=absolute")
                : Analysed.of(file(name));
    assertEquals(thd, analysed.thd(channel), 0.011);
  }

  @ParameterizedTest
  @CsvSource({
    "uncached-formula.xlsx, C2 holds a formula",
    "stale-length.wav, its data hold 20000",
    "rounded-step.lvm, is rounded",
    "clipped.csv, the peaks of I are cut flat",
    "phase-jump-1000.csv, a jump",
    "iso-dates.xlsx, every reading is the same"
  })
  void theDoubtIsNamed(String name, String warning) {
    Refusals.assertSays(Analysed.of(file(name)).warnings(), warning);
  }

  @ParameterizedTest
  @CsvSource({"wide.xlsx, 4096 columns", "header-after-501.csv, 500 rows"})
  void whatIsPastALimitIsRefused(String name, String limit) {
    Refusals.assertRefused(() -> Analysed.open(file(name)), name, limit);
  }

  @ParameterizedTest
  @CsvSource({
    "buddhist-year.csv, 2024-02-26 00:10",
    "time-dots.xlsx, 2025-03-17 00:00",
    "elapsed.xlsx, 1970-01-01 00:00"
  })
  void theTimesMakeAWeek(String name, String start) {
    Trend trend = (Trend) Analysed.open(file(name)).recording();
    assertEquals(start, Trend.clock(trend.time(0)));
    assertEquals(1007 * 600, trend.time(1007) - trend.time(0), 0.01);
  }

  @ParameterizedTest
  @CsvSource({"circutor.txt, corriente L1", "fluke-435.txt, Amps A"})
  void percentOrdersGetTheirAmperesFromTheRms(String name, String channel) {
    assertEquals(0.2007 * 400, Analysed.of(file(name)).harmonic(channel, 5).abs(), 1);
  }

  @Test
  void aChannelsOwnStartANodesNameAndASheetsBlankAreKept() {
    assertEquals(7967, Analysed.of(file("spice-node-mv.txt")).harmonic("V(mv)", 1).abs(), 1);
    assertEquals(4, Analysed.of(file("sheet-name-space.xlsx"), "sheet=Phase A ").thd("V"), 0.01);
    assertEquals(-114.59, Analysed.of(file("skew.lvm")).harmonic("Current", 5).degrees(), 0.01);
  }

  @Test
  void anEmptyColumnIsNamedAndAccountantsNegativesAreRead() {
    Imported imported =
        Analysed.open(
            Synthetic.write(
                folder.resolve("log.csv"),
                """
        Time,V H1 (V),V H5 (V),V H5 (deg),V H7 (V),V H7 (deg)
        2025-03-03 00:00,230.1,9.2,(12.3),4.1,
        2025-03-03 00:10,230.2,0.0093 kV,12.4-,4.2,
        """));
    Trend trend = (Trend) imported.recording();
    assertArrayEquals(new float[] {-12.3f, -12.4f}, trend.values(Trend.Part.ANGLE, 0, 5));
    assertEquals(9.3, trend.magnitude(0, 5, 1), 1e-5);
    assertEquals(Set.of(5), trend.orders(Trend.Part.ANGLE, 0));
    Refusals.assertSays(imported.warnings(), "V H7 (deg)");
  }
}
