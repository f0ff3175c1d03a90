package org.harmoshare.importers.internal.sheets;

import java.io.IOException;
import java.util.List;
import org.harmoshare.core.recording.Importer;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.Encodings;
import org.harmoshare.importers.internal.table.Table;
import org.harmoshare.importers.internal.text.TextTable;

/** Waveforms, phasors and trends as delimited text. */
public final class CsvImporter implements Importer {
  @Override
  public boolean recognises(Source source) {
    return Encodings.isText(source.head());
  }

  @Override
  public Recording read(Source source) throws IOException {
    Table table = SteppedRuns.chosen(source, TextTable.of(source));
    TableRecordings.Found found =
        TableRecordings.find(source, table, "").orElseThrow(() -> TableRecordings.noTable(source));
    return TableRecordings.read(source, List.of(found));
  }
}
