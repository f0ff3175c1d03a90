package org.harmoshare.importers.internal.samples;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.recording.SampleReader;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.table.Column;
import org.harmoshare.importers.internal.table.Layout;
import org.harmoshare.importers.internal.table.Numbers;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.SpareColumnFault;
import org.harmoshare.importers.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** Picks the rows of samples out of a table, and reads their values. */
record SampleRows(Source source, Table table, Layout layout, Numbers numbers) {
  /** A reader that closes the rows with itself. */
  SampleReader reader(Table.Rows rows, long skipped) {
    return new SampleReader() {
      private long toSkip = skipped;

      @Override
      public void read(double[][] block, int offset, int count) throws IOException {
        for (; toSkip > 0; toSkip--) {
          next(rows);
        }
        for (int n = 0; n < count; n++) {
          Row row = nextKnown(rows);
          layout.requireFit(row, table);
          parse(row, block, offset + n);
        }
      }

      @Override
      public void close() throws IOException {
        rows.close();
      }
    };
  }

  @Nullable Row next(Table.Rows rows) throws IOException {
    Row row = rows.next();
    while (row != null && (!layout.holds(row) || isUnfilled(row))) {
      row = rows.next();
    }
    return row;
  }

  Row nextKnown(Table.Rows rows) throws IOException {
    return Optional.ofNullable(next(rows))
        .orElseThrow(() -> source.fault(tr("the file changed while it was being read.")));
  }

  /**
   * Oscilloscopes write the times, and no values, beyond the ends of a trace. In the middle, that
   * shows as a gap.
   */
  private boolean isUnfilled(Row row) {
    return row.cell(layout.columns().get(0).index()).isEmpty()
        && layout.columns().size() > 1
        && row.cells().size() >= layout.width()
        && !source.options().has("sample-rate")
        && layout.columns().stream().allMatch(column -> row.cell(column.index()).isEmpty());
  }

  /** Whether the last row lacks cells, or lacks digits where all the others have the same count. */
  boolean isCutShort(Row last) {
    int column = layout.columns().get(layout.columns().size() - 1).index();
    if (last.cells().size() <= column || last.cell(column).isEmpty()) {
      return last.typed().isEmpty();
    }
    ToIntFunction<Row> decimals = row -> row.cell(column).replaceFirst("^[-+]?\\d*", "").length();
    IntSummaryStatistics others =
        layout.sample().stream()
            .filter(row -> row.line() < last.line())
            .mapToInt(decimals)
            .summaryStatistics();
    return last.typed().isEmpty()
        && others.getMin() == others.getMax()
        && decimals.applyAsInt(last) < others.getMin();
  }

  void parse(Row row, double[][] block, int at) {
    for (int channel = 0; channel < block.length; channel++) {
      Column column = layout.columns().get(channel);
      try {
        block[channel][at] = numbers.read(row, column);
      } catch (BadInputException e) {
        throw SpareColumnFault.orFault(column, layout, e);
      }
    }
  }
}
