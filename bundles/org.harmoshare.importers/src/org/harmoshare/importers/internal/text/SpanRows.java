package org.harmoshare.importers.internal.text;

import java.io.IOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.harmoshare.importers.internal.table.Numbers;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a long text, whose numbers are parsed ahead on all cores. From the first span that is
 * not plain, FastCSV reads the rest.
 */
final class SpanRows implements Table.Rows {
  private final TextTable table;
  private final LongText text;
  private final Ahead<List<Cells>> ahead;
  private Iterator<Cells> lines = Collections.emptyIterator();
  private Table.@Nullable Rows rest;
  private int index;
  private long line;

  SpanRows(TextTable table, Span whole, char mark) throws IOException {
    this.table = table;
    text = new LongText(table.file(), whole);
    line = whole.line();
    ahead = new Ahead<>(0, text.shortSpans(), i -> new Lines(table, text.span(i, 0), mark).all());
  }

  @Override
  public @Nullable Row next() throws IOException {
    while (rest == null) {
      if (lines.hasNext()) {
        Row row = Row.ofText(++line, lines.next());
        if (row.width() > 0) {
          return row;
        }
      } else {
        lines = index < text.shortSpans() ? ahead.next().iterator() : lines;
        rest = lines.hasNext() ? null : table.open(text.rest(index, line));
        index++;
      }
    }
    return rest.next();
  }

  @Override
  public double fraction() {
    return rest == null ? (double) index / (text.shortSpans() + 1) : rest.fraction();
  }

  @Override
  public void close() throws IOException {
    ahead.close();
    if (rest != null) {
      rest.close();
    }
  }

  private static final class Lines extends PlainSpan {
    private final char mark;
    private final List<Cells> lines = new ArrayList<>();
    private final int[] bounds = new int[2 * Table.MOST_COLUMNS];
    private final double[] numbers = new double[Table.MOST_COLUMNS];

    Lines(TextTable table, Span span, char mark) throws IOException {
      super(table, span);
      this.mark = mark;
    }

    /** None unless the span is plain. */
    List<Cells> all() {
      return split(Shape.ANY) ? lines : List.of();
    }

    @Override
    boolean addCell(int column, int from, int to) {
      if (column == numbers.length) {
        return false;
      }
      bounds[2 * column] = from;
      bounds[2 * column + 1] = to;
      numbers[column] = Numbers.decimal(text, from, to, mark);
      return true;
    }

    @Override
    boolean endLine(int cells) {
      return lines.add(
          new Cells(this, Arrays.copyOf(bounds, 2 * cells), Arrays.copyOf(numbers, cells)));
    }
  }

  /** One line. A cell's text is made only if it is asked for. */
  private static final class Cells extends AbstractList<String> implements Row.Parsed {
    private final Lines span;
    private final int[] bounds;
    private final double[] numbers;

    Cells(Lines span, int[] bounds, double[] numbers) {
      this.span = span;
      this.bounds = bounds;
      this.numbers = numbers;
    }

    @Override
    public double number(int column, char mark) {
      return mark == span.mark ? numbers[column] : Numbers.decimal(get(column), mark);
    }

    @Override
    public String get(int column) {
      return span.cell(bounds[2 * column], bounds[2 * column + 1]);
    }

    @Override
    public int size() {
      return numbers.length;
    }
  }
}
