package org.harmoshare.ui.internal.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.eclipse.core.runtime.Platform;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.base.files.AtomicFiles;

/** Which cases are open and where in each the user is, so that a new start goes on from there. */
public final class OpenCases {
  private final Path file;
  private final Properties places;

  OpenCases(Path file) {
    this.file = file;
    places = Workspace.preferences(file);
  }

  /** The open cases whose files still exist. */
  public List<Path> files() {
    return places.stringPropertyNames().stream()
        .sorted()
        .map(Path::of)
        .filter(Files::isRegularFile)
        .toList();
  }

  /**
   * Where the user is in a case, as it was given to {@link #keep}; empty for a case that was not
   * open.
   */
  public String place(Path study) {
    return places.getProperty(study.toString(), "");
  }

  public void keep(Path study, String place) {
    if (!place.equals(places.put(study.toString(), place))) {
      write();
    }
  }

  public void forget(Path study) {
    places.remove(study.toString());
    write();
  }

  /** The list is only a convenience, so a failure is logged and no more. */
  private void write() {
    try {
      AtomicFiles.write(file, out -> places.store(out, null));
    } catch (BadInputException e) {
      Platform.getLog(OpenCases.class).warn(Texts.describe(e));
    }
  }
}
