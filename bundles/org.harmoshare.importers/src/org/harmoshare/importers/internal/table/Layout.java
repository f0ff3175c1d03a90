package org.harmoshare.importers.internal.table;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.importers.internal.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's data lie, and what its columns are.
 *
 * @param axis the time or the order; null if there is neither
 * @param columns the others that hold values
 * @param width the count of cells beyond which a row must be empty
 * @param sample the first rows of data
 */
public record Layout(
    @Nullable Column axis, List<Column> columns, int width, List<Row> sample, Headings headings) {
  /** How many rows are read to tell the layout and the sample rate. */
  public static final int HEAD = 3000;

  /** The most rows of titles and metadata above the header. */
  static final int MOST_TITLES = 500;

  /** A block of settings, which may itself look like a table, has no more rows than this. */
  private static final int MOST_SETTINGS = 100;

  /** Of a table with no ordinary header. */
  public Layout(@Nullable Column axis, List<Column> columns, int width, List<Row> sample) {
    this(axis, columns, width, sample, Headings.NONE);
  }

  /** This, with other columns of values. */
  public Layout with(List<Column> others) {
    return new Layout(axis, others, width, sample, headings);
  }

  /**
   * Those under later and wider rows of text, since a block of settings may itself look like a
   * table.
   */
  public List<Layout> alternatives(List<Row> head, ColumnMap map) {
    return IntStream.range(0, Math.min(MOST_TITLES + 1, head.size() - 1))
        .filter(
            i ->
                head.get(i).line() > headings.lastLine()
                    && head.get(i).width() > width
                    && !isData(head.get(i), null))
        .limit(10)
        .mapToObj(i -> belowHeader(head, i, map))
        .flatMap(Optional::stream)
        .toList();
  }

  /**
   * This, which has no ordinary header, with its columns as the map gives them. The names that they
   * had become its headings.
   */
  public Layout mapped(ColumnMap map) {
    List<String> written = new ArrayList<>(Collections.nCopies(width, ""));
    Stream.concat(Stream.ofNullable(axis), columns.stream())
        .forEach(column -> written.set(column.index(), column.name()));
    List<Column> kept = new ArrayList<>();
    for (Column column : columns) {
      String meaning = map.meaning(column.index(), column.name()).orElse("");
      Column meant = Column.of(column.index(), meaning, "");
      if (meaning.isEmpty()) {
        kept.add(column);
      } else if (!meaning.equalsIgnoreCase(ColumnMap.IGNORE)) {
        boolean unitless = meant.channel().unit().isEmpty();
        kept.add(unitless ? new Column(column.index(), meant.name(), column.unit()) : meant);
      }
    }
    Headings former = new Headings(written, written, List.of(), Row.EMPTY, false, 0);
    return new Layout(axis, kept, width, sample, former);
  }

  /** The cells of the rows of text above the data, among which a dialect looks for its headers. */
  public static List<String> titles(List<Row> head) {
    List<String> titles = new ArrayList<>();
    int data = 0;
    for (int i = 0; i < Math.min(MOST_TITLES, head.size()) && data < MOST_SETTINGS; i++) {
      Row row = head.get(i);
      if (isStamp(row.cell(0)) || isStamp(row.cell(1))) {
        data++;
      } else {
        row.texts().forEach(cell -> titles.add(cell.replaceAll("\\s+", " ")));
      }
    }
    return titles;
  }

  /** Nothing if the rows hold no table. */
  public static Optional<Layout> find(List<Row> head, ColumnMap map) {
    for (int i = 0; i < Math.min(MOST_TITLES + 1, head.size() - 1); i++) {
      Optional<Layout> layout = belowHeader(head, i, map);
      if (layout.isPresent() && layout.get().axis() != null) {
        return Optional.of(layout.get().pastSettings(head, i, map));
      }
    }
    for (int i = 0; i < Math.min(MOST_TITLES + 1, head.size() - 1); i++) {
      Optional<Layout> layout = belowHeader(head, i, map);
      if (layout.isPresent() && isAllValues(layout.get().sample().get(0))) {
        return layout;
      }
    }
    return Optional.empty();
  }

  /** This, or else the longer table with a time or an order whose header soon follows. */
  private Layout pastSettings(List<Row> head, int index, ColumnMap map) {
    for (int i = index + 1; i < Math.min(index + MOST_SETTINGS, head.size() - 1); i++) {
      Row row = head.get(i);
      if (row.line() > headings.lastLine()
          && !isData(row, null)
          && !row.cells().equals(head.get(index).cells())) {
        int above = i - index;
        Optional<Layout> later =
            belowHeader(head, i, map)
                .filter(one -> one.axis() != null && one.sample().size() > 2 * above);
        if (later.isPresent() && !isStamp(sample.get(0).cell(0))) {
          return later.get().pastSettings(head, i, map);
        }
      }
    }
    return this;
  }

  /** The text of a column in the first rows of data. */
  public Stream<String> cells(int column) {
    return sample.stream().map(row -> row.cell(column));
  }

  /** Whether a row is one of the data. */
  public boolean holds(Row row) {
    return row.line() >= sample.get(0).line() && !row.isComment();
  }

  /**
   * A cell beyond the header means that the row was split wrongly, and all its values are in doubt.
   */
  public void requireFit(Row row, Table table) {
    if (row.cells().size() > width && row.width() > width) {
      throw new BadInputException(
          table.place(row.line()),
          tr(
              "the row has {0} cells, but the header has {1}. Is a decimal comma also the separator?",
              row.width(), width));
    }
  }

  private static Optional<Layout> belowHeader(List<Row> head, int index, ColumnMap map) {
    Row header = head.get(index);
    if (isAllValues(header)) {
      return Optional.empty();
    }
    Headings headings = Headings.at(head, index, map);
    List<Column> all =
        IntStream.range(0, headings.width())
            .filter(c -> !headings.isIgnored(c))
            .mapToObj(headings::column)
            .toList();
    List<Row> sample =
        head.stream().filter(row -> row.line() > headings.lastLine() && !row.isComment()).toList();
    Column axis = axis(all, sample).orElse(null);
    if (sample.isEmpty()
        || !isData(sample.get(0), axis)
        || (axis != null
            && headings.units().line() == 0
            && isStamp(header.cell(axis.index() + 1)))) {
      return Optional.empty();
    }
    List<Column> columns =
        all.stream()
            .filter(
                column ->
                    !column.equals(axis)
                        && !countsRows(column, axis)
                        && holdsValues(column, sample))
            .map(column -> withUnit(named(column), sample))
            .toList();
    return columns.isEmpty()
        ? Optional.empty()
        : Optional.of(new Layout(axis, columns, headings.width(), sample, headings));
  }

  /** The order, else the time, else a column of dates. */
  private static Optional<Column> axis(List<Column> all, List<Row> sample) {
    boolean dated = !sample.isEmpty() && TimeStamps.isDateTime(sample.get(0).cell(0));
    Stream<Predicate<Column>> tests =
        Stream.of(
            Column::isOrder,
            Column::isTime,
            column -> isSpectrumAxis(column, sample),
            column -> dated && column.index() == 0,
            column ->
                sample.size() > 2
                    && column.cells(sample).limit(8).allMatch(TimeStamps::isDateTime));
    return tests.flatMap(test -> all.stream().filter(test)).findFirst();
  }

  private static boolean countsRows(Column column, @Nullable Column axis) {
    return column.isIndex() && column.index() <= (axis == null ? 0 : axis.index());
  }

  /** A column of remarks is left out, but not one that is headed as a measurement. */
  private static boolean holdsValues(Column column, List<Row> sample) {
    if (column.cells(sample).allMatch(String::isEmpty)) {
      return false;
    }
    return column.channel().kind() != Channel.Kind.OTHER
        || column.unit().isKnown()
        || column.cells(sample).limit(20).anyMatch(Numbers::isValue);
  }

  /** With the unit that its cells have, if its header has none. */
  private static Column withUnit(Column column, List<Row> sample) {
    String unit = Unit.parse(Numbers.unitIn(sample.get(0).cell(column.index()))).symbol();
    return column.unit().symbol().isEmpty() ? column.in(new Unit(unit, 1)) : column;
  }

  private static Column named(Column column) {
    return column.name().isEmpty()
        ? new Column(column.index(), "Column " + (column.index() + 1), column.unit(), column.peak())
        : column;
  }

  /** One bad cell must not hide the first row of data, but "Rate, 10000" is not data. */
  private static boolean isData(Row row, @Nullable Column axis) {
    long values = row.texts().filter(Layout::isStamp).count();
    return axis == null ? values > 0 : isStamp(row.cell(axis.index())) || values >= 2;
  }

  static boolean isStamp(String cell) {
    return Numbers.isValue(cell) || TimeStamps.isDateTime(cell);
  }

  static boolean isAllValues(Row row) {
    return row.texts().allMatch(Layout::isStamp);
  }

  /** A measured mains frequency wanders, and that of a spectrum rises. */
  private static boolean isSpectrumAxis(Column column, List<Row> sample) {
    if (!column.isFrequency() || sample.size() < 2) {
      return false;
    }
    double[] first =
        column
            .cells(sample)
            .limit(20)
            .mapToDouble(cell -> Quantities.parse(cell.replace(',', '.'), "").orElse(Double.NaN))
            .toArray();
    return IntStream.range(1, first.length).allMatch(i -> first[i] > first[i - 1])
        && first[first.length - 1] > 1.5 * first[0];
  }
}
