package org.harmoshare.importers.internal.trend;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.TrendBuilder;
import org.harmoshare.importers.internal.Unit;
import org.harmoshare.importers.internal.header.HeaderUnit;
import org.harmoshare.importers.internal.table.Column;
import org.harmoshare.importers.internal.table.Numbers;
import org.harmoshare.importers.internal.table.Row;

/** Puts the cells of the rows that share one set of keys into a trend. */
final class RowValues {
  /** What meters write for a value that they do not have. */
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)[-– *?.]*|#?n/?[adv]|n\\.[ad]\\.|nan|null|none|ol|over|[-+]?inf|invalid|unavailable|unknown|-9{3,}([.,][09]*)?|[-+]?[\\d.,]+e\\+?0?[3-9]\\d");

  private record Feed(TrendColumns.Entry entry, Column column, TrendBuilder.Series series) {}

  private final Numbers numbers;
  private final List<Feed> feeds = new ArrayList<>();
  private final BitSet filled = new BitSet();
  private final ClockChange clock = new ClockChange();

  /**
   * The fundamentals of the channels that are in percent of their RMS, and have none of their own.
   */
  private final Map<Channel, TrendBuilder.Series> implied = new LinkedHashMap<>();

  RowValues(
      List<TrendColumns.Entry> entries, TrendHeaders headers, Numbers numbers, TrendBuilder trend) {
    this.numbers = numbers;
    for (TrendColumns.Entry entry : entries) {
      Unit unit = new Unit(entry.unit().symbol(), entry.unit().factor());
      Column column = new Column(entry.column(), headers.title(entry.column()), unit);
      feeds.add(
          new Feed(entry, column, trend.series(entry.channel(), entry.part(), entry.order())));
      if (entry.unit().symbol().equals(HeaderUnit.OF_RMS)
          && entry.part() == Trend.Part.MAGNITUDE
          && entries.stream()
              .noneMatch(other -> other.order() == 1 && other.channel().equals(entry.channel()))) {
        implied.put(entry.channel(), trend.series(entry.channel(), Trend.Part.MAGNITUDE, 1));
      }
    }
  }

  /** The titles of the columns in which no row had a number. */
  List<String> empty() {
    return IntStream.range(0, feeds.size())
        .filter(f -> !filled.get(f))
        .mapToObj(f -> feeds.get(f).column().name())
        .toList();
  }

  ClockChange clock() {
    return clock;
  }

  /**
   * Returns whether it replaced other magnitudes of the same time. Only a magnitude's cell can be a
   * fault.
   */
  boolean read(Row row, double time) {
    boolean replaced = false;
    Map<Channel, Double> squares = new HashMap<>();
    for (int f = 0; f < feeds.size(); f++) {
      Feed feed = feeds.get(f);
      boolean magnitude = feed.entry().part() == Trend.Part.MAGNITUDE;
      double value = numbers.orNaN(row, feed.column());
      if ((Double.isNaN(value) || value <= -999)
          && MISSING.matcher(row.cell(feed.column().index())).matches()) {
        value = Double.NaN;
      } else if (Double.isNaN(value) && magnitude) {
        value = numbers.read(row, feed.column());
      }
      if (!Double.isNaN(value)) {
        filled.set(f);
      }
      replaced |= feed.series().put(time, value) && magnitude;
      if (magnitude && !implied.isEmpty() && !Double.isNaN(value)) {
        squares.merge(feed.entry().channel(), value * value, Double::sum);
      }
    }
    implied.forEach(
        (channel, series) ->
            series.put(time, Math.sqrt(1e4 - squares.getOrDefault(channel, Double.NaN))));
    return replaced;
  }
}
