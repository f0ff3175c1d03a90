package org.harmoshare.importers.internal.text;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.harmoshare.importers.internal.table.Numbers;
import org.harmoshare.importers.internal.table.Row;

/** The columns of a plain span in which every line is a whole row of samples. */
public final class SpanColumns extends PlainSpan {
  private final Shape shape;

  /** For each column, its place in {@link #numbers}, or −1. */
  private final int[] slots;

  private final double[][] numbers;

  /** Where each row's time starts and ends, in pairs. */
  private int[] times;

  private int rows;

  SpanColumns(TextTable table, Span span, Shape shape, int expectedRows) throws IOException {
    super(table, span);
    this.shape = shape;
    slots = IntStream.range(0, shape.least()).map(shape.parsed()::indexOf).toArray();
    numbers = new double[shape.parsed().size()][expectedRows + 1];
    times = new int[2 * (expectedRows + 1)];
    if (!split(shape.most() == Shape.ANY ? shape.least() : Shape.ANY)) {
      rows = 0;
    }
  }

  /** The count of rows; 0 if the span is not of this kind. */
  public int rows() {
    return rows;
  }

  /** By parsed column, then by row. */
  public double[][] numbers() {
    return numbers;
  }

  /** The text of a row's time. */
  public String time(int row) {
    return cell(times[2 * row], times[2 * row + 1]).trim();
  }

  @Override
  boolean addCell(int column, int from, int to) {
    if (column == shape.time()) {
      times[2 * rows] = from;
      times[2 * rows + 1] = to;
    }
    if (column < slots.length && slots[column] >= 0) {
      double number = Numbers.decimal(text, from, to, shape.mark());
      numbers[slots[column]][rows] = number;
      return !Double.isNaN(number);
    }
    for (int at = from; at < to; at++) {
      if ((text[at] & 0xff) > ' ') {
        return column < shape.most() && (column > 0 || !Row.mayStartComment(text[at]));
      }
    }
    return column != shape.filled();
  }

  @Override
  boolean endLine(int cells) {
    if (2 * ++rows == times.length) {
      times = Arrays.copyOf(times, 4 * rows);
      Arrays.setAll(numbers, slot -> Arrays.copyOf(numbers[slot], 2 * rows));
    }
    return cells >= shape.least();
  }
}
