package org.harmoshare.core.compliance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.Percentiles;

/**
 * A log's 3 s values, day by day. Those within a 10-minute value that does not count are left out
 * with it.
 */
final class BriefValues {
  private static final double PERIOD = 3;
  private static final double DAY = 86_400;

  /** A day that has lost more than this part of its values is not complete. */
  private static final double MOST_LOST = 0.1;

  /** The percentile of one day. */
  record Daily(double percent, Compliance.Run run) {}

  private final Trend log;
  private final int parts;

  /** The readings of each complete day or, if there is none, of each part of one. */
  private final List<int[]> days;

  private BriefValues(Trend log, int parts, IntStream readings) {
    this.log = log;
    this.parts = parts;
    List<int[]> all =
        readings
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> Math.floor((log.time(i) - log.time(0)) / DAY + 1e-7),
                    TreeMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .map(day -> day.stream().mapToInt(i -> i).toArray())
            .filter(day -> day.length >= parts)
            .toList();
    List<int[]> complete =
        all.stream().filter(day -> day.length * log.period() >= (1 - MOST_LOST) * DAY).toList();
    days = complete.isEmpty() ? all : complete;
  }

  /** Nothing unless the log's period is 3 s, or a whole part of that. */
  static Optional<BriefValues> of(TenMinuteValues values, int[] valid) {
    return values
        .source()
        .filter(
            log ->
                log.period() < 1.01 * PERIOD
                    && Math.abs(PERIOD / log.period() - Math.rint(PERIOD / log.period())) < 0.01)
        .map(
            log ->
                new BriefValues(
                    log,
                    (int) Math.rint(PERIOD / log.period()),
                    Arrays.stream(valid)
                        .flatMap(i -> values.parts(i).stream().mapToInt(part -> part))));
  }

  /**
   * The day on which a percentile of some orders together is highest.
   *
   * @param base what they are a percentage of; NaN for each reading's own fundamental
   */
  Optional<Daily> worst(
      int channel, Set<Integer> orders, double base, double percentile, double bound) {
    if (Collections.disjoint(orders, log.orders(channel))) {
      return Optional.empty();
    }
    double[] magnitudes = log.magnitudes(channel, orders);
    float[] fundamental = log.values(Trend.Part.MAGNITUDE, channel, 1);
    List<Daily> each = new ArrayList<>();
    for (int[] day : days) {
      double[] percents = new double[day.length / parts];
      int over = 0;
      for (int n = 0; n < percents.length; n++) {
        double squares = 0;
        for (int part = n * parts; part < (n + 1) * parts; part++) {
          double ratio =
              magnitudes[day[part]] / (Double.isNaN(base) ? fundamental[day[part]] : base);
          // An order that a meter left blank was too small for it to show.
          squares += Double.isFinite(ratio) ? ratio * ratio : 0;
        }
        percents[n] = 100 * Math.sqrt(squares / parts);
        over += percents[n] > bound * (1 + 1e-6) ? 1 : 0;
      }
      each.add(
          new Daily(
              Percentiles.of(percents, percentile),
              new Compliance.Run(
                  log.time(day[0]),
                  log.time(day[day.length - 1]) + log.period(),
                  100.0 * over / percents.length)));
    }
    return each.stream().max(Comparator.comparingDouble(Daily::percent));
  }
}
