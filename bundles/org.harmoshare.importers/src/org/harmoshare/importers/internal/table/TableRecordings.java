package org.harmoshare.importers.internal.table;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.TrendBuilder;

/** Reads a table as whichever kind of recording its layout shows. */
final class TableRecordings {
  private TableRecordings() {}

  static Recording read(Source source, Table table, Layout layout) throws IOException {
    if (TrendTable.holdsTrend(layout)) {
      TrendBuilder trend = new TrendBuilder(source);
      TrendTable.read(source, table, layout, trend);
      return trend.build();
    }
    Numbers numbers = Numbers.of(table, layout.sample(), source.options().text("decimal"));
    Column axis = layout.axis();
    return axis != null && axis.isOrder()
        ? PhasorRows.read(source, table, layout, axis, numbers)
        : new WaveformTable(source, table, layout, numbers).read();
  }

  static Optional<Layout> layout(Source source, Table table) throws IOException {
    List<Row> head = table.head(Layout.HEAD);
    return BareLayouts.ofOscilloscope(head)
        .or(() -> Layout.find(head).map(layout -> BareLayouts.withUnitsFromSettings(layout, head)))
        .or(() -> BareLayouts.withoutHeader(head, table, source.options().text("decimal")));
  }

  static BadInputException noTable(Source source) {
    return source.fault(
        tr(
            "no table was found. It needs a header row, such as \"Time (s), V (V), I (A)\" or \"order, V (V), V (deg)\", with rows of numbers below."));
  }
}
