package org.harmoshare.importers.internal.text;

import java.util.List;

/**
 * What is asked of each row of samples.
 *
 * @param parsed the columns that are parsed as numbers
 * @param time the column whose text is kept; −1 for none
 * @param filled a column that must not be blank
 * @param least the fewest cells that a row may have
 * @param most the count of cells beyond which a row must be empty
 */
public record Shape(char mark, List<Integer> parsed, int time, int filled, int least, int most) {
  /** For {@link #most}: the cells after the fewest are not looked at. */
  public static final int ANY = Integer.MAX_VALUE;
}
