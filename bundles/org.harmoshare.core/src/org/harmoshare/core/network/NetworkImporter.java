package org.harmoshare.core.network;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Progress;
import org.harmoshare.model.pcc.Case;

/**
 * Reads one format of networks, as contributed to {@code org.harmoshare.core.networkFormats}. One
 * instance serves all threads.
 */
@FunctionalInterface
public interface NetworkImporter {
  /**
   * Makes a case that holds the file's network and its nominal frequency. It needs no PCC and no
   * parties, since the user chooses those. Name each element {@code class.name}, so that the user
   * can pick groups of them. Add to the network's doubts whatever could not be modelled and may
   * change the result: nobody is billed from the network until the user has confirmed those.
   *
   * @param warnings takes what was left out or is doubtful, each with its file and line
   * @throws BadInputException naming the file, the line and the cause
   */
  Case read(Path file, Consumer<String> warnings, Progress progress) throws IOException;
}
