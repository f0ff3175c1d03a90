package org.harmoshare.importers.internal.trend;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.FilePart;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.TrendBuilder;
import org.harmoshare.importers.internal.Names;
import org.harmoshare.importers.internal.header.Header;
import org.harmoshare.importers.internal.table.Column;
import org.harmoshare.importers.internal.table.ColumnMap;
import org.harmoshare.importers.internal.table.Layout;
import org.harmoshare.importers.internal.table.Numbers;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of a log. */
final class TrendRows {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(min|max|avg|average|mean|med|moy|mittel|prom|total|sum|soma|std|desv|percentil|p9\\d|cp9\\d|9\\d ?%|limit|count).*");

  /** The most sets of keys in a table of the long form. */
  private static final int MOST_KEYS = 20_000;

  /** After so many values, their whole count is estimated, so that too many are refused at once. */
  private static final int FORESIGHT = 1 << 20;

  /** The rows of one reading lie within this part of the period. */
  private static final double POLLING = 0.1;

  private final Source source;
  private final Table table;
  private final Layout layout;
  private final TrendTimes times;
  private final TrendHeaders headers;
  private final LongForm form;
  private final Marks marks = new Marks();
  private final BitSet taken = new BitSet();
  private final Map<String, RowValues> byKeys = new LinkedHashMap<>();
  private final NavigableSet<Double> instants = new TreeSet<>();
  private final Set<Double> repeated = new HashSet<>();
  private final Set<String> unassigned = new LinkedHashSet<>();
  private @Nullable Numbers numbers;

  TrendRows(TrendTable log) {
    source = log.source;
    table = log.table;
    layout = log.layout;
    times = log.times;
    headers = log.headers;
    form = log.form;
  }

  void read(TrendBuilder trend, double step) throws IOException {
    takeMarks();
    Layout fitted = new Layout(layout.axis(), layout.columns(), headers.width(), layout.sample());
    Row untimed = null;
    long before = trend.size();
    long count = 0;
    boolean foreseen = false;
    try (Table.Rows rows = table.openFrom(layout.sample().get(0).line(), likelyMark())) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (!layout.holds(row)) {
          continue;
        }
        source.progress(rows.fraction());
        if (!times.isOn(row)) {
          untimed = untimed == null && !isAside(row) ? row : untimed;
          continue;
        }
        if (untimed != null) {
          throw times.notATime(untimed);
        }
        if (!endsInRemark(row)) {
          fitted.requireFit(row, table);
        }
        read(row, trend, step);
        if (++count >= Layout.HEAD
            && !foreseen
            && trend.size() - before > FORESIGHT
            && form.isEmpty()) {
          foreseen = true;
          trend.requireRoom(
              before + (long) (0.95 * table.lines() / count * (trend.size() - before)));
        }
      }
    }
    if (untimed != null) {
      source.warn(tr("the rows from line {0} on have no time, and are left out.", untimed.line()));
    }
    warn(trend);
  }

  /** A wrong guess only costs time. */
  private char likelyMark() {
    return layout.sample().stream()
            .limit(20)
            .flatMap(row -> row.cells().stream())
            .anyMatch(cell -> cell.matches(" *-?\\d+,\\d+ *"))
        ? ','
        : '.';
  }

  private void read(Row row, TrendBuilder trend, double step) {
    RowValues values = values(row, trend);
    double time = instant(values.clock().unbroken(times.read(row)), step);
    marks.read(row, time, trend);
    if (values.read(row, time) && repeated.add(time) && !(repeated.size() * step <= 3600 + step)) {
      throw new BadInputException(
          table.place(row.line()),
          tr(
              "it gives other values for a channel and a time than an earlier row or sheet, as many before it do. Keep each meter in a file of its own, or choose a sheet with {0}.",
              SettingName.option("sheet")));
    }
  }

  /**
   * A database stamps each channel as it is polled, so the rows of one reading are a moment apart.
   */
  private double instant(double time, double step) {
    if (form.isEmpty() || !(step >= 1)) {
      return time;
    }
    Double near = instants.higher(time - POLLING * step);
    if (near != null && near < time + POLLING * step) {
      return near;
    }
    instants.add(time);
    return time;
  }

  private void warn(TrendBuilder trend) {
    headers.repairs().forEach(source::warn);
    if (byKeys.values().stream().anyMatch(values -> values.clock().happened())) {
      source.warn(
          tr(
              "its clock goes back by an hour. Every reading is kept, on the clock that the file begins with."));
    }
    List<String> empty = new ArrayList<>();
    byKeys.forEach(
        (keys, values) -> values.empty().forEach(title -> empty.add((keys + " " + title).strip())));
    if (!empty.isEmpty()) {
      source.warn(
          tr(
              "columns that hold no number are left out ({0}): {1}.",
              empty.size(), empty.stream().limit(5).toList()));
    }
    if (!repeated.isEmpty()) {
      source.warn(tr("a time comes twice, as when clocks go back; the later reading is used."));
    }
    List<String> unknown =
        unassigned.stream().filter(title -> !title.matches("(?i)[pqs](?!\\p{L}).*")).toList();
    if (!unknown.isEmpty() && !trend.isEmpty()) {
      source.warn(
          tr(
              "{0} columns, such as \"{1}\", have an order but name no voltage or current, and are left out. Say what they hold with {2}.",
              unknown.size(), unknown.get(0), SettingName.option(ColumnMap.OPTION)));
    }
  }

  /** A remark in the last column may hold the separator. */
  private boolean endsInRemark(Row row) {
    String last = row.cell(headers.width() - 1);
    return row.cells().size() > headers.width()
        && last.length() > 1
        && Character.isLetter(last.charAt(0));
  }

  /**
   * A summary, a title, or the header again. Any other row with no time is a fault if readings
   * follow it.
   */
  private boolean isAside(Row row) {
    String label = row.filled().stream().findFirst().orElse("");
    return SUMMARY.matcher(Names.plain(label)).matches()
        || IntStream.range(0, row.width())
            .noneMatch(c -> !times.uses(c) && Numbers.isValue(row.cell(c)));
  }

  private void takeMarks() {
    List<Header> own = headers.of("", layout.sample().get(0));
    List<Row> timed = layout.sample().stream().filter(times::isOn).toList();
    for (int c = 0; c < headers.width(); c++) {
      Header header = own.get(c);
      boolean plain =
          header.order() < 0
              && header.unit().symbol().isEmpty()
              && header.role() == Header.Role.MAGNITUDE;
      boolean ignored = headers.name(c).equalsIgnoreCase(ColumnMap.IGNORE);
      String name = headers.name(c).equalsIgnoreCase("status") ? headers.title(c) : headers.name(c);
      String meaning = "";
      if (times.uses(c)) {
        meaning = tr("time");
      } else if (form.uses(c)) {
        meaning = tr("what each row is of");
      } else if (plain && marks.takeFlag(c, headers.name(c))) {
        meaning = tr("flag");
      } else if (plain
          && !ignored
          && header.named()
          && header.kind() == Channel.Kind.OTHER
          && !Column.of(c, name, "").isIndex()
          && marks.takeStatus(c, name, timed)) {
        meaning = tr("status");
      }
      if (!meaning.isEmpty() || ignored) {
        taken.set(c);
        describe(headers.title(c), ignored ? tr("as was asked") : meaning, !ignored);
      }
    }
  }

  private RowValues values(Row row, TrendBuilder trend) {
    String keys = form.header(row);
    RowValues known = byKeys.get(keys);
    if (known != null) {
      return known;
    }
    if (byKeys.size() >= MOST_KEYS) {
      throw new BadInputException(
          table.place(row.line()),
          tr("a table may have at most {0} channels and orders.", MOST_KEYS));
    }
    TrendColumns columns =
        new TrendColumns(headers.of(keys, row), c -> !taken.get(c) && !headers.title(c).isEmpty());
    for (TrendColumns.Entry entry : columns.entries()) {
      describe(keys + " " + headers.title(entry.column()), entry.meaning(), true);
    }
    columns.leftOut().forEach((c, why) -> describe(keys + " " + headers.title(c), why, false));
    columns.unassigned().forEach(c -> unassigned.add((keys + " " + headers.title(c)).strip()));
    numbers = numbers != null ? numbers : numbers(columns.entries());
    RowValues values = new RowValues(columns.entries(), headers, numbers, trend);
    byKeys.put(keys, values);
    return values;
  }

  /** By the columns that are read; the others count only where those leave doubt. */
  private Numbers numbers(List<TrendColumns.Entry> entries) {
    String option = source.options().text("decimal");
    List<Row> used = new ArrayList<>();
    for (Row row : layout.sample()) {
      List<String> cells =
          entries.stream()
              .filter(entry -> !row.typed().get(entry.column()))
              .map(entry -> row.cell(entry.column()))
              .toList();
      used.add(Row.ofText(row.line(), cells));
    }
    try {
      return Numbers.of(
          table, entries.isEmpty() && !form.isEmpty() ? layout.sample() : used, option);
    } catch (BadInputException doubt) {
      return Numbers.of(table, layout.sample(), option);
    }
  }

  private void describe(String title, String meaning, boolean used) {
    source.describe(new FilePart(FilePart.Kind.COLUMN, title.strip(), meaning, used));
  }
}
