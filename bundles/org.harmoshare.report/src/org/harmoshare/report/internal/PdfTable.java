package org.harmoshare.report.internal;

import static org.harmoshare.base.Texts.tr;

import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.harmoshare.charts.Palette;

/**
 * A table that repeats its headings on each page, and its first columns where it is too wide for
 * one.
 */
final class PdfTable {
  private static final float PAD = 5;
  private static final float SIZE = 8;
  private static final Color HEAD = new Color(0xe8edf2);

  private final Pages pages;
  private final List<List<String>> rows;
  private final int labels;
  private final float[] natural;

  /** The first {@code labels} columns hold text, and the others figures. */
  PdfTable(Pages pages, List<List<String>> rows, int labels) {
    this.pages = pages;
    this.rows = rows;
    this.labels = labels;
    natural = new float[rows.get(0).size()];
    for (int r = 0; r < rows.size(); r++) {
      for (int c = 0; c < natural.length; c++) {
        float most =
            c >= labels
                ? (r == 0 ? 90 : 150)
                : labels == natural.length
                    ? 0.68f * Pages.WIDTH
                    : 0.38f * Pages.WIDTH / labels + 30;
        natural[c] =
            Math.max(
                natural[c],
                Math.min(most, style(r).face().width(rows.get(r).get(c), SIZE) + 2 * PAD + 1));
      }
    }
  }

  void print() throws IOException {
    int next = labels;
    do {
      List<Integer> columns = new ArrayList<>(IntStream.range(0, labels).boxed().toList());
      while (next < natural.length
          && (columns.size() == labels || sum(columns) + natural[next] <= Pages.WIDTH)) {
        columns.add(next++);
      }
      // A short remainder of a wide table is not stretched across the page.
      float stretch =
          Math.min(
              Pages.WIDTH / sum(columns), columns.size() < natural.length ? 1.3f : Float.MAX_VALUE);
      pages.need(height(0, columns, stretch) + 2 * height(rows.size() - 1, columns, stretch));
      for (int r = 0; r < rows.size(); r++) {
        if (pages.need(height(r, columns, stretch)) && r > 0) {
          row(0, columns, stretch);
        }
        row(r, columns, stretch);
      }
      pages.skip(8);
    } while (next < natural.length);
  }

  private void row(int r, List<Integer> columns, float stretch) throws IOException {
    Pages.Style style = style(r);
    int count = lineCount(r, columns, stretch);
    if (r == 0) {
      pages.fill(HEAD, stretch * sum(columns), height(r, columns, stretch));
    }
    pages.skip(PAD / 2);
    for (int line = 0; line < count; line++) {
      pages.need(style.leading());
      float x = 0;
      for (int c : columns) {
        List<String> lines = lines(r, c, stretch);
        float width = stretch * natural[c];
        if (line < lines.size()) {
          pages.put(
              lines.get(line),
              rows.get(r).get(c).startsWith(tr("OVER"))
                  ? new Pages.Style(style.face(), SIZE, Pages.ALERT)
                  : style,
              c < labels ? x + PAD : x + width - PAD - style.face().width(lines.get(line), SIZE));
        }
        x += width;
      }
      pages.skip(style.leading());
    }
    pages.skip(PAD / 2);
    pages.fill(Pages.RULE, stretch * sum(columns), 0.4f);
  }

  private Pages.Style style(int row) {
    return new Pages.Style(row == 0 ? pages.bold : pages.plain, SIZE, Palette.INK);
  }

  private List<String> lines(int r, int c, float stretch) {
    return style(r).face().wrap(rows.get(r).get(c), SIZE, stretch * natural[c] - 2 * PAD);
  }

  private int lineCount(int r, List<Integer> columns, float stretch) {
    return columns.stream().mapToInt(c -> lines(r, c, stretch).size()).max().orElse(1);
  }

  private float height(int r, List<Integer> columns, float stretch) {
    return lineCount(r, columns, stretch) * style(r).leading() + PAD;
  }

  private float sum(List<Integer> columns) {
    return (float) columns.stream().mapToDouble(c -> natural[c]).sum();
  }
}
