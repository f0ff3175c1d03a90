package org.harmoshare.importers.internal.text;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The spans of a long text in turn, parted into cells on all cores. */
public final class ParsedLines implements AutoCloseable {
  /** A wider line is left to the general reader, which refuses it. */
  private static final int MOST_CELLS = 4096;

  /**
   * One span.
   *
   * @param lines all of them, blank ones too; none if the span needs a general reader
   */
  public record Part(Span span, List<ParsedCells> lines) {}

  private final long[] cuts;
  private final Ahead<List<ParsedCells>> ahead;
  private Span rest;
  private int index;

  public ParsedLines(LongText text, Span whole, Charset charset, char mark) throws IOException {
    cuts = text.cuts(whole);
    rest = whole;
    ahead =
        new Ahead<>(
            0,
            cuts.length - 1,
            i ->
                parse(
                    new Cells(text.bytes(cuts[i], cuts[i + 1]), text.separator(), mark),
                    charset,
                    mark));
  }

  public boolean hasNext() {
    return rest.from() < rest.to();
  }

  /** From the first span that needs a general reader, the rest of the text is one. */
  public Part next() throws IOException {
    List<ParsedCells> lines = cuts.length == 0 ? List.of() : ahead.next();
    long to = lines.isEmpty() ? rest.to() : cuts[++index];
    Part part = new Part(new Span(rest.from(), to, rest.line()), lines);
    rest = new Span(to, rest.to(), rest.line() + lines.size());
    return part;
  }

  @Override
  public void close() {
    ahead.close();
  }

  private static List<ParsedCells> parse(Cells cells, Charset charset, char mark) {
    List<ParsedCells> lines = new ArrayList<>();
    int[] starts = new int[MOST_CELLS + 1];
    double[] numbers = new double[MOST_CELLS];
    while (cells.hasLine()) {
      int count = 0;
      do {
        if (count == numbers.length) {
          return List.of();
        }
        starts[count] = cells.at;
        numbers[count] = cells.number();
        if (Double.isNaN(numbers[count++]) && !cells.text()) {
          return List.of();
        }
      } while (cells.nextCell());
      starts[count] = cells.at + 1;
      if (!cells.endLine()) {
        return List.of();
      }
      lines.add(
          new ParsedCells(
              cells.bytes,
              charset,
              mark,
              Arrays.copyOf(starts, count + 1),
              Arrays.copyOf(numbers, count)));
    }
    return lines;
  }
}
