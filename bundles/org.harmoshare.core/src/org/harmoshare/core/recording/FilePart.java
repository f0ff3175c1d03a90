package org.harmoshare.core.recording;

/**
 * A column or an observation of a file, and what was made of it.
 *
 * @param name as the file has it
 * @param meaning how it was understood or, if it is not used, why not
 */
public record FilePart(Kind kind, String name, String meaning, boolean used) {
  /** The option by which an importer that lists observations is given the number of one, from 1. */
  public static final String OBSERVATION_OPTION = "observation";

  /** What files are made of. */
  public enum Kind {
    COLUMN,
    OBSERVATION
  }
}
