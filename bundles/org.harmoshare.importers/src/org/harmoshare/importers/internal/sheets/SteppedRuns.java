package org.harmoshare.importers.internal.sheets;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.Table;

/** LTspice's export of a stepped simulation, in which a line of text starts each run. */
final class SteppedRuns {
  private static final Pattern START =
      Pattern.compile("Step Information:.*\\((?:Run|Step): *\\d+/(\\d{1,6})\\)");

  private SteppedRuns() {}

  /** The header and the run that the option names; any other table as it is. */
  static Table chosen(Source source, Table table) throws IOException {
    List<Row> head = table.head(2);
    Matcher first =
        START.matcher(head.size() < 2 ? "" : String.join(" ", head.get(1).cells()).strip());
    if (!first.matches()) {
      return table;
    }
    int runs = Integer.parseInt(first.group(1));
    double wanted = source.options().has("run") ? source.options().quantity("run") : 1;
    if (wanted > runs || wanted != Math.rint(wanted)) {
      throw source.fault(tr("there is no run {0}; the file holds {1}.", wanted, runs));
    }
    if (runs > 1 && !source.options().has("run")) {
      source.warn(
          tr(
              "it holds {0} runs, and the first is used. Choose with {1}.",
              runs, SettingName.option("run")));
    }
    return new RewrittenTable(table, () -> only((int) wanted));
  }

  private static Function<Row, Optional<Row>> only(int wanted) {
    AtomicInteger run = new AtomicInteger();
    return row -> {
      if (row.cell(0).startsWith("Step")) {
        run.incrementAndGet();
        return Optional.empty();
      }
      return Optional.of(row).filter(kept -> run.get() == 0 || run.get() == wanted);
    };
  }
}
