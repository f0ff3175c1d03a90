package org.harmoshare.signal.stream;

import java.util.Arrays;
import java.util.List;

/**
 * Turns the samples of a batch of windows into their harmonics. One instance serves one thread at a
 * time.
 */
final class WindowTransform {
  /** Below this part of the reference channel's power, there is no fundamental to lock to. */
  private static final double WEAKEST = 0.01;

  /** The resampler writes this many lanes past its last. */
  private static final int SPARE_LANES = Resampler.CHANNELS - 1;

  private final Setup setup;
  private final Resampler resampler;
  private final int orders;
  private final double[] skews;

  /** A lane for each channel of each window. */
  private LaneTransform transform;

  /** The sums of squares of each half cycle, by lane. */
  private float[][] halves = {};

  WindowTransform(Setup setup, Resampler resampler, int orders) {
    this.setup = setup;
    this.resampler = resampler;
    this.orders = orders;
    skews = setup.skews().stream().mapToDouble(skew -> skew).toArray();
    transform = new LaneTransform(2, 0, 0);
  }

  /** Gives windows that have their places the values of those samples. */
  void fill(List<Window> windows, double[][] samples) {
    int channels = setup.channels();
    int lanes = windows.size() * channels;
    if (lanes + SPARE_LANES > transform.lanes()) {
      transform =
          new LaneTransform(
              resampler.points, orders * setup.cycles() + 2, lanes + channels + SPARE_LANES);
      halves = new float[2 * setup.cycles()][transform.lanes()];
    }
    for (int w = 0; w < windows.size(); w++) {
      resampler.resample(
          samples, windows.get(w).first, windows.get(w).length, transform.points, w * channels);
    }
    sumHalves(lanes);
    transform.run(lanes);
    for (int w = 0; w < windows.size(); w++) {
      finish(windows.get(w), w * channels);
    }
  }

  private void finish(Window window, int lane) {
    double[] scales = resampler.scales(window.length);
    for (int c = 0; c < skews.length; c++) {
      extremes(lane + c, window.values[c]);
      group(lane + c, scales, window.values[c]);
      window.lost |= !Double.isFinite(window.values[c][Window.RE]);
    }
    double[] reference = window.values[setup.reference()];
    double fundamental = reference[Window.FIELDS + Window.SQUARE];
    window.lost |= !(fundamental > WEAKEST * reference[Window.SQUARE]);
    double angle =
        Math.atan2(reference[Window.FIELDS + Window.IM], reference[Window.FIELDS + Window.RE]);
    double omega = 2 * Math.PI * setup.cycles() / window.duration;
    window.angle = angle - omega * skews[setup.reference()];
    for (int c = 0; c < skews.length; c++) {
      turn(window.values[c], -window.angle - omega * skews[c]);
    }
  }

  private void group(int lane, double[] scales, double[] values) {
    int cycles = setup.cycles();
    double others = 0;
    for (int h = 1; h <= orders; h++) {
      int k = h * cycles;
      int at = h * Window.FIELDS;
      double between = 0;
      for (int j = k - cycles + 2; j <= k - 2; j++) {
        between += power(lane, j, scales);
      }
      double beside = power(lane, k - 1, scales) + power(lane, k + 1, scales);
      values[at + Window.RE] = transform.re[k][lane] * scales[k];
      values[at + Window.IM] = transform.im[k][lane] * scales[k];
      values[at + Window.SQUARE] = power(lane, k, scales);
      values[at + Window.SUBGROUP] = values[at + Window.SQUARE] + beside;
      values[at + Window.BETWEEN] = between;
      values[at + Window.NOISE] = between / (cycles - 3);
      others += between + beside;
    }
    values[Window.RE] = transform.re[0][lane] / 2.0 / resampler.points;
    values[Window.SQUARE] = others;
  }

  private double power(int lane, int bin, double[] scales) {
    double re = transform.re[bin][lane] * scales[bin];
    double im = transform.im[bin][lane] * scales[bin];
    return re * re + im * im;
  }

  private void sumHalves(int lanes) {
    for (int half = 0; half < halves.length; half++) {
      Arrays.fill(halves[half], 0);
      int end = (half + 1) * resampler.points / halves.length;
      for (int m = half * resampler.points / halves.length; m < end; m++) {
        addSquares(transform.points[m], halves[half], lanes);
      }
    }
  }

  private static void addSquares(float[] point, float[] sums, int lanes) {
    for (int i = 0; i < lanes; i++) {
      sums[i] += point[i] * point[i];
    }
  }

  /** Urms(½): the RMS of one cycle, at every half cycle. */
  private void extremes(int lane, double[] values) {
    double lowest = Double.MAX_VALUE;
    double highest = 0;
    for (int half = 1; half < halves.length; half++) {
      double cycle = halves[half - 1][lane] + halves[half][lane];
      lowest = Math.min(lowest, cycle);
      highest = Math.max(highest, cycle);
    }
    values[Window.LOWEST] = Math.sqrt(lowest * setup.cycles() / resampler.points);
    values[Window.HIGHEST] = Math.sqrt(highest * setup.cycles() / resampler.points);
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
