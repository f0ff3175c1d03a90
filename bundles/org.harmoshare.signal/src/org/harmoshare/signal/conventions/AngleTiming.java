package org.harmoshare.signal.conventions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.harmoshare.signal.Percentiles;

/**
 * Tells angles that are snapshots from those of the mean phasor. A mean spreads a step over the
 * reading that holds it and the next. A snapshot at the end of a reading has all of it in the
 * first, and one at the start has it all in the second. The angles then lead or lag the magnitudes
 * by half a reading, which a circuit does not make them do.
 *
 * <p>Each harmonic's change of angle aₙ is fitted by least squares on the changes of all the
 * magnitudes, which gives mₙ. The lead is Σaₙ·(mₙ₊₁ − mₙ₋₁) / Σaₙ·mₙ. It is 0 for means, however
 * the loads behave, and ±1 for snapshots of loads that step at random. Noise that only the angles
 * or only the magnitudes have does not move it. A snapshot in the middle of a reading has no lead.
 */
public final class AngleTiming {
  /**
   * Means gave a lead of under 0.15 in simulated three-phase logs, and snapshots mostly 0.6 to 1.4.
   */
  private static final double LEAD = 0.3;

  /** Standard errors, which chance gives one feeder in two thousand. */
  private static final double SIGNIFICANT = 3.5;

  /** Changes are cut at this percentile, so that a few large ones do not decide. */
  private static final double LARGE = 90;

  private static final int FEWEST = 100;

  private final MeterLog log;
  private final int[] rows;

  private AngleTiming(MeterLog log) {
    this.log = log;
    rows = log.unbroken();
  }

  /** Whether any feeder shows snapshots. The angles must be in degrees, against a voltage. */
  public static boolean showsSnapshots(MeterLog log, Meter meter) {
    AngleTiming timing = new AngleTiming(log);
    List<Integer> orders =
        MeterAngles.largest(log, meter, log.ordersWithAngles(meter.channels()).tailSet(2));
    return timing.rows.length >= FEWEST
        && meter.feeders().stream()
            .anyMatch(feeder -> timing.leads(List.of(meter.voltages(), feeder), orders));
  }

  private boolean leads(List<List<Integer>> sets, List<Integer> orders) {
    RealMatrix magnitudes = magnitudes(sets, orders, 0);
    RealMatrix later = magnitudes(sets, orders, 1).subtract(magnitudes(sets, orders, -1));
    DecompositionSolver normal =
        new SingularValueDecomposition(magnitudes.transpose().multiply(magnitudes)).getSolver();
    RealVector terms = new ArrayRealVector(rows.length);
    double explained = 0;
    for (List<Integer> set : sets) {
      for (int order : orders) {
        RealVector angles =
            new ArrayRealVector(
                clipped(i -> set.stream().mapToDouble(c -> arc(c, order, i)).sum()));
        RealVector fit = normal.solve(magnitudes.preMultiply(angles));
        explained += angles.dotProduct(magnitudes.operate(fit));
        terms = terms.add(angles.ebeMultiply(later.operate(fit)));
      }
    }
    double lead = Math.abs(Arrays.stream(terms.toArray()).sum());
    return lead > LEAD * explained && lead > SIGNIFICANT * terms.getNorm();
  }

  /** The changes of the fundamental's and each order's magnitudes, so many readings later. */
  private RealMatrix magnitudes(List<List<Integer>> sets, List<Integer> orders, int later) {
    List<double[]> columns = new ArrayList<>();
    for (List<Integer> set : sets) {
      IntStream.concat(IntStream.of(1), orders.stream().mapToInt(order -> order))
          .mapToObj(h -> clipped(i -> set.stream().mapToDouble(c -> change(c, h, i + later)).sum()))
          .forEach(columns::add);
    }
    return MatrixUtils.createRealMatrix(columns.toArray(double[][]::new)).transpose();
  }

  private double change(int channel, int order, int reading) {
    return log.magnitude(channel, order, reading) - log.magnitude(channel, order, reading - 1);
  }

  /** The change of angle, weighted by the magnitude, since a small phasor's angle is noise. */
  private double arc(int channel, int order, int reading) {
    double turn = log.angle(channel, order, reading) - log.angle(channel, order, reading - 1);
    return Math.IEEEremainder(turn, 360)
        * Math.min(
            log.magnitude(channel, order, reading), log.magnitude(channel, order, reading - 1));
  }

  /** From −1 to 1 at each row, and 0 where a value is missing. */
  private double[] clipped(IntToDoubleFunction change) {
    double[] values = IntStream.of(rows).mapToDouble(change).toArray();
    double most = Percentiles.of(Arrays.stream(values).map(Math::abs).toArray(), LARGE);
    return Arrays.stream(values)
        .map(value -> Double.isFinite(value / most) ? Math.max(-1, Math.min(1, value / most)) : 0)
        .toArray();
  }
}
