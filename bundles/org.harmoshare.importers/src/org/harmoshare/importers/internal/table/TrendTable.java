package org.harmoshare.importers.internal.table;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.Names;
import org.harmoshare.importers.internal.TrendBuilder;
import org.harmoshare.importers.internal.Unit;

/**
 * A power-quality analyser's export: a row for each period, and a column for each channel and
 * order.
 */
final class TrendTable {
  private static final String ORDER =
      "(?:h|harm\\.?|harmonic|harmonica|harmonico)[ _]?0*(?<order>\\d{1,2})";
  private static final List<Pattern> HEADERS =
      Stream.of(
              "(?<name>.+?)[ _]+" + ORDER + "(?:[ _](?:avg|med|rms))?",
              ORDER + "[ _]+(?:of |de )?(?<name>.+)",
              "(?<name>[uvia][abc123]n?)" + ORDER)
          .map(form -> Pattern.compile(form, Pattern.CASE_INSENSITIVE))
          .toList();
  private static final int FEWEST_ORDERS = 3;

  private record Entry(Column column, Channel channel, int order) {}

  private TrendTable() {}

  static boolean holdsTrend(Layout layout) {
    return layout.axis() != null
        && layout.axis().isTime()
        && entries(layout).stream().map(Entry::order).distinct().count() >= FEWEST_ORDERS;
  }

  static void read(Source source, Table table, Layout layout, TrendBuilder trend)
      throws IOException {
    Numbers numbers = Numbers.of(table, layout.sample(), source.options().text("decimal"));
    Column axis = Objects.requireNonNull(layout.axis());
    List<Entry> entries = entries(layout);
    UnaryOperator<Row> dated = row -> withDate(row, axis);
    TimeStamps stamps =
        TimeStamps.spanningLeast(axis, numbers, layout.sample().stream().map(dated).toList());
    Set<Double> seen = new HashSet<>();
    try (Table.Rows rows = table.open()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (layout.holds(row)) {
          source.progress(rows.fraction());
          layout.requireFit(row, table);
          double time = stamps.read(dated.apply(row)) + stamps.origin();
          if (!seen.add(time)) {
            source.warn(
                tr("a time comes twice, as when clocks go back; the later reading is used."));
          }
          for (Entry entry : entries) {
            boolean missing = row.cell(entry.column().index()).matches("(?i)[- *]*|n/?[ad]|nan|ol");
            trend.put(
                entry.channel(),
                entry.order(),
                time,
                missing ? Double.NaN : numbers.read(row, entry.column()));
          }
        }
      }
    }
  }

  /** Joins a date in a column of its own to the time of day. */
  private static Row withDate(Row row, Column axis) {
    String joined =
        axis.index() == 0
            ? ""
            : row.cell(axis.index() - 1).replaceFirst("T00:00:00$", "")
                + " "
                + row.cell(axis.index());
    if (!TimeStamps.isDateTime(joined)) {
      return row;
    }
    List<String> cells = new ArrayList<>(row.cells().subList(0, axis.index()));
    cells.add(joined);
    return Row.ofText(row.line(), cells);
  }

  private static List<Entry> entries(Layout layout) {
    List<Entry> entries = new ArrayList<>();
    for (Column column : layout.columns()) {
      String header =
          Normalizer.normalize(column.name(), Normalizer.Form.NFD).replaceAll("\\p{M}", "");
      HEADERS.stream()
          .map(form -> form.matcher(header))
          .filter(Matcher::matches)
          .findFirst()
          .ifPresent(
              parts -> {
                String name = parts.group("name");
                // "% r" is relative to the total RMS, which no limit uses.
                String unit =
                    column.unit().symbol().matches("% ?(f|[hH]1)?") ? "%" : column.unit().symbol();
                Channel.Kind kind =
                    name.matches("A[123N]")
                        ? Channel.Kind.CURRENT
                        : Names.channel(name, unit.equals("%") ? Unit.NONE : column.unit()).kind();
                int order = Integer.parseInt(parts.group("order"));
                if (order > 0
                    && kind != Channel.Kind.OTHER
                    && !name.matches("(?i).*(min|max|ang).*")) {
                  entries.add(
                      new Entry(
                          column,
                          new Channel(
                              name,
                              unit.isEmpty() ? kind == Channel.Kind.VOLTAGE ? "V" : "A" : unit,
                              kind,
                              "",
                              0),
                          order));
                }
              });
    }
    return entries;
  }
}
