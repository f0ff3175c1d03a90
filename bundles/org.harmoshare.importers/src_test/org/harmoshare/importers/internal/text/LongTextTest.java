package org.harmoshare.importers.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.harmoshare.fixtures.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.fixtures.Analysed;
import org.harmoshare.fixtures.Sample;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.importers.internal.comtrade.Comtrade;
import org.harmoshare.importers.internal.table.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Long text is parsed in spans on all cores. The same text in UTF-16 is not, and must give the
 * same.
 */
class LongTextTest {
  private static final int ROWS = 70_000;

  @TempDir Path folder;

  /** The few have one separator each. */
  static IntStream seeds() {
    return Sample.ONLY ? IntStream.of(0, 3, 5, 10) : IntStream.range(0, 12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aWaveformIsWhatTheGeneralReaderMakesOfIt(int seed) {
    String text = table(seed);
    Imported fast = open(text, UTF_8);
    Waveform spans = (Waveform) fast.recording();
    double[][] values = spans.read();
    double[][] late = spans.slice(9.3, 9.9).read();
    Imported general = open(text, StandardCharsets.UTF_16);
    Waveform whole = (Waveform) general.recording();

    assertEquals(general.warnings(), fast.warnings());
    assertEquals(timing(whole), timing(spans));
    assertArrayEquals(whole.read(), values);
    assertArrayEquals(whole.slice(9.3, 9.9).read(), late);
    assertEquals(ROWS, spans.length(), 120);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10.0000,1.2.3,4.5 | column \"V\": \"1.2.3\" is not a number",
        "10.0000,1.5,      | column \"I\": the cell is empty",
        "10.0000,1.5       | column \"I\": the cell is empty",
        "10.0000,1.5,1e99  | column \"I\": \"1e99\" is not a number",
        "10.0000,1,5,4,5   | the row has 5 cells",
        "9.0000,1.5,4.5    | column \"Time\": the time goes back"
      })
  void aFaultDeepInTheFileNamesItsLineAndColumn(String row, String cause) {
    String text =
        "A title\r\n\r\nTime (s),V (V),I (A)\r\n"
            + IntStream.range(0, 2 * ROWS)
                .mapToObj(
                    n ->
                        n == 50_000
                            ? row
                            : n == 900
                                ? "# a remark\r\n0.1800,1.5,4.5"
                                : BigDecimal.valueOf(2L * n, 4) + ",101.125,-4.375")
                .collect(Collectors.joining("\r\n", "", "\r\n"));
    assertRefused(
        () -> ((Waveform) open(text, UTF_8).recording()).read(), "a.csv, line 50005", cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {",", ";"})
  void aTrendIsWhatTheGeneralReaderMakesOfIt(String separator) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("Time");
    IntStream.rangeClosed(1, 40).forEach(order -> text.append(separator + "V1 H" + order + " (V)"));
    text.append(separator + "Remark");
    for (int row = 0; row < 12_000; row++) {
      text.append(row == 3000 ? "\n\n" : "\n")
          .append(LocalDateTime.of(2026, 3, 2, 0, 0).plusMinutes(row));
      for (int order = 1; order <= 40; order++) {
        String cell =
            random.nextInt(50) == 0 ? "N/A" : number(random, random.nextInt(40) == 0 ? 3 : 0);
        text.append(separator).append(separator.equals(";") ? cell.replace('.', ',') : cell);
      }
      text.append(separator).append(row == 9000 ? "\"two\nlines\"" : "\"ação\"");
    }
    Trend fast = (Trend) open(text.toString(), UTF_8).recording();
    Trend general = (Trend) open(text.toString(), StandardCharsets.UTF_16).recording();
    assertEquals(12_000, fast.length());
    for (int order = 1; order <= 40; order++) {
      assertArrayEquals(
          general.values(Trend.Part.MAGNITUDE, 0, order),
          fast.values(Trend.Part.MAGNITUDE, 0, order));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r", "\r\n", "\r\r\n"})
  void anyLineEndAmongLineFeedsKeepsEveryRow(String end) {
    String text =
        IntStream.range(0, 2 * ROWS)
            .mapToObj(
                n ->
                    BigDecimal.valueOf(2L * n, 4)
                        + ","
                        + n
                        + ",-4.375"
                        + (n % 30_000 == 7 ? end : "\n"))
            .collect(Collectors.joining("", "Time (s),V (V),I (A)\n", ""));
    assertArrayEquals(
        IntStream.range(0, 2 * ROWS).asDoubleStream().toArray(),
        ((Waveform) open(text, UTF_8).recording()).read()[0]);
  }

  @Test
  void comtradeTextGivesWhatItsBinaryDoes() {
    Waveform binary =
        (Waveform) Analysed.open(new Comtrade("BINARY", ROWS).pair(folder)).recording();
    double[][] all = binary.read();
    double[][] late = binary.slice(9.3, 9.9).read();
    Waveform text = (Waveform) Analysed.open(new Comtrade("ASCII", ROWS).pair(folder)).recording();
    assertArrayEquals(all, text.read());
    assertArrayEquals(late, text.slice(9.3, 9.9).read());
  }

  @Test
  void aNumberIsRoundedAsJavaRoundsIt() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20_000; trial++) {
      String number = number(random, trial % 5);
      assertEquals(Double.parseDouble(number), Numbers.decimal(number, '.'), number);
      assertEquals(Double.parseDouble(number), Numbers.decimal(number.replace('.', ','), ','));
    }
    for (String other :
        List.of(
            "", "-", ".", "1e", "1.2.3", "1,5", "1 2", "0x10", "NaN", "5d", "\"1", "1\"", "1²")) {
      assertEquals(Double.NaN, Numbers.decimal(other, '.'), other);
    }
    for (String other : List.of("1.500", "1.500,5", "1,5.5", "1,5,5", ".5", ",")) {
      assertEquals(Double.NaN, Numbers.decimal(other, ','), other);
    }
  }

  private Imported open(String text, Charset charset) {
    byte[] bytes = text.getBytes(charset);
    assertTrue(bytes.length > TextTable.LONG_BYTES);
    return Analysed.open(Synthetic.write(folder.resolve("a.csv"), bytes));
  }

  private static List<List<Double>> timing(Waveform waveform) {
    return waveform.segments().stream()
        .map(one -> List.of(one.start(), one.rate(), (double) one.length()))
        .toList();
  }

  /** At 5 kHz with a gap, in one of many forms, and with rows here and there that are not plain. */
  private static String table(int seed) {
    Random random = new Random(seed);
    String separator = List.of(",", ";", "\t", "  ").get(seed % 4);
    boolean blanks = seed % 4 == 3;
    String end = seed % 3 == 0 ? "\r\n" : "\n";
    StringBuilder text = new StringBuilder(seed == 5 ? "Probe 5\" wide" + end : "");
    text.append(String.join(separator, "No", "Time (s)", "V (kV)", "I (A)", "Gain")).append(end);
    for (int n = 0; n < ROWS; n++) {
      long tenths = 2L * n + (n > 30_000 ? 5000 : 0);
      String time =
          seed >= 8 && !blanks
              ? DateTimeFormatter.ISO_LOCAL_TIME.format(
                  LocalTime.of(23, 59, 55).plusNanos(100_000 * tenths))
              : BigDecimal.valueOf(tenths, 4).stripTrailingZeros().toPlainString();
      List<String> cells =
          new ArrayList<>(
              List.of(
                  "" + n,
                  time,
                  number(random, seed % 5),
                  number(random, 0),
                  n == 60_000 && seed % 2 == 1 ? "over" : "1.0000000001"));
      if (n == 41_000 && !blanks) {
        cells.set(3, seed % 4 == 0 ? "\"1,234.5\"" : "−7.5");
      } else if (n > 52_000 && n < 52_100 && seed == 4) {
        Collections.fill(cells.subList(2, 5), "");
      }
      cells.replaceAll(
          cell -> seed % 4 == 1 ? cell.replace('.', ',') : seed == 6 ? '"' + cell + '"' : cell);
      text.append(n == 20_000 ? "# a remark" + end + end : "")
          .append(String.join(separator, cells))
          .append(end);
    }
    return text.substring(0, text.length() - (seed % 3 == 1 ? 5 : 0));
  }

  /** With few digits, many, an exponent, a plus, or as Java prints it. */
  private static String number(Random random, int form) {
    double value = random.nextGaussian() * Math.pow(10, random.nextInt(-3, 4));
    return switch (form) {
      case 0 ->
          BigDecimal.valueOf(value)
              .setScale(random.nextInt(0, 10), RoundingMode.DOWN)
              .toPlainString();
      case 1 -> String.format(Locale.ROOT, "%.18e", value);
      case 2 -> String.format(Locale.ROOT, "%.5E", value);
      case 3 -> String.format(Locale.ROOT, "%+.4f", value);
      default -> Double.toString(value);
    };
  }
}
