package org.harmoshare.importers.internal.trend;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.Names;
import org.harmoshare.importers.internal.Unit;
import org.harmoshare.importers.internal.table.Column;
import org.harmoshare.importers.internal.table.DateOrder;
import org.harmoshare.importers.internal.table.DateText;
import org.harmoshare.importers.internal.table.Headings;
import org.harmoshare.importers.internal.table.Layout;
import org.harmoshare.importers.internal.table.Numbers;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.Table;
import org.harmoshare.importers.internal.table.TimeStamps;
import org.jspecify.annotations.Nullable;

/** The times of a log's rows: a date and a time in one column or in two, or a number. */
final class TrendTimes {
  private static final double DAY = 86_400;

  /** The day that spreadsheets count as 1970's first. */
  private static final double EPOCH_DAY = 25_569;

  private static final int LOOKED_AT = 40;

  private final Table table;
  private final Numbers numbers;
  private final Column column;

  /** That of the date, where it has a column of its own. */
  private final int date;

  private final boolean dated;
  private final double origin;
  private DateOrder order = DateOrder.DMY;
  private @Nullable TimeStamps stamps;

  private TrendTimes(
      Table table, Numbers numbers, Column column, int date, boolean dated, double origin) {
    this.table = table;
    this.numbers = numbers;
    this.column = column;
    this.date = date;
    this.dated = dated;
    this.origin = origin;
  }

  static Optional<TrendTimes> find(Table table, Layout layout) {
    List<Row> rows = layout.sample().subList(0, Math.min(LOOKED_AT, layout.sample().size()));
    Headings headings = layout.headings();
    List<Integer> columns =
        IntStream.range(0, headings.width()).filter(c -> !headings.isIgnored(c)).boxed().toList();
    Numbers numbers = new Numbers(table, '.');
    // A duration, and the start of a database's query, are written as times too, but do not change.
    Comparator<Integer> changingFirst =
        Comparator.comparing(c -> layout.cells(c).distinct().limit(2).count() < 2);
    int date =
        columns.stream()
            .filter(c -> most(rows, c, TrendTimes::hasDate))
            .min(changingFirst)
            .orElse(-1);
    int time =
        columns.stream()
            .filter(c -> most(rows, c, cell -> TimeStamps.isDateTime(cell) && !hasDate(cell)))
            .min(changingFirst)
            .orElse(-1);
    boolean whole =
        date >= 0 && (time < 0 || layout.cells(date).anyMatch(TrendTimes::isPastMidnight));
    if (whole || time >= 0) {
      int own = whole ? date : time;
      Column column = new Column(own, headings.title(own), Unit.NONE);
      return Optional.of(new TrendTimes(table, numbers, column, whole ? -1 : date, true, 0));
    }
    return columns.stream()
        .map(c -> Column.of(c, headings.names().get(c), headings.units().cell(c)))
        .filter(
            one ->
                one.isTime()
                    || Names.plain(one.name()).matches("date|data|fecha|datum|epoch|unix|utc"))
        .findFirst()
        .flatMap(one -> ofNumbers(table, rows, one));
  }

  /** Whether a column is one of these. */
  boolean uses(int index) {
    return index == column.index() || index == date;
  }

  /**
   * Whether the file says what its times are, so that they cannot be those of samples in another
   * unit.
   */
  boolean isStated() {
    return dated || origin != 0 || !column.unit().symbol().isEmpty();
  }

  boolean isDated() {
    return dated;
  }

  boolean isOn(Row row) {
    return dated ? TimeStamps.isDateTime(text(row)) : !Double.isNaN(numbers.orNaN(row, column));
  }

  /** In seconds, from 1970 if there is a date. */
  double read(Row row) {
    if (!dated) {
      double seconds = numbers.read(row, column);
      return origin == 0 ? seconds : Math.rint(origin + seconds);
    }
    Row joined = Row.ofText(row.line(), List.of(text(row)));
    stamps =
        stamps != null
            ? stamps
            : new TimeStamps(new Column(0, column.name(), Unit.NONE), numbers, joined, order);
    return stamps.read(joined) + stamps.origin();
  }

  BadInputException notATime(Row row) {
    return numbers.fault(
        row.line(), column, tr("\"{0}\" is not a date and time.", Texts.excerpt(text(row))));
  }

  /** From each of the first rows to the next, whichever way they run. */
  double[] steps(List<Row> rows) {
    try {
      double[] times =
          times(rows.stream().filter(this::isOn).limit(10L * LOOKED_AT).toList(), DateOrder.DMY);
      return IntStream.range(1, times.length)
          .mapToDouble(i -> Math.abs(times[i] - times[i - 1]))
          .toArray();
    } catch (BadInputException e) {
      return new double[0];
    }
  }

  void settleDateOrder(Source source, Layout layout) throws IOException {
    List<Row> rows = new ArrayList<>(layout.sample().stream().filter(this::isOn).toList());
    String first = dated && !rows.isEmpty() ? DateText.date(text(rows.get(0))) : "";
    if (DateOrder.isOpen(source, first)) {
      nextDay(layout, first).ifPresent(rows::add);
    }
    order = DateOrder.of(source, first, way -> times(rows, way), false);
  }

  private Optional<Row> nextDay(Layout layout, String first) throws IOException {
    try (Table.Rows rows = table.open()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (layout.holds(row) && isOn(row) && !DateText.date(text(row)).equals(first)) {
          return Optional.of(row);
        }
      }
    }
    return Optional.empty();
  }

  private double[] times(List<Row> rows, DateOrder way) {
    TrendTimes trial = new TrendTimes(table, numbers, column, date, dated, origin);
    trial.order = way;
    return rows.stream().mapToDouble(trial::read).toArray();
  }

  /** Spreadsheets leave the time out at midnight. */
  private String text(Row row) {
    String own = row.cell(column.index());
    if (date >= 0) {
      String day = DateText.date(row.cell(date));
      return day.isEmpty() ? row.cell(date) + " ; " + own : day + " " + own;
    }
    return own.indexOf(':') < 0 && hasDate(own) ? own + " 00:00" : own;
  }

  /** Seconds or another stated unit, a spreadsheet's days, or the milliseconds since 1970. */
  private static Optional<TrendTimes> ofNumbers(Table table, List<Row> rows, Column column) {
    int index = column.index();
    boolean comma =
        rows.stream()
            .anyMatch(row -> !row.typed().get(index) && row.cell(index).matches("\\d+,\\d+"));
    Numbers numbers = new Numbers(table, comma ? ',' : '.');
    double[] values =
        rows.stream()
            .mapToDouble(row -> numbers.orNaN(row, column))
            .filter(Double::isFinite)
            .toArray();
    if (values.length == 0) {
      return Optional.empty();
    }
    String written = Names.plain(column.unit().symbol());
    boolean days = written.isEmpty() && areSpreadsheetDays(values);
    Unit unit = new Unit(written, days ? DAY : secondsPerUnit(column.unit(), values[0]));
    double origin = days ? -EPOCH_DAY * DAY : 0;
    return Optional.of(new TrendTimes(table, numbers, column.in(unit), -1, false, origin));
  }

  /** From 1982 to 2119, with more than twenty readings a day. */
  private static boolean areSpreadsheetDays(double[] values) {
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    return values[0] > 30_000
        && values[0] < 80_000
        && all.getMax() - all.getMin() < values.length / 20.0;
  }

  private static double secondsPerUnit(Unit unit, double first) {
    String written = Names.plain(unit.symbol());
    if (written.matches("d|days?|dias?")) {
      return DAY;
    }
    if (written.matches("h|hrs?|hours?|horas?")) {
      return 3600;
    }
    if (written.startsWith("min")) {
      return 60;
    }
    boolean millisecondsSince1970 = written.isEmpty() && first > 1e12 && first < 4e12;
    return millisecondsSince1970 ? 1e-3 : unit.factor();
  }

  private static boolean hasDate(String cell) {
    return !DateText.date(cell).isEmpty();
  }

  private static boolean isPastMidnight(String cell) {
    return TimeStamps.isDateTime(cell) && !cell.matches(".*[T ]0?0:00(:00)?");
  }

  private static boolean most(List<Row> rows, int column, Predicate<String> test) {
    List<String> cells =
        rows.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty()).toList();
    long fitting = cells.stream().filter(test).count();
    return fitting > 0 && 2 * fitting >= cells.size() && 4 * fitting >= rows.size();
  }
}
