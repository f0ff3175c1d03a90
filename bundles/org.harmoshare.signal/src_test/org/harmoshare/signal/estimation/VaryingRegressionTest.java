package org.harmoshare.signal.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.VaryingRegression.Term;
import org.junit.jupiter.api.Test;

/** Logs of Δy = b·Δx + e with a known b, in which a part of Δx goes with e. */
class VaryingRegressionTest {
  private static final int COUNT = 1003;
  private static final Phasor SLOPE = new Phasor(2, -1);
  private static final double[] LOAD =
      IntStream.range(0, COUNT).mapToDouble(i -> Math.sin(i / 23.0)).toArray();

  @Test
  void itFollowsASlopeThatVariesWithTheLoadDespiteOutliers() {
    DoubleFunction<Phasor> slope = load -> SLOPE.plus(new Phasor(0.5 * load * load, 0.8 * load));
    PhasorSeries found = fit(1, slope, 0.02).slope();
    for (int i = 0; i < COUNT; i++) {
      assertEquals(0, found.at(i).minus(slope.apply(LOAD[i])).abs(), 0.1, "reading " + i);
    }
  }

  @Test
  void itsErrorIsTheSpreadOverManyLogs() {
    double actual = 0;
    double stated = 0;
    for (int seed = 0; seed < 60; seed++) {
      VaryingRegression fit = fit(seed, load -> SLOPE, 0);
      actual += fit.slope().dot(fit.shapes().get(0)).times(1.0 / COUNT).minus(SLOPE).absSquared();
      stated += squaredErrorOfMean(List.of(fit));
    }
    assertEquals(1, Math.sqrt(stated / actual), 0.25);
  }

  /** However strongly two regressions are said to be coupled, no data must leave the prior. */
  @Test
  void aLogThatNeverChangesKeepsThePriorAndItsError() {
    PhasorSeries steady = new PhasorSeries(COUNT, i -> Phasor.ONE);
    List<VaryingRegression> fits = new ArrayList<>();
    for (int n = 0; n < 2; n++) {
      fits.add(solved(steady, steady, steady.changes(), SLOPE));
    }
    assertEquals(0, fits.get(0).slope().at(5).minus(SLOPE).abs(), 1e-6);
    assertTrue(squaredErrorOfMean(fits) > 0.99 * 10 * 10);
  }

  @Test
  void aQuantityThatNeverVariesHasNoShapes() {
    double[] constant = new double[COUNT];
    Arrays.fill(constant, 0.1);
    for (PhasorSeries shape : SmoothShapes.of(List.of(SmoothShapes.standardised(constant)), 4)) {
      assertEquals(0, shape.rms());
    }
  }

  /** The smooth shapes have no mean, so that of the slope is the first coefficient. */
  private static double squaredErrorOfMean(List<VaryingRegression> fits) {
    List<Phasor[]> slopes = new ArrayList<>();
    for (VaryingRegression fit : fits) {
      fit.shapes()
          .forEach(shape -> slopes.add(new Phasor[] {slopes.isEmpty() ? Phasor.ONE : Phasor.ZERO}));
    }
    return new JointScatter(fits, (a, b) -> new PhasorSeries(COUNT, i -> Phasor.ONE))
        .scatter(slopes).effects().stream().mapToDouble(effect -> effect[0].absSquared()).sum();
  }

  private static VaryingRegression fit(long seed, DoubleFunction<Phasor> slope, double outliers) {
    SplittableRandom random = new SplittableRandom(seed);
    Phasor[] x = new Phasor[COUNT];
    Phasor[] y = new Phasor[COUNT];
    Phasor[] instrument = new Phasor[COUNT];
    x[0] = y[0] = instrument[0] = Phasor.ZERO;
    for (int i = 1; i < COUNT; i++) {
      Phasor error = Sample.complexGaussian(random, 0.2);
      instrument[i] = Sample.complexGaussian(random, 1);
      Phasor change = instrument[i].plus(error);
      x[i] = x[i - 1].plus(change);
      y[i] =
          y[i - 1]
              .plus(slope.apply((LOAD[i] + LOAD[i - 1]) / 2).times(change))
              .plus(error.times(random.nextDouble() < outliers ? 100 : 1));
    }
    return solved(
        new PhasorSeries(COUNT, i -> y[i]),
        new PhasorSeries(COUNT, i -> x[i]),
        new PhasorSeries(COUNT, i -> instrument[i]),
        Phasor.ZERO);
  }

  private static VaryingRegression solved(
      PhasorSeries y, PhasorSeries x, PhasorSeries instrument, Phasor expected) {
    boolean[] usable = new boolean[COUNT];
    Arrays.fill(usable, 1, COUNT, true);
    PhasorSeries one = new PhasorSeries(COUNT, i -> Phasor.ONE);
    VaryingRegression fit =
        new VaryingRegression(
            y,
            x,
            new Term(one, expected, 10),
            SmoothShapes.of(List.of(SmoothShapes.standardised(LOAD)), 4),
            1,
            new StudentWeights(List.of(), usable, true));
    for (int round = 0; round < 6; round++) {
      fit.solve(instrument, List.of(new Term(one, 1)));
    }
    return fit;
  }
}
