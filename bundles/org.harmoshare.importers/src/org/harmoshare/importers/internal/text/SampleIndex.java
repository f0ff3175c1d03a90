package org.harmoshare.importers.internal.text;

import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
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
    /** One whose lines are all plain rows. A further row follows it. */
    void plain(Span span, int rows, Stamps stamps) throws IOException;

    /** Any other, which it reads itself. Returns the count of its rows. */
    long other(Span span) throws IOException;
  }

  /** Reads the rows of a span that is not plain, or names the fault in it. */
  @FunctionalInterface
  public interface Others {
    SampleReader open(Span span, long skipped) throws IOException;
  }

  /** What a core found in a span: {@code rows} is 0 unless it is plain. */
  private record Found(int rows, Stamps stamps, LineCount lines) {}

  /** Checks the whole of a stretch. */
  public static SampleIndex of(
      LongText text, Span whole, Shape shape, Check check, DoubleConsumer progress)
      throws IOException {
    long[] cuts = text.cuts(whole);
    List<Block> blocks = new ArrayList<>();
    Span rest = whole;
    long first = 0;
    try (Ahead<Found> ahead =
        new Ahead<>(0, cuts.length - 1, i -> find(text, cuts[i], cuts[i + 1], shape))) {
      Found found = cuts.length > 2 ? ahead.next() : null;
      // An open quotation mark may reach over a cut, so from there on the text is read as one.
      for (int i = 1; i + 1 < cuts.length && found != null && !found.lines().mayBeOpen(); i++) {
        Found following = ahead.next();
        Span span = new Span(rest.from(), cuts[i], rest.line());
        boolean plain = found.rows() > 0 && following.rows() > 0;
        if (plain) {
          check.plain(span, found.rows(), found.stamps());
        }
        long rows = plain ? found.rows() : check.other(span);
        blocks.add(new Block(span, first, rows, plain));
        first += rows;
        rest = new Span(cuts[i], whole.to(), rest.line() + found.lines().count());
        found = following;
        progress.accept((double) cuts[i] / whole.to());
      }
    }
    blocks.add(new Block(rest, first, check.other(rest), false));
    return new SampleIndex(List.copyOf(blocks));
  }

  /**
   * The numbers as they are written in plain spans, each times its channel's factor, and whatever
   * {@code others} gives in the rest.
   */
  public Segment.Samples samples(LongText text, Shape shape, double[] factors, Others others) {
    return first ->
        new IndexedReader(blocks, first, block -> values(text, shape, factors, block), others);
  }

  private static Found find(LongText text, long from, long to, Shape shape) throws IOException {
    ByteBuffer bytes = text.passingBytes(from, to);
    Stamps stamps = new Stamps(USUAL_ROWS);
    int rows = new PlainSamples(bytes, text.separator(), shape).check(stamps);
    return new Found(
        rows,
        stamps,
        rows > 0 ? new LineCount(rows, false) : LineCount.of(bytes, text.separator()));
  }

  private static double[][] values(LongText text, Shape shape, double[] factors, Block block)
      throws IOException {
    double[][] values = new double[factors.length][(int) block.rows()];
    ByteBuffer bytes = text.passingBytes(block.span().from(), block.span().to());
    if (!new PlainSamples(bytes, text.separator(), shape).read(values)) {
      return new double[0][];
    }
    for (int c = 0; c < values.length; c++) {
      for (int n = 0; factors[c] != 1 && n < values[c].length; n++) {
        values[c][n] *= factors[c];
      }
    }
    return values;
  }
}
