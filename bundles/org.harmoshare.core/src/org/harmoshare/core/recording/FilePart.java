package org.harmoshare.core.recording;

/**
 * A column or an observation of a file, and what was made of it.
 *
 * @param name as the file has it
 * @param meaning how it was understood or, if it is not used, why not
 */
public record FilePart(Kind kind, String name, String meaning, boolean used) {
  /** What files are made of. */
  public enum Kind {
    COLUMN,
    OBSERVATION
  }
}
