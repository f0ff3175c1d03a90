package org.harmoshare.signal.stream;

import org.harmoshare.signal.spectral.Clipping;
import org.harmoshare.signal.spectral.Transforms;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Turns the samples of a window into its harmonics, after IEC 61000-4-7. With N cycles in the
 * window, order h is bin h·N. Its subgroup adds the squares of the two bins beside that, and the
 * other N − 3 bins down to the order below are the centred interharmonic subgroup. One instance
 * serves one thread.
 */
final class WindowTransform {
  /** So many samples of a cycle give its RMS closely enough to tell a dip. */
  private static final int RMS_SAMPLES = 48;

  private final Setup setup;
  private final ResamplingGrid grid;
  private final Resampler resampler;
  private final DoubleFFT_1D fft;
  private final double[] skews;

  /** By channel: a window's points, and after the FFT its bins, with bin k at 2k and 2k + 1. */
  private final double[][] points;

  WindowTransform(Setup setup, ResamplingGrid grid) {
    this.setup = setup;
    this.grid = grid;
    skews = setup.skews().stream().mapToDouble(skew -> skew).toArray();
    resampler = new Resampler(grid);
    fft = Transforms.of(grid.points);
    points = new double[skews.length][grid.points];
  }

  /** Gives a window, whose place among the samples is known, its harmonics. */
  void fill(Window window, double[][] samples) {
    resampler.resample(samples, window, points);
    double[] scales = grid.scales(window.length);
    for (int c = 0; c < skews.length; c++) {
      fft.realForward(points[c]);
      group(points[c], scales, window.values[c]);
      window.clipped[c] =
          Clipping.isIn(
              samples[c],
              (int) window.first,
              (int) (window.first + window.length),
              window.length / setup.cycles());
    }
    for (int c : setup.voltages()) {
      extremes(samples[c], window, window.values[c]);
    }
    double[] reference = window.values[setup.reference()];
    double angle =
        Math.atan2(reference[Window.FIELDS + Window.IM], reference[Window.FIELDS + Window.RE]);
    double omega = 2 * Math.PI * setup.cycles() / window.duration;
    window.angle = angle - omega * skews[setup.reference()];
    for (int c = 0; c < skews.length; c++) {
      turn(window.values[c], -window.angle - omega * skews[c]);
    }
  }

  private void group(double[] bins, double[] scales, double[] values) {
    int cycles = setup.cycles();
    double others = 0;
    for (int k = cycles, at = Window.FIELDS; at < values.length; k += cycles, at += Window.FIELDS) {
      double between = 0;
      for (int j = k - cycles + 2; j <= k - 2; j++) {
        between += power(bins, j, scales);
      }
      double beside = power(bins, k - 1, scales) + power(bins, k + 1, scales);
      values[at + Window.RE] = bins[2 * k] * scales[k];
      values[at + Window.IM] = bins[2 * k + 1] * scales[k];
      values[at + Window.SQUARE] = power(bins, k, scales);
      values[at + Window.SUBGROUP] = values[at + Window.SQUARE] + beside;
      values[at + Window.BETWEEN] = between;
      values[at + Window.NOISE] = between / (cycles - 3);
      others += between + beside;
    }
    values[Window.RE] = bins[0] / grid.points;
    values[Window.SQUARE] = others;
  }

  private static double power(double[] bins, int bin, double[] scales) {
    double x = bins[2 * bin] * scales[bin];
    double y = bins[2 * bin + 1] * scales[bin];
    return x * x + y * y;
  }

  /**
   * Urms(½): the RMS of one cycle, at every half cycle. The mean is taken off, or an input that is
   * stuck would pass for a live one.
   */
  private void extremes(double[] samples, Window window, double[] values) {
    double half = window.length / setup.cycles() / 2;
    int stride = (int) Math.max(1, 2 * half / RMS_SAMPLES);
    double mean = values[Window.RE];
    double lowest = Double.MAX_VALUE;
    double highest = 0;
    double earlier = 0;
    double sum = 0;
    int n = (int) window.first;
    for (int i = 1; i <= 2 * setup.cycles(); i++) {
      double end = (int) window.first + i * half;
      for (int last = (int) end - stride; n <= last; n += stride) {
        sum += (samples[n] - mean) * (samples[n] - mean);
      }
      // The sample at the boundary counts in part for each side.
      double part = (end - n) / stride * (samples[n] - mean) * (samples[n] - mean);
      if (i > 1) {
        lowest = Math.min(lowest, earlier + sum + part);
        highest = Math.max(highest, earlier + sum + part);
      }
      earlier = sum + part;
      sum = -part;
    }
    values[Window.LOWEST] = Math.sqrt(Math.max(0, lowest) * stride / 2 / half);
    values[Window.HIGHEST] = Math.sqrt(highest * stride / 2 / half);
  }

  private void turn(double[] values, double radians) {
    double cos = Math.cos(radians);
    double sin = Math.sin(radians);
    double re = 1;
    double im = 0;
    for (int at = Window.FIELDS; at < values.length; at += Window.FIELDS) {
      double next = re * cos - im * sin;
      im = re * sin + im * cos;
      re = next;
      double x = values[at + Window.RE];
      values[at + Window.RE] = x * re - values[at + Window.IM] * im;
      values[at + Window.IM] = x * im + values[at + Window.IM] * re;
    }
  }
}
