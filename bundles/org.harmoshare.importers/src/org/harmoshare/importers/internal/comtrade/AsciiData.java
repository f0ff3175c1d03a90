package org.harmoshare.importers.internal.comtrade;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.Pieces;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.RowReader;
import org.harmoshare.importers.internal.table.Table;
import org.harmoshare.importers.internal.text.SampleIndex;
import org.harmoshare.importers.internal.text.Shape;
import org.harmoshare.importers.internal.text.Span;
import org.harmoshare.importers.internal.text.SpanColumns;
import org.harmoshare.importers.internal.text.TextTable;

/**
 * A DAT section of text, indexed so that reading can start anywhere. A short one is checked whole
 * when opened, and the values of a long one when they are read.
 */
final class AsciiData implements Data {
  /** The line end of the last row is looked for among so many of the last bytes. */
  private static final int TAIL_BYTES = 1 << 10;

  private final Configuration configuration;
  private final TextTable text;
  private final List<Integer> analogues;

  /** A row has its number, its stamp, its analogue values, and at least the first status. */
  private final int leastFields;

  private final SampleIndex index;

  AsciiData(Source source, Configuration configuration, Pieces file, Span section)
      throws IOException {
    this.configuration = configuration;
    text = new TextTable(file, StandardCharsets.UTF_8, ',');
    analogues = IntStream.range(2, 2 + configuration.analogues().size()).boxed().toList();
    leastFields = 2 + analogues.size() + Math.min(1, configuration.statuses().size());
    Shape shape = shape(text.isLong() ? List.of() : analogues);
    index =
        source.kept(
            "index",
            SampleIndex.class,
            () -> SampleIndex.of(text, section, shape, new Check(), source::progress));
  }

  /** Counts the rows, without a last one that a recorder left unfinished. */
  private final class Check implements SampleIndex.Check {
    private long length;

    /** The line of a row that lacks fields, which is a fault if another follows it; else 0. */
    private long unfinished;

    @Override
    public void plain(Span span, SpanColumns columns) {
      requireFinished();
      length += columns.rows();
    }

    @Override
    public long other(Span span) throws IOException {
      long before = length;
      boolean cutShort = span.to() == text.file().size() && !endsWithLineEnd();
      try (Table.Rows rows = text.open(span)) {
        for (Row next = rows.next(); next != null; ) {
          Row row = next;
          next = rows.next();
          requireFinished();
          if (row.cells().size() < leastFields
              || (cutShort && next == null && length + 1 < configuration.declared())) {
            unfinished = row.line();
          } else {
            analogues.forEach(field -> number(row, field));
            length++;
          }
        }
      }
      return length - before;
    }

    private void requireFinished() {
      if (unfinished > 0) {
        throw tooFewValues(unfinished);
      }
    }

    private boolean endsWithLineEnd() throws IOException {
      long size = text.file().size();
      int count = (int) Math.min(TAIL_BYTES, size);
      return new String(text.file().read(size - count, count).array(), StandardCharsets.ISO_8859_1)
          .matches("(?s).*[\r\n][\0- ]*+|[\0- ]*+");
    }
  }

  @Override
  public long length() {
    return index.blocks().stream().mapToLong(SampleIndex.Block::rows).sum();
  }

  @Override
  public Segment.Samples samples() {
    return fields(analogues, this::primaryValue);
  }

  @Override
  public Segment.Samples stamps() {
    return fields(List.of(1), (channel, raw) -> raw);
  }

  @Override
  public Segment.Samples status(int index) {
    return fields(List.of(2 + analogues.size() + index), (channel, raw) -> raw);
  }

  private Segment.Samples fields(List<Integer> fields, SampleIndex.Scale scale) {
    RowReader.Cells cells =
        (row, block, at) -> {
          for (int c = 0; c < fields.size(); c++) {
            block[c][at] = scale.value(c, number(row, fields.get(c)));
          }
        };
    return index.samples(
        text,
        shape(fields),
        scale,
        (span, skipped) -> new RowReader(text.open(span), skipped, cells));
  }

  private Shape shape(List<Integer> parsed) {
    int least = parsed.stream().mapToInt(field -> field + 1).reduce(leastFields, Math::max);
    return new Shape('.', parsed, -1, 0, least, Shape.ANY);
  }

  private double primaryValue(int channel, double raw) {
    Configuration.Analogue analogue = configuration.analogues().get(channel);
    // A marker that lies well inside the channel's declared range is a real value.
    boolean missing =
        (raw == 99_999 && !configuration.from1991() && analogue.largest() <= 99_999)
            || (raw == 999_999 && analogue.largest() <= 1_000_000);
    return missing ? Double.NaN : analogue.gain() * raw + analogue.offset();
  }

  /** NaN for a blank field. */
  private double number(Row row, int field) {
    if (field >= row.cells().size()) {
      throw tooFewValues(row.line());
    }
    double value = row.number(field, '.');
    if (Double.isNaN(value) && !row.cell(field).isEmpty()) {
      throw new BadInputException(
          text.place(row.line()), tr("\"{0}\" is not a number.", Texts.excerpt(row.cell(field))));
    }
    return value;
  }

  private BadInputException tooFewValues(long line) {
    return new BadInputException(
        text.place(line),
        tr(
            "the row has too few values for its {0} channels.",
            analogues.size() + configuration.statuses().size()));
  }
}
