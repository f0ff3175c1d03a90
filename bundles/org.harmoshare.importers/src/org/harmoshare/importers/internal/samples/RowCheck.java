package org.harmoshare.importers.internal.samples;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.harmoshare.importers.internal.Timing;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.Table;
import org.harmoshare.importers.internal.text.SampleIndex;
import org.harmoshare.importers.internal.text.Shape;
import org.harmoshare.importers.internal.text.Span;
import org.harmoshare.importers.internal.text.SpanColumns;
import org.harmoshare.importers.internal.text.TextTable;
import org.jspecify.annotations.Nullable;

/** Checks a table's rows of samples in turn, and keeps their values while those are few. */
final class RowCheck {
  /** The most values that are kept in memory, to spare a second reading. */
  private static final int MOST_KEPT = 1 << 21;

  /**
   * What a check found.
   *
   * @param index null unless the table is a long text
   * @param runs none if the sampling is uneven, or the times were not read
   * @param cutShort the last line, if it was left out; else 0
   */
  record Outcome(@Nullable SampleIndex index, long length, List<Timing.Run> runs, long cutShort)
      implements Serializable {}

  private final SampleRows samples;
  private final @Nullable TimeCheck times;
  private final double[][] one;
  double @Nullable [][] kept;
  private long length;

  /** A row is held back until another follows, since the last may be cut short. */
  private @Nullable Row waiting;

  RowCheck(SampleRows samples, @Nullable TimeCheck times) {
    this.samples = samples;
    this.times = times;
    one = new double[samples.layout().columns().size()][1];
  }

  Outcome whole() throws IOException {
    kept = new double[one.length][64];
    take(samples.table().open());
    return finish(null);
  }

  Outcome inSpans(TextTable text, Shape shape) throws IOException {
    SampleIndex.Check check =
        new SampleIndex.Check() {
          @Override
          public void plain(Span span, SpanColumns columns) {
            release();
            if (times != null) {
              times.add(span, columns);
            }
            length += columns.rows();
          }

          @Override
          public long other(Span span) throws IOException {
            return take(text.open(span));
          }
        };
    Span data = text.fromLine(samples.layout().sample().get(0).line());
    return finish(SampleIndex.of(text, data, shape, check, samples.source()::progress));
  }

  private long take(Table.Rows all) throws IOException {
    long count = 0;
    try (Table.Rows rows = samples.among(all)) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        release();
        waiting = row;
        if (++count % 8192 == 0) {
          samples.source().progress(rows.fraction());
        }
      }
    }
    return count;
  }

  private Outcome finish(@Nullable SampleIndex index) {
    long cutShort =
        waiting != null && length > 0 && samples.isCutShort(waiting) ? waiting.line() : 0;
    if (cutShort == 0) {
      release();
    }
    return new Outcome(
        index,
        length,
        times == null ? List.of() : times.timing.finish().orElse(List.of()),
        cutShort);
  }

  private void release() {
    Row row = waiting;
    if (row != null) {
      samples.layout().requireFit(row, samples.table());
      if (times != null) {
        times.add(row);
      }
      samples.parse(row, one, 0);
      keep();
      length++;
      waiting = null;
    }
  }

  private void keep() {
    if (kept != null && length == kept[0].length) {
      kept =
          2 * length * one.length > MOST_KEPT
              ? null
              : Arrays.stream(kept)
                  .map(channel -> Arrays.copyOf(channel, 2 * channel.length))
                  .toArray(double[][]::new);
    }
    for (int channel = 0; kept != null && channel < one.length; channel++) {
      kept[channel][(int) length] = one[channel][0];
    }
  }
}
