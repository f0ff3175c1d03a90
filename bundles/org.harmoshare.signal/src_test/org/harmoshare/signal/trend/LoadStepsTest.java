package org.harmoshare.signal.trend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;

class LoadStepsTest {
  private static final Phasor SUPPLY = Phasor.polarDegrees(0.5, -80);
  private static final SteppingBus BUS = new SteppingBus(i -> SUPPLY);

  @Test
  void theVoltageRespondsToEachLoadByItsSourceOverTheSupplysAdmittance() {
    List<LoadResponses.Response> found =
        new LoadResponses(BUS, i -> true).fit(BUS.voltages(0, 5)::at).byFeeder();
    for (int k = 0; k < 2; k++) {
      assertEquals(
          0, found.get(k).value().minus(SteppingBus.PER_AMPERE.get(k).over(SUPPLY)).abs(), 1e-6);
      assertTrue(found.get(k).isClear());
    }
    assertFalse(found.get(2).isClear());
  }

  @Test
  void theStepsMeasureTheSupplyAndLeaveNothingUnexplained() {
    LoadResponses loads = new LoadResponses(BUS, i -> true);
    UpstreamResponse upstream = new UpstreamResponse(BUS, 5, true);
    assertEquals(0, upstream.admittance(loads).orElseThrow().value().minus(SUPPLY).abs(), 1e-6);
    assertEquals(0, upstream.unexplained(loads).apply(500).abs(), 1e-5);
  }

  @Test
  void aSupplyThatWeakensIsFoundWhereItDoes() {
    assertEquals(List.of(), SupplyChanges.in(BUS));
    List<Integer> changes = SupplyChanges.in(new SteppingBus(i -> SUPPLY.times(i < 600 ? 1 : 0.6)));
    assertEquals(1, changes.size());
    assertEquals(600, changes.get(0), 15);
  }

  @Test
  void anotherMetersClockAndGainAreFound() {
    double[] ours = new Random(2).doubles(SteppingBus.COUNT, 1, 2).toArray();
    double[] late =
        IntStream.range(0, ours.length)
            .mapToDouble(i -> i < 6 ? Double.NaN : ours[i - 6])
            .toArray();
    double[] high = Arrays.stream(ours).map(value -> 1.2 * value).toArray();
    assertEquals(3600, MeterComparison.lag(BUS, ours, late));
    assertEquals(0, MeterComparison.lag(BUS, ours, high));
    assertEquals(0.2, MeterComparison.difference(ours, high).gain(), 1e-12);
    assertEquals(0, MeterComparison.difference(ours, high).drift(), 1e-12);
  }
}
