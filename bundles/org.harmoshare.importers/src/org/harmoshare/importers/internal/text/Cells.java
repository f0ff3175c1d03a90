package org.harmoshare.importers.internal.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.DoubleStream;

/**
 * Steps through the cells of a span. It knows only their plainest forms, for which it gives what
 * the general readers would; anything else is left to those.
 */
final class Cells {
  /** With no more digits, and no larger power of ten, one division rounds as a parser would. */
  private static final int EXACT_DIGITS = 15;

  /**
   * A span's bytes are followed by so many line ends, at which every search stops, even by whole
   * words.
   */
  static final int PADDING = 2 * Long.BYTES;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** Times a byte, it gives that byte in each place of a word. */
  private static final long EACH = 0x0101010101010101L;

  private static final long TOP_BITS = EACH << 7;

  static final double[] POWERS = DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();
  private static final double LARGEST = 1e30;
  private static final int LONGEST_NUMBER = 40;

  final byte[] bytes;

  /** The next byte. */
  int at;

  /** The power of ten of the latest number's last digit. */
  int lastDigit;

  private final char separator;
  private final char mark;

  /** The mark, unless it would end a cell that has no quotation marks. */
  private final char bareMark;

  Cells(byte[] bytes, char separator, char mark) {
    this.bytes = bytes;
    this.separator = separator;
    this.mark = mark;
    bareMark = mark == separator ? Character.MAX_VALUE : mark;
  }

  boolean hasLine() {
    return at < bytes.length - PADDING;
  }

  /** Where blanks part the cells, those at the start of a line do not. */
  void startLine() {
    if (separator == ' ') {
      skipBlanks();
    }
  }

  /** Steps over a separator, and tells whether there was one. */
  boolean nextCell() {
    if (separator == ' ') {
      int from = at;
      skipBlanks();
      return at > from && !isLineEnd(bytes[at]);
    }
    boolean found = bytes[at] == separator;
    at += found ? 1 : 0;
    return found;
  }

  /** Steps over a line end, and tells whether there was one. */
  boolean endLine() {
    at += bytes[at] == '\r' ? 1 : 0;
    return bytes[at++] == '\n';
  }

  /** Steps over a cell that is a number. NaN, with no step, for any other. */
  double number() {
    boolean negative = bytes[at] == '-';
    int end = negative ? at + 1 : at;
    long word = (long) WORDS.get(bytes, end) ^ ('0' * EACH);
    int whole = countDigits(word);
    double digits = valueOf(word, whole);
    end += whole;
    int decimals = 0;
    if (bytes[end] == bareMark) {
      word = (long) WORDS.get(bytes, ++end) ^ ('0' * EACH);
      decimals = countDigits(word);
      digits = digits * POWERS[decimals] + valueOf(word, decimals);
      end += decimals;
    }
    if (whole == 0
        || whole + decimals > EXACT_DIGITS
        || (bytes[end] != separator && !isLineEnd(bytes[end]))) {
      return unusualNumber();
    }
    at = end;
    lastDigit = -decimals;
    return (negative ? -digits : digits) / POWERS[decimals];
  }

  /**
   * Steps to the end of the line if this cell starts as a number does and no quotation mark
   * follows, and tells whether it did.
   */
  boolean skipNumbers() {
    if (bytes[at] < '-' || bytes[at] > '9') {
      return false;
    }
    int end = at;
    while (bytes[end] != '"' && !isLineEnd(bytes[end])) {
      // The three sought are all below '#'. The lowest such byte of a word is the lowest that
      // borrows.
      long word = (long) WORDS.get(bytes, ++end);
      long low = (word - '#' * EACH) & ~word & TOP_BITS;
      end += Long.numberOfTrailingZeros(low) >>> 3;
    }
    if (bytes[end] == '"') {
      return false;
    }
    at = end;
    return true;
  }

  /** Of the eight bytes of a word, each less '0': adding 118 sets the top bit of any above 9. */
  private static int countDigits(long word) {
    return Long.numberOfTrailingZeros(((word + 118 * EACH) | word) & TOP_BITS) >>> 3;
  }

  /**
   * Joins so many digits in pairs, fours and eights. There is no branch for each, which the
   * processor would guess wrongly.
   */
  private static int valueOf(long word, int count) {
    long digits = count == 0 ? 0 : word << (Long.SIZE - Byte.SIZE * count);
    long pairs = (digits * 10 + (digits >>> 8)) & 0x00ff00ff00ff00ffL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000ffff0000ffffL;
    return (int) (fours * 10_000 + (fours >>> 32));
  }

  /**
   * Steps over a cell of any text on one line, with quotation marks around it or none, and tells
   * whether it was one.
   */
  boolean text() {
    if (separator == ' ') {
      return !Double.isNaN(number());
    }
    boolean quoted = bytes[at] == '"';
    at += quoted ? 1 : 0;
    while (bytes[at] != '"' && !isLineEnd(bytes[at]) && (quoted || bytes[at] != separator)) {
      at++;
    }
    if (quoted && bytes[at] != '"') {
      return false;
    }
    at += quoted ? 1 : 0;
    return bytes[at] == separator || isLineEnd(bytes[at]);
  }

  /** One with blanks or quotation marks around it, a plus, an exponent or many digits. */
  private double unusualNumber() {
    int start = at;
    boolean quoted = separator != ' ' && bytes[at] == '"';
    at += quoted ? 1 : 0;
    skipPadding();
    double value = decimal(quoted ? mark : bareMark);
    skipPadding();
    boolean closed = !quoted || bytes[at] == '"';
    at += quoted && closed ? 1 : 0;
    boolean ended =
        bytes[at] == separator || isLineEnd(bytes[at]) || (separator == ' ' && bytes[at] == '\t');
    if (closed && ended && Math.abs(value) <= LARGEST) {
      return value;
    }
    at = start;
    return Double.NaN;
  }

  private double decimal(char point) {
    int from = at;
    double sign = sign();
    int whole = at;
    long digits = digits(0);
    int count = at - whole;
    int decimals = 0;
    if (bytes[at] == point) {
      int first = ++at;
      digits = digits(digits);
      decimals = at - first;
    }
    double exponent = bytes[at] == 'e' || bytes[at] == 'E' ? exponent() : 0;
    if (count + decimals == 0 || at - from > LONGEST_NUMBER || !(Math.abs(exponent) < 80)) {
      return Double.NaN;
    }
    lastDigit = (int) exponent - decimals;
    if (count + decimals <= EXACT_DIGITS && Math.abs(lastDigit) < POWERS.length) {
      return sign * (lastDigit < 0 ? digits / POWERS[-lastDigit] : digits * POWERS[lastDigit]);
    }
    return point == '.'
        ? JavaDoubleParser.parseDouble(bytes, from, at - from)
        : JavaDoubleParser.parseDouble(
            new String(bytes, from, at - from, StandardCharsets.US_ASCII).replace(',', '.'));
  }

  private double exponent() {
    at++;
    double sign = sign();
    int first = at;
    long digits = digits(0);
    return at > first && at - first <= 3 ? sign * digits : Double.NaN;
  }

  private double sign() {
    byte next = bytes[at];
    at += next == '-' || next == '+' ? 1 : 0;
    return next == '-' ? -1 : 1;
  }

  /** Steps over digits, and returns them written after those given. */
  long digits(long before) {
    long digits = before;
    for (; bytes[at] >= '0' && bytes[at] <= '9'; at++) {
      digits = 10 * digits + bytes[at] - '0';
    }
    return digits;
  }

  private void skipPadding() {
    while (separator != ' ' && bytes[at] == ' ') {
      at++;
    }
  }

  private void skipBlanks() {
    while (bytes[at] == ' ' || bytes[at] == '\t') {
      at++;
    }
  }

  private static boolean isLineEnd(int next) {
    return next == '\n' || next == '\r';
  }
}
