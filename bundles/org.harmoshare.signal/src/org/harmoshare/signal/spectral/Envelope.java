package org.harmoshare.signal.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The lowest and highest values of a long signal at every scale, so that drawing it loses no peak.
 */
public final class Envelope {
  /** Beyond this many samples, the finest level holds buckets rather than samples. */
  private static final int MOST_KEPT = 1 << 24;

  private static final int FAN = 16;

  private final int bucket;
  private final List<float[]> lows = new ArrayList<>();
  private final List<float[]> highs = new ArrayList<>();
  private long added;

  /** Makes room for a signal of {@code length} samples, which are then added in order. */
  public Envelope(long length) {
    bucket = length <= MOST_KEPT ? 1 : (int) (4 * length / MOST_KEPT + 1);
    for (long size = (length + bucket - 1) / bucket;
        lows.isEmpty() || size > 1;
        size = (size + FAN - 1) / FAN) {
      float[] low = new float[(int) size];
      Arrays.fill(low, Float.NaN);
      highs.add(lows.isEmpty() && bucket == 1 ? low : low.clone());
      lows.add(low);
    }
  }

  /** Takes the next sample; NaN for a missing one. */
  public void add(double sample) {
    float value = (float) sample;
    int index = (int) (added++ / bucket);
    for (int level = 0; level < lows.size() && !Float.isNaN(value); level++, index /= FAN) {
      float[] low = lows.get(level);
      float[] high = highs.get(level);
      if (value >= low[index] && value <= high[index]) {
        return;
      }
      high[index] = value < high[index] ? high[index] : value;
      low[index] = value > low[index] ? low[index] : value;
    }
  }

  /**
   * The lowest and the highest of samples {@code from} to {@code to}, exclusive; NaN if all are
   * missing.
   */
  public double[] range(long from, long to) {
    double[] range = {Double.NaN, Double.NaN};
    int first = (int) (from / bucket);
    int end = (int) ((to + bucket - 1) / bucket);
    for (int level = 0; first < end; level++) {
      boolean top = level == lows.size() - 1;
      while (first < end && (top || first % FAN != 0)) {
        widen(range, level, first++);
      }
      while (first < end && end % FAN != 0) {
        widen(range, level, --end);
      }
      first /= FAN;
      end /= FAN;
    }
    return range;
  }

  private void widen(double[] range, int level, int index) {
    float low = lows.get(level)[index];
    float high = highs.get(level)[index];
    if (!Float.isNaN(low)) {
      range[0] = range[0] < low ? range[0] : low;
      range[1] = range[1] > high ? range[1] : high;
    }
  }
}
