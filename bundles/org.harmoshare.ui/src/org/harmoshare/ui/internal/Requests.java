package org.harmoshare.ui.internal;

import java.nio.file.Path;
import java.util.List;

/** What an editor or a view may ask of the application, which it does not otherwise know. */
public interface Requests {
  /**
   * Imports into the case in front, or else into a new project. With no files, the user is asked
   * for them.
   */
  void importRecording(List<Path> files);

  /** Opens or imports whatever the files are. */
  void drop(List<Path> files);

  /** Shows a case, a recording or a report. */
  void open(Path file);

  /** Moves or renames a file. Open cases follow their files. */
  void move(Path from, Path to);

  /** Offers the commands that the case in front now allows. */
  void updateCommands();
}
