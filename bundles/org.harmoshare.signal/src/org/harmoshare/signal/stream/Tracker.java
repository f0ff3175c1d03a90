package org.harmoshare.signal.stream;

import org.harmoshare.signal.Phasor;

/**
 * Follows the fundamental from window to window, by how its phase slips between a window's two
 * halves.
 */
final class Tracker {
  /** How far a cycle's length may stray from the first guess before the lock counts as lost. */
  static final double RANGE = 1.25;

  private static final double SETTLED = 3e-4;
  private static final int ATTEMPTS = 6;

  private final int cycles;
  private final double guess;
  private double perCycle;
  private double[] cosines = {};
  private double[] sines = {};
  private double tabled;

  Tracker(int cycles, double samplesPerCycle) {
    this.cycles = cycles;
    guess = samplesPerCycle;
    perCycle = samplesPerCycle;
  }

  /** The latest window's length, in samples. */
  double length() {
    return cycles * perCycle;
  }

  /**
   * Measures the window that starts at {@code start}, and tells whether it locked. If not, the
   * length stays.
   */
  boolean lock(double[] samples, int start, int end) {
    double trial = perCycle;
    for (int attempt = 0;
        attempt < ATTEMPTS && trial < guess * RANGE && trial > guess / RANGE;
        attempt++) {
      if (Math.abs(trial - tabled) > SETTLED * trial) {
        tabulate(trial);
      }
      int half = cosines.length;
      if (start + 2 * half > end) {
        return false;
      }
      Phasor turn = demodulate(samples, start + half).over(demodulate(samples, start));
      double slip = turn.rotate(-2 * Math.PI * half / tabled).radians();
      trial = 1 / (1 / tabled + slip / (2 * Math.PI * half));
      if (Math.abs(trial - tabled) <= 2 * SETTLED * trial) {
        perCycle = trial;
        return true;
      }
    }
    return false;
  }

  /** A Hann taper over whole cycles has a null at every harmonic. */
  private void tabulate(double samplesPerCycle) {
    tabled = samplesPerCycle;
    double span = cycles / 2.0 * samplesPerCycle;
    cosines = new double[(int) span];
    sines = new double[cosines.length];
    for (int n = 0; n < cosines.length; n++) {
      double taper = 1 - Math.cos(2 * Math.PI * (n + 0.5 + (span - cosines.length) / 2) / span);
      cosines[n] = taper * Math.cos(2 * Math.PI * n / samplesPerCycle);
      sines[n] = -taper * Math.sin(2 * Math.PI * n / samplesPerCycle);
    }
  }

  private Phasor demodulate(double[] samples, int from) {
    double re = 0;
    double im = 0;
    for (int n = 0; n < cosines.length; n++) {
      re += samples[from + n] * cosines[n];
      im += samples[from + n] * sines[n];
    }
    return new Phasor(re, im);
  }
}
