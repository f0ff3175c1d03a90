package org.harmoshare.importers.internal.sheets;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.recording.FilePart;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.TrendBuilder;
import org.harmoshare.importers.internal.channels.Mapped;
import org.harmoshare.importers.internal.header.ChannelNames;
import org.harmoshare.importers.internal.orders.FrequencyRows;
import org.harmoshare.importers.internal.orders.PhasorRows;
import org.harmoshare.importers.internal.samples.WaveformTable;
import org.harmoshare.importers.internal.table.BareLayouts;
import org.harmoshare.importers.internal.table.Column;
import org.harmoshare.importers.internal.table.ColumnMap;
import org.harmoshare.importers.internal.table.Headings;
import org.harmoshare.importers.internal.table.Layout;
import org.harmoshare.importers.internal.table.Numbers;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.SpareColumnFault;
import org.harmoshare.importers.internal.table.Table;
import org.harmoshare.importers.internal.trend.TrendTable;

/** Reads a table as whichever kind of recording its layout shows. */
final class TableRecordings {
  /** A table that was found, and the log that it is, if it is one. */
  record Found(Table table, Layout layout, Optional<TrendTable> log) {
    boolean hasOrders() {
      return log.filter(TrendTable::hasOrders).isPresent();
    }
  }

  private TableRecordings() {}

  /** {@code sheet} is empty for text. */
  static Optional<Found> find(Source source, Table table, String sheet) throws IOException {
    List<Row> head = table.head(Layout.HEAD);
    Optional<Layout> scope = BareLayouts.ofOscilloscope(head);
    ColumnMap map = ColumnMap.of(source, Layout.titles(head));
    Optional<Layout> headed = scope.isPresent() ? Optional.empty() : Layout.find(head, map);
    if (headed.isEmpty()) {
      return scope
          .or(() -> BareLayouts.withoutHeader(head, table, source.options().text("decimal")))
          .map(layout -> new Found(table, layout.mapped(map), Optional.empty()));
    }
    Layout layout = BareLayouts.withUnitsFromSettings(headed.get(), head);
    Found first = new Found(table, layout, TrendTable.of(source, table, headed.get(), sheet));
    if (first.hasOrders()) {
      return Optional.of(first);
    }
    return headed.get().alternatives(head, map).stream()
        .map(other -> new Found(table, other, TrendTable.of(source, table, other, sheet)))
        .filter(Found::hasOrders)
        .findFirst()
        .or(() -> Optional.of(first));
  }

  /** Logs are joined. Of any other kind there must be one. */
  static Recording read(Source source, List<Found> tables) throws IOException {
    ColumnMap map = ColumnMap.ofUser(source);
    List<String> missing = new ArrayList<>(map.unused(List.of()));
    for (Found found : tables) {
      Headings headings = found.layout().headings();
      missing.retainAll(map.unused(headings.written()));
      missing.retainAll(
          map.unused(IntStream.range(0, headings.width()).mapToObj(headings::title).toList()));
    }
    ColumnMap.warnOfUnused(source, missing);
    Found first = tables.get(0);
    if (first.log().isPresent()) {
      return trend(source, tables);
    }
    if (first.layout().axis() == null && !source.options().has("sample-rate")) {
      describe(source, first.layout());
      TrendTable.requireTime(first.table(), first.layout());
    }
    return Mapped.settled(source, samplesOrOrders(source, first.table(), first.layout()));
  }

  static BadInputException noTable(Source source) {
    return source.fault(
        tr(
            "no table was found. It needs a header row, such as \"Time (s), V (V), I (A)\" or \"order, V (V), V (deg)\", with rows of numbers below."));
  }

  /** A column that is no measurement is left out at its first bad cell. */
  static Recording samplesOrOrders(Source source, Table table, Layout whole) throws IOException {
    Numbers numbers = Numbers.of(table, whole.sample(), source.options().text("decimal"));
    Column stated = whole.axis();
    boolean frequencies = stated != null && stated.isFrequency();
    Layout layout =
        stated != null && frequencies
            ? FrequencyRows.byOrder(source, table, whole, stated, numbers)
            : whole;
    Column axis = layout.axis();
    try {
      while (true) {
        try {
          return axis != null && (axis.isOrder() || frequencies)
              ? new PhasorRows(source, table, layout, axis, numbers).read()
              : new WaveformTable(source, table, layout, numbers).read();
        } catch (SpareColumnFault fault) {
          source.warn(tr("a column is left out. {0}", Texts.describe(fault)));
          layout =
              layout.with(
                  layout.columns().stream()
                      .filter(column -> column.index() != fault.column())
                      .toList());
        }
      }
    } finally {
      describe(source, layout);
    }
  }

  /** A sheet with no orders adds its flags and its THD, and stops nothing. */
  private static Trend trend(Source source, List<Found> tables) throws IOException {
    TrendBuilder trend = new TrendBuilder(source);
    List<Found> withOrdersFirst =
        tables.stream().sorted(Comparator.comparing(one -> !one.hasOrders())).toList();
    for (Found found : withOrdersFirst) {
      try {
        found.log().orElseThrow().readInto(trend);
      } catch (BadInputException e) {
        if (found.hasOrders()) {
          throw e;
        }
        source.warn(tr("a sheet with no orders is left out. {0}", Texts.describe(e)));
      }
    }
    if (trend.isEmpty()) {
      throw withOrdersFirst.get(0).log().orElseThrow().refusal();
    }
    return trend.build();
  }

  private static void describe(Source source, Layout layout) {
    Column axis = layout.axis();
    Map<Integer, String> meanings = new HashMap<>();
    if (axis != null) {
      meanings.put(
          axis.index(), axis.isOrder() || axis.isFrequency() ? tr("harmonic order") : tr("time"));
    }
    for (Column column : layout.columns()) {
      meanings.put(column.index(), ChannelNames.describe(column.channel()));
    }
    for (int c = 0; c < layout.headings().width(); c++) {
      String title = layout.headings().title(c);
      String meaning = meanings.getOrDefault(c, tr("no measurement"));
      source.describe(new FilePart(FilePart.Kind.COLUMN, title, meaning, meanings.containsKey(c)));
    }
  }
}
