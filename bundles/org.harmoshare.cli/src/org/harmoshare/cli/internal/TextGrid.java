package org.harmoshare.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Columns of text for a terminal. Those that do not fit the page continue below. */
final class TextGrid {
  static final int PAGE_WIDTH = 100;

  private static final int GAP = 3;

  private final List<List<String>> rows = new ArrayList<>();
  private final int labels;

  /**
   * The first {@code labels} columns are aligned left and repeated; the others are aligned right.
   */
  TextGrid(int labels) {
    this.labels = labels;
  }

  TextGrid row(String... cells) {
    return row(List.of(cells));
  }

  TextGrid row(List<String> cells) {
    rows.add(cells.stream().map(cell -> cell.replaceAll("\\p{Cntrl}", " ")).toList());
    return this;
  }

  TextGrid row(String label, Stream<String> cells) {
    return row(Stream.concat(Stream.of(label), cells).toList());
  }

  /** Rows that are all at hand. */
  static void print(List<List<String>> rows, int labels, PrintWriter out) {
    TextGrid grid = new TextGrid(labels);
    rows.forEach(grid::row);
    grid.print(out);
  }

  void print(PrintWriter out) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    Arrays.setAll(
        widths,
        c ->
            rows.stream().mapToInt(row -> c < row.size() ? row.get(c).length() : 0).max().orElse(0)
                + GAP);
    int first = Math.min(labels, widths.length);
    do {
      int end = first;
      int used = Arrays.stream(widths).limit(labels).sum();
      while (end < widths.length && (end == first || used + widths[end] <= PAGE_WIDTH)) {
        used += widths[end++];
      }
      if (first > labels) {
        out.println();
      }
      for (List<String> row : rows) {
        StringBuilder line = new StringBuilder("  ");
        for (int c = 0; c < Math.min(end, row.size()); c++) {
          String padding = " ".repeat(widths[c] - row.get(c).length());
          line.append(c < labels ? row.get(c) + padding : c >= first ? padding + row.get(c) : "");
        }
        out.println(line.toString().stripTrailing());
      }
      first = end;
    } while (first < widths.length);
  }

  /** Prints prose, wrapped to the page and indented. */
  static void paragraph(PrintWriter out, int indent, String text) {
    StringBuilder line = new StringBuilder();
    for (String word : text.split(" ")) {
      if (line.length() > 0 && indent + line.length() + word.length() > PAGE_WIDTH) {
        out.println(" ".repeat(indent) + line.toString().strip());
        line.setLength(0);
      }
      line.append(word).append(' ');
    }
    if (!text.isEmpty()) {
      out.println(" ".repeat(indent) + line.toString().strip());
    }
  }
}
