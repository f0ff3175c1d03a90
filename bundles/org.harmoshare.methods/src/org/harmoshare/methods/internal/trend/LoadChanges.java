package org.harmoshare.methods.internal.trend;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.harmoshare.core.method.Readings;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;

/**
 * The largest changes of the metered loads from one reading to the next, while the bank stays in
 * one state.
 */
final class LoadChanges {
  /** This part of each feeder's changes is used: 100 in a week of 10-minute values. */
  private static final double LARGEST = 0.1;

  private static final double DAY = 86_400;

  /** The later reading of each. */
  final int[] readings;

  private final Readings all;
  private final RealMatrix loads;

  /** Takes values at the changes to their least-squares factors on the loads' changes. */
  private final RealMatrix inverse;

  private LoadChanges(Readings all, int[] readings, double[][] changes) {
    this.all = all;
    this.readings = readings;
    loads =
        MatrixUtils.createRealMatrix(
            Arrays.stream(readings).mapToObj(i -> changes[i]).toArray(double[][]::new));
    inverse = new SingularValueDecomposition(loads).getSolver().getInverse();
  }

  /** By state; none for one with fewer than {@code fewest}. */
  static Map<Integer, LoadChanges> of(LoggedModes modes, List<String> feeders, int fewest) {
    Readings all = modes.readings();
    double[][] changes = new double[all.count()][feeders.size()];
    BitSet large = new BitSet();
    for (int k = 0; k < feeders.size(); k++) {
      double[] sizes = new double[all.count()];
      for (int i = 1; i < all.count(); i++) {
        changes[i][k] =
            isClean(all, i) ? modes.load(feeders.get(k), i) - modes.load(feeders.get(k), i - 1) : 0;
        sizes[i] = Math.abs(changes[i][k]);
      }
      double least = Percentiles.of(sizes, 100 * (1 - LARGEST));
      IntStream.range(0, sizes.length).filter(i -> sizes[i] > least).forEach(large::set);
    }
    Map<Integer, LoadChanges> byState = new TreeMap<>();
    for (int state : all.states()) {
      int[] chosen = large.stream().filter(i -> all.state(i) == state).toArray();
      if (chosen.length >= fewest) {
        byState.put(state, new LoadChanges(all, chosen, changes));
      }
    }
    return byState;
  }

  /** The day of the trend on which a change lies. */
  int day(int change) {
    return (int) ((all.time(readings[change]) - all.time(0)) / DAY);
  }

  /** The part of a value at each change that the loads' changes account for. */
  Phasor[] explained(Phasor[] values) {
    double[] re =
        loads.operate(inverse.operate(Arrays.stream(values).mapToDouble(Phasor::re).toArray()));
    double[] im =
        loads.operate(inverse.operate(Arrays.stream(values).mapToDouble(Phasor::im).toArray()));
    return IntStream.range(0, values.length)
        .mapToObj(n -> new Phasor(re[n], im[n]))
        .toArray(Phasor[]::new);
  }

  /** A reading next to a switching may hold some of both states. */
  private static boolean isClean(Readings all, int reading) {
    int state = all.state(reading);
    return all.follows(reading)
        && all.state(reading - 1) == state
        && all.state(Math.max(0, reading - 2)) == state
        && all.state(Math.min(all.count() - 1, reading + 1)) == state;
  }
}
