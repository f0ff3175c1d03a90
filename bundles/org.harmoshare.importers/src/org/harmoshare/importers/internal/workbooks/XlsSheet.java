package org.harmoshare.importers.internal.workbooks;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.harmoshare.importers.internal.table.Row;
import org.jspecify.annotations.Nullable;

/** One sheet of an XLS workbook, held in memory since its cells may come in any order. */
final class XlsSheet extends WorkbookSheet {
  /** The numbers of a row with their styles, and its text. */
  private static final class Cells {
    double[] numbers = new double[0];
    CellText.@Nullable Style[] styles = new CellText.Style[0];
    final Map<Integer, String> texts = new HashMap<>(2);
    int width;
  }

  private final CellText text;
  private final SortedMap<Integer, Cells> rows = new TreeMap<>();

  XlsSheet(Path file, String sheet, CellText text) {
    super(file, sheet);
    this.text = text;
  }

  /** Returns how many more cells are now held. */
  int put(int row, int column, double number, CellText.Style style) {
    Cells cells = at(row, column);
    int held = cells.numbers.length;
    if (column >= held) {
      cells.numbers = Arrays.copyOf(cells.numbers, column + 8);
      cells.styles = Arrays.copyOf(cells.styles, column + 8);
    }
    cells.numbers[column] = number;
    cells.styles[column] = Double.isFinite(number) ? style : null;
    return cells.numbers.length - held;
  }

  void put(int row, int column, String value) {
    at(row, column).texts.put(column, value);
  }

  @Override
  public Rows open() {
    Iterator<Row> filled =
        rows.entrySet().stream()
            .map(entry -> row(entry.getKey() + 1L, entry.getValue()))
            .filter(row -> row.width() > 0)
            .iterator();
    return () -> filled.hasNext() ? filled.next() : null;
  }

  private Cells at(int row, int column) {
    Objects.checkIndex(column, MOST_COLUMNS);
    Cells cells = rows.computeIfAbsent(row, unused -> new Cells());
    cells.width = Math.max(cells.width, column + 1);
    return cells;
  }

  private Row row(long line, Cells cells) {
    List<String> shown = new ArrayList<>();
    BitSet typed = new BitSet();
    for (int c = 0; c < cells.width; c++) {
      CellText.Style style = c < cells.styles.length ? cells.styles[c] : null;
      shown.add(
          style == null
              ? cells.texts.getOrDefault(c, "")
              : text.text(plain(cells.numbers[c]), style));
      typed.set(c, style != null && CellText.isNumber(style));
    }
    return new Row(line, shown, typed);
  }

  /** A whole number has no decimals, as in XLSX. */
  private static BigDecimal plain(double number) {
    return number == Math.rint(number) && Math.abs(number) < 1e15
        ? BigDecimal.valueOf((long) number)
        : BigDecimal.valueOf(number);
  }
}
