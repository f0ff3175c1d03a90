package org.harmoshare.importers.internal.table;

import java.io.IOException;
import org.harmoshare.core.recording.Importer;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.Encodings;

/** Waveforms and phasors as delimited text. */
public final class CsvImporter implements Importer {
  @Override
  public boolean recognises(Source source) {
    return Encodings.isText(source.head());
  }

  @Override
  public Recording read(Source source) throws IOException {
    Table table = new TextTable(source);
    return TableRecordings.read(
        source,
        table,
        TableRecordings.layout(source, table).orElseThrow(() -> TableRecordings.noTable(source)));
  }
}
