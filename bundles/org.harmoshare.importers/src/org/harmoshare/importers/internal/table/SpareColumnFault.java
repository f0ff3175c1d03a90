package org.harmoshare.importers.internal.table;

import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.recording.Channel;

/**
 * A bad cell in a column that is neither a voltage nor a current, so that the table can do without
 * it.
 */
public final class SpareColumnFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int column;

  SpareColumnFault(Column column, BadInputException fault) {
    super(Texts.describe(fault), fault);
    this.column = column.index();
  }

  public int column() {
    return column;
  }

  public static RuntimeException orFault(Column column, Layout layout, BadInputException fault) {
    return isSpare(column, layout) ? new SpareColumnFault(column, fault) : fault;
  }

  /** Where no column is known to be a measurement, any may be the one that is needed. */
  public static boolean isSpare(Column column, Layout layout) {
    return !isMeasurement(column)
        && layout.columns().stream().anyMatch(SpareColumnFault::isMeasurement);
  }

  private static boolean isMeasurement(Column column) {
    return column.channel().kind() != Channel.Kind.OTHER
        || column.unit().isKnown()
        || column.name().matches("Z(?!\\p{Ll}{3}).*");
  }
}
