package org.harmoshare.cli.internal.text;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.layout.Heading;
import org.harmoshare.report.layout.Renderer;
import org.harmoshare.report.layout.TablePart;

/** Sets blocks as plain text. Figures are left out, and columns that do not fit continue below. */
public final class Terminal extends Renderer<RuntimeException> {
  /** The width of a line, in characters. */
  public static final int PAGE_WIDTH = 100;

  private static final int GAP = 3;
  private static final int INDENT = 2;

  private final PrintWriter out;
  private boolean atTop = true;
  private boolean afterTable;

  public Terminal(PrintWriter out) {
    this.out = out;
  }

  /** Sets some blocks in turn. */
  public void print(Block... blocks) {
    render(List.of(blocks));
  }

  /** One line, however long. */
  public void line(String text) {
    out.println(plain(text).stripTrailing());
    atTop = false;
    afterTable = false;
  }

  /** An empty line, unless that would be the first or follow another. */
  public void gap() {
    if (!atTop) {
      out.println();
    }
    atTop = true;
  }

  /** Prose, wrapped to the page and indented. */
  public void paragraph(int indent, String text) {
    wrap(" ".repeat(indent), text);
  }

  @Override
  protected void heading(Heading heading) {
    gap();
    line(heading.title());
    line((heading.level() == 1 ? "=" : "-").repeat(Math.min(PAGE_WIDTH, heading.title().length())));
    atTop = true;
  }

  @Override
  protected void note(Note note) {
    if (afterTable && note.kind() != Note.Kind.SMALL) {
      gap();
    }
    String mark =
        switch (note.kind()) {
          case PARAGRAPH -> "";
          case ITEM -> "  - ";
          case SMALL -> " ".repeat(INDENT);
          case ALERT -> "! ";
        };
    boolean underTable = afterTable && note.kind() == Note.Kind.SMALL;
    wrap(mark, note.text());
    afterTable = underTable;
  }

  @Override
  protected void table(int number, Table table) {
    gap();
    paragraph(0, table.caption());
    Table.Grid grid = table.grid();
    List<List<String>> rows = grid.texts();
    double[] widths = new double[grid.headings().size()];
    Arrays.setAll(
        widths, c -> GAP + rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0));
    List<TablePart> parts = TablePart.split(widths, grid.labels(), PAGE_WIDTH - INDENT + GAP);
    for (TablePart part : parts) {
      if (!part.equals(parts.get(0))) {
        gap();
      }
      rows.forEach(row -> line(row(row, part, grid.labels())));
    }
    afterTable = true;
  }

  @Override
  protected void figure(int number, Figure figure) {}

  private static String row(List<String> cells, TablePart part, int labels) {
    StringJoiner line = new StringJoiner(" ".repeat(GAP), " ".repeat(INDENT), "");
    for (int i = 0; i < part.columns().size(); i++) {
      int column = part.columns().get(i);
      String text = cells.get(column);
      String padding = " ".repeat(part.widths().get(i).intValue() - GAP - text.length());
      line.add(column < labels ? text + padding : padding + text);
    }
    return line.toString();
  }

  /** The mark starts the first line, and the others are indented as far. */
  private void wrap(String mark, String text) {
    StringBuilder line = new StringBuilder(mark);
    for (String word : plain(text).split(" ")) {
      if (line.length() > mark.length() && line.length() + word.length() > PAGE_WIDTH) {
        line(line.toString());
        line = new StringBuilder(" ".repeat(mark.length()));
      }
      line.append(word).append(' ');
    }
    if (!text.isBlank()) {
      line(line.toString());
    }
  }

  /** A name must not move the cursor or change the colours. */
  private static String plain(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
