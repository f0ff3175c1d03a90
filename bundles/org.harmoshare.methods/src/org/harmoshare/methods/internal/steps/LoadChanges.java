package org.harmoshare.methods.internal.steps;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.harmoshare.core.method.Readings;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * The customers' fundamental loads through a trend, and their changes from one reading to the next.
 */
final class LoadChanges {
  /** This part of each feeder's changes counts as large: 100 in a week of 10-minute values. */
  private static final double LARGEST = 0.1;

  private static final int FEWEST = 15;

  /** Errors are taken to be independent from one half of a day to the next. */
  private static final double GROUP = 43_200;

  private static final int FEWEST_GROUPS = 8;

  /**
   * The large changes while the bank stays in one state.
   *
   * @param readings the later reading of each
   * @param basis orthonormal columns that span the feeders' changes of load at those
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Large(int[] readings, double[][] basis) {
    /** The part of a value at each change that the loads' changes account for. */
    PhaseValues[] explained(PhaseValues[] values) {
      PhaseValues[] explained = new PhaseValues[values.length];
      PhaseValues none = values[0].times(0);
      Arrays.fill(explained, none);
      for (double[] column : basis) {
        PhaseValues along = none;
        for (int n = 0; n < values.length; n++) {
          along = along.plus(values[n].times(column[n]));
        }
        for (int n = 0; n < values.length; n++) {
          explained[n] = explained[n].plus(along.times(column[n]));
        }
      }
      return explained;
    }
  }

  final List<String> feeders;
  private final Readings all;

  /** In VA, by feeder and reading. */
  private final double[][] loads;

  private final double[] highest;

  /**
   * By how many radians each feeder's power turned from the reading before; 0 without a power
   * factor.
   */
  private final double[][] turns;

  private final boolean[] turning;
  private final Map<Integer, Large> byState = new HashMap<>();

  LoadChanges(LoggedModes modes, List<String> feeders) {
    this.feeders = feeders;
    all = modes.readings();
    loads =
        feeders.stream()
            .map(
                feeder ->
                    IntStream.range(0, all.count())
                        .mapToDouble(i -> modes.load(feeder, i))
                        .toArray())
            .toArray(double[][]::new);
    highest = Arrays.stream(loads).mapToDouble(StatUtils::max).toArray();
    turns = feeders.stream().map(this::angleChanges).toArray(double[][]::new);
    turning = new boolean[turns.length];
    BitSet large = new BitSet();
    BitSet timed = new BitSet();
    for (int k = 0; k < feeders.size(); k++) {
      int feeder = k;
      turning[k] = Percentiles.of(Arrays.stream(turns[k]).map(Math::abs).toArray(), 50) > 1e-5;
      double[] sizes =
          IntStream.range(0, all.count())
              .mapToDouble(i -> all.isSettled(i) ? Math.abs(change(feeder, i)) : 0)
              .toArray();
      double least = Percentiles.of(sizes, 100 * (1 - LARGEST));
      int[] own = IntStream.range(0, sizes.length).filter(i -> sizes[i] > least).toArray();
      Timetable timetable = new Timetable(all, loads[k]);
      Arrays.stream(own).forEach(large::set);
      Arrays.stream(own).filter(i -> timetable.explains(i, change(feeder, i))).forEach(timed::set);
    }
    for (int state : all.states()) {
      int[] chosen = large.stream().filter(i -> all.state(i) == state).toArray();
      int fewest = Math.max(FEWEST, 3 * feeders.size());
      // Plants that are not metered keep the same hours, so steps by the clock are used only if
      // there are too few others.
      int[] untimed = Arrays.stream(chosen).filter(i -> !timed.get(i)).toArray();
      chosen = untimed.length >= 2 * fewest ? untimed : chosen;
      if (chosen.length >= fewest) {
        byState.put(state, new Large(chosen, basis(chosen)));
      }
    }
  }

  /** Nothing if the loads changed too seldom in that state. */
  Optional<Large> large(int state) {
    return Optional.ofNullable(byState.get(state));
  }

  double[] loads(int feeder) {
    return loads[feeder].clone();
  }

  /** From the reading before. */
  double change(int feeder, int reading) {
    return loads[feeder][reading] - loads[feeder][reading - 1];
  }

  /** The same as a part of the load, which is never taken to be next to nothing. */
  double relativeChange(int feeder, int reading) {
    return change(feeder, reading)
        / Math.max(
            (loads[feeder][reading] + loads[feeder][reading - 1]) / 2, 0.05 * highest[feeder]);
  }

  /** The change of the angle of a feeder's power from the reading before, in radians. */
  double turn(int feeder, int reading) {
    return turns[feeder][reading];
  }

  /** Whether the feeder's power factor is logged, and changes. */
  boolean isTurning(int feeder) {
    return turning[feeder];
  }

  private double[] angleChanges(String feeder) {
    double[] radians = new double[all.count()];
    Phasor earlier = Phasor.ZERO;
    for (int i = 0; i < radians.length && all.hasPowerFactor(); i++) {
      Phasor power = Phasor.ZERO;
      for (int p = 0; p < all.phases().size(); p++) {
        power = power.plus(all.voltage(p, 1, i).times(all.current(feeder, p, 1, i).conjugate()));
      }
      Phasor product = power.times(earlier.conjugate());
      radians[i] = product.absSquared() > 0 ? product.radians() : 0;
      earlier = power;
    }
    return radians;
  }

  /** Readings whose errors may go together share a number. */
  int group(int reading) {
    double span = all.time(all.count() - 1) - all.time(0) + all.period();
    return (int) ((all.time(reading) - all.time(0)) / Math.min(GROUP, span / FEWEST_GROUPS));
  }

  private double[][] basis(int[] chosen) {
    double[][] changes = new double[chosen.length][feeders.size()];
    for (int n = 0; n < chosen.length; n++) {
      int reading = chosen[n];
      Arrays.setAll(changes[n], k -> change(k, reading));
    }
    SingularValueDecomposition parts =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(changes));
    return IntStream.range(0, parts.getRank())
        .mapToObj(parts.getU()::getColumn)
        .toArray(double[][]::new);
  }
}
