package org.harmoshare.signal.stream;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes one window onto a fixed grid of points, for an FFT. Its Kaiser–Bessel kernel is short
 * because it only has to keep aliases out: its droop is known, and is undone bin by bin afterwards.
 */
final class Resampler {
  /** The highest frequency that can be kept, as a part of the sample rate. */
  static final double PASSBAND = 0.41;

  /** Aliases are this many nepers below the edge of the passband. */
  private static final double REJECTION = 15;

  private static final int PHASES = 2048;

  /** The taps that are summed in one pass. Written out, they run twice as fast as in a loop. */
  private static final int GROUP = 12;

  /** The channels that are summed in one pass. */
  static final int CHANNELS = 6;

  /** The gains of so many lengths are kept, since the frequency wanders among a few. */
  private static final int KEPT_GAINS = 64;

  private static final int FRACTION_BITS = 40;
  private static final long FRACTION = (1L << FRACTION_BITS) - 1;
  private static final double STEPS_PER_NEPER = 2e4;

  @SuppressWarnings("ArrayRecordComponent")
  private record Scales(long key, double[] byBin) {}

  final int points;

  /** How far the samples must reach before a window, and after it. */
  final int lead;

  final int trail;

  private final int bins;

  /** The taps, and zeros to fill the last group. */
  private final int row;

  private final AtomicReferenceArray<@Nullable Scales> kept =
      new AtomicReferenceArray<>(KEPT_GAINS);
  private final int phases;
  private final double width;
  private final double beta;
  private final double area;
  private final double[] table;

  /** For windows of about {@code length} samples, of which {@code bins} bins are wanted. */
  Resampler(double length, int bins) {
    points = Integer.highestOneBit(3 * bins - 1) << 1;
    // The kernel is as wide as the coarser grid needs. A twentieth is spare, for a drifting
    // frequency.
    double unit = Math.max(1, length / points);
    double edge = Math.min(0.44, 1.05 * bins / length * unit);
    this.bins = bins;
    int taps = (int) Math.ceil(unit * REJECTION / (Math.PI * Math.sqrt(1 - 2 * edge)));
    width = taps;
    beta = Math.PI * width / unit * (1 - edge);
    area = width * Math.sinh(beta) / beta;
    phases = (int) Math.max(16, PHASES / unit);
    row = (taps + GROUP - 1) / GROUP * GROUP;
    lead = taps;
    trail = Math.max(taps, row - taps / 2 + 1);
    table = new double[(phases + 1) * row];
    for (int phase = 0; phase <= phases; phase++) {
      for (int tap = 0; tap < taps; tap++) {
        double x = 2 * (tap + 1 - width / 2 - (double) phase / phases) / width;
        table[phase * row + tap] = bessel(beta * Math.sqrt(Math.max(0, 1 - x * x))) / area;
      }
    }
  }

  /**
   * What turns each bin of a window of that length, as {@link LaneTransform} gives it, into an RMS
   * value.
   */
  double[] scales(double length) {
    // Quantised, so that the result does not depend on which windows came before.
    long key = Math.round(Math.log(length) * STEPS_PER_NEPER);
    Scales scales = kept.get(Math.floorMod(key, KEPT_GAINS));
    if (scales == null || scales.key() != key) {
      double rounded = Math.exp(key / STEPS_PER_NEPER);
      scales =
          new Scales(
              key,
              IntStream.rangeClosed(0, bins)
                  .mapToDouble(bin -> Math.sqrt(0.5) / points / gain(bin / rounded))
                  .toArray());
      kept.set(Math.floorMod(key, KEPT_GAINS), scales);
    }
    return scales.byBin();
  }

  /** The kernel's gain at a frequency in cycles a sample. */
  private double gain(double frequency) {
    double root = Math.sqrt(Math.max(1e-9, beta * beta - Math.pow(Math.PI * width * frequency, 2)));
    return width * Math.sinh(root) / root / area;
  }

  /**
   * Puts a window's points into consecutive lanes of {@code grid}, from {@code lane} on: one for
   * each channel.
   */
  void resample(double[][] samples, double start, double length, float[][] grid, int lane) {
    for (int channel = 0; channel < samples.length; channel += CHANNELS) {
      for (int tap = 0; tap < row; tap += GROUP) {
        addSix(samples, channel, tap, start, length, grid, lane + channel);
      }
    }
  }

  /**
   * Six sums at once share each weight and hide one another's latency. The lanes past the last
   * channel are spoilt.
   */
  private void addSix(
      double[][] samples,
      int channel,
      int tap,
      double start,
      double length,
      float[][] grid,
      int lane) {
    int last = samples.length - 1;
    double[] a = samples[channel];
    double[] b = samples[Math.min(last, channel + 1)];
    double[] c = samples[Math.min(last, channel + 2)];
    double[] d = samples[Math.min(last, channel + 3)];
    double[] e = samples[Math.min(last, channel + 4)];
    double[] f = samples[Math.min(last, channel + 5)];
    double[] kernel = table;
    // Positions are in fixed point, which spares two conversions for each.
    long step = Math.round(Math.scalb(length / points, FRACTION_BITS));
    long position = Math.round(Math.scalb(start + 1 - width / 2 + tap, FRACTION_BITS));
    for (float[] point : grid) {
      int first = (int) (position >> FRACTION_BITS);
      int phase = (int) (((position & FRACTION) * phases + FRACTION / 2) >> FRACTION_BITS);
      int at = phase * row + tap;
      put(point, lane + 5, tap, group(kernel, at, f, first));
      put(point, lane, tap, group(kernel, at, a, first));
      put(point, lane + 1, tap, group(kernel, at, b, first));
      put(point, lane + 2, tap, group(kernel, at, c, first));
      put(point, lane + 3, tap, group(kernel, at, d, first));
      put(point, lane + 4, tap, group(kernel, at, e, first));
      position += step;
    }
  }

  private static void put(float[] point, int lane, int tap, double sum) {
    point[lane] = (float) (tap == 0 ? sum : point[lane] + sum);
  }

  /** The last tap comes first, so that the compiler drops the bounds checks between the ends. */
  private static double group(double[] w, int k, double[] x, int n) {
    return (w[k + 11] * x[n + 11]
            + w[k] * x[n]
            + w[k + 1] * x[n + 1]
            + w[k + 2] * x[n + 2]
            + w[k + 3] * x[n + 3]
            + w[k + 4] * x[n + 4])
        + (w[k + 5] * x[n + 5]
            + w[k + 6] * x[n + 6]
            + w[k + 7] * x[n + 7]
            + w[k + 8] * x[n + 8]
            + w[k + 9] * x[n + 9]
            + w[k + 10] * x[n + 10]);
  }

  /** I₀, by its series. */
  private static double bessel(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-17 * sum; k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }
}
