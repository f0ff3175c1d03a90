package org.harmoshare.core.recording;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Parameters;

/** A file to import. HarmoShare implements this, and may add methods to it. */
public interface Source {
  /** The file, as the user named it. */
  Path file();

  /** The first 64 KiB of the file, or all of a shorter one. */
  byte[] head();

  /** The options that the importer declares, as the user set them. */
  Parameters options();

  /** Tells the user of something doubtful. The file's name is put in front. */
  void warn(String message);

  /**
   * Reports how much of a long read is done, from 0 to 1.
   *
   * @throws CancellationException if the user has cancelled
   */
  void progress(double fraction);

  /** Tells the user how a column or an observation was understood. */
  default void describe(FilePart part) {}

  /**
   * Looks for the maker's dialect that a file with these headers, or names of channels, is in. Its
   * options join {@link #options} where the user has set none.
   *
   * @return its map of columns, in the form of the option {@code columns}; empty if no dialect fits
   */
  default String dialect(List<String> headers) {
    return "";
  }

  /** A long read of a file. */
  @FunctionalInterface
  interface Scan<T> {
    /** Does it. */
    T run() throws IOException;
  }

  /**
   * What a long read finds, such as an index, or what it found in an earlier run if the file, its
   * companions, the options and the plug-in are unchanged. Its warnings are not repeated, so put
   * them in the result.
   *
   * @param what tells it from others of the same file
   * @param type of the result, which may hold only classes of the JDK and of its own plug-in
   */
  default <T extends Serializable> T kept(String what, Class<T> type, Scan<T> scan)
      throws IOException {
    return scan.run();
  }

  /** A fault of the file as a whole, to be thrown. */
  default BadInputException fault(String cause) {
    return new BadInputException(file().toString(), cause);
  }
}
