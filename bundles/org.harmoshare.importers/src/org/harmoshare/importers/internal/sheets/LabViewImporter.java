package org.harmoshare.importers.internal.sheets;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.harmoshare.core.recording.Importer;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.Encodings;
import org.harmoshare.importers.internal.Unit;
import org.harmoshare.importers.internal.table.Column;
import org.harmoshare.importers.internal.table.Layout;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.Table;

/**
 * LabVIEW's measurement file: blocks of settings, then a row of names that starts with X_Value,
 * then samples.
 */
public final class LabViewImporter implements Importer {
  private static final String TIME = "X_Value";

  @Override
  public boolean recognises(Source source) {
    byte[] head = source.head();
    return Encodings.decode(head, Encodings.detect(head)).startsWith("LabVIEW Measurement");
  }

  @Override
  public Recording read(Source source) throws IOException {
    Table whole = new TextTable(source);
    List<Row> head = whole.head(Layout.HEAD);
    Row names =
        first(head, TIME)
            .orElseThrow(
                () -> source.fault(tr("it has no row of names that starts with X_Value.")));
    Row units = first(head, "Y_Unit_Label").orElse(Row.ofText(0, List.of()));
    if (first(head, "X_Dimension")
        .filter(row -> !row.cell(1).equalsIgnoreCase("Time"))
        .isPresent()) {
      throw source.fault(tr("its X values are not times."));
    }
    Row steps = first(head, "Delta_X").orElse(Row.ofText(0, List.of()));
    if (IntStream.range(1, steps.width())
            .mapToObj(steps::cell)
            .filter(cell -> !cell.isEmpty())
            .distinct()
            .count()
        > 1) {
      throw source.fault(
          tr("its channels are sampled at different rates. Save each rate in a file of its own."));
    }
    List<Column> columns =
        IntStream.range(1, names.width())
            .filter(c -> !names.cell(c).matches(TIME + "|Comment"))
            .mapToObj(c -> Column.of(c, names.cell(c), units.cell(c)))
            .toList();
    Table samples = new RewrittenTable(whole, () -> samples(names.line(), steps.cell(1)));
    List<Row> sample = samples.head(Layout.HEAD);
    if (sample.isEmpty() || columns.isEmpty()) {
      throw source.fault(tr("the file holds no analogue values."));
    }
    return TableRecordings.samplesOrOrders(
        source,
        samples,
        new Layout(new Column(0, TIME, Unit.parse("s"), false), columns, names.width(), sample));
  }

  /**
   * Drops the settings of later segments, and gives a time to the rows of a file that was saved
   * without.
   */
  private static Function<Row, Optional<Row>> samples(long namesLine, String step) {
    AtomicLong count = new AtomicLong();
    return row -> {
      if (row.line() <= namesLine || row.cell(0).matches("[\\p{L}*].*")) {
        return Optional.empty();
      }
      if (!row.cell(0).isEmpty() || !step.matches("\\d{1,9}([.,]\\d{1,30})?([eE][-+]?\\d{1,2})?")) {
        return Optional.of(row);
      }
      List<String> cells = new ArrayList<>(row.cells());
      String time =
          new BigDecimal(step.replace(',', '.'))
              .multiply(BigDecimal.valueOf(count.getAndIncrement()))
              .toPlainString();
      cells.set(0, step.contains(",") ? time.replace('.', ',') : time);
      return Optional.of(Row.ofText(row.line(), cells));
    };
  }

  private static Optional<Row> first(List<Row> head, String label) {
    return head.stream().filter(row -> row.cell(0).equals(label)).findFirst();
  }
}
