package org.harmoshare.importers.internal.text;

import java.util.List;

/**
 * What each row of samples holds.
 *
 * @param columns those of the channels, rising
 * @param time its column; −1 for none
 * @param dated whether the times are those of a clock, and no numbers
 * @param least the fewest cells that a row may have
 * @param most the count of cells beyond which a row must be empty
 * @param checked the cells from this channel's on are parsed only when they are read
 */
public record Shape(
    char mark, List<Integer> columns, int time, boolean dated, int least, int most, int checked) {}
