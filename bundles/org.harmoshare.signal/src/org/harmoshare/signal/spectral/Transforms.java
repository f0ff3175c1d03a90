package org.harmoshare.signal.spectral;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** JTransforms plans, kept because their tables cost more than a transform. */
public final class Transforms {
  private static final Map<Integer, DoubleFFT_1D> PLANS = new ConcurrentHashMap<>();

  static {
    // Its own pool would make results depend on the core count, and would keep the process alive.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private Transforms() {}

  /** The plan for a size. */
  public static DoubleFFT_1D of(int powerOfTwo) {
    return PLANS.computeIfAbsent(powerOfTwo, size -> new DoubleFFT_1D(size));
  }

  static int powerOfTwo(int atLeast) {
    return Integer.highestOneBit(Math.max(2, atLeast) - 1) << 1;
  }

  /** The squared magnitude of each bin below half the rate, with zeros padded to {@code size}. */
  static double[] power(double[] samples, int size) {
    double[] bins = Arrays.copyOf(samples, size);
    of(size).realForward(bins);
    double[] power = new double[size / 2];
    power[0] = bins[0] * bins[0];
    for (int k = 1; k < power.length; k++) {
      power[k] = bins[2 * k] * bins[2 * k] + bins[2 * k + 1] * bins[2 * k + 1];
    }
    return power;
  }
}
