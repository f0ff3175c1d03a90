package org.harmoshare.signal.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Function;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;

class SampledTest {
  @Test
  void aGaussianErrorHasTheTextbookInterval() {
    ConfidenceInterval interval =
        ConfidenceInterval.of(Sampled.of(20_000, sample -> 10 + gaussian(sample, "gain", 2)));
    assertEquals(10, interval.value());
    assertEquals(10 - 1.96 * 2, interval.low(), 0.12);
    assertEquals(10 + 1.96 * 2, interval.high(), 0.12);
  }

  @Test
  void aCommonErrorCancelsAndTwoNamesAddInQuadrature() {
    Sampled<Double> one = Sampled.of(20_000, sample -> gaussian(sample, "party-1", 3));
    assertEquals(0, halfWidth(sample -> one.in(sample) - gaussian(sample, "party-1", 3)));
    assertEquals(
        1.96 * 5, halfWidth(sample -> one.in(sample) - gaussian(sample, "party-2", 4)), 0.3);
  }

  @Test
  void aComplexErrorHasItsRmsLengthInNoDirection() {
    List<Phasor> errors = Sampled.of(20_000, sample -> sample.complexGaussian("z", 3)).samples();
    assertEquals(9, errors.stream().mapToDouble(Phasor::absSquared).average().orElseThrow(), 0.2);
    Phasor squares = errors.stream().map(one -> one.times(one)).reduce(Phasor.ZERO, Phasor::plus);
    assertEquals(0, squares.abs() / errors.size(), 0.3);
  }

  @Test
  void aResultWithFewerSamplesStandsAtItsValue() {
    Sampled<Double> few = Sampled.of(5, new double[] {1, 2}).map(number -> -number);
    assertEquals(new Sampled<>(-5.0, List.of(-1.0, -2.0, -5.0)), Sampled.of(3, few::in));
  }

  @Test
  void theIntervalHoldsTheValueAndSkipsLostSamples() {
    assertEquals(
        new ConfidenceInterval(5, 1, 5),
        ConfidenceInterval.of(Sampled.of(5, new double[] {1, Double.NaN, 2})));
    assertEquals(new ConfidenceInterval(5, 5, 5), ConfidenceInterval.of(Sampled.exact(5.0)));
  }

  private static double halfWidth(Function<Sample, Double> result) {
    return ConfidenceInterval.of(Sampled.of(20_000, result)).halfWidth();
  }

  private static double gaussian(Sample sample, String error, double deviation) {
    return sample.random(error).map(random -> deviation * random.nextGaussian()).orElse(0.0);
  }
}
