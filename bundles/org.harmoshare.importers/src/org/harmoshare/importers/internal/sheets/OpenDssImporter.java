package org.harmoshare.importers.internal.sheets;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harmoshare.base.SettingName;
import org.harmoshare.base.TextEncoding;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.PhasorTable;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.channels.ChannelImporter;
import org.harmoshare.importers.internal.header.ChannelNames;
import org.harmoshare.importers.internal.orders.PhasorRows;
import org.harmoshare.importers.internal.table.Column;
import org.harmoshare.importers.internal.table.ColumnMap;
import org.harmoshare.importers.internal.table.Layout;
import org.harmoshare.importers.internal.table.Numbers;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.Table;
import org.harmoshare.importers.internal.text.TextTable;

/**
 * An OpenDSS monitor from a harmonic study. Each solution adds its rows below the last, so a file
 * may hold several states.
 */
public final class OpenDssImporter extends ChannelImporter {
  @Override
  public boolean recognises(Source source) {
    return Pattern.compile("(?i)\\s*\"?freq\"?\\s*[,;\t]\\s*\"?harmonic\"?\\s*[,;\t]\\s*\"?[VI]1")
        .matcher(TextEncoding.decode(source.head()))
        .lookingAt();
  }

  @Override
  protected Recording readAsStated(Source source) throws IOException {
    Table table = TextTable.of(source);
    Layout layout =
        Layout.find(table.head(Layout.HEAD), ColumnMap.NONE)
            .filter(found -> found.axis() != null)
            .orElseThrow(() -> TableRecordings.noTable(source));
    Column axis = Objects.requireNonNull(layout.axis());
    Numbers numbers = Numbers.of(table, layout.sample(), "");
    double chosen = source.options().has("state") ? source.options().quantity("state") : 1;
    List<Row> state = new ArrayList<>();
    int states = 0;
    try (Table.Rows rows = table.open()) {
      double previous = Double.MAX_VALUE;
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (layout.holds(row)) {
          source.progress(rows.fraction());
          double order = numbers.read(row, axis);
          states += order <= previous ? 1 : 0;
          previous = order;
          if (states == chosen && state.size() <= Layout.HEAD) {
            state.add(row);
          }
        }
      }
    }
    if (state.isEmpty()) {
      throw source.fault(tr("there is no state {0}; the file holds {1}.", chosen, states));
    }
    if (states > 1 && !source.options().has("state")) {
      source.warn(
          tr(
              "it holds {0} states, and the first is used. Choose with {1}.",
              states, SettingName.option("state")));
    }
    Layout ofState = new Layout(axis, layout.columns(), layout.width(), state);
    Recording read = new PhasorRows(source, table, ofState, axis, numbers).read();
    return read instanceof PhasorTable phasors
        ? new PhasorTable(
            phasors.channels().stream().map(OpenDssImporter::measured).toList(), phasors.spectra())
        : read;
  }

  /** V1-2T1 is the voltage between phases 1 and 2 of terminal 1, and I1T1 a current there. */
  private static Channel measured(Channel channel) {
    Matcher pair = Pattern.compile("(?i)V([123])-([123])T\\d+").matcher(channel.name());
    if (pair.matches()) {
      return Channel.of(channel.name(), "V")
          .on(ChannelNames.phase(pair.group(1) + pair.group(2)), 0);
    }
    return channel.name().matches("[VI]\\d+T\\d+")
        ? Channel.of(channel.name(), channel.name().startsWith("V") ? "V" : "A")
        : channel;
  }
}
