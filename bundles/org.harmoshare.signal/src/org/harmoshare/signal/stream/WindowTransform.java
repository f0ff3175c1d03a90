package org.harmoshare.signal.stream;

import java.util.Arrays;
import org.harmoshare.signal.spectral.Transforms;

/** Turns the samples of windows into their harmonics. One instance serves one thread at a time. */
final class WindowTransform {
  /** Below this part of the reference channel's power, there is no fundamental to lock to. */
  private static final double WEAKEST = 0.01;

  private final Setup setup;
  private final Resampler resampler;
  private final int orders;
  private final double[][] grid;
  private final double[] scales;
  private final double[] powers;
  private double scaledFor;

  WindowTransform(Setup setup, Resampler resampler, int orders) {
    this.setup = setup;
    this.resampler = resampler;
    this.orders = orders;
    grid = new double[setup.channels()][resampler.points];
    scales = new double[orders * setup.cycles() + 2];
    powers = new double[scales.length];
  }

  Window of(double[][] samples, double start, double length, double time, double rate) {
    Window window = new Window(time, length / rate, grid.length, orders);
    resampler.resample(samples, start, length, grid);
    // Quantised, so that the result does not depend on which windows this thread saw before.
    double rounded = Math.exp(Math.rint(Math.log(length) * 2e4) / 2e4);
    if (rounded != scaledFor) {
      scaledFor = rounded;
      Arrays.setAll(scales, bin -> Math.sqrt(2) / resampler.points / resampler.gain(bin / rounded));
    }
    for (int c = 0; c < grid.length; c++) {
      if (setup.voltages().contains(c)) {
        extremes(grid[c], window.values[c]);
      }
      Transforms.of(resampler.points).realForward(grid[c]);
      group(grid[c], window.values[c]);
      window.lost |= Double.isNaN(grid[c][0]);
    }
    double[] reference = window.values[setup.reference()];
    double fundamental = reference[Window.FIELDS + Window.SQUARE];
    window.lost |= !(fundamental > WEAKEST * reference[Window.SQUARE]);
    double angle =
        Math.atan2(reference[Window.FIELDS + Window.IM], reference[Window.FIELDS + Window.RE]);
    double omega = 2 * Math.PI * setup.cycles() / window.duration;
    window.angle = angle - omega * setup.skews().get(setup.reference());
    for (int c = 0; c < grid.length; c++) {
      turn(window.values[c], -window.angle - omega * setup.skews().get(c));
    }
    return window;
  }

  private void group(double[] bins, double[] values) {
    int cycles = setup.cycles();
    for (int k = 1; k < powers.length; k++) {
      powers[k] =
          (bins[2 * k] * bins[2 * k] + bins[2 * k + 1] * bins[2 * k + 1]) * scales[k] * scales[k];
    }
    values[Window.RE] = bins[0] / resampler.points;
    for (int h = 1; h <= orders; h++) {
      int k = h * cycles;
      int at = h * Window.FIELDS;
      double between = 0;
      for (int j = k - cycles + 2; j <= k - 2; j++) {
        between += powers[j];
      }
      values[at + Window.RE] = bins[2 * k] * scales[k];
      values[at + Window.IM] = bins[2 * k + 1] * scales[k];
      values[at + Window.SQUARE] = powers[k];
      values[at + Window.SUBGROUP] = powers[k - 1] + powers[k] + powers[k + 1];
      values[at + Window.BETWEEN] = between;
      values[at + Window.NOISE] = between / (cycles - 3);
      values[Window.SQUARE] += between + powers[k - 1] + powers[k + 1];
    }
  }

  /** Urms(½): the RMS of one cycle, at every half cycle. */
  private void extremes(double[] points, double[] values) {
    int halves = 2 * setup.cycles();
    double lowest = Double.MAX_VALUE;
    double highest = 0;
    double before = 0;
    for (int half = 0; half < halves; half++) {
      double sum = 0;
      int end = (half + 1) * points.length / halves;
      for (int m = half * points.length / halves; m < end; m++) {
        sum += points[m] * points[m];
      }
      if (half > 0) {
        lowest = Math.min(lowest, before + sum);
        highest = Math.max(highest, before + sum);
      }
      before = sum;
    }
    values[Window.LOWEST] = Math.sqrt(lowest * setup.cycles() / points.length);
    values[Window.HIGHEST] = Math.sqrt(highest * setup.cycles() / points.length);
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
