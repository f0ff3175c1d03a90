package org.harmoshare.signal.spectral;

import org.harmoshare.signal.Phasor;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The Fourier sums of a window at the multiples of any frequency, by Bluestein's chirp-z transform.
 * Unlike a plain FFT it needs no whole number of samples in a cycle.
 */
final class ChirpTransform {
  private final int length;
  private final int orders;
  private final int size;
  private final double step;
  private final DoubleFFT_1D fft;
  private final double[] chirp;
  private final double[] kernel;

  /**
   * Prepares for windows of {@code length} samples, in which the fundamental turns {@code step}
   * radians a sample.
   */
  ChirpTransform(int length, double step, int orders) {
    this.length = length;
    this.orders = orders;
    this.step = step;
    size = Transforms.powerOfTwo(length + orders);
    fft = Transforms.of(size);
    chirp = new double[2 * Math.max(length, orders + 1)];
    for (int n = 0; 2 * n < chirp.length; n++) {
      double angle = 0.5 * step * n * n;
      chirp[2 * n] = Math.cos(angle);
      chirp[2 * n + 1] = Math.sin(angle);
    }
    kernel = new double[2 * size];
    for (int lag = 1 - length; lag <= orders; lag++) {
      System.arraycopy(chirp, 2 * Math.abs(lag), kernel, 2 * Math.floorMod(lag, size), 2);
    }
    fft.complexForward(kernel);
  }

  /** Σ x[n]·exp(−j·h·step·t) for h from 0, with t counted from the middle of the window. */
  Phasor[] sums(double[] samples, int start) {
    double[] work = new double[2 * size];
    for (int n = 0; n < length; n++) {
      work[2 * n] = samples[start + n] * chirp[2 * n];
      work[2 * n + 1] = -samples[start + n] * chirp[2 * n + 1];
    }
    fft.complexForward(work);
    for (int k = 0; k < work.length; k += 2) {
      double re = work[k] * kernel[k] - work[k + 1] * kernel[k + 1];
      work[k + 1] = work[k] * kernel[k + 1] + work[k + 1] * kernel[k];
      work[k] = re;
    }
    fft.complexInverse(work, true);
    Phasor[] sums = new Phasor[orders + 1];
    for (int h = 0; h <= orders; h++) {
      sums[h] = new Phasor(work[2 * h], work[2 * h + 1]).rotate(0.5 * step * h * (length - 1 - h));
    }
    return sums;
  }
}
