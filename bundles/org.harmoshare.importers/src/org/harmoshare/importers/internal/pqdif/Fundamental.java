package org.harmoshare.importers.internal.pqdif;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;

/**
 * Turns the frequencies of a spectrum into orders. Some meters give them as they were measured, and
 * not as multiples of the nominal one.
 *
 * @param hertz 0 if it is not known
 * @param measured whether it is one of the spectrum's own frequencies
 */
record Fundamental(double hertz, boolean measured) {
  private static final int HIGHEST = 200;

  /** {@code nominal} is 0 if the file does not state it. */
  static Fundamental of(double[] frequencies, double nominal) {
    double stated = nominal > 0 ? nominal : guess(frequencies);
    Optional<Double> own =
        Arrays.stream(frequencies)
            .filter(hertz -> Math.abs(hertz - stated) <= 0.05 * stated)
            .boxed()
            .min(Comparator.comparingDouble(hertz -> Math.abs(hertz - stated)));
    return new Fundamental(own.orElse(stated), own.isPresent());
  }

  boolean isKnown() {
    return hertz > 0;
  }

  /** 0 between the harmonics. */
  int order(double frequency) {
    double ratio = frequency / hertz;
    long order = Math.round(ratio);
    double slack = measured ? 0.02 : Math.min(0.07, 0.005 * (order + 1));
    return order >= 1 && order <= HIGHEST && Math.abs(ratio - (double) order) < slack
        ? (int) order
        : 0;
  }

  private boolean hasAll(double[] frequencies) {
    return Arrays.stream(frequencies).allMatch(frequency -> frequency == 0 || order(frequency) > 0);
  }

  /**
   * Whichever of 50 and 60 Hz has them all as its harmonics. Bins of 5 or 10 Hz suit both, and tell
   * nothing.
   */
  private static double guess(double[] frequencies) {
    boolean fifty = of(frequencies, 50).hasAll(frequencies);
    boolean sixty = of(frequencies, 60).hasAll(frequencies);
    if (fifty != sixty) {
      return fifty ? 50 : 60;
    }
    double[] nominal =
        Arrays.stream(frequencies).filter(hertz -> hertz == 50 || hertz == 60).distinct().toArray();
    return nominal.length == 1 ? nominal[0] : 0;
  }
}
