package org.harmoshare.importers.internal.table;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.importers.internal.Unit;

/** Layouts with no ordinary header: those of oscilloscopes, and rows of numbers alone. */
public final class BareLayouts {
  private BareLayouts() {}

  /** Tektronix's settings beside the data, or Rigol's index with a start and an increment. */
  public static Optional<Layout> ofOscilloscope(List<Row> head) {
    if (head.size() < 3) {
      return Optional.empty();
    }
    Row first = head.get(0);
    if (first.cell(0).equalsIgnoreCase("Record Length")
        && Numbers.isValue(first.cell(3))
        && Numbers.isValue(first.cell(4))) {
      Unit unit = Unit.parse(setting(head, "Vertical Units").orElse(""));
      Column channel = new Column(4, setting(head, "Source").orElse("CH"), unit);
      return Optional.of(
          new Layout(new Column(3, "Time", Unit.parse("s")), List.of(channel), 5, head));
    }
    int increment =
        first.texts().map(cell -> cell.equalsIgnoreCase("Increment")).toList().indexOf(true);
    double step = increment < 2 ? 0 : Quantities.parse(head.get(1).cell(increment), "s").orElse(0);
    if (step > 0) {
      List<Column> channels =
          IntStream.range(1, increment - 1)
              .mapToObj(c -> Column.of(c, first.cell(c), head.get(1).cell(c)))
              .toList();
      // Some models write the time itself, and its unit where others write "Sequence".
      Unit stated = Unit.parse(head.get(1).cell(0));
      boolean counts = head.stream().skip(2).limit(50).allMatch(row -> row.cell(0).matches("\\d+"));
      Unit unit = stated.symbol().equals("s") && !counts ? stated : new Unit("s", step);
      Column time = new Column(0, first.cell(0), unit);
      return Optional.of(new Layout(time, channels, increment - 1, head.subList(2, head.size())));
    }
    return Optional.empty();
  }

  /** Later Tektronix models give each channel's unit in a row of the settings above the header. */
  public static Layout withUnitsFromSettings(Layout layout, List<Row> head) {
    Optional<Row> units =
        head.stream()
            .filter(row -> !layout.holds(row) && row.cell(0).equalsIgnoreCase("Vertical Units"))
            .findFirst();
    if (units.isEmpty()) {
      return layout;
    }
    List<Column> columns = new ArrayList<>();
    for (Column column : layout.columns()) {
      columns.add(
          column.unit().equals(Unit.NONE)
              ? Column.of(column.index(), column.name(), units.get().cell(column.index()))
              : column);
    }
    return layout.with(columns);
  }

  /** The first column is the time if it is a date, or if it never falls. */
  public static Optional<Layout> withoutHeader(List<Row> head, Table table, String decimal) {
    List<Row> rows =
        head.stream()
            .filter(row -> !row.isComment())
            .dropWhile(row -> !Layout.isAllValues(row))
            .toList();
    if (rows.size() < 3
        || rows.get(1).width() != rows.get(0).width()
        || !Layout.isAllValues(rows.get(1))) {
      return Optional.empty();
    }
    if (head.indexOf(rows.get(0)) > Layout.MOST_TITLES) {
      throw new BadInputException(
          table.place(rows.get(0).line()),
          tr(
              "a table may have at most {0} rows above its data. Delete those above its header.",
              Layout.MOST_TITLES));
    }
    Numbers numbers = Numbers.of(table, rows, decimal);
    double[] first =
        rows.stream()
            .mapToDouble(
                row ->
                    row.typed().get(0)
                        ? Double.parseDouble(row.cell(0).replace("%", ""))
                        : numbers.parse(row.cell(0)))
            .toArray();
    int width = rows.get(0).width();
    boolean timed =
        width > 1
            && (TimeStamps.isDateTime(rows.get(0).cell(0))
                || IntStream.range(1, first.length - 1).noneMatch(i -> first[i] < first[i - 1]));
    List<Column> columns =
        IntStream.range(timed ? 1 : 0, width)
            .mapToObj(c -> new Column(c, "Column " + (c + 1), Unit.NONE))
            .toList();
    return Optional.of(
        new Layout(timed ? new Column(0, "Time", Unit.NONE) : null, columns, width, rows));
  }

  private static Optional<String> setting(List<Row> head, String name) {
    return head.stream()
        .limit(40)
        .filter(row -> row.cell(0).equalsIgnoreCase(name))
        .map(row -> row.cell(1))
        .findFirst();
  }
}
