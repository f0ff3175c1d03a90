package org.harmoshare.importers.internal.trend;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.Names;
import org.harmoshare.importers.internal.Unit;
import org.harmoshare.importers.internal.header.Header;
import org.harmoshare.importers.internal.table.Headings;
import org.harmoshare.importers.internal.table.Layout;
import org.harmoshare.importers.internal.table.Numbers;
import org.harmoshare.importers.internal.table.Row;

/**
 * The headers of a log's columns, each completed by its unit, the rows above it, its sheet and the
 * user's options.
 */
final class TrendHeaders {
  private final Source source;
  private final Layout layout;
  private final Header sheet;
  private final boolean hasStatistic;
  private final List<String> names;
  private final List<String> titles = new ArrayList<>();
  private final List<String> repairs = new ArrayList<>();
  private final Map<String, Header> parsed = new HashMap<>();

  TrendHeaders(Source source, Layout layout, String sheet) {
    this.source = source;
    this.layout = layout;
    hasStatistic = LongForm.of(layout).hasStatistic();
    this.sheet = Header.of(sheet.matches("[\\d\\s]*") ? "" : sheet).asContext();
    Headings headings = layout.headings();
    names =
        HeaderRepairs.withSeparator(headings.names(), layout.sample().get(0).width(), repairs::add);
    for (int c = 0; c < names.size(); c++) {
      titles.add(repairs.isEmpty() ? headings.title(c) : names.get(c));
    }
  }

  int width() {
    return names.size();
  }

  /** As the file has it. */
  String title(int column) {
    return titles.get(column);
  }

  /** After the user's map. */
  String name(int column) {
    return names.get(column);
  }

  /** What was mended or assumed. */
  List<String> repairs() {
    return repairs;
  }

  /** For a row whose keys say {@code keys}; those are empty where a row holds a whole reading. */
  List<Header> of(String keys, Row row) {
    List<Row> rows = keys.isEmpty() ? layout.sample() : List.of(row);
    List<Header> plain =
        IntStream.range(0, names.size())
            .mapToObj(c -> withUnit(header(c, keys, this::parse), c, rows))
            .toList();
    // A row of the long form has no averages beside it, so there only a name with another word
    // counts.
    boolean mayName = keys.isEmpty() || (!hasStatistic && parse(keys).named());
    List<Header> headers =
        new ArrayList<>(
            mayName
                ? PartyWords.settled(
                    plain, c -> withUnit(header(c, keys, Header::withName), c, rows))
                : plain);
    HeaderRepairs.joinStrays(headers, titles, repairs::add);
    String stated = source.options().text("quantity");
    Channel.Kind kind =
        switch (stated) {
          case "" -> kindByFileName(headers);
          case "voltage" -> Channel.Kind.VOLTAGE;
          default -> Channel.Kind.CURRENT;
        };
    return headers.stream()
        .map(header -> header.order() > 0 ? header.orElse(kind) : header)
        .toList();
  }

  private Header header(int column, String keys, Function<String, Header> reader) {
    Headings headings = layout.headings();
    Header above = reader.apply(headings.above(column));
    String name = names.get(column);
    boolean numbered = name.matches("\\d{1,2}") && !headings.above(column).isEmpty();
    Header own =
        reader
            .apply(numbered ? (above.order() < 0 ? "H" : "L") + name : name)
            .in(headings.units().cell(column));
    // A column beside the values, such as a temperature, is no channel of whatever spans it.
    boolean foreign = own.named() && own.order() < 0 && own.kind() == Channel.Kind.OTHER;
    if (!keys.isEmpty() && !foreign) {
      own = reader.apply(keys + " " + name).in(headings.units().cell(column));
    }
    if (!headings.above(column).isEmpty() && (!foreign || headings.isShared(column))) {
      own = own.under(above, headings.isShared(column));
    }
    return own.order() > 0 ? own.under(sheet, false) : own;
  }

  private static Header withUnit(Header header, int column, List<Row> rows) {
    List<String> cells = rows.stream().limit(20).map(row -> row.cell(column)).toList();
    if (cells.stream().anyMatch(cell -> cell.endsWith("%") && Numbers.isValue(cell))) {
      return header.inPercent();
    }
    Optional<String> own =
        cells.stream().map(Numbers::unitIn).filter(unit -> !unit.isEmpty()).findFirst();
    return own.map(unit -> header.in(Unit.parse(unit).symbol())).orElse(header);
  }

  /** Only where no header names a quantity, and only by a whole word. */
  private Channel.Kind kindByFileName(List<Header> headers) {
    List<Header> orders = headers.stream().filter(header -> header.order() > 0).toList();
    if (orders.isEmpty()
        || orders.stream().anyMatch(header -> header.kind() != Channel.Kind.OTHER)) {
      return Channel.Kind.OTHER;
    }
    String file =
        String.valueOf(source.file().getFileName()).replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ");
    Channel.Kind kind =
        Header.of(
                Names.words(file.replaceAll("\\d", " ")).stream()
                    .filter(word -> word.length() > 3)
                    .collect(Collectors.joining(" ")))
            .kind();
    if (kind != Channel.Kind.OTHER) {
      repairs.add(
          tr(
              "its headers name no quantity. By the file's name it is taken to be {0}.",
              kind.label()));
    }
    return kind;
  }

  private Header parse(String text) {
    return parsed.computeIfAbsent(text, Header::of);
  }
}
