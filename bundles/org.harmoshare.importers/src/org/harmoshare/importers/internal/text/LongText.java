package org.harmoshare.importers.internal.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.harmoshare.importers.internal.Pieces;

/**
 * Text whose digits, separators and line ends are single bytes as in ASCII.
 *
 * @param separator a blank stands for any run of blanks and tabs
 */
public record LongText(Pieces file, char separator) {
  /** Shorter text is read before the cores could be put to work. */
  public static final long LEAST_BYTES = 1 << 21;

  /** A span and its values fit in a core's cache. */
  private static final int SPAN_BYTES = 1 << 18;

  /** The last span is read with more care, and so is kept short. */
  private static final int LAST_BYTES = 1 << 12;

  private static final int PROBE_BYTES = 1 << 9;

  /** A span ends within one more span's length of where it should. */
  private static final ThreadLocal<byte[]> PASSING =
      ThreadLocal.withInitial(() -> new byte[2 * SPAN_BYTES + Cells.PADDING]);

  /** Where the line of that number starts, counting from 1. */
  public Span fromLine(long number) throws IOException {
    long offset = 0;
    long line = 0;
    try (InputStream in = new BufferedInputStream(Channels.newInputStream(file.open(0)))) {
      int before = 0;
      for (int next = in.read(); next >= 0; next = in.read()) {
        boolean rest = next == '\n' && before == '\r';
        if (line + 1 == number && !rest) {
          break;
        }
        line += !rest && (next == '\n' || next == '\r') ? 1 : 0;
        before = next;
        offset++;
      }
    }
    return new Span(offset, file.size(), line);
  }

  /**
   * Where the spans of a stretch start, and where the last ends. None if a line is longer than a
   * span.
   */
  long[] cuts(Span whole) throws IOException {
    LongStream.Builder cuts = LongStream.builder();
    long last = whole.to() - LAST_BYTES;
    for (long cut = whole.from(); cut < whole.to(); ) {
      cuts.add(cut);
      long wanted = Math.min(cut + SPAN_BYTES, last);
      cut = cut >= last ? whole.to() : lineAfter(wanted, whole.to());
      if (cut < 0) {
        return new long[0];
      }
    }
    return cuts.add(whole.to()).build().toArray();
  }

  /** With the padding that {@link Cells} needs after their limit. */
  ByteBuffer bytes(long from, long to) throws IOException {
    return read(from, to, new byte[(int) (to - from) + Cells.PADDING]);
  }

  /**
   * The same for a span, in an array that this thread's next call overwrites, and which thus stays
   * in its cache.
   */
  ByteBuffer passingBytes(long from, long to) throws IOException {
    return read(from, to, PASSING.get());
  }

  private ByteBuffer read(long from, long to, byte[] bytes) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, (int) (to - from));
    try (ReadableByteChannel channel = file.open(from)) {
      while (buffer.hasRemaining()) {
        if (channel.read(buffer) < 0) {
          throw new EOFException();
        }
      }
    }
    Arrays.fill(bytes, buffer.limit(), buffer.limit() + Cells.PADDING, (byte) '\n');
    return buffer;
  }

  private long lineAfter(long position, long end) throws IOException {
    for (int size = PROBE_BYTES; size <= SPAN_BYTES; size *= 8) {
      ByteBuffer probe = bytes(position, Math.min(end, position + size));
      for (int i = 0; i < probe.limit(); i++) {
        if (probe.get(i) == '\n') {
          return position + i + 1;
        }
      }
      if (position + size >= end) {
        return end;
      }
    }
    return -1;
  }
}
