package org.harmoshare.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.plots.TrendCharts;
import org.harmoshare.charts.plots.TrendLines;
import org.harmoshare.core.Engine;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.TrendBuilder;

/**
 * Times the frames of a pan through a week of one-minute values on six channels, at the size of a
 * full screen.
 */
public final class ExplorerBenchmark {
  private static final int MINUTES = 7 * 1440;
  private static final int FRAMES = 60;
  private static final int WIDTH = 1250;
  private static final int HEIGHT = 780;

  private ExplorerBenchmark() {}

  /** It takes no arguments. */
  public static void main(String[] arguments) {
    Trend trend = week();
    TrendLines lines =
        new TrendLines(
            trend,
            IntStream.range(0, 6).mapToObj(channel -> new TrendLines.Choice(channel, 0)).toList(),
            channel -> 1,
            true,
            List.of());
    System.out.println("| In view | Six lines | Heat map of 49 orders |");
    for (double days : new double[] {6.5, 1, 0.1}) {
      double span = days * 86_400;
      System.out.printf(
          Locale.ROOT,
          "| %s days | %.0f ms | %.0f ms |%n",
          days,
          frame(lines, span, from -> lines.chart(from, from + span, WIDTH / 2)),
          frame(lines, span, from -> TrendCharts.spectrogram(trend, 0, from, from + span)));
    }
  }

  /** In milliseconds. */
  private static double frame(TrendLines lines, double span, DoubleFunction<Chart> at) {
    double step = (lines.end() - lines.start() - span) / FRAMES;
    return 1e3
        / FRAMES
        * Stopwatch.median(
            2,
            () ->
                IntStream.range(0, FRAMES)
                    .forEach(n -> at.apply(lines.start() + n * step).image(WIDTH, HEIGHT, 1)));
  }

  private static Trend week() {
    Random random = new Random(1);
    TrendBuilder builder = new TrendBuilder("", warning -> {});
    for (int c = 0; c < 6; c++) {
      for (int order = 1; order <= Engine.MAX_ORDER; order++) {
        TrendBuilder.Series series =
            builder.series(
                Channel.of((c < 3 ? "V" : "I") + c % 3, c < 3 ? "V" : "A"),
                Trend.Part.MAGNITUDE,
                order);
        for (int minute = 0; minute < MINUTES; minute++) {
          series.put(
              1.77e9 + 60 * minute,
              order == 1 ? 230 : (2 + c + Math.sin(minute / 229.0) + random.nextDouble()) / order);
        }
      }
    }
    return builder.build();
  }
}
