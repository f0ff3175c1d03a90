package org.harmoshare.core.results;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.Series;
import org.harmoshare.signal.Percentiles;
import org.jspecify.annotations.Nullable;

/**
 * One share through a long record.
 *
 * @param overLimit of only those steps in which a limit on this order is broken; null if no limits
 *     were given
 */
public record ShareHistory(
    Share.Key key, List<Series.Point> points, Statistics always, @Nullable Statistics overLimit) {
  /** Of the signed share, over the steps in which it is determined; NaN if there is none. */
  public record Statistics(int steps, double mean, double p5, double p50, double p95) {
    /** Of the values that are not NaN. */
    public static Statistics of(double[] values) {
      DoubleSummaryStatistics known =
          Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
      return new Statistics(
          (int) known.getCount(),
          known.getCount() == 0 ? Double.NaN : known.getAverage(),
          Percentiles.of(values, 5),
          Percentiles.of(values, 50),
          Percentiles.of(values, 95));
    }
  }
}
