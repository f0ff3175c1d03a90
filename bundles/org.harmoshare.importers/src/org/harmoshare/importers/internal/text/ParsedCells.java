package org.harmoshare.importers.internal.text;

import java.nio.charset.Charset;
import java.util.AbstractList;
import java.util.RandomAccess;

/**
 * The cells of a line whose numbers were parsed ahead. A cell's text is only made if it is asked
 * for.
 */
public final class ParsedCells extends AbstractList<String> implements RandomAccess {
  private final byte[] bytes;
  private final Charset charset;
  private final char mark;

  /** Where each cell starts, and one past where the last ends. */
  private final int[] starts;

  private final double[] numbers;

  ParsedCells(byte[] bytes, Charset charset, char mark, int[] starts, double[] numbers) {
    this.bytes = bytes;
    this.charset = charset;
    this.mark = mark;
    this.starts = starts;
    this.numbers = numbers;
  }

  /** NaN unless the cell is a plain number with that decimal mark. */
  public double number(int column, char wanted) {
    return wanted == mark ? numbers[column] : Double.NaN;
  }

  @Override
  public String get(int column) {
    int quote = bytes[starts[column]] == '"' ? 1 : 0;
    int from = starts[column] + quote;
    return new String(bytes, from, starts[column + 1] - 1 - quote - from, charset);
  }

  @Override
  public int size() {
    return numbers.length;
  }
}
