package org.harmoshare.limits;

import static org.harmoshare.fixtures.Assessed.find;
import static org.harmoshare.fixtures.Refusals.assertRefused;
import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.fixtures.Assessed;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.fixtures.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Trends that invite a wrong verdict. Each expected figure is the root sum of the squares that the
 * file was made from. The samples never vary, so they get no verdict, and the tests ask whether
 * they are within the limits.
 */
class VerdictsTest {
  @TempDir Path folder;

  private static Compliance en(String name) {
    return Assessed.of("en-50160", "400V", List.of(TestFiles.sample("verdicts/" + name)));
  }

  @ParameterizedTest
  @CsvSource({
    "thirteen-days.csv, V1, 1872, 12.04, false",
    "percent-format.xlsx, V1, 1008, 12.04, false",
    "one-name-percent.pqd, Voltage harmonics B, 1008, 12.04, false",
    "three-columns-V1.mat, V1_2, 0, 12.00, false",
    "outage.csv, V1, 948, 2.24, true",
    "flagged.pqd, Va, 945, 2.24, true",
    "flagged.csv, V1, 945, 2.24, true",
    "neutral-in-percent.csv, V1, 1008, 2.24, true",
    "snapshot-then-average.pqd, Va, 1008, 12.04, false",
    "dates-1904.xlsx, V1, 1008, 12.04, false",
    "short-first-interval.pqd, Va, 1152, 12.04, false",
    "trend-with-angles.pqd, Va, 1008, 12.04, false",
    "stamped-at-end.csv, V1, 1008, 2.24, true",
    "rms-average.pqd, Va, 1008, 12.04, false",
    "by-frequency.pqd, Va, 1008, 12.04, false"
  })
  void byEn50160(String file, String channel, int valid, double thd, boolean within) {
    Compliance result = en(file);
    assertEquals(thd, find(result, channel, "THD").value(), 0.005);
    assertEquals(valid, result.validReadings());
    assertEquals(within, isWithin(result));
  }

  private static boolean isWithin(Compliance result) {
    return result.worst().orElseThrow().isWithin();
  }

  @ParameterizedTest
  @CsvSource({
    "signed-magnitudes.csv, 1440, 9.06, false",
    "flagged-rows.csv, 1037, 2.24, true",
    "percent-without-unit.csv, 1008, 9.22, false"
  })
  void byProdist(String file, int valid, double odd, boolean within) {
    Compliance result =
        Assessed.of("prodist-8", "380V", List.of(TestFiles.sample("exports/" + file)));
    assertEquals(odd, find(result, "V1", "DTTi95%").value(), 0.005);
    assertEquals(valid, result.validReadings());
    assertEquals(within, isWithin(result));
  }

  @Test
  void theWorstWeekIsNamedWithItsShareOfTimeOverTheLimit() {
    Compliance result = en("thirteen-days.csv");
    assertSays(result.account(), "from 2025-03-23 00:00 to 2025-03-30 00:00");
    assertEquals(100.0 * 6 / 7, find(result, "V1", "h5").run().percentOver(), 1e-9);
  }

  @Test
  void whatIsLeftOutIsCountedAndNamed() {
    assertEquals(63, en("flagged.pqd").scope().flagged());
    assertEquals(60, en("outage.csv").scope().outages());
    assertRefused(() -> en("dead-input.pqd"), "no valid reading", "1008 in an outage");
    assertSays(en("neutral-in-percent.csv").account(), "neutral", "VN");
    Compliance currents = en("currents-in-percent.csv");
    assertSays(currents.warnings(), "I1 were not assessed");
  }

  @Test
  void onlyAWholeAssessmentIsPlainlyCompliant() {
    String header =
        IntStream.rangeClosed(2, 40)
            .mapToObj(h -> ",V1 H" + h + " (%)")
            .collect(Collectors.joining());
    assertEquals("Compliant", week(header, i -> (",0.2" + i % 2).repeat(39)).verdict());
    Compliance partial = week(header.replace(",V1 H8 (%)", ""), i -> (",0.2" + i % 2).repeat(38));
    assertEquals("Compliant as far as assessed", partial.verdict());
    assertSays(partial.scope().unassessed(), "Orders 8 of V1");
  }

  @Test
  void aMetersOwnThdOverTheLimitLeavesNoVerdict() {
    Compliance result =
        week(
            ",V1 THD (%),V1 H3 (%),V1 H5 (%),V1 H7 (%)",
            i -> i % 2 == 0 ? ",9.5,1,2,0.02" : ",9.5,0.9,1.9,0.03");
    assertEquals("No verdict; what could not be assessed is over a limit", result.verdict());
    assertSays(result.warnings(), "own THD of V1 is 9.50 %", "give a THD of 2.24 %");
  }

  @Test
  void aLargeOrderThatGoesMissingDoesNotLowerTheTotal() {
    Compliance result =
        week(",V1 H3 (%),V1 H5 (%),V1 H7 (%)", i -> i < 40 ? ",1,12,2" : ",1,---,2");
    assertEquals(968, result.scope().incomplete());
    assertNull(result.compliant());
  }

  @Test
  void anOutageShowsInTheRmsWhereTheOrdersAreInPercent() {
    Compliance result =
        week(
            ",V1 Avg (V),V1 H3 (%),V1 H5 (%),V1 H7 (%)",
            i -> i < 60 ? ",0.4,30,20,9" : ",230" + (",1." + i % 2).repeat(3));
    assertEquals(List.of(60, true), List.of(result.scope().outages(), result.compliant()));
  }

  @Test
  void aDeadPhaseIsNamedAndTheOthersAreJudged() {
    Compliance result = week(",V1 H1 (V),V1 H5 (V),V2 H1 (V),V2 H5 (V)", i -> ",230,4.6,0.3,0.2");
    assertEquals(List.of("V1"), result.scope().voltages());
    assertSays(result.scope().unassessed(), "dead input or a neutral: V2");
  }

  @Test
  void mediumVoltageIsJudgedBetweenLinesByEn50160AndToNeutralByIeee519() {
    List<Path> both = List.of(TestFiles.sample("verdicts/line-and-phase.csv"));
    Compliance lines = Assessed.of("en-50160", "20kV", both);
    assertTrue(isWithin(lines));
    assertSays(lines.account(), "line-to-line voltages were judged: U12", "V1 were not judged");
    assertSays(
        Assessed.of("ieee-519-2022", "20kV", both).account(),
        "phase voltages were judged: V1",
        "U12 were not judged");
  }

  @Test
  void perUnitCurrentsTakeTheirBase() {
    Compliance result =
        Assessed.of(
            "ieee-519-2022",
            "13.8kV",
            List.of(TestFiles.sample("verdicts/per-unit.pqd")),
            "demand-current=200A",
            "short-circuit-current=3000A");
    assertEquals(30.02, find(result, "Ia", "TDD weekly 95%").value(), 0.005);
  }

  @Test
  void aRealWeekAgreesWithAnIndependentReading() {
    Compliance result =
        Assessed.of(
            "prodist-8",
            "380V",
            List.of(TestFiles.data("recordings/trends/minipa-ET-5061C-week.csv")));
    assertArrayEquals(
        new double[] {1.65, 1.83, 1.80},
        Stream.of("V1", "V2", "V3")
            .mapToDouble(phase -> find(result, phase, "DTT95%").value())
            .toArray(),
        0.005);
    Compliance flagged =
        Assessed.of(
            "en-50160",
            "400V",
            List.of(TestFiles.data("recordings/trends/pq-box-harmonics-excerpt.csv")));
    assertEquals(List.of(658, 9), List.of(flagged.validReadings(), flagged.scope().flagged()));
    assertEquals(2.452, find(flagged, "UL1", "h5").value(), 0.005);
  }

  private Compliance week(String header, IntFunction<String> cells) {
    String rows =
        IntStream.range(0, 1008)
            .mapToObj(i -> LocalDateTime.of(2026, 3, 2, 0, 0).plusMinutes(10L * i) + cells.apply(i))
            .collect(Collectors.joining("\n"));
    return Assessed.of(
        "en-50160",
        "400V",
        List.of(Synthetic.write(folder.resolve("week.csv"), "Time" + header + "\n" + rows)));
  }

  /**
   * Order 5 is 2 % but for bursts of 9 %, in one reading of every {@code apart} on the third day.
   * The limit for 3 s values is 7.5 %.
   */
  @ParameterizedTest
  @CsvSource({"3, 7, 80, 9, false", "3, 7, 120, 2, true", "1, 3, 30, 5.447,"})
  void theDailyRuleTakesALogsThreeSecondValues(
      int period, int days, int apart, double percentile, Boolean compliant) {
    StringBuilder text = new StringBuilder("Time (s),V1 H1 (V),V1 H3 (V),V1 H5 (V),V1 H7 (V)\n");
    for (int n = 0; n < days * 86_400 / period; n++) {
      boolean burst = n * period / 86_400 == 2 && n % apart == 0;
      text.append(1_772_409_600 + n * period).append(",200,1." + n % 2);
      text.append(burst ? ",18" : period == 3 && n % 2 == 1 ? ",3.9" : ",4")
          .append(",0.1" + n % 2 + "\n");
    }
    Compliance result =
        Assessed.of(
            "ieee-519-2022",
            "400V",
            List.of(Synthetic.write(folder.resolve("brief.csv"), text.toString())));
    assertEquals(percentile, find(result, "V1", "h5 daily 99% of 3 s").value(), 0.001);
    assertEquals(compliant, result.compliant());
  }
}
