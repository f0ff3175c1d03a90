package org.harmoshare.importers.internal.text;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.harmoshare.core.recording.SampleReader;
import org.harmoshare.core.recording.Segment;

/**
 * Where the rows of a long text of samples lie, so that reading can start anywhere and run on all
 * cores.
 */
public record SampleIndex(List<Block> blocks) implements Serializable {
  /** About as many rows as a span has. */
  private static final int USUAL_ROWS = 1 << 13;

  /**
   * A span and its rows.
   *
   * @param first the index of its first row among all
   */
  public record Block(Span span, long first, long rows, boolean plain) implements Serializable {}

  /** Takes the spans of a text in turn. */
  public interface Check {
    /** One whose lines are all plain rows. */
    void plain(Span span, SpanColumns columns);

    /** Any other, which it reads itself. Returns the count of its rows. */
    long other(Span span) throws IOException;
  }

  /** Reads the rows of a span that is not plain, or names the fault in it. */
  @FunctionalInterface
  public interface Others {
    SampleReader open(Span span, long skipped) throws IOException;
  }

  /** Turns a number, as a channel's column has it, into the channel's value. */
  @FunctionalInterface
  public interface Scale {
    double value(int channel, double written);
  }

  /** Checks the whole of a stretch. From a span that cannot be read by itself, the rest is one. */
  public static SampleIndex of(
      TextTable table, Span whole, Shape shape, Check check, DoubleConsumer progress)
      throws IOException {
    LongText text = new LongText(table.file(), whole);
    List<Block> blocks = new ArrayList<>();
    long line = whole.line();
    long first = 0;

    Ahead.Work<SpanColumns> parse = i -> new SpanColumns(table, text.span(i, 0), shape, USUAL_ROWS);
    try (Ahead<SpanColumns> ahead = new Ahead<>(0, text.shortSpans(), parse)) {
      while (blocks.size() < text.shortSpans()) {
        SpanColumns columns = ahead.next();
        Span span = text.span(blocks.size(), line);
        boolean plain = columns.rows() > 0;
        long lines = plain ? columns.rows() : table.lines(span);
        if (lines == 0) {
          break;
        }
        if (plain) {
          check.plain(span, columns);
        }
        long rows = plain ? columns.rows() : check.other(span);
        blocks.add(new Block(span, first, rows, plain));
        first += rows;
        line += lines;
        progress.accept((double) span.to() / whole.to());
      }
    }
    Span rest = text.rest(blocks.size(), line);
    blocks.add(new Block(rest, first, check.other(rest), false));
    return new SampleIndex(List.copyOf(blocks));
  }

  /**
   * The parsed columns as they are written in plain spans, scaled, and whatever {@code others}
   * gives in the rest.
   */
  public Segment.Samples samples(TextTable table, Shape shape, Scale scale, Others others) {
    return first ->
        new IndexedReader(blocks, first, block -> values(table, shape, scale, block), others);
  }

  private static double[][] values(TextTable table, Shape shape, Scale scale, Block block)
      throws IOException {
    SpanColumns columns = new SpanColumns(table, block.span(), shape, (int) block.rows());
    double[][] values = columns.rows() == block.rows() ? columns.numbers() : new double[0][];
    for (int c = 0; c < values.length; c++) {
      for (int n = 0; n < values[c].length; n++) {
        values[c][n] = scale.value(c, values[c][n]);
      }
    }
    return values;
  }
}
