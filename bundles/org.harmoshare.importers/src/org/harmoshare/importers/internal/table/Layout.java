package org.harmoshare.importers.internal.table;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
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
record Layout(@Nullable Column axis, List<Column> columns, int width, List<Row> sample) {
  /** How many rows are read to tell the layout and the sample rate. */
  static final int HEAD = 3000;

  /** The most rows of titles and metadata above the header. */
  private static final int MOST_TITLES = 500;

  /** Nothing if the rows hold no table. */
  static Optional<Layout> find(List<Row> head) {
    for (int i = 0; i < Math.min(MOST_TITLES, head.size() - 1); i++) {
      Optional<Layout> layout = belowHeader(head, i);
      if (layout.isPresent() && layout.get().axis() != null) {
        return layout;
      }
    }
    for (int i = 0; i < Math.min(MOST_TITLES, head.size() - 1); i++) {
      Optional<Layout> layout = belowHeader(head, i);
      if (layout.isPresent() && isAllValues(layout.get().sample().get(0))) {
        return layout;
      }
    }
    return Optional.empty();
  }

  /** Whether a row is one of the data. */
  boolean holds(Row row) {
    return row.line() >= sample.get(0).line() && !row.isComment();
  }

  /**
   * A cell beyond the header means that the row was split wrongly, and all its values are in doubt.
   */
  void requireFit(Row row, Table table) {
    if (row.cells().size() > width && row.width() > width) {
      throw new BadInputException(
          table.place(row.line()),
          tr(
              "the row has {0} cells, but the header has {1}. Is a decimal comma also the separator?",
              row.width(), width));
    }
  }

  private static Optional<Layout> belowHeader(List<Row> head, int index) {
    Row header = head.get(index);
    if (isAllValues(header)) {
      return Optional.empty();
    }
    List<Row> below = head.subList(index + 1, head.size());
    Row next = below.stream().filter(row -> !row.isComment()).findFirst().orElse(header);
    Row units = isUnits(next) ? next : Row.ofText(0, List.of());
    List<Column> all =
        IntStream.range(0, Math.max(header.width(), units.width()))
            .mapToObj(c -> Column.of(c, header.cell(c), units.cell(c)))
            .toList();
    List<Row> sample =
        below.stream().filter(row -> row.line() > units.line() && !row.isComment()).toList();
    Column axis = axis(all, sample).orElse(null);
    if (sample.isEmpty()
        || !isData(sample.get(0), axis)
        || (axis != null && units.line() == 0 && isStamp(header.cell(axis.index() + 1)))) {
      return Optional.empty();
    }
    List<Column> columns =
        all.stream()
            .filter(
                column ->
                    !column.equals(axis)
                        && !countsRows(column, axis)
                        && holdsValues(column, sample))
            .map(Layout::named)
            .toList();
    return columns.isEmpty()
        ? Optional.empty()
        : Optional.of(new Layout(axis, columns, all.size(), sample));
  }

  /** The order, else the time, else a first column of dates. */
  private static Optional<Column> axis(List<Column> all, List<Row> sample) {
    boolean dated = !sample.isEmpty() && TimeStamps.isDateTime(sample.get(0).cell(0));
    return all.stream()
        .filter(Column::isOrder)
        .findFirst()
        .or(() -> all.stream().filter(Column::isTime).findFirst())
        .or(() -> all.stream().findFirst().filter(first -> dated));
  }

  private static boolean countsRows(Column column, @Nullable Column axis) {
    return column.isIndex() && column.index() <= (axis == null ? 0 : axis.index());
  }

  /** A column of remarks is left out, but not one that is headed as a measurement. */
  private static boolean holdsValues(Column column, List<Row> sample) {
    if (sample.stream().allMatch(row -> row.cell(column.index()).isEmpty())) {
      return false;
    }
    return column.channel().kind() != Channel.Kind.OTHER
        || column.unit().isKnown()
        || sample.stream().limit(20).anyMatch(row -> Numbers.isValue(row.cell(column.index())));
  }

  private static Column named(Column column) {
    return column.name().isEmpty()
        ? new Column(column.index(), "Column " + (column.index() + 1), column.unit(), column.peak())
        : column;
  }

  /** One bad cell must not hide the first row of data, but "Rate, 10000" is not data. */
  private static boolean isData(Row row, @Nullable Column axis) {
    long values = IntStream.range(0, row.width()).filter(c -> isStamp(row.cell(c))).count();
    return axis == null ? values > 0 : isStamp(row.cell(axis.index())) || values >= 2;
  }

  private static boolean isStamp(String cell) {
    return Numbers.isValue(cell) || TimeStamps.isDateTime(cell);
  }

  static boolean isAllValues(Row row) {
    return IntStream.range(0, row.width()).allMatch(c -> isStamp(row.cell(c)));
  }

  private static boolean isUnits(Row row) {
    List<String> cells =
        IntStream.range(0, row.width())
            .mapToObj(row::cell)
            .filter(cell -> !cell.isEmpty())
            .toList();
    long units =
        cells.stream()
            .filter(
                cell ->
                    cell.matches("-|[(\\[].*[)\\]]")
                        || cell.startsWith("%")
                        || Unit.parse(cell).isKnown())
            .count();
    return cells.stream().noneMatch(Layout::isStamp) && 2 * units >= cells.size();
  }
}
