package org.harmoshare.signal.stream;

import java.util.List;
import org.harmoshare.signal.spectral.Clipping;

/**
 * Turns the samples of a batch of windows into their harmonics. One instance serves one thread at a
 * time.
 */
final class WindowTransform {
  /** The lanes of one transform: enough for long loops, and few enough for a core's cache. */
  private static final int LANES = 24;

  /** So many samples of a cycle give its RMS closely enough to tell a dip. */
  private static final int RMS_SAMPLES = 48;

  private final Setup setup;
  private final Grid grid;
  private final Resampler resampler;
  private final LaneTransform transform;
  private final double[] skews;

  /** The windows in one transform. */
  private final int together;

  /** One lane's bins. */
  private final float[] re;

  private final float[] im;

  WindowTransform(Setup setup, Grid grid) {
    this.setup = setup;
    this.grid = grid;
    skews = setup.skews().stream().mapToDouble(skew -> skew).toArray();
    resampler = new Resampler(grid, setup.channels());
    together = Math.max(1, LANES / skews.length);
    transform = new LaneTransform(grid.points, together * skews.length);
    re = new float[grid.bins + 1];
    im = new float[grid.bins + 1];
  }

  /** Gives windows that have their places the values of those samples. */
  void fill(List<Window> windows, double[][] samples) {
    for (int first = 0; first < windows.size(); first += together) {
      int count = Math.min(together, windows.size() - first);
      for (int w = 0; w < count; w++) {
        resampler.resample(samples, windows.get(first + w), transform, w * skews.length);
      }
      transform.run();
      for (int w = 0; w < count; w++) {
        finish(windows.get(first + w), samples, w * skews.length);
      }
    }
  }

  private void finish(Window window, double[][] samples, int lane) {
    double[] scales = grid.scales(window.length);
    for (int c = 0; c < skews.length; c++) {
      transform.read(lane + c, re, im);
      group(scales, window.values[c]);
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

  private void group(double[] scales, double[] values) {
    int cycles = setup.cycles();
    double others = 0;
    for (int k = cycles, at = Window.FIELDS; at < values.length; k += cycles, at += Window.FIELDS) {
      double between = 0;
      for (int j = k - cycles + 2; j <= k - 2; j++) {
        between += power(j, scales);
      }
      double beside = power(k - 1, scales) + power(k + 1, scales);
      values[at + Window.RE] = re[k] * scales[k];
      values[at + Window.IM] = im[k] * scales[k];
      values[at + Window.SQUARE] = power(k, scales);
      values[at + Window.SUBGROUP] = values[at + Window.SQUARE] + beside;
      values[at + Window.BETWEEN] = between;
      values[at + Window.NOISE] = between / (cycles - 3);
      others += between + beside;
    }
    values[Window.RE] = re[0] / 2.0 / grid.points;
    values[Window.SQUARE] = others;
  }

  private double power(int bin, double[] scales) {
    double x = re[bin] * scales[bin];
    double y = im[bin] * scales[bin];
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
