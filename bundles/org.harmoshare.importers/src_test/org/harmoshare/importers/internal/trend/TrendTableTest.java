package org.harmoshare.importers.internal.trend;

import static org.harmoshare.fixtures.Refusals.assertRefused;
import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.FilePart;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.fixtures.Analysed;
import org.harmoshare.fixtures.Synthetic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What exports hold besides their magnitudes. */
class TrendTableTest {
  private static final String ORDERS = "Time,V1 H3 (%),V1 H5 (%),V1 H7 (%)";
  private static final LocalDateTime START = LocalDateTime.of(2025, 10, 26, 0, 0);

  @TempDir Path folder;

  private static String text(String header, int readings, IntFunction<String> row) {
    return header
        + "\n"
        + IntStream.range(0, readings).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
  }

  private static LocalDateTime at(int reading) {
    return START.plusMinutes(10L * reading);
  }

  private Path file(String name, String text) {
    return Synthetic.write(folder.resolve(name), text);
  }

  private Trend read(String text, String... options) {
    return (Trend) Analysed.open(file("a.csv", text), options).recording();
  }

  @Test
  void anglesPowersAndStatesAreKeptHoweverFewTheOrders() {
    Trend trend =
        read(
            text(
                "Time,Bank,V H5 (V),V H5 (deg),I H5 (A),I H5 P (kW),I H5 Q (var)",
                6,
                i -> at(i) + "," + (i < 3 ? "off" : "on") + ",9,-40,2,-0.015,7"));
    assertEquals(List.of("V", "I"), trend.channels().stream().map(Channel::name).toList());
    assertEquals(-40, trend.value(Trend.Part.ANGLE, 0, 5, 0));
    assertEquals(-15, trend.value(Trend.Part.ACTIVE_POWER, 1, 5, 0), 1e-5);
    assertEquals(7, trend.value(Trend.Part.REACTIVE_POWER, 1, 5, 0));
    assertEquals(List.of(0.0, 1.0), List.of(trend.state("Bank", 2), trend.state("Bank", 3)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "V H5 (V),I_Max Steel H5 (A),I_Max Steel H5 (deg)|V,I_Max Steel",
        "V H5 (V),I_Min H5 (A),I_Min H5 (deg)|V,I_Min",
        "V H5 (V),I Limit Foods H5 (A),I Limit Foods H5 (deg)|V,I Limit Foods",
        "V H5 (V),I_Pico Ltda H5 (A),I_Mill H5 (A)|V,I_Pico Ltda,I_Mill",
        "V H5 Avg (V),I_Max Steel H5 Avg (A),I_Max Steel H5 Max (A)|V,I_Max Steel",
        "V H5 (V),I_Steel H5 (A),I_Max Steel H5 (A)|V,I_Steel",
        "V H5 Avg (V),I_Steel H5 Max (A),I_Steel H5 Min (A)|V"
      })
  void aPartyMayBeCalledMax(String headers, String channels) {
    Trend trend = read(text("Time," + headers, 6, i -> at(i) + ",9,2,4" + i));
    assertEquals(
        List.of(channels.split(",")), trend.channels().stream().map(Channel::name).toList());
  }

  @Test
  void theHourThatComesTwiceLosesNoReadingEvenAcrossFiles() {
    Path first = file("a.csv", text(ORDERS, 150, i -> at(i < 18 ? i : i - 6) + ",1," + i + ",2"));
    Path second = file("b.csv", text(ORDERS, 144, i -> at(144 + i) + ",1," + (150 + i) + ",2"));
    Imported imported = Analysed.open(List.of(second, first));
    Trend trend = (Trend) imported.recording();
    assertEquals(294, trend.length());
    IntStream.range(0, 294).forEach(i -> assertEquals(i, trend.magnitude(0, 5, i)));
    assertSays(imported.warnings(), "clock goes back");
  }

  @Test
  void longRowsThatStartWithTheirChannelAndRunChannelByChannel() {
    Trend trend =
        read(
            text(
                "Grandeza;Fase;Data;Média;Máximo;Temp",
                24,
                i ->
                    "Tensão H"
                        + (i < 12 ? 3 : 5)
                        + " (%);"
                        + (1 + i / 6 % 2)
                        + ";"
                        + at(i % 6)
                        + ";"
                        + i
                        + ",5;99,0;21,5"));
    assertEquals(
        List.of(2, 6L, 2.5, 20.5),
        List.of(
            trend.channels().size(),
            trend.length(),
            trend.magnitude(0, 3, 2),
            trend.magnitude(1, 5, 2)));
  }

  @Test
  void zonesAreFollowed() {
    Trend trend =
        read(text(ORDERS, 30, i -> (i < 18 ? at(i) + "+02:00" : at(i - 6) + "+01:00") + ",1,4,2"));
    assertEquals(29 * 600, trend.time(29) - trend.time(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "26-Oct-2025 00:#0",
        "26 de outubro de 2025 00:#0",
        "\"Oct 26, 2025 12:#0:00 AM\"",
        "26/10/2025 12:#0:00 a. m.",
        "Sun 26.10.2025 00:#0",
        "20251026 00:#0:00"
      })
  void datesInWords(String form) {
    Trend trend = read(text(ORDERS, 4, i -> form.replace("#", "" + i) + ",1,4,2"));
    assertEquals(
        List.of("2025-10-26 00:00", 600.0), List.of(Trend.clock(trend.time(0)), trend.period()));
  }

  @Test
  void aSpreadsheetsDayNumbersAreDates() {
    assertEquals(
        "2025-03-17 00:10",
        Trend.clock(read(text(ORDERS, 9, i -> (45_733 + i / 144.0) + ",1,4,2")).time(1)));
  }

  @Test
  void aDateInDoubtIsAskedFor() {
    String text = text(ORDERS, 4, i -> "03/04/2025 00:" + i + "0,1,4,2");
    assertRefused(() -> read(text), "date-order=dmy", "2025-04-03", "date-order=mdy", "2025-03-04");
    assertRefused(() -> read(text.replace("03/04/2025", "25-04-13")), "2013-04-25", "2025-04-13");
    assertEquals("2025-04-03 00:00", Trend.clock(read(text.replace('/', '.')).time(0)));
    assertEquals("2025-03-04 00:00", Trend.clock(read(text, "date-order=mdy").time(0)));
  }

  @Test
  void aColumnThatIsNotNeededStopsNothing() {
    assertEquals(
        4,
        read(text(
                ORDERS + ",Freq (Hz),V1 (V),Note",
                9,
                i -> at(i) + ",1,4,2," + (i == 4 ? "ERR,?,bank on, a test" : "50.01,230,")))
            .magnitude(0, 5, 4));
    String samples =
        Synthetic.simple()
            .csv(9600, 700, 0)
            .replace("\n", ",21\n")
            .replaceFirst(",21\n", ",Temp\n")
            .replaceFirst("(\n0.01.*),21", "$1,n/a");
    Analysed run = Analysed.of(file("b.csv", samples));
    assertEquals(2, run.imported().channels().size());
    assertSays(run.warnings(), "column \"Temp\"");
  }

  @Test
  void aBadMagnitudeOrTimeIsRefusedAtItsCell() {
    assertRefused(
        () -> read(text(ORDERS, 9, i -> at(i) + (i == 4 ? ",1,4x,2" : ",1,4,2"))),
        "line 6",
        "V1 H5",
        "4x");
    assertRefused(
        () -> read(text(ORDERS, 9, i -> (i == 4 ? "2025-10-2" + "x" : at(i)) + ",1,4,2")),
        "line 6",
        "not a date and time");
  }

  @Test
  void aMetersMarkForNoValueIsNoMagnitude() {
    Trend trend =
        read(text(ORDERS, 9, i -> at(i) + (i == 4 ? ",-9999,+9.9999E+99,#N/A" : ",1,4,2")));
    IntStream.of(3, 5, 7).forEach(order -> assertEquals(Double.NaN, trend.magnitude(0, order, 4)));
  }

  @Test
  void ordersWithNoTimeAskForIt() {
    String text = text(ORDERS.replace("Time", "K"), 9, i -> (1_742_169_600 + 600 * i) + ",1,4,2");
    assertRefused(() -> read(text), "no column of dates and times");
    assertEquals("2025-03-17 00:10", Trend.clock(read(text, "columns=K=time").time(1)));
  }

  @Test
  void aLogWithNoOrdersIsNeverAWaveform() {
    assertRefused(
        () -> read(text("Time,V1 (V),V1 THD (%)", 900, i -> at(i) + ",230,3"), "sample-rate=6400"),
        "a row every 600 s",
        "harmonic order");
  }

  @Test
  void percentOfTheRmsBecomesPercentOfTheFundamental() {
    Trend trend = read(text("Time,I1 H3 (%r),I1 H5 (%r)", 4, i -> at(i) + ",36,48"));
    assertEquals(0.6, trend.magnitude(0, 5, 0) / trend.magnitude(0, 1, 0), 1e-6);
  }

  @Test
  void aCurrentInPercentTakesItsAmperesFromItsRms() {
    assertEquals(
        60,
        read(text("Time,I1 rms (A),I1 H5 (%)", 4, i -> at(i) + ",100,75")).magnitude(0, 5, 0),
        1e-4);
  }

  @Test
  void theUserMapsWhatCannotBeGuessed() {
    String text =
        text(
            "Zeitachse,K1_03,K1_05,M,K9_05", 9, i -> at(i) + ",1,4," + (i == 2 ? "!" : "") + ",77");
    assertRefused(() -> read(text), "harmonic order");
    Imported imported =
        Analysed.open(
            file("a.csv", text), "columns=K1_#=V1 H# (%); M=flag; $5=ignore; Absent=time");
    Trend trend = (Trend) imported.recording();
    assertEquals(
        List.of(1, 4.0, true),
        List.of(trend.channels().size(), trend.magnitude(0, 5, 0), trend.isFlagged(2)));
    assertSays(imported.warnings(), "no column has the header Absent");
    assertEquals(
        List.of("K9_05"),
        imported.parts().stream().filter(part -> !part.used()).map(FilePart::name).toList());
  }

  @Test
  void ordersOfNoStatedQuantityAreNotTakenForAVoltage() {
    String text = text("Time,H3 L1 (%),H5 L1 (%)", 4, i -> at(i) + ",1,4");
    assertRefused(() -> read(text), "H3 L1", "quantity");
    assertEquals(Channel.Kind.CURRENT, read(text, "quantity=current").channels().get(0).kind());
  }

  @Test
  void twoMetersWithTheSameChannelsStayApartAndOtherPeriodsAreRefused() {
    Path one = file("a.csv", text(ORDERS, 9, i -> at(i) + ",1,4,2"));
    Trend both =
        (Trend)
            Analysed.open(
                    List.of(
                        one, file("b.csv", text(ORDERS, 9, i -> at(i).plusSeconds(7) + ",1,9,2"))))
                .recording();
    assertEquals(
        List.of(9L, 4.0, 9.0),
        List.of(both.length(), both.magnitude(0, 5, 8), both.magnitude(1, 5, 8)));
    assertRefused(
        () ->
            Analysed.open(List.of(one, file("c.csv", text(ORDERS, 9, i -> at(3 * i) + ",1,4,2")))),
        "1800 s",
        "600 s");
  }

  @Test
  void aSheetsNameSaysWhatItsHeadersDoNot() throws IOException {
    IntFunction<List<List<String>>> sheet =
        fifth -> Workbooks.rows(text("Time,L1 H3 (%),L1 H5 (%)", 30, i -> at(i) + ",1," + fifth));
    Trend trend =
        (Trend)
            Analysed.open(
                    Workbooks.write(
                        folder.resolve("a.xlsx"),
                        Map.of(
                            "Current",
                            sheet.apply(30),
                            "Voltage avg",
                            sheet.apply(4),
                            "Voltage max",
                            sheet.apply(9))))
                .recording();
    assertEquals(
        List.of(2, 30.0, 4.0),
        List.of(trend.channels().size(), trend.magnitude(0, 5, 0), trend.magnitude(1, 5, 0)));
    Path twins =
        Workbooks.write(
            folder.resolve("b.xlsx"),
            Map.of("Voltage north", sheet.apply(4), "Voltage north ", sheet.apply(9)));
    assertRefused(() -> Analysed.open(twins), "other values");
  }

  @Test
  void bareOrdersUnderAMergedHeadingAndSettingsAboveIt() {
    String text =
        "Start time,End time\n2025-10-26 00:00,2025-10-27 00:00\n\n"
            + text("Time,Voltage L1 (%),,Voltage L2 (%),\n,3,5,3,5", 9, i -> at(i) + ",1,4,2,6");
    Trend trend = read(text);
    assertEquals(
        List.of(9L, 4.0, 6.0),
        List.of(trend.length(), trend.magnitude(0, 5, 0), trend.magnitude(1, 5, 0)));
  }

  @Test
  void tooManyValuesAreRefusedFromTheFirstRows() throws IOException {
    Path file = folder.resolve("huge.csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("Time (s)");
      for (int column = 0; column < 400; column++) {
        out.write(",V%d H%d (V)".formatted(1 + column / 50, 1 + column % 50));
      }
      for (int row = 0; row < 700_000; row++) {
        // A bad cell further on would be the fault, if reading got that far.
        out.write(
            "\n"
                + 3 * row
                + (row == 9000 ? ",bad" : ",230")
                + (row < 3000 ? ",1".repeat(399) : ",1,1"));
      }
    }
    assertRefused(() -> Analysed.open(file), "huge.csv", "a trend may have at most");
  }
}
