package org.harmoshare.core;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.harmoshare.base.Texts;
import org.harmoshare.core.method.Quantity;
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

  /**
   * Some histories as text, headings first: those of the voltage, or else all.
   *
   * @deprecated kept for programs that call it; a report lays results out from their numbers
   */
  @Deprecated
  public static List<List<String>> rows(List<ShareHistory> histories) {
    boolean voltage =
        histories.stream().anyMatch(history -> history.key().quantity() == Quantity.VOLTAGE);
    DoubleFunction<String> text = value -> Double.isNaN(value) ? "–" : Texts.fixed(value, 1);
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    tr("Order"),
                    tr("Party"),
                    tr("Mean"),
                    "P5",
                    "P50",
                    "P95",
                    tr("Steps over limit"),
                    tr("Mean then"))));
    for (ShareHistory history :
        histories.stream()
            .filter(one -> !voltage || one.key().quantity() == Quantity.VOLTAGE)
            .toList()) {
      Statistics all = history.always();
      Statistics over = history.overLimit();
      rows.add(
          List.of(
              ShareTable.heading(Objects.requireNonNullElse(history.key().order(), 0))
                  + " "
                  + history.key().phase(),
              ShareTable.label(history.key().party()),
              text.apply(all.mean()),
              text.apply(all.p5()),
              text.apply(all.p50()),
              text.apply(all.p95()),
              over == null ? "–" : over.steps() + "/" + all.steps(),
              text.apply(over == null ? Double.NaN : over.mean())));
    }
    return rows;
  }
}
