package org.harmoshare.importers.internal.samples;

import static org.harmoshare.base.Texts.tr;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.harmoshare.importers.internal.Timing;
import org.harmoshare.importers.internal.table.Column;
import org.harmoshare.importers.internal.table.Numbers;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.TimeStamps;
import org.harmoshare.importers.internal.text.Span;
import org.harmoshare.importers.internal.text.Stamps;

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
    DoubleSupplier own = () -> stamps.resolution(row);
    add(stamps.read(row), row.line(), before, own);
    before = own;
  }

  /** The rows of a plain span. */
  void add(Span span, int rows, Stamps plain) {
    double factor = stamps.isDated() ? 1 : axis.unit().factor();
    double second = 0;
    DoubleSupplier earlier = before;
    for (int n = 0; n < rows; n++) {
      long line = span.line() + n + 1;
      String clock = stamps.isDated() ? plain.seconds().get(n) : null;
      if (clock != null) {
        second =
            Math.rint(
                stamps.read(Row.ofText(line, Collections.nCopies(axis.index() + 1, clock)))
                    - plain.value(n));
      }
      int row = n;
      add(
          second + factor * plain.value(n),
          line,
          () -> row == 0 ? earlier.getAsDouble() : factor * plain.resolution(row - 1),
          () -> factor * plain.resolution(row));
    }
    before = () -> factor * plain.resolution(rows - 1);
  }

  private void add(double stamp, long line, DoubleSupplier earlier, DoubleSupplier own) {
    if (stamp < latest) {
      throw numbers.fault(Row.ofText(line, List.of()), axis, tr("the time goes back."));
    }
    // Trailing zeros may have been dropped from one stamp, but hardly from two in a row.
    timing.add(stamp, line, () -> Math.min(earlier.getAsDouble(), own.getAsDouble()));
    latest = stamp;
  }
}
