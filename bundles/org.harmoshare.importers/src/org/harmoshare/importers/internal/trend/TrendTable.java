package org.harmoshare.importers.internal.trend;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.base.Texts;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.TrendBuilder;
import org.harmoshare.importers.internal.header.Header;
import org.harmoshare.importers.internal.table.Column;
import org.harmoshare.importers.internal.table.ColumnMap;
import org.harmoshare.importers.internal.table.Layout;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.Table;
import org.harmoshare.signal.Percentiles;

/** A table whose rows are the readings of a log. */
public final class TrendTable {
  /** Rows that are closer than this many seconds may be samples. */
  private static final double SHORTEST_STEP = 0.005;

  private static final int FEWEST_ORDERS = 3;

  final Source source;
  final Table table;
  final Layout layout;
  final TrendTimes times;
  final TrendHeaders headers;
  final LongForm form;
  private final double step;
  private final long orders;

  private TrendTable(Source source, Table table, Layout layout, TrendTimes times, String sheet) {
    this.source = source;
    this.table = table;
    this.layout = layout;
    this.times = times;
    headers = new TrendHeaders(source, layout, sheet);
    double[] steps = times.steps(layout.sample());

    List<Header> wide = headers.of("", layout.sample().get(0));
    boolean repeats = Percentiles.of(steps, 50) == 0;
    boolean hasHarmonics =
        wide.stream().anyMatch(header -> header.order() > 0 && header.kind() != Channel.Kind.OTHER);
    form = repeats || !hasHarmonics ? LongForm.of(layout) : LongForm.NONE;
    String firstKeys = form.header(layout.sample().get(0));
    List<Row> ofFirstKeys =
        layout.sample().stream().filter(row -> form.header(row).equals(firstKeys)).toList();
    double[] ofOneChannel =
        form.isEmpty()
            ? steps
            : Arrays.stream(times.steps(ofFirstKeys)).filter(one -> one > 0).toArray();
    step = Percentiles.of(ofOneChannel, 50);
    Map<String, Row> kinds = new LinkedHashMap<>();
    layout.sample().forEach(row -> kinds.putIfAbsent(form.header(row), row));
    orders =
        kinds.entrySet().stream()
            .limit(200)
            .flatMap(kind -> headers.of(kind.getKey(), kind.getValue()).stream())
            .filter(header -> header.role() != Header.Role.FOREIGN)
            .mapToInt(Header::order)
            .filter(order -> order > 0)
            .distinct()
            .count();
  }

  /** Nothing if its rows may be samples or orders. {@code sheet} is empty for text. */
  public static Optional<TrendTable> of(Source source, Table table, Layout layout, String sheet) {
    return TrendTimes.find(table, layout)
        .map(times -> new TrendTable(source, table, layout, times, sheet))
        .filter(TrendTable::isLog);
  }

  /** Refuses a table that has a log's orders and no time, before it is taken for samples. */
  public static void requireTime(Table table, Layout layout) {
    long orders =
        layout.headings().names().stream()
            .map(Header::of)
            .filter(header -> header.order() > 1 && !header.unit().symbol().isEmpty())
            .map(Header::order)
            .distinct()
            .count();
    if (layout.axis() == null && orders > 1) {
      throw new BadInputException(
          table.name(),
          tr(
              "it has harmonic orders, and no column of dates and times. Name that column with {0}.",
              SettingName.option(ColumnMap.OPTION).at("HEADER=time")));
    }
  }

  /** Whether any column has a harmonic order. */
  public boolean hasOrders() {
    return orders > 0;
  }

  public void readInto(TrendBuilder trend) throws IOException {
    times.settleDateOrder(source, layout);
    new TrendRows(this).read(trend, step);
  }

  /** Why no trend came of it. */
  public BadInputException refusal() {
    List<String> titles =
        IntStream.range(0, headers.width())
            .filter(c -> !times.uses(c))
            .limit(4)
            .mapToObj(c -> Texts.excerpt(headers.title(c)))
            .toList();
    return new BadInputException(
        table.name(),
        hasOrders()
            ? tr(
                "none of its columns, such as {0}, is the average of a harmonic voltage or current by its header. Say what they hold with {1} or {2}.",
                titles, SettingName.option("quantity"), SettingName.option(ColumnMap.OPTION))
            : tr(
                "this is a log with a row every {0} s, and none of its columns, such as {1}, has a harmonic order. Export the single orders, or say which columns hold them with {2}.",
                Texts.number(step), titles, SettingName.option(ColumnMap.OPTION)));
  }

  private boolean isLog() {
    boolean rated = source.options().has("sample-rate");
    Column axis = layout.axis();
    if (axis != null
        && axis.isOrder()
        && layout.cells(axis.index()).distinct().count() == layout.sample().size()) {
      return false;
    }
    if (Double.isNaN(step)) {
      // One time alone: a reading, unless its orders run down the rows.

      return orders >= FEWEST_ORDERS
          && (axis == null || !axis.isOrder() || layout.sample().size() >= Layout.HEAD / 10);
    }
    return (orders >= (rated ? FEWEST_ORDERS : 1) && step >= SHORTEST_STEP)
        || (times.isStated() && step >= 60)
        || (times.isDated() && step >= 1 && !rated && form.isEmpty());
  }
}
