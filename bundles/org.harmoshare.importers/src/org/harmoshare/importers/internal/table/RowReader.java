package org.harmoshare.importers.internal.table;

import java.io.EOFException;
import java.io.IOException;
import org.harmoshare.core.recording.SampleReader;

/** Reads a sample from each row, and closes the rows with itself. */
public final class RowReader implements SampleReader {
  /** Puts one row's values at one index of each channel. */
  @FunctionalInterface
  public interface Cells {
    void parse(Row row, double[][] block, int at);
  }

  private final Table.Rows rows;
  private final Cells cells;
  private long toSkip;

  public RowReader(Table.Rows rows, long skipped, Cells cells) {
    this.rows = rows;
    this.cells = cells;
    toSkip = skipped;
  }

  @Override
  public void read(double[][] block, int offset, int count) throws IOException {
    for (; toSkip > 0; toSkip--) {
      rows.next();
    }
    for (int n = 0; n < count; n++) {
      Row row = rows.next();
      if (row == null) {
        throw new EOFException();
      }
      cells.parse(row, block, offset + n);
    }
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
