package org.harmoshare.importers.internal.samples;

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
import org.harmoshare.importers.internal.table.RowReader;
import org.harmoshare.importers.internal.table.SpareColumnFault;
import org.harmoshare.importers.internal.table.Table;

/** Picks the rows of samples out of a table, and reads their values. */
record SampleRows(Source source, Table table, Layout layout, Numbers numbers) {
  /** Those of the rows that hold samples. */
  Table.Rows among(Table.Rows rows) {
    return rows.rewritten(
        row -> Optional.of(row).filter(one -> layout.holds(one) && !isUnfilled(one)));
  }

  SampleReader reader(Table.Rows rows, long skipped) {
    return new RowReader(among(rows), skipped, this::parse);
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
    layout.requireFit(row, table);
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
