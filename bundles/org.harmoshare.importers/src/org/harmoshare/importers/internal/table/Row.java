package org.harmoshare.importers.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row of a table.
 *
 * @param line its number in the file, from 1
 * @param typed the cells that a spreadsheet stores as numbers, whose decimal mark is always a point
 */
public record Row(long line, List<String> cells, BitSet typed) {
  private static final BitSet NONE = new BitSet();

  /** Stands for a row that the table lacks. */
  public static final Row EMPTY = ofText(0, List.of());

  /** Cells whose numbers were parsed ahead. */
  public interface Parsed {
    /** As {@link Row#number}. */
    double number(int column, char mark);
  }

  public static Row ofText(long line, List<String> cells) {
    return new Row(line, cells, NONE);
  }

  /** The trimmed text of a cell; empty past the row's end. */
  public String cell(int column) {
    if (column >= cells.size()) {
      return "";
    }
    String cell = cells.get(column);
    cell = (cell.indexOf('\u00a0') < 0 ? cell : cell.replace('\u00a0', ' ')).trim();
    // A quotation mark after a blank is not CSV, but people write it.
    return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1).trim()
        : cell;
  }

  /** The trimmed text of its cells, without the empty ones at the end. */
  public Stream<String> texts() {
    return IntStream.range(0, width()).mapToObj(this::cell);
  }

  /** The same without any empty one. */
  public List<String> filled() {
    return texts().filter(cell -> !cell.isEmpty()).toList();
  }

  /** This, with other text in one cell. */
  public Row with(int column, String text) {
    List<String> changed = new ArrayList<>(cells);
    changed.set(column, text);
    return new Row(line, changed, typed);
  }

  /** NaN unless the cell is a bare number: a spreadsheet's own, or text with that decimal mark. */
  public double number(int column, char mark) {
    if (column >= cells.size()) {
      return Double.NaN;
    }
    return cells instanceof Parsed parsed
        ? parsed.number(column, mark)
        : Numbers.decimal(cells.get(column), typed.get(column) ? '.' : mark);
  }

  /** The count of cells, without the empty ones at the end. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cell(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Whether a row that starts with this character needs {@link #isComment} to tell. */
  public static boolean mayStartComment(byte first) {
    return first == '/' || first == '%' || first == '#';
  }

  public boolean isComment() {
    String first = cell(0);
    return first.startsWith("//")
        || first.startsWith("%")
        || (first.startsWith("#") && !first.matches("#[A-Z/0]+[!?]|#N/[AD]|#{3,}"));
  }
}
