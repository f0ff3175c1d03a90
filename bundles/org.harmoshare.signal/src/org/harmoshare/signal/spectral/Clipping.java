package org.harmoshare.signal.spectral;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * Tells a wave that an input's range has cut flat from one that is only coarsely rounded, or is
 * made of steps.
 */
public final class Clipping {
  /** A wave is looked at closely only if three in a row of so many samples a cycle are equal. */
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
    if (top < bottom) {
      return false;
    }
    int step = Math.max(1, stride / 2);
    double[] thinned = new double[(to - from) / step];
    Arrays.setAll(thinned, n -> samples[from + n * step]);
    return isLimit(thinned, top, bottom);
  }

  /**
   * Whether either of two levels, at which the wave stays for a while, is a limit that it runs
   * into.
   */
  private static boolean isLimit(double[] samples, double top, double bottom) {
    DoubleSummaryStatistics all = Arrays.stream(samples).summaryStatistics();
    // A rectifier's current rests at zero, which is no limit.
    double least = 0.2 * (all.getMax() - all.getMin());
    double upper = top == all.getMax() && top > least ? top : Double.NaN;
    double lower = bottom == all.getMin() && bottom < -least ? bottom : Double.NaN;
    if (Double.isNaN(upper) && Double.isNaN(lower)) {
      return false;
    }
    double finest = resolution(samples);
    int flat = 0;
    int resting = 0;
    int arrivals = 0;
    int steep = 0;
    for (int n = 2; n < samples.length; n++) {
      boolean limited = samples[n] == upper || samples[n] == lower;
      boolean stays = samples[n] == samples[n - 1];
      flat += limited ? 1 : 0;
      resting += stays && !limited ? 1 : 0;
      if (limited && !stays) {
        arrivals++;
        steep += Math.abs(samples[n] - samples[n - 2]) > 2 * STEEP * finest ? 1 : 0;
      }
    }
    return flat < MOST_FLAT * samples.length
        && resting <= flat / 4
        && arrivals > 0
        && 2 * steep >= arrivals;
  }

  /**
   * The step of the converter, of which all gaps between the values are multiples; 0 if they were
   * not rounded.
   */
  private static double resolution(double[] samples) {
    double[] values = Arrays.stream(samples).sorted().toArray();
    double[] gaps =
        IntStream.range(1, values.length)
            .mapToDouble(i -> values[i] - values[i - 1])
            .filter(gap -> gap > 0)
            .toArray();
    double finest = Arrays.stream(gaps).min().orElse(0);
    boolean rounded =
        Arrays.stream(gaps)
            .allMatch(
                gap -> gap > 5 * finest || Math.abs(gap / finest - Math.rint(gap / finest)) < 0.2);
    return rounded ? finest : 0;
  }
}
