package org.harmoshare.importers.internal.channels;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.FilePart;
import org.harmoshare.core.recording.Importer;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.header.ChannelNames;
import org.harmoshare.importers.internal.table.ColumnMap;

/**
 * A format that names its own channels. The option {@code columns} then renames them, or leaves
 * them out.
 */
public abstract class ChannelImporter implements Importer {
  /** Reads the file, with the channels that it states. */
  protected abstract Recording readAsStated(Source source) throws IOException;

  @Override
  public final Recording read(Source source) throws IOException {
    Recording recording = readAsStated(source);
    List<String> names = recording.channels().stream().map(Channel::name).toList();
    ColumnMap map = ColumnMap.of(source, names);
    ColumnMap.warnOfUnused(source, map.unused(names));
    List<Mapped> kept = new ArrayList<>();
    for (int c = 0; c < names.size(); c++) {
      Channel stated = recording.channels().get(c);
      String meaning = map.meaning(c, stated.name()).orElse("");
      if (meaning.equalsIgnoreCase(ColumnMap.IGNORE)) {
        describe(source, stated, tr("as was asked"), false);
      } else {
        Mapped mapped =
            meaning.isEmpty() ? new Mapped(c, stated, 1) : Mapped.of(c, stated, meaning);
        kept.add(mapped);
        describe(source, stated, ChannelNames.describe(mapped.channel()), true);
      }
    }
    return Mapped.recording(source, recording, kept);
  }

  /** Tells the user what was made of a channel. */
  protected void describe(Source source, Channel stated, String meaning, boolean used) {
    source.describe(new FilePart(FilePart.Kind.COLUMN, stated.name(), meaning, used));
  }
}
