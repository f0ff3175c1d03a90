package org.harmoshare.core.compliance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.harmoshare.core.recording.Trend;

/**
 * When the readings of a record were taken, and which of them count.
 *
 * @param times of every reading, in seconds; they rise
 * @param period of one reading, in seconds; 0 for a single steady value
 * @param valid the indices of the readings that count; they rise
 */
@SuppressWarnings("ArrayRecordComponent")
public record Timeline(double[] times, double period, int[] valid) {
  /** The standards' interval of aggregation, in seconds. */
  public static final double TEN_MINUTES = 600;

  /** A single value, from a capture or from a model. */
  public static final Timeline STEADY = new Timeline(new double[1], 0, new int[1]);

  public static Timeline of(Trend log, int[] valid) {
    return new Timeline(
        IntStream.range(0, (int) log.length()).mapToDouble(log::time).toArray(),
        log.period(),
        valid);
  }

  /** The same record, in which only those of the valid readings count. */
  public Timeline only(int[] positions) {
    return new Timeline(times, period, Arrays.stream(positions).map(n -> valid[n]).toArray());
  }

  /** The time of the nth valid reading. */
  public double time(int position) {
    return times[valid[position]];
  }

  /**
   * The readings of each 10-minute interval that lacks none, by its start. There are none unless
   * several periods fill ten minutes.
   */
  public SortedMap<Double, List<Integer>> tenMinuteIntervals() {
    if (readingsIn(TEN_MINUTES) < 2) {
      return new TreeMap<>();
    }
    // A meter stamps a reading at its start or at its end. The way that fills more intervals is its
    // way.
    SortedMap<Double, List<Integer>> atStart = intervals(0);
    SortedMap<Double, List<Integer>> atEnd = intervals(period);
    return atEnd.size() > atStart.size() ? atEnd : atStart;
  }

  /** How many readings fill so many seconds; 0 if no whole number does. */
  int readingsIn(double seconds) {
    double count = seconds / period;
    return Math.abs(count - Math.rint(count)) < 0.01 ? (int) Math.rint(count) : 0;
  }

  /** The stamps are taken to be {@code late} seconds after their readings' starts. */
  private SortedMap<Double, List<Integer>> intervals(double late) {
    SortedMap<Double, List<Integer>> intervals = new TreeMap<>();
    for (int i = 0; i < times.length; i++) {
      double start =
          TEN_MINUTES * Math.floor((times[i] - late + Math.min(0.5, period / 2)) / TEN_MINUTES);
      intervals.computeIfAbsent(start, unused -> new ArrayList<>()).add(i);
    }
    intervals.values().removeIf(group -> group.size() < readingsIn(TEN_MINUTES));
    return intervals;
  }
}
