package org.harmoshare.signal.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.ComplexRegression.Row;
import org.junit.jupiter.api.Test;

class ComplexRegressionTest {
  private static final Phasor SLOPE = new Phasor(0.4, 3);
  private static final Phasor J = new Phasor(0, 1);

  private static Row row(Phasor response, Phasor regressor, Phasor instrument, int group) {
    return new Row(
        PhaseValues.of(response), PhaseValues.of(regressor), PhaseValues.of(instrument), group);
  }

  private static Row row(Phasor response, Phasor regressor, int group) {
    return row(response, regressor, regressor, group);
  }

  private static void assertNear(Phasor expected, Phasor found, double tolerance) {
    assertEquals(0, found.minus(expected).abs(), tolerance, found::toString);
  }

  /** With x = (1, j) and y = (1, 3j), the slope is 2 and the residuals are (−1, j). */
  @Test
  void leastSquaresOfTwoRows() {
    ComplexRegression fit =
        ComplexRegression.plain(List.of(row(Phasor.ONE, Phasor.ONE, 0), row(J.times(3), J, 1)));
    assertNear(new Phasor(2, 0), fit.coefficient(0), 1e-12);
    assertNear(new Phasor(3, 0), fit.coefficientOf(group -> group == 1), 1e-12);
    assertEquals(2, fit.regressorSquares(), 1e-12);
    assertEquals(2, fit.residualSquares(), 1e-12);
    assertEquals(0.8, fit.explained(), 1e-12);
    assertEquals(Math.sqrt(2) / 2, fit.sandwichError(), 1e-12);
    assertEquals(Double.POSITIVE_INFINITY, fit.jackknifeErrors()[0]);
  }

  /** Noise as large as the signal, and orthogonal to it, halves a least-squares slope. */
  @Test
  void anInstrumentRemovesTheBiasOfANoisyRegressor() {
    List<Row> plain = new ArrayList<>();
    List<Row> instrumented = new ArrayList<>();
    for (int n = 0; n < 8; n++) {
      Phasor signal = Phasor.polarDegrees(1, 45 * n);
      Phasor measured = signal.plus(Phasor.polarDegrees(1, 90 * n));
      plain.add(row(signal.times(SLOPE), measured, n));
      instrumented.add(row(signal.times(SLOPE), measured, signal, n));
    }
    assertNear(SLOPE.times(0.5), ComplexRegression.plain(plain).coefficient(0), 1e-12);
    assertNear(SLOPE, ComplexRegression.plain(instrumented).coefficient(0), 1e-12);
  }

  /** The slope on x = 1 is the mean, and the jackknife of a mean is s/√n. */
  @Test
  void theJackknifeOfAMeanIsItsStandardError() {
    List<Row> rows = IntStream.range(0, 5).mapToObj(n -> row(J.times(n), Phasor.ONE, n)).toList();
    assertEquals(
        Math.sqrt(2.5 / 5) * (1 + 1.3 / 4),
        ComplexRegression.plain(rows).jackknifeErrors()[0],
        1e-12);
  }

  @Test
  void anOutlierMovesThePlainFitAndNotTheRobustOne() {
    List<Row> rows = new ArrayList<>(Collections.nCopies(19, row(SLOPE, Phasor.ONE, 0)));
    rows.add(row(SLOPE.plus(J.times(100)), Phasor.ONE, 0));
    assertNear(SLOPE.plus(J.times(5)), ComplexRegression.plain(rows).coefficient(0), 1e-12);
    assertNear(SLOPE, ComplexRegression.robust(rows).coefficient(0), 1e-6);
  }

  @Test
  void twoCorrelatedRegressorsOnThreePhasesAreToldApart() {
    Random random = new Random(1);
    List<Row> rows = new ArrayList<>();
    for (int n = 0; n < 10; n++) {
      PhaseValues first =
          PhaseValues.of(3, p -> new Phasor(random.nextGaussian(), random.nextGaussian()));
      PhaseValues second = first.times(new Phasor(n, 1));
      PhaseValues[] both = {first, second};
      rows.add(new Row(first.times(SLOPE).plus(second.times(J)), both, both, n));
    }
    ComplexRegression fit = ComplexRegression.robust(rows, 2);
    assertNear(SLOPE, fit.coefficient(0), 1e-9);
    assertNear(J, fit.coefficient(1), 1e-9);
  }

  @Test
  void rowsThatDetermineNothingGiveNoFiniteCoefficient() {
    assertFalse(ComplexRegression.robust(List.of()).coefficient(0).isFinite());
    assertFalse(
        ComplexRegression.plain(List.of(row(SLOPE, Phasor.ZERO, 0))).coefficient(0).isFinite());
    PhaseValues[] oneIsZero = {PhaseValues.of(J), PhaseValues.of(Phasor.ZERO)};
    ComplexRegression fit =
        ComplexRegression.robust(
            List.of(new Row(PhaseValues.of(SLOPE), oneIsZero, oneIsZero, 0)), 2);
    assertFalse(fit.coefficient(0).isFinite());
    assertFalse(fit.coefficient(1).isFinite());
  }

  /** Changes two steps apart shed an offset that alternates from step to step. */
  @Test
  void changesShedWhatRepeatsAtTheirLag() {
    List<PhaseValues> x =
        IntStream.range(0, 6).mapToObj(n -> PhaseValues.of(J.times(n * n))).toList();
    List<PhaseValues> y =
        IntStream.range(0, 6)
            .mapToObj(n -> x.get(n).times(SLOPE).plus(PhaseValues.of(J.times(n % 2))))
            .toList();
    assertNear(SLOPE, ComplexRegression.ofChanges(y, x, 2).coefficient(0), 1e-12);
  }
}
