package org.harmoshare.signal.stream;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * All that is kept of a long record.
 *
 * @param whole every window that is not flagged
 * @param timeline a few thousand steps at most: single windows, 3 s values or multiples of 10
 *     minutes, as the length allows
 * @param readings the complete 10-minute values, by the recorder's clock
 * @param days the 99th percentile of the 3 s values of each 24 hours from the start
 * @param conditions the count of windows in each
 * @param clipped for each channel, the count of unflagged windows in which it is cut flat
 */
public record Campaign(
    Interval whole,
    List<Interval> timeline,
    List<Reading> readings,
    List<Day> days,
    Map<Condition, Integer> conditions,
    List<Integer> clipped)
    implements Serializable {
  /** Some values for each channel and order. */
  public static final class Table implements Serializable {
    private static final long serialVersionUID = 1L;

    private final float[][] values;

    Table(float[][] values) {
      this.values = values;
    }

    /** One value. */
    public double get(int channel, int order) {
      return values[channel][order];
    }
  }

  /** A 10-minute value: the RMS of each harmonic subgroup. */
  public record Reading(double start, boolean flagged, Table subgroups) implements Serializable {}

  /**
   * Order 0 stands for all harmonics together. Voltages are in percent of their fundamental, and
   * other channels are RMS.
   */
  public record Day(boolean complete, Table percentiles) implements Serializable {}
}
