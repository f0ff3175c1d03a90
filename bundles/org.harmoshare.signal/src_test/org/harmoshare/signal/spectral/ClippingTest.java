package org.harmoshare.signal.spectral;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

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
