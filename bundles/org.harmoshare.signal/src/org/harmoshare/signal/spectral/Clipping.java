package org.harmoshare.signal.spectral;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Tells a wave that an input's range has cut flat from one that is coarsely rounded, is made of
 * steps, or has a flat top of its own. Samples pile up at a limit: of those within a depth 8ε of a
 * smooth peak, a third are within ε, and of those below a limit nearly all are, once ε covers the
 * noise. The thresholds are our own judgement.
 */
public final class Clipping {
  /** A wave is thinned to about so many samples a cycle. */
  private static final int THINNED = 100;

  /**
   * A wave is looked at closely only if it has a corner: three samples that agree to the first of
   * these parts of themselves, more that stay within the second, and then a fall beyond the third.
   */
  private static final double LEVEL = 0.0008;

  private static final double NEAR = 0.003;
  private static final double FALL = 0.012;

  /** Depths below the peak are counted in classes, from a millionth of it down to a quarter. */
  private static final double DEEPEST = 0.25;

  private static final long DEEPEST_CLASS = Double.doubleToRawLongBits(DEEPEST) >> 50;
  private static final int PER_OCTAVE = 4;
  private static final int DEPTHS = 18 * PER_OCTAVE;

  /** At a limit, 8ε holds at most so many times the samples of ε. A top like x⁶ has 1.41. */
  private static final double PILED = 1.38;

  /** A top this brief, as a part of the time, may have a sample on each flank: five for three. */
  private static final double BRIEF = 0.04;

  private static final double PILED_IF_BRIEF = 1.7;

  /** Fewer than three samples in a row may be equal by symmetry. */
  private static final int SHORTEST = 3;

  /** Fewer than so many a cycle may agree by chance, so 32ε is taken for 8ε. */
  private static final int SHORT = 5;

  /** A wave that is flat at its peaks for more of the time is a square one. */
  private static final double MOST_FLAT = 0.85;

  /** A rectifier with a choke holds its current for longer than this part of a cycle. */
  private static final double SHORTEST_BLOCK = 0.2;

  private final double[] samples;
  private final double perCycle;

  /** The extreme of the side that is looked at, and so negative for the bottom. */
  private final double peak;

  private Clipping(double[] samples, double perCycle, double peak) {
    this.samples = samples;
    this.perCycle = perCycle;
    this.peak = peak;
  }

  /** Whether the samples from one index up to another are cut flat, at the top or at the bottom. */
  public static boolean isIn(double[] samples, int from, int to, double samplesPerCycle) {
    int step = (int) Math.max(1, Math.round(samplesPerCycle / THINNED));
    double perCycle = samplesPerCycle / step;
    // Most windows end here, so only some samples are tried, and others in each cycle.
    int skip = perCycle < 0.7 * THINNED ? 1 : 3;
    while (skip > 1 && Math.round(perCycle) % skip == 0) {
      skip++;
    }
    boolean corner = false;
    for (int n = from + step; n + step < to && !corner; n += skip * step) {
      corner =
          isWithin(samples[n - step], samples[n], LEVEL)
              && isWithin(samples[n + step], samples[n], LEVEL)
              && falls(samples, n, to, step);
    }
    if (!corner) {
      return false;
    }
    double[] thinned = new double[(to - from) / step];
    double top = 0;
    double bottom = 0;
    for (int n = 0; n < thinned.length; n++) {
      thinned[n] = samples[from + n * step];
      top = thinned[n] > top ? thinned[n] : top;
      bottom = thinned[n] < bottom ? thinned[n] : bottom;
    }
    // A rectifier's current rests at zero, which is no limit.
    double least = 0.2 * (top - bottom);
    return (top > least && new Clipping(thinned, perCycle, top).isLimit())
        || (-bottom > least && new Clipping(thinned, perCycle, bottom).isLimit());
  }

  private static boolean isWithin(double sample, double level, double part) {
    return Math.abs(sample - level) < part * Math.abs(level);
  }

  private static boolean falls(double[] samples, int level, int to, int step) {
    int n = level;
    while (n < to && isWithin(samples[n], samples[level], NEAR)) {
      n += step;
    }
    return n + step < to && !isWithin(samples[n + step], samples[level], FALL);
  }

  /** Tries each depth ε, from the least. */
  private boolean isLimit() {
    int[] within = new int[DEPTHS];
    for (int n = 0; n < samples.length; n++) {
      if (samples[n] * peak > (1 - DEEPEST) * peak * peak) {
        within[Math.max(0, Math.min(DEPTHS - 1, classOf(depth(n))))]++;
      }
    }
    for (int k = 1; k < DEPTHS; k++) {
      within[k] += within[k - 1];
    }
    double resolution = Double.NaN;
    double cycles = samples.length / perCycle;
    for (int k = 0; k < DEPTHS; k++) {
      boolean exact = within[k] == within[0];
      int octaves = exact || within[k] >= SHORT * cycles ? 3 : 5;
      int deeper = k + PER_OCTAVE * octaves;
      double piled = octaves > 3 && within[k] < BRIEF * samples.length ? PILED_IF_BRIEF : PILED;
      if (deeper < DEPTHS
          && within[k] >= SHORTEST * (exact ? 1 : Math.max(1, cycles - 1))
          && within[deeper] < piled * within[k]) {
        double depth = depthOf(k + 1);
        resolution = Double.isNaN(resolution) ? resolution(samples) : resolution;
        if (depth * Math.abs(peak) > resolution / 2 && (exact || isNoise(depth))) {
          return isCut(depth);
        }
      }
    }
    return false;
  }

  /** How far a sample is below the peak, as a part of the peak. */
  private double depth(int n) {
    return 1 - samples[n] / peak;
  }

  /** A double's exponent and first two bits are its logarithm, in quarters of an octave. */
  private static int classOf(double depth) {
    return DEPTHS + (int) ((Double.doubleToRawLongBits(depth) >> 50) - DEEPEST_CLASS);
  }

  private static double depthOf(int index) {
    return Double.longBitsToDouble((DEEPEST_CLASS + index - DEPTHS) << 50);
  }

  /**
   * Whether the top is uneven by noise alone. The difference of two samples then has twice their
   * variance, while a ripple is much the same in the next sample, or in the next cycle.
   */
  private boolean isNoise(double depth) {
    int[] top = IntStream.range(0, samples.length).filter(n -> depth(n) < depth).toArray();
    double mean = Arrays.stream(top).mapToDouble(this::depth).sum() / top.length;
    double variance =
        Arrays.stream(top).mapToDouble(n -> Math.pow(depth(n) - mean, 2)).sum() / top.length;
    return IntStream.of(1, (int) Math.round(perCycle))
        .allMatch(
            lag ->
                Arrays.stream(top)
                        .filter(n -> n >= lag && depth(n - lag) < depth)
                        .mapToDouble(n -> Math.pow(depth(n) - depth(n - lag), 2))
                        .average()
                        .orElse(0)
                    > variance);
  }

  /** Whether the wave stays at its top, and not at other levels too, as one made of steps does. */
  private boolean isCut(double depth) {
    int flat = 0;
    int run = 0;
    int longest = 0;
    int opposite = 0;
    int flanks = 0;
    int atZero = 0;
    int resting = 0;
    for (int n = 2; n < samples.length; n++) {
      double level = 1 - depth(n);
      run = depth(n) < depth ? run + 1 : 0;
      longest = Math.max(longest, run);
      if (run > 0) {
        flat++;
      } else if (level < -0.6) {
        opposite += level < -0.9 ? 1 : 0;
      } else if (Math.abs(depth(n) - depth(n - 1)) < depth) {
        if (Math.abs(level) < 0.1) {
          atZero++;
        } else if (Math.abs(depth(n) - depth(n - 2)) < depth) {
          resting++;
        }
      } else {
        flanks += level > 0.1 ? 1 : 0;
      }
    }
    // A rectifier with a capacitor draws short pulses, whose tops are round unless they are cut.
    boolean pulses = flat < SHORTEST_BLOCK * samples.length && 2 * flanks > flat;
    return longest >= SHORTEST
        && flat + opposite < MOST_FLAT * samples.length
        && resting + (pulses ? 0 : atZero) <= flat / 2;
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
