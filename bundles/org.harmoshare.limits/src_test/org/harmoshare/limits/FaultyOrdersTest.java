package org.harmoshare.limits;

import static org.harmoshare.fixtures.Refusals.assertRefused;
import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.fixtures.Assessed;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Logs that are within their limits only because of what they lack. Each is a sound log with one
 * fault.
 */
class FaultyOrdersTest {
  private static final int DAYS = 11;
  private static final List<Integer> ORDERS = List.of(3, 5, 7, 11, 13);

  @TempDir Path folder;

  /** By header, in percent of the fundamental but for that itself. */
  private final Map<String, double[]> columns = new LinkedHashMap<>();

  private IntPredicate absent = i -> false;
  private String unit = "V";
  private int decimals = 3;

  private void log(double volts) {
    Random random = new Random(1);
    for (String channel : List.of("Va", "Vb", "Ia")) {
      columns.put(channel + " H1", varying(channel.equals("Ia") ? 100 : volts, 0.01, random));
      ORDERS.forEach(
          order ->
              columns.put(channel + " H" + order, varying(order < 11 ? 1.5 : 0.8, 0.2, random)));
    }
  }

  private static double[] varying(double mean, double swing, Random random) {
    return IntStream.range(0, 144 * DAYS)
        .mapToDouble(
            i -> mean * (1 + swing * (Math.sin(Math.PI * i / 72) + 0.1 * random.nextGaussian())))
        .toArray();
  }

  private void set(String headers, IntPredicate when, double value) {
    columns.forEach(
        (header, values) ->
            Arrays.setAll(
                values, i -> header.matches(headers) && when.test(i) ? value : values[i]));
  }

  private void scale(String headers, double factor) {
    columns.forEach(
        (header, values) ->
            Arrays.setAll(values, i -> header.matches(headers) ? factor * values[i] : values[i]));
  }

  private Compliance assess(String limits, String nominal, String... settings) {
    StringBuilder text = new StringBuilder("Time");
    columns
        .keySet()
        .forEach(
            header ->
                text.append(',')
                    .append(header)
                    .append(" (")
                    .append(
                        (unit.equals("%") && !header.endsWith("H1"))
                            ? "%"
                            : header.startsWith("I") ? "A" : "V")
                    .append(')'));
    for (int i : IntStream.range(0, 144 * DAYS).filter(absent.negate()).toArray()) {
      text.append('\n').append(LocalDateTime.of(2026, 3, 2, 0, 0).plusMinutes(10L * i));
      columns.forEach(
          (header, values) -> {
            double value =
                unit.equals("%") || header.endsWith("H1")
                    ? values[i]
                    : values[i] * columns.get(header.replaceFirst("H.*", "H1"))[i] / 100;
            text.append(',')
                .append(
                    Double.isNaN(value)
                        ? ""
                        : Math.rint(value * Math.pow(10, decimals)) / Math.pow(10, decimals));
          });
    }
    return Assessed.of(
        limits,
        nominal,
        List.of(Synthetic.write(folder.resolve("log.csv"), text.toString())),
        settings);
  }

  private static void assertWithheld(Compliance result, String cause) {
    assertNull(result.compliant());
    assertTrue(result.verdict().contains(cause), result.verdict());
  }

  @ParameterizedTest
  @CsvSource({"V, 3", "V, 1", "V, 0", "%, 2", "%, 1"})
  void aSoundLogIsCompliantHoweverCoarselyItIsRounded(String logged, int digits) {
    log(230);
    unit = logged;
    decimals = digits;
    assertEquals(true, assess("prodist-8", "400V").compliant());
  }

  @ParameterizedTest
  @CsvSource({
    "V, V. H(?!1$).*, 0, 0, of Va is zero", "%, Vb H(?!1$).*, 0, 0, of Vb is zero",
        "V, Vb H7, 0, 0, order 7 of Vb",
    "%, Vb H11, 0.8, 0, order 11 of Vb", "%, Va H5, 1.4, 100, frozen in 31 %",
        "V, Va H5, 0, 100, frozen in 31 %",
    "%, Va H5, 9, 0, order 5 of Va", "V, Va H5, NaN, 100, 31 % of the record",
        "V, Vb H5, NaN, 0, order 5 of Vb is not",
    "V, V. H3, NaN, 0, order 3 of Va is not", "V, V. H11, NaN, 0, order 11 of Va is not",
        "V, Vb.*, 0, 0, Vb is dead"
  })
  void anOrderThatIsZeroFrozenOrBlankLeavesNoVerdict(
      String logged, String headers, double value, int daily, String cause) {
    log(230);
    unit = logged;
    set(headers, i -> i % 144 >= daily, value);
    assertWithheld(assess("prodist-8", "400V"), cause);
  }

  @Test
  void rowsThatAreAbsentEachEveningCountAndOnePauseDoesNot() {
    log(230);
    absent = i -> i % 144 >= 100 && i % 144 < 140;
    assertWithheld(assess("prodist-8", "400V"), "% of the record is left out");
    absent = i -> i > 500 && i < 900;
    assertEquals(true, assess("prodist-8", "400V").compliant());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1.2, Double.NaN})
  void aBrokenLimitStaysBroken(double seventh) {
    log(230);
    unit = "%";
    scale("Va H5", 6);
    set("Va H7|Vb H.*", i -> true, seventh);
    assertEquals(false, assess("prodist-8", "400V").compliant());
  }

  @ParameterizedTest
  @CsvSource({"none, 0, true", "Ia H5, 0,", "Ia H7, NaN,", "Ia H5, 1.2,", "Ia.*, 0,"})
  void soItIsWithCurrents(String headers, double value, Boolean compliant) {
    log(230);
    unit = "%";
    set("Ia H1", i -> i % 144 < 50, 0);
    set(headers, i -> true, value);
    assertEquals(
        compliant,
        assess("ieee-519-2022", "400V", "demand-current=100A", "short-circuit-current=5kA")
            .compliant());
  }

  /**
   * DTTi is 6.8 % at a scale of 3.4, between the limits of low and medium voltage, and over both at
   * 6.
   */
  @ParameterizedTest
  @CsvSource({
    "7967, 3.4, 13.8kV, false",
    "7967, 3.4, 13.8,",
    "7967, 3.4, 380V,",
    "7967, 6, 13.8, false",
    "230, 3.4, 13.8kV,",
    "7967, 1, 138kV,",
    "66, 3.4, 13.8kV, false",
    "230, 3.4, 230V, true",
    "1, 3.4, 400V, true"
  })
  void aNominalVoltageThatTheDataBelieLeavesNoVerdictWhereItMatters(
      double volts, double scale, String nominal, Boolean compliant) {
    log(volts);
    unit = "%";
    scale("Va H5", scale);
    assertEquals(compliant, assess("prodist-8", nominal).compliant());
  }

  /** The orders add up to 2.8 %, or to 9.3 % at a scale of 6. */
  @ParameterizedTest
  @CsvSource({"1, 2.9, true", "1, 7,", "6, 9.5, false", "6, 4,", "6, 16, false"})
  void ordersThatTheMetersOwnThdBeliesLeaveNoVerdict(double scale, double own, Boolean compliant) {
    log(230);
    unit = "%";
    scale("Va H5", scale);
    columns.put("Va THD", varying(own, 0.2, new Random(2)));
    assertEquals(compliant, assess("prodist-8", "400V").compliant());
  }

  @Test
  void triplensInThePhasesBreakNoLimitThatHoldsBetweenLines() {
    log(11_547);
    scale("V. H3", 4);
    assertWithheld(assess("en-50160", "20kV"), "between the lines");
    assertEquals(false, assess("en-50160", "20kV", "judged-voltages=phase").compliant());
    assertSays(assess("iec-61000-3-6", "20kV").account(), "mostly zero sequence");
    assertRefused(
        () -> assess("en-50160", "20kV", "judged-voltages=line-to-line"),
        "no line-to-line voltages");
  }

  @Test
  void prodistHalvesItsLimitOnTriplensBetweenLines() {
    log(13_800);
    scale("Va H3", 2);
    List.copyOf(columns.keySet())
        .forEach(
            header ->
                columns.put(
                    header.replace("Va", "Vab").replace("Vb", "Vbc"), columns.remove(header)));
    Compliance result = assess("prodist-8", "13.8kV");
    Compliance.Indicator triplens = Assessed.find(result, "Vab", "DTT3_95%");
    assertEquals(
        List.of(false, 2.5, "[0]"),
        List.of(result.compliant(), triplens.bound(), triplens.limit().mark()));
  }

  @Test
  void aZeroSequenceOrderIsNamedAndIsAbsentFromTheVoltagesBetweenLines() {
    Synthetic bus = new Synthetic(50);
    for (int phase = 0; phase < 3; phase++) {
      String header = "V" + "abc".charAt(phase) + " (V)";
      bus.put(header, 1, Phasor.polarDegrees(5800, -120 * phase))
          .put(header, 3, new Phasor(261, 0))
          .put(header, 5, Phasor.polarDegrees(116, 120 * phase));
    }
    List<Path> file =
        List.of(Synthetic.write(folder.resolve("isolated.csv"), bus.csv(5000, 1000, 0)));
    assertSays(
        Assessed.of("iec-61000-3-6", "10kV", file).account(), "absent between the lines: 3.");
    Compliance lines = Assessed.of("iec-61000-3-6", "10kV", file, "judged-voltages=line-to-line");
    assertEquals(0, Assessed.find(lines, "Vc − Va", "h3").value(), 1e-3);
    assertEquals(2, Assessed.find(lines, "Vc − Va", "h5").value(), 1e-3);
    assertWithheld(Assessed.of("iec-61000-3-6", "110kV", file), "far from the nominal");
  }
}
