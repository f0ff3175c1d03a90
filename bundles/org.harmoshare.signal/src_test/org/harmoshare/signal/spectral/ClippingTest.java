package org.harmoshare.signal.spectral;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClippingTest {
  private static boolean isClipped(double perCycle, DoubleUnaryOperator ofTurn) {
    double[] samples =
        IntStream.range(0, (int) (10 * perCycle))
            .mapToDouble(n -> ofTurn.applyAsDouble(2 * Math.PI * n / perCycle + 0.3))
            .toArray();
    return Clipping.isIn(samples, 0, samples.length, perCycle);
  }

  @ParameterizedTest
  @ValueSource(doubles = {32, 64.1, 128, 255.7, 5000})
  void aWaveCutFlatOnEitherSideIsClipped(double perCycle) {
    assertTrue(
        isClipped(
            perCycle, turn -> Math.max(-900, Math.min(900, Math.rint(1000 * Math.sin(turn))))));
    assertTrue(isClipped(perCycle, turn -> Math.max(-0.8, Math.sin(turn))));
  }

  @ParameterizedTest
  @ValueSource(doubles = {32, 64.1, 128, 255.7, 5000})
  void soIsOneWithNoiseAfterTheLimit(double perCycle) {
    Random random = new Random(1);
    for (double noise : new double[] {0, 2e-5, 2e-4, 1e-3}) {
      for (DoubleUnaryOperator wave :
          List.<DoubleUnaryOperator>of(Math::sin, ClippingTest::pulse)) {
        assertTrue(
            isClipped(
                perCycle,
                turn -> Math.min(0.75, wave.applyAsDouble(turn)) + noise * random.nextGaussian()),
            "" + noise);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {32, 64.1, 128, 255.7, 5000})
  void wavesWithFlatTopsOfTheirOwnAreNot(double perCycle) {
    List<DoubleUnaryOperator> waves =
        List.of(
            ClippingTest::pulse,
            ClippingTest::sixPulse,
            turn -> sixPulse(turn - Math.PI / 6) + sixPulse(turn + Math.PI / 6),
            turn -> Math.sin(turn) + Math.sin(3 * turn) / 9,
            turn -> Math.sin(turn) + Math.sin(3 * turn) / 6 + Math.sin(5 * turn) / 50,
            turn ->
                Math.sin(turn)
                    + 0.03 * Math.sin(3 * turn)
                    - 0.025 * Math.sin(5 * turn)
                    + 0.01 * Math.sin(7 * turn));
    Random random = new Random(2);
    for (double noise : new double[] {0, 2e-5, 2e-4, 1e-3, 1e-2}) {
      for (DoubleUnaryOperator wave : waves) {
        assertFalse(
            isClipped(perCycle, turn -> wave.applyAsDouble(turn) + noise * random.nextGaussian()),
            waves.indexOf(wave) + " " + noise);
      }
    }
  }

  /** The current of a rectifier with a capacitor. */
  private static double pulse(double turn) {
    return Math.signum(Math.sin(turn)) * Math.max(0, 4 * Math.abs(Math.sin(turn)) - 3);
  }

  /** That of a six-pulse one with a large choke, and an overlap of about 15°. */
  private static double sixPulse(double turn) {
    double rising = 0.5 + 4.4 * (Math.abs(Math.sin(turn)) - 0.5);
    return Math.signum(Math.sin(turn)) * Math.max(0, Math.min(1, rising));
  }

  @ParameterizedTest
  @ValueSource(doubles = {32, 64.1, 128, 255.7, 5000})
  void coarseRoundingAndARectifiersStepsAreNot(double perCycle) {
    for (int counts : new int[] {3, 10, 40, 100, 400, 2000}) {
      assertFalse(
          isClipped(perCycle, turn -> Math.rint(78.125 * Math.rint(counts * Math.sin(turn))) / 100),
          "" + counts);
    }
    assertFalse(
        isClipped(
            perCycle, turn -> Math.abs(Math.sin(turn)) > 0.5 ? Math.signum(Math.sin(turn)) : 0));
    assertFalse(isClipped(perCycle, turn -> Math.signum(Math.sin(turn))));
    assertFalse(isClipped(perCycle, turn -> Math.max(0, Math.sin(turn))));
  }
}
