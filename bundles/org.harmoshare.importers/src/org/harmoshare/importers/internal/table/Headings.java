package org.harmoshare.importers.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.harmoshare.importers.internal.Unit;

/**
 * The rows that head a table, by column.
 *
 * @param written the lowest row of names, as the file has it
 * @param names the same, after the user's map
 * @param above what spans each column in the rows above those
 * @param stacked whether the rows above are surely part of the header, and no title
 * @param lastLine of them all
 */
public record Headings(
    List<String> written,
    List<String> names,
    List<String> above,
    Row units,
    boolean stacked,
    long lastLine) {
  static final Headings NONE = new Headings(List.of(), List.of(), List.of(), Row.EMPTY, false, 0);

  private static final int MOST_ROWS = 3;

  /**
   * Around the row at {@code index}: those below it that leave its time or order blank, or else
   * those just above it.
   */
  static Headings at(List<Row> head, int index, ColumnMap map) {
    List<Row> rows = new ArrayList<>(List.of(head.get(index)));
    List<Row> below =
        head.stream()
            .skip(index + 1L)
            .filter(row -> !row.isComment())
            .limit(MOST_ROWS + 2L)
            .toList();
    Row units = Row.EMPTY;
    long last = head.get(index).line();
    for (int i = 0; i < below.size(); i++) {
      Row next = below.get(i);
      if (units.line() == 0 && isUnits(next)) {
        units = next;
      } else if (rows.size() < MOST_ROWS
          && i + 1 < below.size()
          && continues(head.get(index), next, below.get(i + 1))) {
        rows.add(next);
      } else {
        break;
      }
      last = next.line();
    }
    boolean stacked = rows.size() > 1;
    for (int i = index - 1;
        i >= 0
            && rows.size() < MOST_ROWS
            && head.get(i).line() + 1 == head.get(i + 1).line()
            && spans(head.get(i));
        i--) {
      rows.add(0, head.get(i));
    }
    return of(rows, units, stacked, last, map);
  }

  public int width() {
    return names.size();
  }

  public String above(int column) {
    return column < above.size() ? above.get(column) : "";
  }

  public boolean isIgnored(int column) {
    return names.get(column).equalsIgnoreCase(ColumnMap.IGNORE);
  }

  /** Whether the same name stands under another heading too. */
  public boolean isShared(int column) {
    return column < width()
        && !above(column).isEmpty()
        && IntStream.range(0, width())
            .anyMatch(
                c -> names.get(c).equals(names.get(column)) && !above(c).equals(above(column)));
  }

  /** The whole header of a column, for people. */
  public String title(int column) {
    return ((stacked || isShared(column) ? above(column) : "") + " " + written.get(column)).strip();
  }

  Column column(int index) {
    Column own = Column.of(index, names.get(index), units.cell(index));
    if (above(index).isEmpty() || !(stacked || isShared(index))) {
      return own;
    }
    Column upper = Column.of(index, above(index), "");
    boolean inherits = own.unit().symbol().isEmpty() && !own.isAngle();
    return new Column(
        index,
        (upper.name() + " " + own.name()).strip(),
        inherits ? upper.unit() : own.unit(),
        own.peak() || upper.peak());
  }

  private static Headings of(List<Row> rows, Row units, boolean stacked, long last, ColumnMap map) {
    Row lowest = rows.get(rows.size() - 1);
    int width =
        Math.max(
            units.width(),
            stacked ? rows.stream().mapToInt(Row::width).max().orElse(0) : lowest.width());
    String[] spanning = new String[rows.size() - 1];
    Arrays.fill(spanning, "");
    List<String> written = new ArrayList<>();
    List<String> names = new ArrayList<>();
    List<String> above = new ArrayList<>();
    // One column more, since a header that lacks a separator is mended into it.
    for (int c = 0; c <= width; c++) {
      for (int r = 0; r < spanning.length; r++) {
        if (!rows.get(r).cell(c).isEmpty()) {
          Arrays.fill(spanning, r, spanning.length, "");
          spanning[r] = rows.get(r).cell(c);
        }
      }
      int column = c;
      boolean tall =
          lowest.cell(c).isEmpty()
              && stacked
              && rows.stream().anyMatch(row -> !row.cell(column).isEmpty());
      String upper = String.join(" ", spanning).strip();
      written.add(tall ? upper : lowest.cell(c));
      Optional<String> mapped =
          map.meaning(c, written.get(c))
              .or(() -> map.meaning(column, upper + " " + written.get(column)));
      names.add(mapped.orElse(written.get(c)));
      above.add(tall || mapped.isPresent() ? "" : upper);
      if (tall) {
        Arrays.fill(spanning, "");
      }
    }
    return new Headings(
        written.subList(0, width), names.subList(0, width), above, units, stacked, last);
  }

  /** A row of bare orders is told from data by the dates below it. */
  private static boolean continues(Row top, Row next, Row following) {
    OptionalInt axis = IntStream.range(0, top.width()).filter(c -> isAxis(top.cell(c))).findFirst();
    if (axis.isEmpty() || !next.cell(axis.getAsInt()).isEmpty()) {
      return false;
    }
    return isText(next)
        || (TimeStamps.isDateTime(following.cell(axis.getAsInt()))
            && next.texts().allMatch(cell -> cell.matches("\\d{0,2}|THD")));
  }

  /** A title or a setting starts in the first column, and has few cells. */
  private static boolean spans(Row row) {
    int filled = row.filled().size();
    return isText(row)
        && !row.isComment()
        && (row.cell(0).isEmpty() || filled > 2 || (filled == 2 && isAxis(row.cell(0))));
  }

  private static boolean isAxis(String header) {
    Column column = Column.of(0, header, "");
    return column.isTime() || column.isOrder();
  }

  private static boolean isText(Row row) {
    return row.texts().noneMatch(Layout::isStamp);
  }

  private static boolean isUnits(Row row) {
    List<String> cells = row.filled();
    long units = cells.stream().filter(Headings::isUnit).count();
    return isText(row) && !cells.contains("B") && 2 * units >= cells.size();
  }

  private static boolean isUnit(String cell) {
    return cell.matches("-|[(\\[][^()\\[\\]]*[)\\]]")
        || cell.startsWith("%")
        || Unit.parse(cell).isKnown();
  }
}
