package org.harmoshare.ui;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.harmoshare.base.files.CsvText;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;
import org.harmoshare.ui.widgets.Widgets;

/** Shows a {@link Table}. A row that holds an alert stands out. */
public final class TableView {
  private static final int WIDEST_COLUMN = 700;

  private final org.eclipse.swt.widgets.Table widget;

  /** An empty view, with a style such as {@code SWT.SINGLE}. */
  public TableView(Composite parent, int style) {
    widget = new org.eclipse.swt.widgets.Table(parent, style | SWT.BORDER | SWT.FULL_SELECTION);
    widget.setHeaderVisible(true);
    widget.setLinesVisible(true);
  }

  /** The widget, for layout and for listeners. Its items are the rows of the table's grid. */
  public org.eclipse.swt.widgets.Table control() {
    return widget;
  }

  /** Shows a table, without its caption. */
  public void show(Table table) {
    Table.Grid grid = table.grid();
    if (grid.equals(widget.getData())) {
      return;
    }
    widget.setData(grid);
    widget.setRedraw(false);
    widget.removeAll();
    Arrays.stream(widget.getColumns()).forEach(TableColumn::dispose);
    for (String heading : grid.headings()) {
      new TableColumn(widget, widget.getColumnCount() < grid.labels() ? SWT.LEFT : SWT.RIGHT)
          .setText(heading);
    }
    // GTK stretches the last column, which would carry numbers far from their neighbours.
    new TableColumn(widget, SWT.NONE).setWidth(1);
    grid.rows().forEach(row -> fill(new TableItem(widget, SWT.NONE), row));
    for (int c = 0; c < grid.headings().size(); c++) {
      widget.getColumn(c).pack();
      widget.getColumn(c).setWidth(Math.min(WIDEST_COLUMN, widget.getColumn(c).getWidth() + 14));
    }
    widget.setRedraw(true);
  }

  /** Puts what is being shown on the clipboard, for a spreadsheet. */
  public void copy() {
    if (widget.getData() instanceof Table.Grid grid) {
      Widgets.copy(
          grid.texts().stream()
              .map(row -> CsvText.inert(String.join("\t", row)))
              .collect(Collectors.joining("\n")));
    }
  }

  private static void fill(TableItem item, List<Cell> cells) {
    item.setText(cells.stream().map(Cell::text).toArray(String[]::new));
    if (cells.stream().anyMatch(cell -> cell.emphasis() == Cell.Emphasis.ALERT)) {

      item.setBackground(new Color(0xfd, 0xec, 0xea));
      item.setForeground(new Color(0x2b, 0x2f, 0x33));
    } else if (cells.stream().anyMatch(cell -> cell.emphasis() == Cell.Emphasis.STRONG)) {
      item.setFont(Widgets.bold());
    }
  }
}
