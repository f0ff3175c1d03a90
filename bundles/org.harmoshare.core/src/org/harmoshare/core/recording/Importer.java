package org.harmoshare.core.recording;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.harmoshare.base.BadInputException;

/**
 * A file format, contributed to {@code org.harmoshare.core.importers}. One instance serves all
 * threads, so it keeps no state.
 */
public interface Importer {
  /** Whether the file is in this format, judged quickly and by its content. */
  boolean recognises(Source source) throws IOException;

  /**
   * Reads what the file holds, and checks it.
   *
   * @throws BadInputException naming the file, the place and the cause
   */
  Recording read(Source source) throws IOException;

  /**
   * The other files that a recording in this format comes with, such as its data beside its header.
   */
  default List<Path> companions(Source source) throws IOException {
    return List.of();
  }
}
