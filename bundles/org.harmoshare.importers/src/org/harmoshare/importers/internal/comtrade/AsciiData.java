package org.harmoshare.importers.internal.comtrade;

import static org.harmoshare.base.Texts.tr;

import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.recording.SampleReader;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.ByteLines;
import org.harmoshare.importers.internal.Pieces;
import org.harmoshare.importers.internal.text.LongText;
import org.harmoshare.importers.internal.text.SampleIndex;
import org.harmoshare.importers.internal.text.Shape;
import org.harmoshare.importers.internal.text.Span;
import org.harmoshare.importers.internal.text.Stamps;

/**
 * A DAT section of text. It is checked whole when opened, and indexed so that reading can start
 * anywhere.
 */
final class AsciiData implements Data {
  private final Configuration configuration;
  private final Pieces file;
  private final LongText text;
  private final Shape shape;
  private final SampleIndex index;

  /** The section starts at a byte and a line of the file. */
  AsciiData(Source source, Configuration configuration, Pieces file, ByteLines.Mark start)
      throws IOException {
    this.configuration = configuration;
    this.file = file;
    text = new LongText(file, ',');
    int fields = 2 + configuration.analogues().size();
    shape =
        new Shape(
            '.',
            IntStream.range(2, fields).boxed().toList(),
            -1,
            false,
            fields + Math.min(1, configuration.statuses().size()),
            Integer.MAX_VALUE,
            Integer.MAX_VALUE);
    Span whole = new Span(start.offset(), file.size(), start.line());
    index =
        source.kept(
            "index",
            SampleIndex.class,
            () -> SampleIndex.of(text, whole, shape, new Check(), source::progress));
  }

  private final class Check implements SampleIndex.Check {
    private long length;

    @Override
    public void plain(Span span, int rows, Stamps stamps) {
      length += rows;
    }

    @Override
    public long other(Span span) throws IOException {
      long before = length;
      double[][] one = new double[shape.columns().size()][1];
      try (ByteLines lines = open(span)) {
        for (ByteLines.Mark mark = lines.mark();
            lines.next() && lines.mark().offset() <= span.to();
            mark = lines.mark()) {
          if (lines.split(',') < shape.least()
              || (!lines.isEnded() && length + 1 < configuration.declared())) {
            if (lines.isEnded() && lines.next()) {
              throw tooFewValues(mark.line() + 1);
            }
            break;
          }
          length++;
          parse(lines, shape.columns(), one, 0);
        }
      }
      return length - before;
    }
  }

  @Override
  public long length() {
    return index.blocks().stream().mapToLong(SampleIndex.Block::rows).sum();
  }

  @Override
  public Segment.Samples samples() {
    double[] ones = shape.columns().stream().mapToDouble(column -> 1).toArray();
    Segment.Samples written =
        index.samples(text, shape, ones, (span, skipped) -> reader(span, skipped, shape.columns()));
    return first -> {
      SampleReader reader = written.open(first);
      return new SampleReader() {
        @Override
        public void read(double[][] block, int offset, int count) throws IOException {
          reader.read(block, offset, count);
          scale(block, offset, count);
        }

        @Override
        public void close() throws IOException {
          reader.close();
        }
      };
    };
  }

  @Override
  public Segment.Samples stamps() {
    return field(1);
  }

  @Override
  public Segment.Samples status(int index) {
    return field(2 + configuration.analogues().size() + index);
  }

  /** Stamps and statuses are seldom needed and may be blank, so they are read line by line. */
  private Segment.Samples field(int field) {
    return first -> {
      SampleIndex.Block block =
          index.blocks().stream()
              .filter(one -> one.first() <= first)
              .reduce((earlier, later) -> later)
              .orElseThrow();
      return reader(block.span(), first - block.first(), List.of(field));
    };
  }

  private BadInputException tooFewValues(long line) {
    return new BadInputException(
        tr("{0}, line {1}", file, line),
        tr(
            "the row has too few values for its {0} channels.",
            configuration.analogues().size() + configuration.statuses().size()));
  }

  private ByteLines open(Span span) throws IOException {
    return new ByteLines(file, new ByteLines.Mark(span.from(), span.line()));
  }

  private SampleReader reader(Span span, long skipped, List<Integer> fields) throws IOException {
    ByteLines lines = open(span);
    return new SampleReader() {
      private long toSkip = skipped;

      @Override
      public void read(double[][] block, int offset, int count) throws IOException {
        for (long n = -toSkip; n < count; n++) {
          if (!lines.next()) {
            throw new EOFException();
          }
          if (n >= 0) {
            if (lines.split(',') <= fields.get(fields.size() - 1)) {
              throw tooFewValues(lines.mark().line());
            }
            parse(lines, fields, block, offset + (int) n);
          }
        }
        toSkip = 0;
      }

      @Override
      public void close() throws IOException {
        lines.close();
      }
    };
  }

  private void parse(ByteLines lines, List<Integer> fields, double[][] block, int at) {
    for (int c = 0; c < fields.size(); c++) {
      block[c][at] = number(lines, fields.get(c));
    }
  }

  private void scale(double[][] block, int offset, int count) {
    for (int c = 0; c < configuration.analogues().size(); c++) {
      Configuration.Analogue analogue = configuration.analogues().get(c);
      for (int n = offset; n < offset + count; n++) {
        double raw = block[c][n];
        // A marker that lies well inside the channel's declared range is a real value.
        boolean missing =
            (raw == 99_999 && !configuration.from1991() && analogue.largest() <= 99_999)
                || (raw == 999_999 && analogue.largest() <= 1_000_000);
        block[c][n] = missing ? Double.NaN : analogue.gain() * raw + analogue.offset();
      }
    }
  }

  private double number(ByteLines lines, int field) {
    double value = lines.number(field);
    if (Double.isNaN(value) && !lines.text(field).isEmpty()) {
      throw new BadInputException(
          tr("{0}, line {1}", file, lines.mark().line()),
          tr("\"{0}\" is not a number.", Texts.excerpt(lines.text(field))));
    }
    return value;
  }
}
