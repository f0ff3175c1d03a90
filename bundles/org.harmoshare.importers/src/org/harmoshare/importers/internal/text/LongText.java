package org.harmoshare.importers.internal.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.LongStream;
import org.harmoshare.importers.internal.Pieces;

/**
 * A stretch of a text, cut at line ends into spans that the cores can parse side by side. Its line
 * ends must be single bytes, as in ASCII.
 */
final class LongText {
  /** A span and its values fit in a core's cache. */
  private static final int SPAN_BYTES = 1 << 18;

  /** The last span is read with more care, and so is kept short. */
  private static final int LAST_BYTES = 1 << 12;

  private static final int PROBE_BYTES = 1 << 9;

  private final Pieces file;

  /** Where each span starts, and where the last ends. */
  private final long[] cuts;

  /** From a line that is longer than a span, the rest of the stretch is one span. */
  LongText(Pieces file, Span whole) throws IOException {
    this.file = file;
    LongStream.Builder starts = LongStream.builder().add(whole.from());
    long last = whole.to() - LAST_BYTES;
    for (long cut = whole.from(); cut < last; ) {
      cut = lineAfter(Math.min(cut + SPAN_BYTES, last), whole.to());
      if (cut < whole.to()) {
        starts.add(cut);
      }
    }
    cuts = starts.add(whole.to()).build().toArray();
  }

  /** The count of spans before the last, which alone may be too long to hold in memory. */
  int shortSpans() {
    return cuts.length - 2;
  }

  /** One span, given the count of lines before it. */
  Span span(int index, long line) {
    return new Span(cuts[index], cuts[index + 1], line);
  }

  /** One span and all that follow it. */
  Span rest(int index, long line) {
    return new Span(cuts[index], cuts[cuts.length - 1], line);
  }

  private long lineAfter(long position, long end) throws IOException {
    try (InputStream in = new BufferedInputStream(file.stream(position), PROBE_BYTES)) {
      for (long at = position; at < Math.min(end, position + SPAN_BYTES); at++) {
        if (in.read() == '\n') {
          return at + 1;
        }
      }
    }
    return end;
  }
}
