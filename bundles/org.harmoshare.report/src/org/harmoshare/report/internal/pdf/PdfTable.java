package org.harmoshare.report.internal.pdf;

import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.harmoshare.charts.Palette;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.layout.TablePart;

/** One part of a table, which repeats its headings on each page. */
final class PdfTable {
  private static final float PAD = TablePart.PAD;
  private static final float SIZE = TablePart.FONT_SIZE;
  private static final float LEADING = 1.4f * SIZE;
  private static final Color HEAD = new Color(0xe8edf2);

  private final Pages pages;
  private final Table.Grid grid;
  private final TablePart part;

  private PdfTable(Pages pages, Table.Grid grid, TablePart part) {
    this.pages = pages;
    this.grid = grid;
    this.part = part;
  }

  static void print(Table.Grid grid, Pages pages) throws IOException {
    TablePart.Ruler ruler = (text, bold) -> (bold ? pages.bold : pages.plain).width(text, SIZE);
    for (TablePart part : TablePart.onPaper(grid, ruler, Pages.WIDTH)) {
      new PdfTable(pages, grid, part).print();
    }
  }

  private void print() throws IOException {
    List<Cell> headings =
        grid.headings().stream()
            .map(heading -> Cell.of(heading).with(Cell.Emphasis.STRONG))
            .toList();
    pages.need(height(headings) + 2 * (LEADING + PAD));
    headings(headings);
    for (List<Cell> row : grid.rows()) {
      if (pages.need(height(row))) {
        headings(headings);
      }
      row(row);
    }
    pages.skip(8);
  }

  private void headings(List<Cell> headings) throws IOException {
    pages.fill(HEAD, (float) part.width(), height(headings));
    row(headings);
  }

  private void row(List<Cell> row) throws IOException {
    List<List<String>> lines = lines(row);
    pages.skip(PAD / 2);
    for (int line = 0; line < count(lines); line++) {
      pages.need(LEADING);
      float x = 0;
      for (int i = 0; i < lines.size(); i++) {
        int column = part.columns().get(i);
        float width = part.widths().get(i).floatValue();
        if (line < lines.get(i).size()) {
          String text = lines.get(i).get(line);
          Pages.Style style = style(row.get(column));
          pages.put(
              text,
              style,
              column < grid.labels() ? x + PAD : x + width - PAD - style.face().width(text, SIZE));
        }
        x += width;
      }
      pages.skip(LEADING);
    }
    pages.skip(PAD / 2);
    pages.fill(Pages.RULE, (float) part.width(), 0.4f);
  }

  private Pages.Style style(Cell cell) {
    return switch (cell.emphasis()) {
      case PLAIN -> new Pages.Style(pages.plain, SIZE, Palette.INK);
      case STRONG -> new Pages.Style(pages.bold, SIZE, Palette.INK);
      case ALERT -> new Pages.Style(pages.plain, SIZE, Pages.ALERT);
    };
  }

  /** For each column of this part. */
  private List<List<String>> lines(List<Cell> row) {
    List<List<String>> lines = new ArrayList<>();
    for (int i = 0; i < part.columns().size(); i++) {
      Cell cell = row.get(part.columns().get(i));
      lines.add(
          style(cell).face().wrap(cell.text(), SIZE, part.widths().get(i).floatValue() - 2 * PAD));
    }
    return lines;
  }

  private static int count(List<List<String>> lines) {
    return lines.stream().mapToInt(List::size).max().orElse(1);
  }

  private float height(List<Cell> row) {
    return count(lines(row)) * LEADING + PAD;
  }
}
