package org.harmoshare.signal.spectral;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.harmoshare.signal.Phasor;

/** Finds and measures the mains frequency in one channel. */
public final class Fundamental {
  /** The lowest mains frequency looked for, in hertz. */
  public static final double LOWEST = 40;

  /** The highest mains frequency looked for, in hertz. */
  public static final double HIGHEST = 72;

  /** The fewest cycles that can be analysed: two nominal ones, at a frequency somewhat low. */
  public static final double FEWEST_CYCLES = 1.9;

  private static final int ORDERS = 50;
  private static final int ITERATIONS = 30;

  /**
   * A peak of the spectrum.
   *
   * @param weight its part of the signal's alternating power, about 1 for a pure sine
   */
  public record Line(double frequency, double weight) {}

  private Fundamental() {}

  /**
   * The strongest peak between two frequencies, to a fraction of a bin. Its weight is 0 if none.
   */
  public static Line strongest(double[] samples, int length, double rate, double from, double to) {
    double mean = Arrays.stream(samples, 0, length).average().orElse(0);
    double[] tapered = new double[length];
    double energy = 0;
    for (int n = 0; n < length; n++) {
      double alternating = samples[n] - mean;
      energy += alternating * alternating;
      // A sine taper's main lobe is narrow enough to part the orders in two cycles.
      tapered[n] = alternating * Math.sin(Math.PI * (n + 0.5) / length);
    }
    int size = Transforms.powerOfTwo(length < 1 << 18 ? 4 * length : length);
    double[] power = Transforms.power(tapered, size);
    int best = 0;
    int last = (int) Math.min(power.length - 2, Math.ceil(to * size / rate));
    for (int k = (int) Math.max(1, from * size / rate); k <= last; k++) {
      boolean peak = power[k] > power[k - 1] && power[k] >= power[k + 1];
      if (peak && (best == 0 || power[k] > power[best])) {
        best = k;
      }
    }
    if (best == 0 || energy <= 1e-20 * length * mean * mean) {
      return new Line(0, 0);
    }
    double below = Math.sqrt(power[best - 1]);
    double above = Math.sqrt(power[best + 1]);
    double offset = 0.5 * (above - below) / (2 * Math.sqrt(power[best]) - below - above);
    return new Line(
        (best + offset) * rate / size, power[best] * Math.PI * Math.PI / 2 / length / energy);
  }

  /**
   * The frequency at which the fundamental keeps its phase from the first half of a window to the
   * second, or nothing if none lies near the guess. Each half is fitted with its harmonics, so that
   * they do not bias it. A slip δ over the time T between the halves corrects the frequency by
   * δ/(2π·T).
   */
  public static OptionalDouble refine(
      double[] samples, int start, int length, double rate, double guess) {
    double frequency = guess;
    for (int i = 0; i < ITERATIONS; i++) {
      double perCycle = rate / frequency;
      int half = (int) Math.ceil(Math.max(1, Math.floor(length / perCycle / 2)) * perCycle);
      int shift = length - half;
      if (shift < perCycle / 4 || perCycle < 3) {
        return OptionalDouble.empty();
      }
      HarmonicFit fit = new HarmonicFit(half, perCycle, ORDERS);
      Phasor turn = fit.phasors(samples, start + shift)[1].over(fit.phasors(samples, start)[1]);
      double slip = turn.rotate(-2 * Math.PI * shift / perCycle).radians();
      frequency += slip / (2 * Math.PI) * rate / shift;
      if (!(Math.abs(frequency - guess) < 0.25 * guess)) {
        return OptionalDouble.empty();
      }
      if (Math.abs(slip) < 1e-9) {
        break;
      }
    }
    return OptionalDouble.of(frequency);
  }

  /** 50 or 60, whichever is nearer. */
  public static double nominal(double frequency) {
    return frequency < 55 ? 50 : 60;
  }
}
