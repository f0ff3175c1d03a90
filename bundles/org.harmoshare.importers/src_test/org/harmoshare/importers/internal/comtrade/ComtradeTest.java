package org.harmoshare.importers.internal.comtrade;

import static org.harmoshare.fixtures.Refusals.assertRefused;
import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.fixtures.Analysed;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of fault that users of other readers have met, on a file made here. */
class ComtradeTest {
  @TempDir Path folder;

  private static Comtrade ascii() {
    return new Comtrade("ASCII", Comtrade.SAMPLES);
  }

  private static Analysed spectrum(Path file) {
    Analysed run = Analysed.of(file);
    assertEquals(4, run.thd(run.firstChannel()), 0.005);
    assertEquals(49.8, run.spectra().frequency(), 0.001);
    return run;
  }

  private List<Segment> segments(Comtrade files) {
    return ((Waveform) Analysed.open(files.pair(folder)).recording()).segments();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ASCII", "BINARY", "BINARY32", "FLOAT32"})
  void everyEncodingLoadsAsAPairAndCombined(String type) {
    Comtrade files = new Comtrade(type, Comtrade.SAMPLES);
    for (Path file : List.of(files.pair(folder), folder.resolve("a.DAT"), files.combined(folder))) {
      Analysed run = spectrum(file);
      assertEquals(List.of(), run.warnings());
      assertEquals(0, run.harmonic("I", 7).minus(Phasor.polarDegrees(2, 100)).abs(), 0.001);
    }
  }

  @Test
  void severalRatesAreCumulativeAndAGapBetweenThemIsKept() {
    List<Segment> segments =
        segments(
            ascii()
                .cfg("1\n5000,500", "3\n5000,300\n1000,400\n1000,500")
                .dat(rows -> rows.replace("\n401,80000,", "\n401,2079800,")));
    assertEquals(List.of(300L, 100L, 100L), segments.stream().map(Segment::length).toList());
    assertEquals(0.0598 + 0.001, segments.get(1).start() - segments.get(0).start(), 1e-6);
    assertEquals(0.099 + 2, segments.get(2).start() - segments.get(1).start(), 1e-6);
    assertSays(spectrum(folder.resolve("a.cfg")).warnings(), "3 stretches");
  }

  @Test
  void withNoRateTheStampsAndTheirMultiplierGiveTheTime() {
    Comtrade files = ascii().cfg("1\n5000,500", "0\n0,500");
    spectrum(files.pair(folder));
    assertEquals(2000, segments(files.cfg("ASCII\n1", "ASCII\n2.5")).get(0).rate(), 1e-6);
    spectrum(ascii().dat(rows -> rows.replaceAll("(?m)^(\\d+),\\d+,", "$1,,")).pair(folder));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",2013|02/03/2026,10:00:00.000000|2026-03-02T10:00:00Z",
        "''|02/03/26,10:00:00.000000|2026-02-03T10:00:00Z",
        ",1999|2/ 3/2026, 9:5:7.25000|2026-03-02T09:05:07.25Z",
        ",2013|02/03/2026,10:00:00.500000000|2026-03-02T10:00:00.5Z",
        ",1999|31/02/2026,10:00:00.0|1970-01-01T00:00:00Z"
      })
  void dates(String revision, String stamp, Instant expected) {
    Comtrade files = ascii().cfg(",2013", revision).cfg("02/03/2026,10:00:00.000000", stamp);
    assertEquals(expected.toEpochMilli() / 1000.0, segments(files).get(0).start(), 1e-6);
    assertEquals(
        expected.equals(Instant.EPOCH),
        spectrum(folder.resolve("a.cfg")).warnings().toString().contains("not a possible date"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"99999", "999999", "", "binary"})
  void aMissingSampleLeavesItsWindowOut(String marker) {
    Comtrade files = new Comtrade(marker.equals("binary") ? "BINARY" : "ASCII", 4000);
    if (marker.equals("binary")) {
      ByteBuffer.wrap(files.dat)
          .order(ByteOrder.LITTLE_ENDIAN)
          .putShort(14 * 1499 + 8, Short.MIN_VALUE);
    } else {
      files.dat(rows -> rows.replaceFirst("\n(1500,\\d+),-?\\d+", "\n$1," + marker));
    }
    assertSays(spectrum(files.pair(folder)).warnings(), "missing samples");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ASCII", "BINARY"})
  void paddingIsIgnoredAndAWrongCountIsReported(String type) {
    Comtrade files = new Comtrade(type, Comtrade.SAMPLES).dat(rows -> rows + "\u001a".repeat(40));
    files.cfg += "\u001a\u001a";
    assertEquals(List.of(), spectrum(files.pair(folder)).warnings());
    assertSays(
        spectrum(files.cfg("5000,500", "5000,4000000000").pair(folder)).warnings(),
        "4000000000",
        "500");
    assertSays(
        spectrum(files.cfg("5000,4000000000", "5000,499").pair(folder)).warnings(), "499", "500");
  }

  @ParameterizedTest
  @CsvSource({"ISO-8859-1, Tensão", "GBK, 母线电压", "windows-1251, Напряжение"})
  void aCodePageNeverStopsTheNumbersAndCanBeNamed(String encoding, String name) {
    Comtrade files = ascii().cfg("1,V,", "1," + name + ",");
    Path file = Synthetic.write(files.pair(folder), files.cfg.getBytes(Charset.forName(encoding)));
    spectrum(file);
    assertEquals(4, Analysed.of(file, "encoding=" + encoding).thd(name), 0.005);
  }

  @Test
  void shortLinesOf1991LoadAndALoneFileNamesItsPartner() throws IOException {
    Path file =
        ascii()
            .cfg(",2013", "")
            .cfg(",1,1,P", "")
            .cfg("1,Trip,,,0", "1,Trip,0")
            .cfg("ASCII\n1\n", "ASCII\n")
            .pair(folder);
    assertEquals(List.of(), spectrum(file).warnings());
    Files.delete(file);
    assertRefused(() -> Analysed.open(folder.resolve("a.DAT")), "a.cfg");
  }

  @Test
  void rowsOfAnotherSizeAreRefused() {
    assertRefused(
        () -> Analysed.open(new Comtrade("BINARY32", 100).cfg("BINARY32", "BINARY").pair(folder)),
        "a.DAT",
        "not numbered in turn");
  }

  @Test
  void secondaryValuesPrefixesAndSkewAreApplied() {
    Analysed run =
        spectrum(
            ascii()
                .cfg(",V,0.02,0,0,-32767,32767,1,1,P", ",kV,0.00002,0,0,-32767,32767,13800,115,S")
                .cfg("0.001,0,0,", "0.001,0,10,")
                .pair(folder));
    assertEquals(230 * 120, run.harmonic("V", 1).abs(), 1);
    assertEquals(100 - 360 * 7 * 49.8 * 10e-6, run.harmonic("I", 7).degrees(), 0.02);
  }
}
