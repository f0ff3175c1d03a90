package org.harmoshare.importers.internal.table;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.recording.Importer;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.Encodings;

/**
 * An OpenDSS monitor from a harmonic study. Each solution adds its rows below the last, so a file
 * may hold several states.
 */
public final class OpenDssImporter implements Importer {
  @Override
  public boolean recognises(Source source) {
    byte[] head = source.head();
    return Pattern.compile("(?i)\\s*\"?freq\"?\\s*[,;\t]\\s*\"?harmonic\"?\\s*[,;\t]\\s*\"?[VI]1")
        .matcher(Encodings.decode(head, Encodings.detect(head)))
        .lookingAt();
  }

  @Override
  public Recording read(Source source) throws IOException {
    Table table = new TextTable(source);
    Layout layout =
        Layout.find(table.head(Layout.HEAD))
            .filter(found -> found.axis() != null)
            .orElseThrow(() -> TableRecordings.noTable(source));
    Column axis = Objects.requireNonNull(layout.axis());
    Numbers numbers = Numbers.of(table, layout.sample(), "");
    List<List<Row>> states = new ArrayList<>();
    double previous = Double.MAX_VALUE;
    for (Row row : layout.sample()) {
      double order = numbers.read(row, axis);
      if (order <= previous) {
        states.add(new ArrayList<>());
      }
      states.get(states.size() - 1).add(row);
      previous = order;
    }
    double chosen = source.options().has("state") ? source.options().quantity("state") : 1;
    if (chosen > states.size() || chosen != Math.rint(chosen)) {
      throw source.fault(tr("there is no state {0}; the file holds {1}.", chosen, states.size()));
    }
    if (states.size() > 1 && !source.options().has("state")) {
      source.warn(
          tr(
              "it holds {0} states, and the first is used. Choose with {1}.",
              states.size(), SettingName.option("state")));
    }
    return PhasorRows.read(
        source,
        table,
        new Layout(axis, layout.columns(), layout.width(), states.get((int) chosen - 1)),
        axis,
        numbers);
  }
}
