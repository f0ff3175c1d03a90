package org.harmoshare.importers.internal.trend;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.harmoshare.importers.internal.Names;
import org.harmoshare.importers.internal.table.Column;
import org.harmoshare.importers.internal.table.Layout;
import org.harmoshare.importers.internal.table.Numbers;
import org.harmoshare.importers.internal.table.Row;

/**
 * The columns of a table that has several rows for each time, whose cells say which channel or
 * order a row is of.
 */
record LongForm(Map<Integer, Key> keys) {
  static final LongForm NONE = new LongForm(Map.of());

  enum Key {
    CHANNEL(
        "channel|canal|kanal|voie|quantity|grandeza|magnitud|grandeur|messgro(ss|ß)e|gro(ss|ß)e|parameter|parametro|parametre|variable|variavel|signal|sinal|measurement|medida|name|nome|nombre|nom|tag|type|tipo|typ|feeder|alimentador|meter|device|medidor|field|entity|sensor|metric|series"),
    PHASE("phase|fase"),
    ORDER(""),
    STATISTIC(
        "statistics?|stat|estatistica|estadistica|statistique|statistik|aggregation|agregacao"),
    UNIT("units?|unidade|unidad|unite|einheit");

    private final Pattern names;

    Key(String names) {
      this.names = Pattern.compile("(" + names + ")( (name|id))?");
    }
  }

  static LongForm of(Layout layout) {
    Map<Integer, Key> keys = new LinkedHashMap<>();
    for (Key key : Key.values()) {
      for (int c = 0; c < layout.headings().width(); c++) {
        String name = layout.headings().names().get(c);
        boolean named =
            key == Key.ORDER
                ? Column.of(c, name, "").isOrder()
                : key.names.matcher(String.join(" ", Names.words(name))).matches();
        // "Phase" may head angles, and "Magnitud" values.
        if (named && (key == Key.ORDER || layout.cells(c).limit(100).allMatch(LongForm::isLabel))) {
          keys.put(c, key);
        }
      }
    }
    return new LongForm(keys);
  }

  boolean isEmpty() {
    return keys.isEmpty();
  }

  boolean hasStatistic() {
    return keys.containsValue(Key.STATISTIC);
  }

  boolean uses(int column) {
    return keys.containsKey(column);
  }

  /** What a row's keys say, as a header would. */
  String header(Row row) {
    if (keys.isEmpty()) {
      return "";
    }
    StringJoiner header = new StringJoiner(" ");
    keys.forEach(
        (column, key) -> {
          String cell = row.cell(column);
          boolean number = cell.matches("\\d+([.,]\\d+)?");
          header.add(
              switch (key) {
                case CHANNEL -> number ? "CH" + cell : cell;
                case PHASE -> number ? "L" + cell : cell;
                case ORDER -> number ? "H" + cell.replaceFirst("[.,]0+$", "") : cell;
                case STATISTIC -> cell;
                case UNIT -> cell.isEmpty() ? "" : "[" + cell + "]";
              });
        });
    return header.toString();
  }

  private static boolean isLabel(String cell) {
    return !Numbers.isValue(cell) || cell.matches("[1-9]|12|23|31");
  }
}
