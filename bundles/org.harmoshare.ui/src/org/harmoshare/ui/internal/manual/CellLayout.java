package org.harmoshare.ui.internal.manual;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/**
 * The cells of a table, with a pixel between them. Narrow columns keep their width, and the others
 * wrap.
 */
final class CellLayout extends Layout {
  private final int columns;

  /** Of each column with no wrapping. The cells never change, and measuring them is slow. */
  private int[] wanted = {};

  /** Of the table, by its width. */
  private final Map<Integer, Integer> heights = new HashMap<>();

  CellLayout(int columns) {
    this.columns = columns;
  }

  @Override
  protected Point computeSize(Composite table, int widthHint, int heightHint, boolean flush) {
    int width = widthHint == SWT.DEFAULT ? 600 : widthHint;
    return new Point(
        width, heights.computeIfAbsent(width, unused -> place(table.getChildren(), width, false)));
  }

  @Override
  protected void layout(Composite table, boolean flush) {
    place(table.getChildren(), table.getClientArea().width, true);
  }

  /** Returns the table's height. */
  private int place(Control[] cells, int width, boolean move) {
    int[] widths = widths(cells, Math.max(width - columns - 1, 20 * columns));
    int y = 1;
    for (int first = 0; first < cells.length; first += columns) {
      int height = 0;
      for (int c = 0; c < columns; c++) {
        StyledText cell = (StyledText) cells[first + c];
        height =
            Math.max(
                height,
                cell.computeSize(
                        widths[c] - cell.getLeftMargin() - cell.getRightMargin(), SWT.DEFAULT)
                    .y);
      }
      for (int c = 0, x = 1; move && c < columns; x += widths[c++] + 1) {
        cells[first + c].setBounds(x, y, widths[c], height);
      }
      y += height + 1;
    }
    return y;
  }

  private int[] widths(Control[] cells, int room) {
    if (wanted.length == 0) {
      wanted = new int[columns];
      for (int i = 0; i < cells.length; i++) {
        wanted[i % columns] =
            Math.max(wanted[i % columns], cells[i].computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 2);
      }
    }
    List<Integer> narrowestFirst =
        IntStream.range(0, columns)
            .boxed()
            .sorted(Comparator.comparingInt(c -> wanted[c]))
            .toList();
    int[] widths = new int[columns];
    int left = room;
    for (int k = 0; k < columns; k++) {
      int column = narrowestFirst.get(k);
      double weights = narrowestFirst.stream().skip(k).mapToDouble(c -> Math.sqrt(wanted[c])).sum();
      int part = (int) (left * Math.sqrt(wanted[column]) / weights);
      widths[column] =
          k + 1 == columns
              ? left
              : Math.min(
                  wanted[column],
                  Math.max(part, wanted[column] <= left / (columns - k) ? wanted[column] : 0));
      left -= widths[column];
    }
    return widths;
  }
}
