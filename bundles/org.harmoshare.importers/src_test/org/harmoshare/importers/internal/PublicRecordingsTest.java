package org.harmoshare.importers.internal;

import static org.harmoshare.fixtures.Refusals.assertRefused;
import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.fixtures.Analysed;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files from other people's instruments, against values from their sources or from an independent
 * reader.
 */
class PublicRecordingsTest {

  /** The first value is a·x + b as published, times the file's ratio and prefix. */
  @ParameterizedTest
  @CsvSource({
    "dparrini_python-comtrade/sample_ascii.cfg, 4, 40, -9.39606, 933",
        "dparrini_python-comtrade/sample_ascii.cff, 4, 40, -9.39606, 933",
    "dparrini_python-comtrade/sample_float32.cff, 1, 301, , ",
        "dparrini_python-comtrade/sample_bin.cfg, 4, 5, -9.03863, 1000",
    "dparrini_python-comtrade/sample_iso8859-1_bin.cfg, 4, 40, -9.39587, 933",
        "drewsilcock_comtrade/real_1999_bin.cfg, 24, 8000, 2.02156, 25",
    "Esticonv_Wisp.Comtrade/1.cfg, 4, 5316, -52.7678, 100",
        "Esticonv_Wisp.Comtrade/3.cfg, 24, 1360, 0.033201, 1000",
    "Esticonv_Wisp.Comtrade/4.CFG, 6, 2400, 19.8576, 1",
        "Esticonv_Wisp.Comtrade/5.cfg, 37, 202, 0, 1",
    "zhangsonggui_comtrade-io/ascii_1991.cfg, 24, 2131, -0.001, 1",
        "zhangsonggui_comtradeOfPython/xtz.cfg, 48, 3077, -84.6908, 2200",
    "ijlyttle_ieeecomtrade/keating_1999.CFG, 8, 2048, -5.67153, 1",
        "yonwoo9_go-comtrade/test2.cfg, 15, 950, 0.99354, 1"
  })
  void comtrade(String name, int channels, int samples, Double first, Double factor) {
    double[][] values =
        ((Waveform) Analysed.open(TestFiles.data("recordings/comtrade/" + name)).recording())
            .read();
    assertEquals(List.of(channels, samples), List.of(values.length, values[0].length));
    if (first != null) {
      assertEquals(first * factor, values[0][0], 1e-5 * Math.abs(first * factor));
    }
  }

  @ParameterizedTest
  @CsvSource({"sample_ascii, 1", "sample_bin, 0"})
  void missingValues(String name, int firstRow, @TempDir Path folder) throws IOException {
    Files.copy(
        TestFiles.data("recordings/comtrade/dparrini_python-comtrade/" + name + "_missing.dat"),
        folder.resolve("a.dat"));
    Path cfg =
        Files.copy(
            TestFiles.data("recordings/comtrade/dparrini_python-comtrade/" + name + ".cfg"),
            folder.resolve("a.cfg"));
    double[][] values = ((Waveform) Analysed.open(cfg).recording()).read();
    IntStream.range(0, 4).forEach(c -> assertTrue(Double.isNaN(values[c][firstRow + c])));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "comtrade/ijlyttle_ieeecomtrade/keating_1999.CFG|||U1|348.9|1.32|I1|7.02",
        "csv/vitormorais_SummerSchool_PowerQuality/meas21.csv||sample-rate=25kHz|V_ch1|226.7|2.27|I_ch2_f|2.15",
        "scope/R-P-A_EEL7074-Power-Electronics/in_rc_load/CH1.CSV|CH2.CSV||CH1|109.7|2.40|CH2|101.97"
      })
  void spectra(
      String name,
      String second,
      String options,
      String voltage,
      double rms,
      double voltageThd,
      String current,
      double currentThd) {
    Path file = TestFiles.data("recordings/" + name);
    List<Path> files = second == null ? List.of(file) : List.of(file, file.resolveSibling(second));
    Analysed run =
        Analysed.of(options == null ? Analysed.open(files) : Analysed.open(files, options), 40);
    assertEquals(rms, run.harmonic(voltage, 1).abs(), 0.06);
    assertEquals(voltageThd, run.thd(voltage), 0.02);
    assertEquals(currentThd, run.thd(current), 0.02);
  }

  @ParameterizedTest
  @CsvSource({
    "scope/scottprahl_RigolWFM/DS1054Z-A.csv, 4, 1200",
    "scope/scottprahl_RigolWFM/DS1102E-B.csv, 1, 600",
    "scope/HCui91_Scope_plot/scope_0.csv, 2, 2000",
    "pl4/miguelmoreto_readPL4/ex.pl4, 11, 15360",
    "pqdif/secha-project_pqdif-converter/example.pqd, 6, 768",
    "pqdif/pabu500_svc_pq_decoder/TAMPINES NT 22kV DE_20230208001841.pqd, 8, 4096",
    "pqdif/pangchunhei_PowerPeg-PQDIF-Read-Write/20220920T000000.pqd, 3, 144",
    "pqdif/jacob-wheat-acre_pq-analyzer/test_commercial_small.pqd, 7, 288",
    "xlsx/dal3006_PowerQualityAnalyser_data_processing/DKAK_8336_190277MMH 1800_Enregistrement.xlsx, 8, 725"
  })
  void others(String name, int channels, long length) {
    Recording recording = Analysed.open(TestFiles.data("recordings/" + name)).recording();
    assertEquals(
        List.of((long) channels, length),
        List.of((long) recording.channels().size(), recording.length()));
  }

  @Test
  void anOpenDssMonitorAndANonConformingPqdif() {
    Path monitor =
        TestFiles.data(
            "recordings/opendss/dss-extensions_electricdss-tst/HarmonicsTMode/IEEE_519_Mon_mpcc_1.csv");
    Analysed run = Analysed.of(monitor);
    assertSays(run.warnings(), "3 states");
    assertEquals(
        0,
        run.harmonic("I1", 1).minus(Phasor.polarDegrees(2133.05, -8.34981 + 4.20422)).abs(),
        1e-6);
    assertEquals(7946.41, Analysed.of(monitor, "state=3").harmonic("V1", 1).abs(), 1e-6);
    assertRefused(
        () -> Analysed.open(TestFiles.data("recordings/pqdif/chenyu2202863_xml_2_pqdif/test1.pqd")),
        "test1.pqd",
        "IEEE 1159.3");
  }
}
