package org.harmoshare.importers.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The times of a span's rows. Those of a clock are kept as fractions, with the text of each new
 * second.
 */
public final class Stamps {
  private static final Pattern CLOCK =
      Pattern.compile("(.*?\\d:\\d\\d:\\d\\d[.,])(\\d{1,12})(\\D.*)?");
  private static final int MOST_DIGITS = 12;

  private final Map<Integer, String> seconds = new HashMap<>();
  private double[] values;
  private byte[] lastDigits;

  /** The bytes before and after the fraction of the current second; none if it had no fraction. */
  private byte[] before = {};

  private byte[] after = {};

  Stamps(int rows) {
    values = new double[rows];
    lastDigits = new byte[rows];
  }

  /** The number, or the fraction of a second. */
  public double value(int row) {
    return values[row];
  }

  /** The size of its last digit. */
  public double resolution(int row) {
    return Math.pow(10, lastDigits[row]);
  }

  /** The cell of each row that starts another second of a clock. */
  public Map<Integer, String> seconds() {
    return seconds;
  }

  /** Tells whether the cell was plain. */
  boolean read(Cells cells, int row, boolean dated) {
    if (row == values.length) {
      values = Arrays.copyOf(values, 2 * row);
      lastDigits = Arrays.copyOf(lastDigits, 2 * row);
    }
    if (dated) {
      return readClock(cells, row);
    }
    values[row] = cells.number();
    lastDigits[row] = (byte) cells.lastDigit;
    return !Double.isNaN(values[row]);
  }

  private boolean readClock(Cells cells, int row) {
    int from = cells.at;
    if (!cells.text()) {
      return false;
    }
    int to = cells.at;
    if (readFraction(cells, from, to, row)) {
      return true;
    }
    String cell = new String(cells.bytes, from, to - from, StandardCharsets.US_ASCII);
    seconds.put(row, cell);
    Matcher parts = CLOCK.matcher(cell);
    if (!parts.matches()) {
      before = new byte[0];
      return cell.matches("[ -~]*\\d:\\d\\d:\\d\\d\"?");
    }
    before = Arrays.copyOfRange(cells.bytes, from, from + parts.end(1));
    after = Arrays.copyOfRange(cells.bytes, from + parts.end(2), to);
    return cell.matches("[ -~]*") && readFraction(cells, from, to, row);
  }

  /** If the cell differs from the one before only in its fraction. */
  private boolean readFraction(Cells cells, int from, int to, int row) {
    int first = from + before.length;
    int end = to - after.length;
    if (before.length == 0
        || end <= first
        || end - first > MOST_DIGITS
        || !Arrays.equals(cells.bytes, from, first, before, 0, before.length)
        || !Arrays.equals(cells.bytes, end, to, after, 0, after.length)) {
      return false;
    }
    cells.at = first;
    values[row] = cells.digits(0) / Cells.POWERS[end - first];
    lastDigits[row] = (byte) (first - end);
    boolean whole = cells.at == end;
    cells.at = to;
    return whole;
  }
}
