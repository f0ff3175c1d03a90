package org.harmoshare.signal.stream;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.harmoshare.signal.Spectrum;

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
@SuppressWarnings("ArrayRecordComponent")
public record Campaign(
    Interval whole,
    List<Interval> timeline,
    List<TenMinutes> readings,
    List<Day> days,
    Map<Condition, Integer> conditions,
    List<Integer> clipped)
    implements Serializable {
  /** A 10-minute value: the RMS of the harmonic subgroup, by channel and order. */
  public record TenMinutes(double start, boolean flagged, float[][] subgroups)
      implements Serializable {}

  /**
   * Percentiles by channel and order. Order 0 stands for all harmonics together. Voltages are in
   * percent of their fundamental, and other channels are RMS.
   */
  public record Day(boolean complete, float[][] percentiles) implements Serializable {}

  public MeanSpectra mean() {
    List<Spectrum> spectra = IntStream.range(0, clipped.size()).mapToObj(whole::spectrum).toList();
    return new MeanSpectra(
        whole.frequency(), whole.start(), whole.angle(), spectra, conditions, clipped);
  }
}
