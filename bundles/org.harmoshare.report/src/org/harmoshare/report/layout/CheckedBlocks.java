package org.harmoshare.report.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.harmoshare.charts.Drawing;
import org.harmoshare.core.extensions.Contribution;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Excerpt;
import org.harmoshare.report.document.Failure;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.document.Table;

/**
 * Makes a contributed section safe to render: its tables can be laid out, a drawing that fails
 * names its plug-in, nothing tells of a section that is left out, and every text has passed through
 * one filter.
 *
 * @param failures to which the message of each {@link Failure} is added
 */
record CheckedBlocks(
    Contribution<?, ?> origin,
    UnaryOperator<String> texts,
    Set<String> omitted,
    List<String> failures) {
  Section section(Section section) {
    return new Section(
        texts.apply(section.title()),
        Excerpt.shown(section.blocks(), omitted).stream().map(this::block).toList(),
        section.newPage());
  }

  private Block block(Block block) {
    if (block instanceof Section section) {
      return section(section);
    }
    if (block instanceof Note note) {
      return new Note(note.kind(), texts.apply(note.text()));
    }
    if (block instanceof Failure failure) {
      String message = texts.apply(failure.message());
      failures.add(message);
      return Note.alert(message);
    }
    if (block instanceof Table table) {
      return table(table);
    }
    Figure figure = (Figure) block;
    return new Figure(
        texts.apply(figure.caption()),
        figure.drawings().stream().map(one -> one instanceof Picture ? one : guarded(one)).toList(),
        figure.height(),
        figure.scale());
  }

  private Table table(Table table) {
    List<Table.Row> rows = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      rows.add(new Table.Row(row.kind(), row.cells().stream().map(this::cell).toList()));
    }
    Table checked = new Table(table.name(), texts.apply(table.caption()), table.columns(), rows);
    checked.grid();
    return checked;
  }

  private Cell cell(Cell cell) {
    return new Cell(
        cell.value() instanceof String text ? texts.apply(text) : cell.value(),
        texts.apply(cell.text()),
        cell.emphasis());
  }

  /** A system with no fonts throws errors, which are no fault of a plug-in. */
  private Drawing guarded(Drawing drawing) {
    return (graphics, width, height) -> {
      try {
        drawing.draw(graphics, width, height);
      } catch (RuntimeException e) {
        throw origin.failure(e);
      }
    };
  }
}
