package org.harmoshare.signal.trend;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.harmoshare.signal.Percentiles;

/**
 * Holds the magnitudes that one meter logged against another's. Each array has a value for each
 * reading, or NaN. The constants are our own judgement.
 */
public final class MeterComparison {
  private static final int NEAR_READINGS = 12;

  /** Whole hours are tried as far as time zones lie apart. */
  private static final int MOST_HOURS = 14;

  /** A correlation that chance does not give a few days of readings. */
  private static final double CLEAR = 0.3;

  /** By this factor another lag must beat none. */
  private static final double BETTER = 1.5;

  /**
   * By how much the other meter reads higher, and how far the two drift apart. Both are parts of
   * the reading.
   */
  public record Difference(double gain, double drift) {}

  private MeterComparison() {}

  /**
   * The seconds by which the other meter's clock is ahead: the lag at which the changes of the two
   * correlate best. It is 0 unless another lag fits clearly better.
   */
  public static double lag(BusSeries readings, double[] ours, double[] theirs) {
    double[] one = changes(readings, ours);
    double[] other = changes(readings, theirs);
    int hour = (int) Math.round(3600 / readings.period());
    IntStream lags =
        IntStream.concat(
            IntStream.rangeClosed(-NEAR_READINGS, NEAR_READINGS),
            IntStream.rangeClosed(-MOST_HOURS, MOST_HOURS).map(hours -> hours * hour));
    int best = 0;
    double byChance = Math.max(CLEAR, 5 / Math.sqrt(readings.count()));
    double highest = Math.max(byChance, BETTER * Math.abs(correlation(one, other, 0)));
    for (int lag : lags.toArray()) {
      double here = Math.abs(correlation(one, other, lag));
      if (here > highest) {
        highest = here;
        best = lag;
      }
    }
    return best * readings.period();
  }

  /**
   * By what part f of a reading one meter is later than another. Its readings then hold 1 − f of
   * the other's and f of the one before, so f ≈ (r₁ − r₋₁) / r₀, by the correlations r at each lag.
   */
  public static double partOfReading(BusSeries readings, double[] ours, double[] theirs) {
    double[] one = changes(readings, ours);
    double[] other = changes(readings, theirs);
    return (correlation(one, other, 1) - correlation(one, other, -1)) / correlation(one, other, 0);
  }

  private static double correlation(double[] one, double[] other, int lag) {
    double both = 0;
    for (int slot = Math.max(0, -lag); slot < Math.min(one.length, one.length - lag); slot++) {
      both += one[slot] * other[slot + lag];
    }
    double squares = StatUtils.sumSq(one) * StatUtils.sumSq(other);
    return squares > 0 ? both / Math.sqrt(squares) : 0;
  }

  /** On an even grid of times, and clipped, so that a few large steps that meet are no fit. */
  private static double[] changes(BusSeries readings, double[] values) {
    IntUnaryOperator slot =
        i -> (int) Math.round((readings.time(i) - readings.time(0)) / readings.period());
    double[] changes = new double[slot.applyAsInt(values.length - 1) + 1];
    for (int i = 1; i < values.length; i++) {
      double change = values[i] - values[i - 1];
      changes[slot.applyAsInt(i)] = readings.follows(i) && Double.isFinite(change) ? change : 0;
    }
    double limit = Percentiles.of(Arrays.stream(changes).map(Math::abs).toArray(), 90);
    Arrays.setAll(changes, n -> Math.max(-limit, Math.min(limit, changes[n])));
    return changes;
  }

  /**
   * Fits y = g·x + e, with x our values and y theirs. The drift is √(Σeₙ·eₙ₋₁ / Σx²): rounding and
   * noise change from one reading to the next, so only what carries on counts.
   */
  public static Difference difference(double[] ours, double[] theirs) {
    int[] both =
        IntStream.range(0, ours.length).filter(i -> Double.isFinite(ours[i] + theirs[i])).toArray();
    double squares = Arrays.stream(both).mapToDouble(i -> ours[i] * ours[i]).sum();
    double gain = Arrays.stream(both).mapToDouble(i -> ours[i] * theirs[i]).sum() / squares;
    double[] left = Arrays.stream(both).mapToDouble(i -> theirs[i] - gain * ours[i]).toArray();
    double carried = IntStream.range(1, left.length).mapToDouble(n -> left[n] * left[n - 1]).sum();
    return new Difference(gain - 1, Math.sqrt(Math.max(0, carried / squares)));
  }
}
