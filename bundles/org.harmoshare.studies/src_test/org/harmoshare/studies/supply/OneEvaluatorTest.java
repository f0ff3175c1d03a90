package org.harmoshare.studies.supply;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.Progress;
import org.harmoshare.core.compliance.BusLimits;
import org.harmoshare.core.compliance.BusVoltages;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.compliance.LimitEvaluator;
import org.harmoshare.core.compliance.Timeline;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.studies.InMemory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The verdict and a remedy's "before" come from one evaluator, on any log and by every rule. */
class OneEvaluatorTest {
  private static final LimitSet TWO_RULES =
      InMemory.limits(
          """
      rule: voltage | week | 95 | 1 | [0] | weekly
      rule: voltage | day | 99 | 1.25 | [0] | daily
      band: voltage
      each: 5 | 4
      """);

  /**
   * Order 5 is 3 % for ten days, but for one hour in which it is 6 %. That hour is under 1 % of a
   * week and over 1 % of its day. So the weekly rule holds at 3/4, and the daily one is broken at
   * 6/5. Within each 10 minutes the readings swing about that RMS.
   */
  @ParameterizedTest
  @ValueSource(ints = {600, 300, 60})
  void theSecondRuleDecidesBoth(int period) {
    int count = 10 * 86_400 / period;
    double[] times = IntStream.range(0, count).mapToDouble(i -> i * period).toArray();
    float[] fundamental = new float[count];
    float[] fifth = new float[count];
    for (int i = 0; i < count; i++) {
      double percent = (int) (times[i] / 3600) == 8 * 24 + 12 ? 6 : 3;
      double swing = period == 600 ? 1 : Math.sqrt(i % 2 == 0 ? 0.5 : 1.5);
      // A level that never moved would be taken for a frozen meter.
      fundamental[i] = 230 + (int) (times[i] / 600) % 5;
      fifth[i] = (float) (fundamental[i] * percent / 100 * swing);
    }
    Trend log =
        new Trend(
            List.of(Channel.of("V", "V")),
            period,
            times,
            List.of(new TreeMap<>(Map.of(1, fundamental, 5, fifth))));

    Compliance verdict =
        Assessor.assess(
            TWO_RULES,
            InMemory.reading(PccFactory.eINSTANCE.createCase(), log),
            400,
            new Parameters(List.of(), Map.of()),
            Progress.NONE);
    assertEquals(false, verdict.compliant());
    assertEquals("h5 daily", verdict.worst().orElseThrow().name());
    assertEquals(6.0 / 5, verdict.worst().orElseThrow().ratio(), 1e-6);

    Timeline all = Timeline.of(log, IntStream.range(0, count).toArray());
    BusVoltages bus =
        new BusVoltages(
            null,
            List.of("A"),
            new int[] {5},
            new double[][][] {{doubles(fifth)}},
            new double[][] {doubles(fundamental)},
            new int[count],
            all);
    BusLimits before = new BusLimits(bus, TWO_RULES, verdict.voltageLimits());
    assertArrayEquals(new double[] {3, 6}, before.indicators(0, BusLimits.Change.NONE), 1e-5);
    assertEquals(6.0 / 5, before.ratioToLimit(BusLimits.Change.NONE), 1e-6);
  }

  @Test
  void theExcessOfATotalGoesToItsOrdersByTheirSquares() {
    LimitSet.Limit total = new LimitSet.Limit("THD", true, new TreeSet<>(List.of(5, 7)), 4, "");
    assertEquals(
        Map.of(5, 0.64, 7, 0.36),
        LimitEvaluator.excessByOrder(total, 1, Map.of(3, 1.0, 5, 16.0, 7, 9.0)));
  }

  private static double[] doubles(float[] values) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
  }
}
