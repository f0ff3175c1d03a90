package org.harmoshare.report.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.harmoshare.charts.Drawing;
import org.harmoshare.core.extensions.Contribution;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.document.Table;

/**
 * Makes a contributed section safe to render: its tables can be laid out, a drawing that fails
 * names its plug-in, and every text has passed through one filter.
 */
record CheckedBlocks(Contribution<?, ?> origin, UnaryOperator<String> texts) {
  Section section(Section section) {
    return new Section(
        texts.apply(section.title()),
        section.blocks().stream().map(this::block).toList(),
        section.newPage());
  }

  private Block block(Block block) {
    if (block instanceof Section section) {
      return section(section);
    }
    if (block instanceof Note note) {
      return new Note(note.kind(), texts.apply(note.text()));
    }
    if (block instanceof Table table) {
      return table(table);
    }
    Figure figure = (Figure) block;
    return new Figure(
        texts.apply(figure.caption()),
        figure.drawings().stream().map(this::guarded).toList(),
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
