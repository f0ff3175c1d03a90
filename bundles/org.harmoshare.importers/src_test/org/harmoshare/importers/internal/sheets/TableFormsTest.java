package org.harmoshare.importers.internal.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.fixtures.Analysed;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.importers.internal.trend.Workbooks;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same data, saved as people save it, gives the same result. */
class TableFormsTest {
  private static final String PLAIN = Synthetic.simple().csv(9600, 700, 0);
  private static final String BODY = PLAIN.substring(PLAIN.indexOf('\n') + 1);
  private static final String BRAZILIAN =
      "Tempo (s);Tensão (V);Corrente (A)\r\n"
          + BODY.replace(',', ';').replace('.', ',').replace("\n", "\r\n");

  @TempDir Path folder;

  static Stream<Arguments> waveforms() {
    return Stream.of(
        form("byte-order mark", "\ufeff" + PLAIN, UTF_8),
        form("UTF-16", BRAZILIAN, StandardCharsets.UTF_16),
        form("UTF-16 without a mark", PLAIN.replace(',', '\t'), StandardCharsets.UTF_16LE),
        form("Windows-1252", BRAZILIAN, Charset.forName("windows-1252")),
        form("carriage returns", PLAIN.replace('\n', '\r'), UTF_8),
        form("blanks", PLAIN.replace(",", "   "), UTF_8),
        form("declared separator", "sep=;\n" + BRAZILIAN, UTF_8),
        form(
            "titles and blank rows",
            "Site 4, feeder B; test\nTime,10:16:08\nRate,9600\n\n"
                + PLAIN.replace("\n0.01", "\n,,\n0.01"),
            UTF_8),
        form("comments", "# made by a meter\n" + PLAIN.replace("\n0.02", "\n# note\n0.02"), UTF_8),
        form("trailing separators", PLAIN.replace("\n", ",,\n"), UTF_8),
        form(
            "quoted decimal commas",
            BRAZILIAN.replaceAll("[^;\r\n]+", "\"$0\"").replace(';', ','),
            UTF_8),
        form("a row of units", "t,CH1,CH2\ns,Volt,A\n" + BODY, UTF_8),
        form(
            "upper case and prefixes",
            scaled("TIME [MS],U [KV],I [MA]", "%.6f,%.9f,%.4f", Locale.ROOT, 1e3, 1e-3, 1e3),
            UTF_8),
        form(
            "units as suffixes",
            scaled("time_us,v_kV,i_mA", "%+.6E,%+.8E,%+.8E", Locale.ROOT, 1e6, 1e-3, 1e3),
            UTF_8),
        form(
            "thousands",
            scaled("t (µs);V (mV);I (mA)", "%,.2f;%,.2f;%,.2f", Locale.GERMANY, 1e6, 1e3, 1e3),
            UTF_8),
        form(
            "rounded stamps",
            scaled("Time (s),V,I", "%.4f,%.6f,%.6f", Locale.ROOT, 1, 1, 1),
            UTF_8),
        form(
            "repeated stamps",
            scaled("Time (s),V,I", "%.3f,%.6f,%.6f", Locale.ROOT, 1, 1, 1),
            UTF_8),
        form(
            "dates and times",
            "Timestamp,V,I\n" + BODY.replaceAll("(?m)^0", "31/01/2026 10:00:00"),
            UTF_8));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("waveforms")
  void waveform(String name, byte[] content) {
    assertSameResult(Synthetic.write(folder.resolve("a.csv"), content));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void workbookWithDataOnALaterSheet(boolean asText) throws IOException {
    assertSameResult(Synthetic.workbook(folder.resolve("a.xlsx"), PLAIN, asText));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "order,V (V),V (deg)\n5,1250,-36.869898",
        "Ordem;Tensão V (kV);Ângulo (°)\n5;1,25;-36,869898",
        "h,V_mag,V_ang (rad)\n5,1250,-0.64350111",
        "ORDER,V (DEG),V (V)\n5,-36.869898°,1250",
        "order,V (V)\n5,1250∠-36.869898°",
        "order;V (V)\n5;1.250,0 ∠ −36,869898º",
        "order,V (kV)\n5,1-0.75j",
        "order,V (V)\n5,1e3 - j7.5e2",
        "order,V_re,V_im\n5,1000,-750",
        "order,V (Vpk),V (deg)\n5,1767.76695,-36.869898"
      })
  void phasors(String table) {
    Analysed run = Analysed.of(Synthetic.write(folder.resolve("a.csv"), table));
    Phasor read = run.harmonic(run.firstChannel(), 5);
    assertEquals(1000, read.re(), 1e-3);
    assertEquals(-750, read.im(), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xls", "xlsx"})
  void workbooksOfWaveformsAndOfPhasorsUnderTwoRowsOfHeadings(String ending) throws IOException {
    assertSameResult(Workbooks.write(folder.resolve("a." + ending), Workbooks.rows(PLAIN)));
    String phasors =
        "Site 4\n\nOrder,V (kV),,Share\n,Magnitude,Angle,%\n5,1.25,-36.869898,12\nTHD,3";
    Phasor read =
        Analysed.of(Workbooks.write(folder.resolve("b." + ending), Workbooks.rows(phasors)))
            .harmonic("V", 5);
    assertEquals(0, read.minus(new Phasor(1000, -750)).abs(), 1e-3);
  }

  private static void assertSameResult(Path file) {
    Analysed run = Analysed.of(file);
    assertEquals(List.of(), run.warnings());
    assertEquals(
        List.of(Channel.Kind.VOLTAGE, Channel.Kind.CURRENT),
        run.imported().channels().stream().map(Channel::kind).toList());
    assertEquals(2, run.harmonic(run.imported().channels().get(1).name(), 7).abs(), 1e-4);
    assertEquals(49.8, run.spectra().frequency(), 0.02);
    assertEquals(
        0, run.harmonic(run.firstChannel(), 5).minus(Phasor.polarDegrees(9.2, 40)).abs(), 1e-3);
  }

  private static Arguments form(String name, String text, Charset charset) {
    return Arguments.of(name, text.getBytes(charset));
  }

  private static String scaled(
      String header, String format, Locale locale, double time, double volts, double amperes) {
    return header
        + "\n"
        + BODY.lines()
            .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .map(
                row ->
                    String.format(locale, format, row[0] * time, row[1] * volts, row[2] * amperes))
            .collect(Collectors.joining("\n"));
  }
}
