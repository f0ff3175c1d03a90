package org.harmoshare.report.internal.sheets;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.layout.Document;
import org.harmoshare.report.layout.Heading;
import org.harmoshare.report.layout.Renderer;

/**
 * Sorts a document into sheets: the text of its front, its tables by their names, and then the rest
 * of its text. Figures are left out.
 */
final class Sheets extends Renderer<RuntimeException> {
  /** The most characters that Excel allows a sheet's name. */
  private static final int LONGEST_NAME = 31;

  /** Tables with the same name and columns share a sheet. */
  private record Kind(String name, List<String> headings) {}

  private final List<List<Cell>> front = new ArrayList<>();
  private final List<List<Cell>> notes = new ArrayList<>();
  private final Map<Kind, Sheet> tables = new LinkedHashMap<>();
  private final Set<Table> written = new HashSet<>();
  private final Set<String> names = new HashSet<>();
  private String subject = "";
  private boolean inFront = true;

  private Sheets() {}

  static List<Sheet> of(Document document) {
    Sheets sheets = new Sheets();
    String first =
        sheets.freeName(
            document.front().stream().map(Section::title).findFirst().orElse(tr("Report")));
    String last = sheets.freeName(tr("Notes"));
    sheets.front.add(List.of(Cell.of(document.cover().subject()).with(Cell.Emphasis.STRONG)));
    sheets.render(document);
    List<Sheet> all = new ArrayList<>(List.of(new Sheet(first, List.of(tr("Text")), sheets.front)));
    all.addAll(sheets.tables.values());
    all.add(new Sheet(last, List.of(tr("Subject"), tr("Text")), sheets.notes));
    return all;
  }

  @Override
  protected void afterFront(List<Heading> headings) {
    inFront = false;
  }

  @Override
  protected void heading(Heading heading) {
    subject = heading.title();
  }

  @Override
  protected void note(Note note) {
    Cell text = note.kind() == Note.Kind.ALERT ? Cell.alert(note.text()) : Cell.of(note.text());
    if (inFront) {
      front.add(List.of(text));
    } else {
      notes.add(List.of(Cell.of(subject), text));
    }
  }

  @Override
  protected void table(int number, Table table) {
    Sheet sheet =
        tables.computeIfAbsent(
            new Kind(table.name(), headings(table)),
            kind -> new Sheet(freeName(kind.name()), kind.headings(), new ArrayList<>()));
    note(Note.small(tr("{0} (see \"{1}\")", caption(number, table), sheet.name())));
    // A table that the document shows twice would otherwise be added up twice.
    if (written.add(table)) {
      table.rows().stream()
          .filter(row -> row.kind() != Table.Kind.SUMMARY)
          .forEach(row -> sheet.rows().add(cells(table, row)));
    }
  }

  @Override
  protected void figure(int number, Figure figure) {}

  private static List<String> headings(Table table) {
    List<String> headings = new ArrayList<>();
    for (Table.Column column : table.columns()) {
      for (String field :
          column.role() == Table.Role.INTERVAL
              ? List.of(tr("Low"), tr("High"))
              : List.of(column.field())) {
        String free = field;
        for (int count = 2; headings.contains(free); count++) {
          free = field + " " + count;
        }
        headings.add(free);
      }
    }
    return headings;
  }

  private static List<Cell> cells(Table table, Table.Row row) {
    List<Cell> cells = new ArrayList<>();
    for (int c = 0; c < row.cells().size(); c++) {
      Cell cell = row.cells().get(c);
      Cell.Interval interval = cell.value() instanceof Cell.Interval both ? both : null;
      if (table.columns().get(c).role() != Table.Role.INTERVAL) {
        cells.add(interval == null ? cell : Cell.of(cell.text()));
      } else if (interval == null) {
        cells.addAll(List.of(cell, Cell.EMPTY));
      } else {
        cells.addAll(List.of(Cell.of(interval.low(), ""), Cell.of(interval.high(), "")));
      }
    }
    return cells;
  }

  /** Excel refuses some characters, and takes names that differ only in case for the same. */
  private String freeName(String wanted) {
    String legal = wanted.replaceAll("[\\\\/?*\\[\\]:\\p{Cntrl}]|^'|'$", " ").strip();
    for (int count = 1; ; count++) {
      String ending = count == 1 && !legal.isEmpty() ? "" : " " + count;
      String name =
          (legal.substring(0, Math.min(legal.length(), LONGEST_NAME - ending.length())) + ending)
              .strip();
      if (names.add(name.toLowerCase(Locale.ROOT))) {
        return name;
      }
    }
  }
}
