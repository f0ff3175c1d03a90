package org.harmoshare.methods.internal.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.Statistics;
import org.junit.jupiter.api.Test;

class CircuitSearchTest {
  private static final PlantPrior PRIOR =
      new PlantPrior(0.01, PlantPrior.METERED_SPREAD, 0, null, true);

  /** A parallel R, L and C behind a feeder. It resonates with that feeder near order 16. */
  private static Phasor plant(double order) {
    Phasor shunts = new Phasor(0.004, 0.002 * order - 0.006 / order);
    return new Phasor(0.8, 2 * order).plus(shunts.inverse()).inverse();
  }

  private static List<Observation> observed(UnaryOperator<Phasor> spoil) {
    return IntStream.of(5, 7, 11, 17, 19, 23, 25)
        .mapToObj(h -> new Observation(h, spoil.apply(plant(h)), 0.01 * plant(h).abs(), 0, 0, 0))
        .toList();
  }

  private static CircuitSearch search(List<Observation> seen) {
    return new CircuitSearch(new NegativeLogPosterior(PRIOR, seen), 1);
  }

  /** The 32 chains give over 100 independent points of 14 coordinates, so these are 4σ bounds. */
  @Test
  void withNothingObservedTheSamplesAreStandardNormal() {
    double[] coordinates =
        search(List.of()).sample().stream().flatMapToDouble(Arrays::stream).toArray();
    assertEquals(0, StatUtils.mean(coordinates), 0.11);
    assertEquals(1, StatUtils.variance(coordinates), 0.15);
  }

  @Test
  void theSamplesGiveOrdersThatWereNotObserved() {
    List<PassiveCircuit> circuits =
        search(observed(y -> y)).sample().stream().map(PRIOR::at).toList();
    for (int order : List.of(9, 13, 21)) {
      Phasor mean = Statistics.mean(circuits, circuit -> circuit.admittance(order));
      assertEquals(
          0,
          mean.over(plant(order)).minus(Phasor.ONE).abs(),
          Observation.ROUGHNESS,
          "order " + order);
    }
  }

  @Test
  void aPassivePlantFitsSteadySourcesAndANegativeResistanceDoesNot() {
    assertTrue(search(observed(y -> y)).fitsSteadySources());
    assertFalse(search(observed(y -> y.conjugate().negate())).fitsSteadySources());
  }
}
