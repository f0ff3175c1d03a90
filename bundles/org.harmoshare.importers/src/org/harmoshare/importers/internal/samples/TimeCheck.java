package org.harmoshare.importers.internal.samples;

import static org.harmoshare.base.Texts.tr;

import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.harmoshare.importers.internal.Timing;
import org.harmoshare.importers.internal.table.Column;
import org.harmoshare.importers.internal.table.Numbers;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.TimeStamps;
import org.harmoshare.importers.internal.text.Span;
import org.harmoshare.importers.internal.text.SpanColumns;

/** Feeds each row's stamp to the timing, and refuses one that goes back. */
final class TimeCheck {
  final TimeStamps stamps;
  final Timing timing;
  private final Column axis;
  private final Numbers numbers;
  private double latest = Double.NEGATIVE_INFINITY;

  /** The size of the last digit of the stamp before. */
  private DoubleSupplier before = () -> Double.MAX_VALUE;

  TimeCheck(TimeStamps stamps, Timing timing, Column axis, Numbers numbers) {
    this.stamps = stamps;
    this.timing = timing;
    this.axis = axis;
    this.numbers = numbers;
  }

  void add(Row row) {
    DoubleSupplier own = () -> stamps.resolution(row.cell(axis.index()));
    add(stamps.read(row), row.line(), before, own);
    before = own;
  }

  /** The rows of a plain span. Their time is its first parsed column, unless it is a clock's. */
  void add(Span span, SpanColumns columns) {
    // Coarse stamps have each one's resolution asked for several times, and fine ones never.
    double[] known = new double[columns.rows()];
    IntToDoubleFunction resolution =
        row -> {
          if (known[row] == 0) {
            known[row] = stamps.resolution(columns.time(row));
          }
          return known[row];
        };
    for (int n = 0; n < known.length; n++) {
      int row = n;
      long line = span.line() + n + 1;
      add(
          stamps.isDated()
              ? stamps.readClock(columns.time(n), line)
              : axis.unit().factor() * columns.numbers()[0][n],
          line,
          () -> row == 0 ? before.getAsDouble() : resolution.applyAsDouble(row - 1),
          () -> resolution.applyAsDouble(row));
    }
    before = () -> resolution.applyAsDouble(known.length - 1);
  }

  private void add(double stamp, long line, DoubleSupplier earlier, DoubleSupplier own) {
    if (stamp < latest) {
      throw numbers.fault(line, axis, tr("the time goes back."));
    }
    // Trailing zeros may have been dropped from one stamp, but hardly from two in a row.
    timing.add(stamp, line, () -> Math.min(earlier.getAsDouble(), own.getAsDouble()));
    latest = stamp;
  }
}
