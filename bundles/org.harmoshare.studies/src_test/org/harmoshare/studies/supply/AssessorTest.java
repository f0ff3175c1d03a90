package org.harmoshare.studies.supply;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.Progress;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.studies.InMemory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of assessment, on trends whose percentiles are known. */
class AssessorTest {
  private static final String WEEKLY =
      "rule: voltage | week | 95 | 1\nband: voltage\ntotal: THD | 4-40 | 8\neach: 5-7 odd | 20/h + 1";

  /**
   * 200 V with 3 % of order 7, and order 5 in percent by reading. Half are a little lower, so that
   * none is frozen.
   */
  private static Compliance assess(
      String limits, int readings, double period, IntToDoubleFunction fifth) {
    SortedMap<Integer, float[]> orders =
        new TreeMap<>(
            Map.of(1, new float[readings], 5, new float[readings], 7, new float[readings]));
    for (int i = 0; i < readings; i++) {
      orders.get(1)[i] = Double.isNaN(fifth.applyAsDouble(i)) ? Float.NaN : 200;
      double ripple = i % 4 < 2 ? 0.999 : 1;
      orders.get(5)[i] = (float) (2 * ripple * fifth.applyAsDouble(i));
      orders.get(7)[i] = (float) (6 * ripple);
    }
    Trend trend =
        new Trend(
            List.of(Channel.of("V", "V")),
            period,
            IntStream.range(0, readings).mapToDouble(i -> i * period).toArray(),
            List.of(orders));
    return Assessor.assess(
        InMemory.limits(limits),
        InMemory.reading(PccFactory.eINSTANCE.createCase(), trend),
        400,
        new Parameters(List.of(), Map.of()),
        Progress.NONE);
  }

  private static Compliance.Indicator indicator(Compliance result, String name) {
    return result.indicators().stream()
        .filter(one -> one.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void totalsAreRootSumsOfSquaresAndFormulasGiveEachOrderItsLimit() {
    Compliance result = assess(WEEKLY, 1008, 600, i -> 4);
    assertEquals(5, indicator(result, "THD").value(), 1e-6);
    assertEquals(5, indicator(result, "h5").bound(), 1e-9);
    assertEquals(20.0 / 7 + 1, indicator(result, "h7").bound(), 1e-9);
    assertEquals(true, result.compliant());
  }

  @Test
  void thePercentileIsTheNearestRank() {
    assertEquals(
        9.58, indicator(assess(WEEKLY, 1008, 600, i -> (1008 - i) / 100.0), "h5").value(), 1e-5);
  }

  @Test
  void shorterPeriodsAreAggregatedByTheirSquares() {
    Compliance result = assess(WEEKLY, 2016, 300, i -> i % 2 == 0 ? 1 : 7);
    assertEquals(1008, result.validReadings());
    assertEquals(5, indicator(result, "h5").value(), 1e-5);
  }

  @Test
  void aWeekThatLostOverATenthGivesNoVerdict() {
    assertEquals(
        true, assess(WEEKLY, 1008, 600, i -> i >= 200 && i < 300 ? Double.NaN : 1).compliant());
    assertNull(assess(WEEKLY, 1008, 600, i -> i >= 200 && i < 301 ? Double.NaN : 1).compliant());
  }

  /**
   * Each burst has 30 readings. Only the week of days 4 to 10 holds both, and so more than its 50.
   */
  @ParameterizedTest
  @ValueSource(strings = {"week", "1008 readings"})
  void aBreachThatNoCalendarWeekHoldsIsFound(String rule) {
    Compliance result =
        assess(
            WEEKLY.replace("week", rule),
            2016,
            600,
            i -> (i >= 440 && i < 470) || (i >= 1400 && i < 1430) ? 9 : 1);
    assertEquals(false, result.compliant());
    assertEquals(3 * 86_400, indicator(result, "h5").run().from());
  }

  @Test
  void theLastRunEndsWithTheRecord() {
    assertEquals(false, assess(WEEKLY, 1070, 600, i -> i >= 1019 ? 9 : 1).compliant());
  }

  @Test
  void badDaysAfterALongGapLeaveNoVerdict() {
    Compliance result = assess(WEEKLY, 2016, 600, i -> i < 1008 ? 1 : i < 1500 ? Double.NaN : 9);
    assertNull(result.compliant());
    assertTrue(result.account().stream().anyMatch(text -> text.startsWith("516 valid readings")));
  }

  @Test
  void aFaultInAFileOfLimitsNamesItsLine() {
    String message =
        assertThrows(
                BadInputException.class,
                () -> InMemory.limits("name: x\nrule: voltage | month | 95 | 1"))
            .getMessage();
    assertTrue(message.matches(".*own.*.limits, line 2.*month.*"), message);
  }
}
