package org.harmoshare.signal.stream;

import java.util.Map;

/**
 * What only the whole of a record shows, and a second pass over it should know.
 *
 * @param levels the usual level of each voltage, if the record began away from it: dead, in a dip
 *     or in a swell
 * @param mostlyClipped whether so many windows are clipped that the rest would not stand for the
 *     record, and all are kept
 */
public record FirstPassSummary(Map<Integer, Double> levels, boolean mostlyClipped) {
  /** What a first pass starts with, and ends with if it needs no second. */
  public static final FirstPassSummary NONE = new FirstPassSummary(Map.of(), false);
}
