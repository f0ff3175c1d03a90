package org.harmoshare.signal.trend;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.trend.BankTrack.Switching;

/**
 * How the bus's voltage changes across each reading, and the odds that a given step is among those
 * changes. A bank multiplies each order by the same factor whenever it goes on, and divides it by
 * that when it goes off.
 *
 * <p>A step u is a vector of the real and imaginary parts of ΔV/V at a few orders. Ordinary steps
 * have Student's distribution about 0, with a scatter matrix S that is fitted to them, so that the
 * directions in which the neighbours often move the voltage count for little. A switching has the
 * same about ±g, with more scatter, since the load damps the bus more at some hours. The constants
 * are our own judgement.
 */
final class VoltageSteps {
  /** The degrees of freedom ν. Machines start and stop, so the tails are heavy. */
  private static final double FREEDOM = 4;

  /** The least that counts as a usual change, since a fundamental may be logged as a constant. */
  private static final double QUIETEST = 3e-4;

  /**
   * The least parts by which a bank's step varies: in the fundamental, and in each further order.
   */
  private static final List<Double> VARIES = List.of(0.1, 0.2, 0.3, 0.5, 0.6);

  /** No step counts for more than this logarithm of odds, since S is only a rough fit. */
  private static final double SUREST = 12;

  /**
   * A large step that is unlike the bank's may hide it, and counts no more against it than this.
   */
  private static final double HIDDEN = -2;

  /** So many readings give S as well as any more would. */
  private static final int SAMPLE = 2000;

  /** Of a finer log, only the largest steps are tried: about one in so many seconds. */
  private static final double STANDARD = 600;

  /** The readings that may hold a switching, rising. */
  final int[] tried;

  /** The step across each reading, which is 0 where it is not known. */
  private final double[][] steps;

  private final boolean[] known;

  /** For each part of a step, the index of its order. */
  private final int[] orders;

  private final RealMatrix scatter;
  private final Spread ordinary;

  /** The steps in units of the ordinary ones. */
  private final double[][] scaled;

  /** Student's distribution with a scatter matrix L·Lᵀ, of which this holds L. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Spread(double[][] root) {
    Spread(RealMatrix scatter) {
      this(new CholeskyDecomposition(scatter, 1e-6, 0).getL().getData());
    }

    /** L⁻¹·u. */
    double[] scaled(double[] step) {
      double[] scaled = step.clone();
      for (int row = 0; row < scaled.length; row++) {
        for (int column = 0; column < row; column++) {
          scaled[row] -= root[row][column] * scaled[column];
        }
        scaled[row] /= root[row][row];
      }
      return scaled;
    }

    /** The logarithm of det L. */
    double volume() {
      return IntStream.range(0, root.length).mapToDouble(n -> Math.log(root[n][n])).sum();
    }

    /** How far the logarithm of the density falls at a scaled step of that squared length. */
    double fall(double square) {
      return (FREEDOM + root.length) / 2 * Math.log(1 + square / FREEDOM);
    }
  }

  /**
   * Takes the relative changes across each reading, which may itself hold both states.
   *
   * @param changes for each order, the fundamental first
   */
  VoltageSteps(BusSeries readings, List<IntFunction<Phasor>> changes, IntPredicate chosen) {
    int count = readings.count();
    int[] parts =
        IntStream.range(0, 2 * changes.size())
            .filter(part -> part % 2 == 0 || (part > 1 && readings.hasPhasors()))
            .toArray();
    orders = Arrays.stream(parts).map(part -> part / 2).toArray();
    known = new boolean[count];
    steps = new double[count][parts.length];
    for (int i = 1; i + 1 < count; i++) {
      // One reading may be missing, as when the meter flags that of the switching.
      known[i] =
          readings.time(i + 1) - readings.time(i - 1) < 3.5 * readings.period() && chosen.test(i);
      Phasor change = Phasor.ZERO;
      for (int n = 0; known[i] && n < parts.length; n++) {
        change = parts[n] % 2 == 0 ? bounded(changes.get(orders[n]).apply(i)) : change;
        steps[i][n] = parts[n] % 2 == 0 ? change.re() : change.im();
      }
    }
    scatter = fittedScatter();
    ordinary = new Spread(scatter);
    scaled = Arrays.stream(steps).map(ordinary::scaled).toArray(double[][]::new);
    int stride = (int) Math.max(1, STANDARD / readings.period());
    tried =
        IntStream.concat(
                IntStream.range(1, count - 1).filter(i -> i % stride == 0),
                IntStream.of(largest(count / stride / 2, i -> stride > 1)))
            .distinct()
            .sorted()
            .toArray();
  }

  /** ΔV/V has no bound where the voltage turns half round, since V is taken halfway. */
  private static Phasor bounded(Phasor change) {
    return change.isFinite()
        ? change.times(1 / Math.sqrt(1 + change.absSquared() / 4))
        : Phasor.ZERO;
  }

  /** By maximum likelihood: S is the mean of w·u·uᵀ, where w = (ν + d)/(ν + uᵀS⁻¹u). */
  private RealMatrix fittedScatter() {
    int size = orders.length;
    int stride = 1 + steps.length / SAMPLE;
    int[] rows =
        IntStream.range(0, steps.length).filter(i -> known[i] && i % stride == 0).toArray();
    double[] usual = new double[size];
    Arrays.setAll(
        usual,
        n ->
            Math.pow(
                QUIETEST
                    + median(IntStream.of(rows).mapToDouble(i -> Math.abs(steps[i][n])).toArray()),
                2));
    RealMatrix fitted = MatrixUtils.createRealDiagonalMatrix(usual);
    for (int pass = 0; pass < 5; pass++) {
      Spread spread = new Spread(fitted);
      double[][] sums = new double[size][size];
      for (int i : rows) {
        double[] own = spread.scaled(steps[i]);
        double weight = (FREEDOM + size) / (FREEDOM + dot(own, own)) / rows.length;
        for (int n = 0; n < size * size; n++) {
          sums[n / size][n % size] += weight * (steps[i][n / size] * steps[i][n % size]);
        }
      }
      // Orders that move as one must not make a direction seem perfectly quiet.
      for (int n = 0; n < size; n++) {
        sums[n][n] += 0.02 * sums[n][n] + QUIETEST * QUIETEST;
      }
      fitted = MatrixUtils.createRealMatrix(sums);
    }
    return fitted;
  }

  /** The readings of so many of the largest steps in the fundamental, and of as many in all. */
  int[] largest(int count, IntPredicate chosen) {
    return IntStream.concat(
            largest(count, chosen, step -> step[0] * step[0]),
            largest(count, chosen, step -> dot(step, step)))
        .distinct()
        .toArray();
  }

  /** By how much the fundamental rises across a reading. */
  double rise(int reading) {
    return steps[reading][0];
  }

  /** A step shows across two or three readings, of which this keeps the largest. */
  private IntStream largest(int count, IntPredicate chosen, ToDoubleFunction<double[]> square) {
    double[] squares = Arrays.stream(scaled).mapToDouble(square).toArray();
    return IntStream.range(1, steps.length - 1)
        .filter(i -> squares[i] > squares[i - 1] && squares[i] >= squares[i + 1] && chosen.test(i))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -squares[i]))
        .limit(count)
        .mapToInt(i -> i);
  }

  /** The evidence for switchings that are like some that are shown. */
  Odds odds(List<Switching> shown) {
    return new Odds(shown.stream().filter(one -> known[one.within()]).toList());
  }

  /** The logarithms of the odds that a reading holds a switching. */
  final class Odds {
    private final Spread switching;
    private final double volume;

    /** g in the units of a switching's scatter. */
    private final double[] own;

    /** g over that scatter. */
    private final double[] weights;

    private final double square;

    /** Of going off and of going on, for each reading that is {@link #tried}. */
    final double[][] ofTried = new double[2][tried.length];

    /** Takes g as the median of those shown, and adds their scatter to S. */
    private Odds(List<Switching> shown) {
      double[] step = new double[orders.length];
      double[] seen = new double[orders.length];
      double[] sizes = new double[VARIES.size()];
      for (int n = 0; n < step.length; n++) {
        int part = n;
        double[] each =
            shown.stream().mapToDouble(one -> steps[one.within()][part] / one.steps()).toArray();
        step[n] = median(each);
        seen[n] =
            1.5 * median(Arrays.stream(each).map(one -> Math.abs(one - step[part])).toArray());
        sizes[orders[n]] += Math.pow(VARIES.get(orders[n]) * step[n], 2);
      }
      RealMatrix wider = scatter.copy();
      for (int n = 0; n < step.length; n++) {
        double beyond = n == 0 ? 0 : seen[n] * seen[n] - scatter.getEntry(n, n);
        wider.addToEntry(n, n, Math.max(sizes[orders[n]], beyond));
      }
      switching = new Spread(wider);
      volume = switching.volume() - ordinary.volume();
      own = switching.scaled(step);
      weights =
          new LUDecomposition(wider, 0).getSolver().solve(new ArrayRealVector(step)).toArray();
      square = dot(own, own);
      for (int n = 0; n < tried.length; n++) {
        // Only the direction that the step has can be likely.
        boolean on = along(tried[n]) > 0;
        ofTried[on ? 1 : 0][n] = within(tried[n], on);
        ofTried[on ? 0 : 1][n] = known[tried[n]] ? Math.min(ofTried[on ? 1 : 0][n], HIDDEN) : 0;
      }
    }

    /** That the bank goes on, or off, within a reading. */
    double within(int reading, boolean on) {
      if (!known[reading]) {
        return 0;
      }
      double[] here = switching.scaled(steps[reading]);
      double misfit = dot(here, here) - (on ? 2 : -2) * dot(here, own) + square;
      double odds =
          ordinary.fall(dot(scaled[reading], scaled[reading])) - switching.fall(misfit) - volume;
      // Any large step is unlikely as an ordinary one, which does not yet make it the bank's.
      double unlike = Math.max(1, misfit / (orders.length + square / 20));
      double most = Math.max(HIDDEN, SUREST * (1 - 0.7 * Math.log(unlike)));
      return Math.max(-SUREST / 2, Math.min(most, odds));
    }

    /** The switching that a reading holds. Each reading has the state of most of it. */
    Switching in(int reading, boolean on) {
      int edge = late(reading, on) > 0 ? reading + 1 : reading;
      return new Switching(edge, reading, on ? 1 : -1, within(reading, on));
    }

    /** The switching that changes the state by so many steps at the start of a reading. */
    Switching at(int edge, int change) {
      boolean on = change > 0;
      double here = within(edge, on) - against(late(edge, on));
      double before = within(edge - 1, on) - against(-late(edge - 1, on));
      return new Switching(edge, here >= before ? edge : edge - 1, change, Math.max(here, before));
    }

    /**
     * 2f − 1, for a switching after a part f of a reading. The steps across the readings before and
     * after are then (1 − f)·g and f·g.
     */
    private double late(int reading, boolean on) {
      return known[reading] ? (along(reading + 1) - along(reading - 1)) * (on ? 1 : -1) : 0;
    }

    /** The logarithm of the odds against the first half of the reading. */
    private double against(double late) {
      return late > 0 ? Math.min(SUREST, late * late * square / 4) : 0;
    }

    /** A step's projection on g, as a part of g. */
    private double along(int reading) {
      return square > 0 ? dot(steps[reading], weights) / square : 0;
    }

    /** How many steps are clearly those of a switching. */
    int clear() {
      int clear = 0;
      for (double[] odds : ofTried) {
        for (int n = 0, last = -3; n < odds.length; n++) {
          if (odds[n] > BankTrack.CLEAR) {
            clear += tried[n] - last > 2 ? 1 : 0;
            last = tried[n];
          }
        }
      }
      return clear;
    }
  }

  private static double median(double[] values) {
    return values.length == 0 ? 0 : StatUtils.percentile(values, 50);
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int n = 0; n < one.length; n++) {
      sum += one[n] * other[n];
    }
    return sum;
  }
}
