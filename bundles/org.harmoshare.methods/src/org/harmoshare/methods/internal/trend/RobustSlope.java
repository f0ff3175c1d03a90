package org.harmoshare.methods.internal.trend;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.harmoshare.signal.Phasor;

/**
 * The complex factor that takes x to y, with Cauchy weights so that a few odd rows do not move it.
 * It is found through an instrument, which goes with x and not with what else moves y.
 */
final class RobustSlope {
  private static final int PASSES = 12;

  /** Rows of one group may err together, as those of one day do. */
  record Row(Phasor y, Phasor x, Phasor instrument, int group) {}

  private final List<Row> rows;
  private final double[] weights;
  private final Phasor slope;

  RobustSlope(List<Row> rows) {
    this.rows = rows;
    weights = new double[rows.size()];
    Arrays.fill(weights, 1);
    double[] squares = new double[weights.length];
    Phasor found = solve(row -> true);
    for (int pass = 1; pass < PASSES; pass++) {
      for (int r = 0; r < squares.length; r++) {
        squares[r] = residual(rows.get(r), found);
      }
      double[] sorted = squares.clone();
      Arrays.sort(sorted);
      double scale = sorted.length == 0 ? 0 : 4 * sorted[sorted.length / 2];
      Arrays.setAll(weights, r -> scale > 0 ? 1 / (1 + squares[r] / scale) : 1);
      Phasor earlier = found;
      found = solve(row -> true);
      if (found.minus(earlier).abs() < 1e-4 * found.abs()) {
        break;
      }
    }
    slope = found;
  }

  Phasor slope() {
    return slope;
  }

  /** The part of y that it explains. */
  double fit() {
    double left = 0;
    double all = 0;
    for (int r = 0; r < weights.length; r++) {
      left += weights[r] * residual(rows.get(r), slope);
      all += weights[r] * rows.get(r).y().absSquared();
    }
    return 1 - left / all;
  }

  /** The jackknife's standard error, from leaving out one group at a time. */
  double error() {
    SortedMap<Integer, Phasor[]> groups = new TreeMap<>();
    Phasor[] all = {Phasor.ZERO, Phasor.ZERO};
    for (int r = 0; r < weights.length; r++) {
      add(
          r,
          groups.computeIfAbsent(
              rows.get(r).group(), unused -> new Phasor[] {Phasor.ZERO, Phasor.ZERO}));
      add(r, all);
    }
    List<Phasor> without =
        groups.values().stream()
            .map(one -> all[0].minus(one[0]).over(all[1].minus(one[1])))
            .toList();
    Phasor mean = without.stream().reduce(Phasor.ZERO, Phasor::plus).times(1.0 / without.size());
    return Math.sqrt(
        without.stream().mapToDouble(one -> one.minus(mean).absSquared()).sum()
            * (without.size() - 1)
            / without.size());
  }

  /** From some of the rows, with the weights that all of them gave. */
  Phasor solve(Predicate<Row> wanted) {
    Phasor[] sums = {Phasor.ZERO, Phasor.ZERO};
    for (int r = 0; r < weights.length; r++) {
      if (wanted.test(rows.get(r))) {
        add(r, sums);
      }
    }
    return sums[0].over(sums[1]);
  }

  private void add(int r, Phasor[] sums) {
    Row row = rows.get(r);
    Phasor lever = row.instrument().conjugate().times(weights[r]);
    sums[0] = sums[0].plus(row.y().times(lever));
    sums[1] = sums[1].plus(row.x().times(lever));
  }

  private static double residual(Row row, Phasor slope) {
    return row.y().minus(row.x().times(slope)).absSquared();
  }
}
