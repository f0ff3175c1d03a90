package org.harmoshare.report.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;

/**
 * Some columns of a grid that fit across a page. A wide grid has several parts, each with its
 * labels.
 */
public record TablePart(List<Integer> columns, List<Double> widths) {
  /** In points, between a cell's text and each of its sides. */
  public static final float PAD = 5;

  /** The size of the text in a table on paper, in points. */
  public static final float FONT_SIZE = 8;

  private static final double WIDEST_HEADING = 90;
  private static final double WIDEST_VALUE = 150;

  /** A short remainder of a wide table is not stretched across the page. */
  private static final double MOST_STRETCH = 1.3;

  /** The width of a text, in points. */
  @FunctionalInterface
  public interface Ruler {
    /** Headings are bold. */
    double width(String text, boolean bold);
  }

  /** For columns of given widths, in any unit. */
  public static List<TablePart> split(double[] widths, int labels, double room) {
    List<TablePart> parts = new ArrayList<>();
    int next = labels;
    do {
      List<Integer> columns = new ArrayList<>(IntStream.range(0, labels).boxed().toList());
      double used = Arrays.stream(widths).limit(labels).sum();
      while (next < widths.length && (columns.size() == labels || used + widths[next] <= room)) {
        used += widths[next];
        columns.add(next++);
      }
      parts.add(new TablePart(columns, columns.stream().map(c -> widths[c]).toList()));
    } while (next < widths.length);
    return parts;
  }

  /** For paper, where long texts wrap and a table fills the width of the page. */
  public static List<TablePart> onPaper(Table.Grid grid, Ruler ruler, double room) {
    double[] natural = new double[grid.headings().size()];
    Arrays.setAll(natural, column -> naturalWidth(grid, column, ruler, room));
    List<TablePart> parts = split(natural, grid.labels(), room);
    double most = parts.size() > 1 ? MOST_STRETCH : Double.MAX_VALUE;
    return parts.stream()
        .map(
            part ->
                part.width() > room
                    ? part.within(room)
                    : part.times(Math.min(room / part.width(), most)))
        .toList();
  }

  /** Of all its columns. */
  public double width() {
    return widths.stream().mapToDouble(width -> width).sum();
  }

  /** Only the widest columns give way, so that short names do not wrap beside a long text. */
  private TablePart within(double room) {
    List<Double> ascending = widths.stream().sorted().toList();
    double left = room;
    int kept = 0;
    while (kept + 1 < ascending.size() && ascending.get(kept) * (ascending.size() - kept) <= left) {
      left -= ascending.get(kept++);
    }
    double widest = left / (ascending.size() - kept);
    return new TablePart(columns, widths.stream().map(width -> Math.min(width, widest)).toList());
  }

  private TablePart times(double stretch) {
    return new TablePart(columns, widths.stream().map(width -> stretch * width).toList());
  }

  private static double naturalWidth(Table.Grid grid, int column, Ruler ruler, double room) {
    double heading = ruler.width(grid.headings().get(column), true) + 2 * PAD + 1;
    double text = 0;
    for (List<Cell> row : grid.rows()) {
      Cell cell = row.get(column);
      text = Math.max(text, ruler.width(cell.text(), cell.emphasis() == Cell.Emphasis.STRONG));
    }
    double cells = text + 2 * PAD + 1;
    if (column >= grid.labels()) {
      return Math.max(Math.min(WIDEST_HEADING, heading), Math.min(WIDEST_VALUE, cells));
    }
    // Labels leave most of the page to the values, if there are any.
    double widest =
        grid.labels() == grid.headings().size() ? 0.68 * room : 0.38 * room / grid.labels() + 30;
    return Math.min(widest, Math.max(heading, cells));
  }
}
