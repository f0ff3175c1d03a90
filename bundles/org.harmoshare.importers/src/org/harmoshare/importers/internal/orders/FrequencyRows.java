package org.harmoshare.importers.internal.orders;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.Unit;
import org.harmoshare.importers.internal.table.Column;
import org.harmoshare.importers.internal.table.Layout;
import org.harmoshare.importers.internal.table.Numbers;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.Table;

/**
 * A spectrum with a row for each frequency, as an FFT gives it. The rows at the harmonics are
 * picked out.
 */
public final class FrequencyRows {
  private static final int HIGHEST_ORDER = 200;

  /** A row is a harmonic's within this part of the fundamental. */
  private static final double NEAR = 0.05;

  private FrequencyRows() {}

  /** The same table with orders in place of its frequencies. */
  public static Layout byOrder(
      Source source, Table table, Layout layout, Column axis, Numbers numbers) throws IOException {
    double scale = axis.unit().symbol().equalsIgnoreCase("khz") ? 1e3 : 1;
    double fundamental = fundamental(table, layout, axis, numbers, scale);
    SortedMap<Long, Row> nearest = new TreeMap<>();
    Map<Long, Double> distances = new HashMap<>();
    try (Table.Rows rows = table.open()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        double ratio = layout.holds(row) ? scale * numbers.read(row, axis) / fundamental : 0;
        long order = Math.round(ratio);
        double distance = Math.abs(ratio - order);
        if (order >= 1
            && order <= HIGHEST_ORDER
            && distance < distances.getOrDefault(order, NEAR)) {
          distances.put(order, distance);
          nearest.put(order, row.with(axis.index(), String.valueOf(order)));
        }
      }
    }
    source.warn(
        tr(
            "its rows are frequencies. Those at the multiples of {0} Hz are read as the harmonics, and the others are left out.",
            Texts.number(fundamental, 5)));
    List<Row> sample = List.copyOf(nearest.values());
    return new Layout(
        axis.in(Unit.NONE), layout.columns(), layout.width(), sample, layout.headings());
  }

  /** The row near the mains frequency at which the first voltage or current is largest. */
  private static double fundamental(
      Table table, Layout layout, Column axis, Numbers numbers, double scale) {
    Optional<Column> measured =
        layout.columns().stream()
            .filter(column -> column.channel().kind() != Channel.Kind.OTHER && !column.isAngle())
            .min(Comparator.comparing(column -> column.channel().kind()));
    return measured
        .flatMap(
            column ->
                layout.sample().stream()
                    .filter(row -> Math.abs(scale * numbers.read(row, axis) - 55) <= 10)
                    .max(Comparator.comparingDouble(row -> numbers.orNaN(row, column))))
        .map(row -> scale * numbers.read(row, axis))
        .orElseThrow(
            () ->
                new BadInputException(
                    table.name(),
                    tr(
                        "its rows are frequencies, and no voltage or current has one between 45 and 65 Hz. Give the harmonic order in place of the frequency.")));
  }
}
