package org.harmoshare.importers.internal.script;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import org.harmoshare.base.BadInputException;

/** A line of a script, counted from 1. */
public record Place(Path file, int line) {
  public BadInputException fault(String cause) {
    return new BadInputException(toString(), cause);
  }

  @Override
  public String toString() {
    return tr("{0}, line {1}", file, line);
  }
}
