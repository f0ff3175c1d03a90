package org.harmoshare.importers.internal.orders;

import static org.harmoshare.base.Texts.tr;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.TrendBuilder;
import org.harmoshare.importers.internal.Names;
import org.harmoshare.importers.internal.Unit;
import org.harmoshare.importers.internal.header.ChannelNames;
import org.harmoshare.importers.internal.table.Column;
import org.harmoshare.importers.internal.table.Layout;
import org.harmoshare.importers.internal.table.Numbers;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.SpareColumnFault;
import org.harmoshare.importers.internal.table.Table;

/** A spectrum with no angles: a row for each order, and a column for each channel. */
final class MagnitudeRows {
  private MagnitudeRows() {}

  /** Whether a cell in the column of orders heads a sum, and no order. */
  static boolean isTotal(String cell) {
    return Names.plain(cell).matches("(thd|dht|dtt|total|rms|dc)(?!\\p{L}{2}).*");
  }

  static Trend read(Source source, Layout layout, Table table, Numbers numbers) {
    Column axis = Objects.requireNonNull(layout.axis());
    TrendBuilder spectrum = new TrendBuilder(source);
    Map<Double, Long> lines = new HashMap<>();
    for (Row row : layout.sample()) {
      layout.requireFit(row, table);
      double order = isTotal(row.cell(axis.index())) ? 0 : numbers.read(row, axis);
      if (order < 1 || order > 1000 || order != Math.rint(order)) {
        continue;
      }
      requireNew(order, row, lines, axis, numbers);
      for (Column column : layout.columns()) {
        String cell = row.cell(column.index());
        try {
          double value = cell.isEmpty() ? Double.NaN : numbers.read(row, column);
          spectrum
              .series(channel(column, cell.endsWith("%")), Trend.Part.MAGNITUDE, (int) order)
              .put(0, column.peak() ? value / Math.sqrt(2) : value);
        } catch (BadInputException e) {
          throw SpareColumnFault.orFault(column, layout, e);
        }
      }
    }
    return spectrum.build();
  }

  /** Refuses an order that is given twice. {@code lines} has the line of each order so far. */
  static void requireNew(
      double order, Row row, Map<Double, Long> lines, Column axis, Numbers numbers) {
    Long earlier = lines.put(order, row.line());
    if (earlier != null) {
      throw numbers.fault(
          row.line(), axis, tr("order {0} was already given on line {1}.", order, earlier));
    }
  }

  private static Channel channel(Column column, boolean percent) {
    Channel named =
        column.unit().isKnown() ? column.channel() : ChannelNames.channel(column.name(), Unit.NONE);
    String unit = percent || column.unit().symbol().startsWith("%") ? "%" : column.unit().symbol();
    return new Channel(column.name(), unit, named.kind(), named.phase(), 0);
  }
}
