package org.harmoshare.importers.internal.table;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Source;

/** Reads a table as whichever kind of recording its layout shows. */
final class Tables {
  private Tables() {}

  static Recording read(Source source, Table table, Layout layout) throws IOException {
    Numbers numbers = Numbers.of(table, layout.sample(), source.options().text("decimal"));
    Column axis = layout.axis();
    return axis != null && axis.isOrder()
        ? PhasorRows.read(source, table, layout, axis, numbers)
        : new WaveformTable(source, table, layout, numbers).read();
  }

  static BadInputException noTable(Source source) {
    return source.fault(
        tr(
            "no table was found. It needs a header row, such as \"Time (s), V (V), I (A)\" or \"order, V (V), V (deg)\", with rows of numbers below."));
  }
}
