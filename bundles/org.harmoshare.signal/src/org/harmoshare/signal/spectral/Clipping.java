package org.harmoshare.signal.spectral;

import java.util.Arrays;

/**
 * Tells a wave that an input's range has cut flat from one that is only coarsely rounded, or is
 * made of steps.
 */
public final class Clipping {
  /** Every sample is looked at only where so many in a cycle show a flat peak. */
  private static final int PROBES = 50;

  /**
   * A wave runs into its limit by more than so many times its resolution a sample. One that only
   * peaks there is slower.
   */
  private static final double STEEP = 2.5;

  /** A wave that is flat at its peaks for more of the time is a square one. */
  private static final double MOST_FLAT = 0.85;

  private Clipping() {}

  /** Whether the samples from one index up to another are cut flat, at the top or at the bottom. */
  public static boolean isIn(double[] samples, int from, int to, double samplesPerCycle) {
    int stride = (int) Math.max(1, samplesPerCycle / PROBES);
    double top = Double.NEGATIVE_INFINITY;
    double bottom = Double.POSITIVE_INFINITY;
    for (int n = from; n + 2 * stride < to; n += stride) {
      if (samples[n] == samples[n + stride] && samples[n] == samples[n + 2 * stride]) {
        top = Math.max(top, samples[n]);
        bottom = Math.min(bottom, samples[n]);
      }
    }
    return top >= bottom && isLimit(samples, from, to, top, bottom);
  }

  /**
   * Whether either of two levels, at which the wave stays for a while, is a limit that it runs
   * into.
   */
  private static boolean isLimit(double[] samples, int from, int to, double top, double bottom) {
    double highest = samples[from];
    double lowest = samples[from];

    for (int n = from + 1; n < to; n++) {

      highest = samples[n] > highest ? samples[n] : highest;
      lowest = samples[n] < lowest ? samples[n] : lowest;
    }
    // A rectifier's current rests at zero, which is no limit.
    double least = 0.2 * (highest - lowest);
    double upper = top == highest && top > least ? top : Double.NaN;
    double lower = bottom == lowest && bottom < -least ? bottom : Double.NaN;
    if (Double.isNaN(upper) && Double.isNaN(lower)) {
      return false;
    }
    double finest = resolution(samples, from, to, highest - lowest);
    int flat = 0;
    int resting = 0;
    int arrivals = 0;
    int steep = 0;
    for (int n = from + 2; n < to; n++) {
      boolean limited = samples[n] == upper || samples[n] == lower;
      boolean stays = samples[n] == samples[n - 1];
      flat += limited ? 1 : 0;
      resting += stays && !limited ? 1 : 0;
      if (limited && !stays) {
        arrivals++;
        steep += Math.abs(samples[n] - samples[n - 2]) > 2 * STEEP * finest ? 1 : 0;
      }
    }
    return flat < MOST_FLAT * (to - from)
        && resting < flat / 4 + 1
        && 2 * steep >= arrivals
        && arrivals > 0;
  }

  /**
   * The least gap between two of the values. A wave that repeats exactly has few, so it is bounded
   * by the range too.
   */
  private static double resolution(double[] samples, int from, int to, double range) {
    double[] values = Arrays.copyOfRange(samples, from, to);
    Arrays.sort(values);
    double finest = 0.01 * range;
    for (int i = 1; i < values.length; i++) {
      double gap = values[i] - values[i - 1];
      finest = gap > 0 ? Math.min(finest, gap) : finest;
    }
    return finest;
  }
}
