package org.harmoshare.signal.stream;

import java.io.Serializable;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/**
 * The aggregate of some consecutive windows, kept compactly. Times are in seconds.
 *
 * @param start on the recorder's clock
 * @param frequency the mean fundamental, in hertz
 * @param angle of the reference fundamental at the start, in radians
 * @param windows the count of those in the values
 * @param flagged the count of those left out for a dip, a swell, an interruption or a missing
 *     sample
 * @param means by channel, of each field of a {@link Window}
 */
@SuppressWarnings("ArrayRecordComponent")
public record Interval(
    double start,
    double duration,
    double frequency,
    double angle,
    int windows,
    int flagged,
    float[][] means)
    implements Serializable {
  /** Gathers windows. */
  static final class Sum {
    private final double[][] sums;
    private double start;
    private double end;
    private double angle;
    private double seconds;
    private int windows;
    private int flagged;
    private int size;
    private double covered;

    Sum(int channels, int orders) {
      sums = new double[channels][Window.FIELDS * (orders + 1)];
    }

    /** The seconds of all its windows, in the values or not. */
    double covered() {
      return covered;
    }

    int size() {
      return size;
    }

    void add(Window window, Condition condition) {
      if (size == 0 || (windows == 0 && condition == Condition.SOUND)) {
        start = window.start;
        angle = window.angle;
      }
      end = window.start + window.duration;
      size++;
      covered += window.duration;
      flagged += condition.flags() ? 1 : 0;
      if (condition != Condition.SOUND) {
        return;
      }
      windows++;
      seconds += window.duration;
      for (int c = 0; c < sums.length; c++) {
        double[] sum = sums[c];
        double[] values = window.values[c];
        for (int i = 0; i < sum.length; i++) {
          sum[i] += values[i];
        }
      }
    }

    /** Hands over what was gathered, and starts afresh. */
    Interval take(int cycles) {
      float[][] means = new float[sums.length][sums[0].length];
      for (int c = 0; c < means.length; c++) {
        for (int i = 0; i < means[c].length; i++) {
          means[c][i] = (float) (sums[c][i] / windows);
        }
      }
      double frequency = (double) cycles * windows / seconds;
      Interval interval =
          new Interval(start, end - start, frequency, angle, windows, flagged, means);
      Arrays.stream(sums).forEach(sum -> Arrays.fill(sum, 0));
      windows = 0;
      flagged = 0;
      size = 0;
      covered = 0;
      seconds = 0;
      return interval;
    }
  }

  /** The highest order. */
  public int orders() {
    return means[0].length / Window.FIELDS - 1;
  }

  /** The RMS of an order's bin and its two neighbours. */
  public double subgroup(int channel, int order) {
    return Math.sqrt(means[channel][order * Window.FIELDS + Window.SUBGROUP]);
  }

  /** The RMS of the centred interharmonic subgroup between {@code order − 1} and {@code order}. */
  public double interharmonic(int channel, int order) {
    return Math.sqrt(means[channel][order * Window.FIELDS + Window.BETWEEN]);
  }

  /**
   * The harmonics. Their noise is the greater of what lies beside them and of how they scatter from
   * window to window.
   */
  public Spectrum spectrum(int channel) {
    float[] values = means[channel];
    SortedMap<Integer, Harmonic> harmonics = new TreeMap<>();
    for (int h = 1; h <= orders(); h++) {
      int at = h * Window.FIELDS;
      Phasor phasor = new Phasor(values[at + Window.RE], values[at + Window.IM]);
      // Single precision leaves a part in a million of the square in doubt.
      double scatter =
          windows < 2
              ? 0
              : (values[at + Window.SQUARE] * (1 - 1e-6) - phasor.absSquared()) / (windows - 1);
      double noise = Math.sqrt(Math.max(scatter, values[at + Window.NOISE] / windows));
      harmonics.put(h, new Harmonic(phasor, Math.sqrt(values[at + Window.SQUARE]), noise));
    }
    return new Spectrum(harmonics, values[Window.RE], Math.sqrt(values[Window.SQUARE]));
  }
}
