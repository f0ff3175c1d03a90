package org.harmoshare.importers.internal.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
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
  private final int end;

  /** The next byte. */
  int at;

  /** The power of ten of the latest number's last digit. */
  int lastDigit;

  private final char separator;
  private final long separators;
  private final char mark;

  /** The mark, unless it would end a cell that has no quotation marks. */
  private final char bareMark;

  Cells(ByteBuffer span, char separator, char mark) {
    bytes = span.array();
    at = span.arrayOffset();
    end = at + span.limit();
    this.separator = separator;
    separators = separator * EACH;
    this.mark = mark;
    bareMark = mark == separator ? Character.MAX_VALUE : mark;
  }

  boolean hasLine() {
    return at < end;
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
    byte[] text = bytes;
    int next = at;
    boolean negative = text[next] == '-';
    next += negative ? 1 : 0;
    int first = next;
    long digits = 0;
    for (; isDigit(text[next]); next++) {
      digits = 10 * digits + text[next] - '0';
    }
    int whole = next - first;
    int decimals = 0;
    if (text[next] == bareMark) {
      for (next++; isDigit(text[next]); next++, decimals++) {
        digits = 10 * digits + text[next] - '0';
      }
    }
    if (whole == 0 || whole + decimals > EXACT_DIGITS || !isEnd(text[next])) {
      return unusualNumber();
    }
    at = next;
    lastDigit = -decimals;
    return (negative ? -1.0 : 1.0) * digits / POWERS[decimals];
  }

  /**
   * Steps over the cells of some channels for as long as each is a decimal that fits in one word
   * with its separator, as most samples do, and tells which channel is next.
   */
  int numbers(double[][] values, int row, int from, int to) {
    byte[] text = bytes;
    int start = at;
    int channel = from;
    for (; channel < to && separator != ' '; channel++) {
      boolean negative = text[start] == '-';
      int first = negative ? start + 1 : start;
      long word = (long) WORDS.get(text, first) ^ ('0' * EACH);
      long others = nonDigits(word);
      int whole = firstOf(others);
      int length = firstOf(others & (others - 1));
      if (whole == 0
          || length == Long.BYTES
          || text[first + whole] != bareMark
          || text[first + length] != separator) {
        break;
      }
      long before = (1L << (Byte.SIZE * whole)) - 1;
      int digits = valueOf((word & before) | ((word >>> Byte.SIZE) & ~before), length - 1);
      values[channel][row] = (negative ? -1.0 : 1.0) * digits / POWERS[length - whole - 1];
      start = first + length + 1;
    }
    at = start;
    return channel;
  }

  private static boolean isDigit(int next) {
    return next >= '0' && next <= '9';
  }

  private long ends(long word) {
    return below(word, '#') | below(word ^ separators, 1);
  }

  private boolean isEnd(int next) {
    return next == separator || isLineEnd(next);
  }

  /**
   * Steps to the end of the line if this cell starts as a number does and no quotation mark
   * follows, and tells whether it did.
   */
  boolean skipNumbers() {
    if (bytes[at] < '-' || bytes[at] > '9') {
      return false;
    }
    int next = at;
    while (bytes[next] != '"' && !isLineEnd(bytes[next])) {
      // The three sought are all below '#'.
      long low = below((long) WORDS.get(bytes, ++next), '#');
      while (low == 0) {
        next += Long.BYTES;
        low = below((long) WORDS.get(bytes, next), '#');
      }
      next += firstOf(low);
    }
    if (bytes[next] == '"') {
      return false;
    }
    at = next;
    return true;
  }

  /** Of the eight bytes of a word, each less '0': adding 118 sets the top bit of any above 9. */
  private static long nonDigits(long word) {
    return ((word + 118 * EACH) | word) & TOP_BITS;
  }

  /** The first byte whose top bit is set; 8 if there is none. */
  private static int firstOf(long topBits) {
    return Long.numberOfTrailingZeros(topBits) >>> 3;
  }

  /**
   * Sets the top bit of the first byte of a word that is below a bound, since that is the first to
   * borrow.
   */
  private static long below(long word, int bound) {
    return (word - bound * EACH) & ~word & TOP_BITS;
  }

  /**
   * Joins so many digits in pairs, fours and eights. There is no branch for each, which the
   * processor would guess wrongly.
   */
  private static int valueOf(long word, int count) {
    long digits = word << (Long.SIZE - Byte.SIZE * count);
    long pairs = ((digits * (1 + (10L << 8))) >>> 8) & 0x00ff00ff00ff00ffL;
    long fours = ((pairs * (1 + (100L << 16))) >>> 16) & 0x0000ffff0000ffffL;
    return (int) ((fours * (1 + (10_000L << 32))) >>> 32);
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
      at += firstOf(ends((long) WORDS.get(bytes, at)));
    }
    if (quoted && bytes[at] != '"') {
      return false;
    }
    at += quoted ? 1 : 0;
    return isEnd(bytes[at]);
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
    for (; isDigit(bytes[at]); at++) {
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
