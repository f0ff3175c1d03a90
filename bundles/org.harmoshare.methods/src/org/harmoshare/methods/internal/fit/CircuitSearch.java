package org.harmoshare.methods.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.harmoshare.methods.internal.bus.RandomErrors;
import org.harmoshare.signal.Phasor;

/**
 * Samples the circuits that fit, from their {@link NegativeLogPosterior}, here called the misfit.
 * Resonances give it many valleys, so Levenberg-Marquardt starts from the best of many circuits of
 * the prior. A population of Markov chains then spreads out from those optima (ter Braak's
 * differential evolution). It is seeded, so a study repeats exactly. The constants are our own
 * choice: they set the search's effort, and are no part of the model.
 */
final class CircuitSearch {
  private static final int CANDIDATES = 1500;
  private static final int STARTS = 5;
  private static final int ITERATIONS = 15;
  private static final int CHAINS = 32;
  private static final int SETTLING = 300;
  private static final int KEPT_EVERY = 30;
  private static final int KEPT_ROUNDS = 10;

  /** How often, while they settle, the worst chain is replaced by a copy of a better one. */
  private static final int CULL_EVERY = 10;

  /**
   * A chain whose misfit is this far above the median is in a valley that has next to no weight.
   */
  private static final double HOPELESS = 7;

  /**
   * Steady sources are tried first, then ones that respond as rectifiers do. These are their
   * coordinates.
   */
  private static final double[] START_RESPONSES = {-0.3, 1};

  private static final double STEP = 1e-5;

  // Nothing compares two of these, and nothing changes a point once it is scored.
  @SuppressWarnings("ArrayRecordComponent")
  private record Scored(double[] point, double misfit) {}

  private final NegativeLogPosterior posterior;
  private final SplittableRandom random;

  CircuitSearch(NegativeLogPosterior posterior, int seed) {
    random = new SplittableRandom(seed);
    this.posterior = posterior;
  }

  /**
   * Whether some ordinary circuit with steady sources is, at every order, within the errors of the
   * observation.
   */
  boolean fitsSteadySources() {
    for (Scored start : starts(START_RESPONSES[0])) {
      double[] point = optimised(start).point();
      PassiveCircuit circuit = posterior.prior().at(point);
      boolean ordinary =
          Arrays.stream(point).map(coordinate -> coordinate * coordinate).sum() < point.length;
      if (ordinary
          && posterior.observations().stream()
              .allMatch(seen -> isNear(seen, circuit.admittance(seen.order())))) {
        return true;
      }
    }
    return false;
  }

  /** Points of equal weight from the posterior. */
  List<double[]> sample() {
    List<Scored> optima = new ArrayList<>();
    for (double response : START_RESPONSES) {
      starts(response).forEach(start -> optima.add(optimised(start)));
    }
    Scored[] chains = new Scored[CHAINS];
    Arrays.setAll(chains, c -> scored(jittered(optima.get(c % optima.size()).point(), 0.1)));
    List<double[]> kept = new ArrayList<>();
    for (int round = 1; round <= SETTLING + KEPT_EVERY * KEPT_ROUNDS; round++) {
      for (int c = 0; c < CHAINS; c++) {
        chains[c] = moved(chains, c);
      }
      if (round < SETTLING && round % CULL_EVERY == 0) {
        cull(chains);
      } else if (round > SETTLING && (round - SETTLING) % KEPT_EVERY == 0) {
        Arrays.stream(chains).forEach(chain -> kept.add(chain.point()));
      }
    }
    return kept;
  }

  private static boolean isNear(Observation seen, Phasor circuit) {
    return seen.admittance().minus(circuit).absSquared()
        < seen.variance(circuit, ConverterResponse.NONE);
  }

  private List<Scored> starts(double response) {
    List<Scored> candidates = new ArrayList<>();
    for (int i = 0; i < CANDIDATES; i++) {
      double[] point = jittered(new double[posterior.dimensions()], 1);
      Arrays.fill(point, posterior.prior().dimensions(), point.length, 0);
      point[point.length - 1] = response;
      candidates.add(scored(point));
    }
    candidates.sort(Comparator.comparingDouble(Scored::misfit));
    return candidates.subList(0, STARTS);
  }

  private Scored optimised(Scored start) {
    ConverterResponse response = ConverterResponse.at(start.point());
    double[] circuit = Arrays.copyOf(start.point(), posterior.prior().dimensions());
    LeastSquaresProblem problem =
        new LeastSquaresBuilder()
            .start(circuit)
            .model(
                point -> posterior.residuals(point, response), point -> jacobian(point, response))
            .target(new double[posterior.residuals(circuit, response).length])
            .checker((iteration, earlier, later) -> iteration >= ITERATIONS)
            .maxIterations(10 * ITERATIONS)
            .maxEvaluations(100 * ITERATIONS)
            .build();
    try {
      double[] best = start.point().clone();
      // The coordinates are of the order of 1, and so is a sensible first step.
      double[] found =
          new LevenbergMarquardtOptimizer()
              .withInitialStepBoundFactor(1)
              .withCostRelativeTolerance(1e-3)
              .optimize(problem)
              .getPoint()
              .toArray();
      System.arraycopy(found, 0, best, 0, found.length);
      Scored optimum = scored(best);
      return optimum.misfit() < start.misfit() ? optimum : start;
    } catch (MathIllegalStateException e) {
      // It can make no more progress from here; the chains still can.
      return start;
    }
  }

  private double[][] jacobian(double[] point, ConverterResponse response) {
    double[] here = posterior.residuals(point, response);
    double[][] jacobian = new double[here.length][point.length];
    for (int axis = 0; axis < point.length; axis++) {
      double[] beside = point.clone();
      beside[axis] += STEP;
      double[] there = posterior.residuals(beside, response);
      for (int row = 0; row < here.length; row++) {
        jacobian[row][axis] = (there[row] - here[row]) / STEP;
      }
    }
    return jacobian;
  }

  /** One Metropolis step, along the difference of two other chains in some of the coordinates. */
  private Scored moved(Scored[] chains, int own) {
    double[] one = chains[(own + random.nextInt(1, CHAINS)) % CHAINS].point();
    double[] other = chains[(own + random.nextInt(1, CHAINS)) % CHAINS].point();
    double[] point = chains[own].point().clone();
    double part = random.nextBoolean() ? 0.25 : 1;
    // A whole difference carries a chain over to another valley.
    double reach =
        random.nextInt(10) == 0 ? 1 : random.nextDouble(0.2, 1.7) / Math.sqrt(part * point.length);
    for (int axis = 0; axis < point.length; axis++) {
      if (random.nextDouble() < part) {
        point[axis] += reach * (one[axis] - other[axis]);
      }
    }
    // A step of its own lets a coordinate on which all chains agree spread out again.
    point[random.nextInt(point.length)] +=
        random.nextGaussian() * RandomErrors.logUniform(random, 0.01, 1.5);
    Scored proposed = scored(point);
    return random.nextExponential() > proposed.misfit() - chains[own].misfit()
        ? proposed
        : chains[own];
  }

  private void cull(Scored[] chains) {
    Arrays.sort(chains, Comparator.comparingDouble(Scored::misfit));
    if (chains[CHAINS - 1].misfit() > chains[CHAINS / 4].misfit() + HOPELESS) {
      chains[CHAINS - 1] = chains[random.nextInt(CHAINS / 2)];
    }
  }

  private double[] jittered(double[] point, double by) {
    return Arrays.stream(point)
        .map(coordinate -> coordinate + by * random.nextGaussian())
        .toArray();
  }

  private Scored scored(double[] point) {
    return new Scored(point, posterior.of(point));
  }
}
