package org.harmoshare.importers.internal;

import static org.harmoshare.base.Texts.tr;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.harmoshare.base.BadInputException;

/**
 * The lines of ASCII numbers, read as bytes: fast, and able to resume at any line. Blank lines and
 * 0x1A are skipped.
 */
public final class ByteLines implements Closeable {
  /** The longest line, in bytes. */
  public static final int LONGEST = 1 << 20;

  /** A place between lines, with the count of lines before it. */
  public record Mark(long offset, long line) {}

  private final Pieces file;
  private final ReadableByteChannel channel;
  private byte[] bytes = new byte[1 << 16];
  private int[] cuts = new int[64];
  private long base;
  private long line;
  private int filled;
  private int start;
  private int end;
  private int next;
  private int fields;
  private boolean ended;

  public ByteLines(Pieces file, Mark from) throws IOException {
    this.file = file;
    channel = file.open(from.offset());
    base = from.offset();
    line = from.line();
  }

  /** Just after the current line. */
  public Mark mark() {
    return new Mark(base + next, line);
  }

  /** Whether the current line has its line ending, so that it cannot have been cut short. */
  public boolean isEnded() {
    return ended;
  }

  /** Moves to the next line that is not blank. */
  public boolean next() throws IOException {
    while (true) {
      start = next;
      end = start;
      while ((end + 1 < filled || refill() || end < filled)
          && bytes[end] != '\n'
          && bytes[end] != '\r') {
        end++;
      }
      ended = end < filled;
      next =
          !ended
              ? end
              : end + (bytes[end] == '\r' && end + 1 < filled && bytes[end + 1] == '\n' ? 2 : 1);
      line++;
      for (int i = start; i < end; i++) {
        if ((bytes[i] & 0xff) > ' ') {
          return true;
        }
      }
      if (!ended) {
        return false;
      }
    }
  }

  /** Parts the current line, and tells into how many fields. */
  public int split(char separator) {
    fields = 0;
    cuts[0] = start - 1;
    for (int i = start; i <= end; i++) {
      if (i == end || bytes[i] == separator) {
        cuts = ++fields == cuts.length ? Arrays.copyOf(cuts, 2 * fields) : cuts;
        cuts[fields] = i;
      }
    }
    return fields;
  }

  /** A field as a plain decimal number with a point; NaN if it is anything else. */
  public double number(int field) {
    int from = field < fields ? cuts[field] + 1 : 0;
    int to = field < fields ? cuts[field + 1] : 0;
    while (to > from && (bytes[to - 1] & 0xff) <= ' ') {
      to--;
    }
    if (to == from || to - from > 100 || bytes[to - 1] > '9' || bytes[to - 1] < '.') {
      return Double.NaN;
    }
    try {
      double value = JavaDoubleParser.parseDouble(bytes, from, to - from);
      return Math.abs(value) <= 1e30 ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  public String text(int field) {
    return field < fields
        ? new String(
                bytes,
                cuts[field] + 1,
                cuts[field + 1] - cuts[field] - 1,
                StandardCharsets.ISO_8859_1)
            .trim()
        : "";
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private boolean refill() throws IOException {
    if (filled - start >= LONGEST) {
      throw new BadInputException(
          tr("{0}, line {1}", file, line + 1),
          tr("a line may hold at most {0} characters.", LONGEST));
    }
    byte[] target = start == 0 && filled == bytes.length ? new byte[2 * filled] : bytes;
    System.arraycopy(bytes, start, target, 0, filled - start);
    bytes = target;
    base += start;
    filled -= start;
    end -= start;
    start = 0;
    int count = channel.read(ByteBuffer.wrap(bytes, filled, bytes.length - filled));
    filled += Math.max(0, count);
    return count > 0;
  }
}
