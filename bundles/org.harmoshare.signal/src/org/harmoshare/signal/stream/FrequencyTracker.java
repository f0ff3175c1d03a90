package org.harmoshare.signal.stream;

import org.harmoshare.signal.Phasor;

/**
 * Follows the fundamental from window to window. If its phase slips by δ between the window's two
 * halves, which are T apart, the frequency is corrected by δ/(2π·T), until it settles.
 *
 * <p>A slip of a whole turn looks like none, so a tracker that has strayed, as it does in noise,
 * would settle a fifth away from the mains and stay there. Whenever the level changes, it therefore
 * searches its whole range again, and takes the strongest line. The constants are our own
 * judgement.
 */
final class FrequencyTracker {
  /** How far a cycle's length may stray from the first guess before the lock counts as lost. */
  static final double RANGE = 1.25;

  /**
   * A search starts from these multiples of the first guess, each of which draws in a tenth on
   * either side.
   */
  private static final double[] STARTS = {1, 0.88, 1.14};

  /** The fundamental is the one that was followed while its level stays within this factor. */
  private static final double SAME_LEVEL = 1.2;

  private static final double SAME_FREQUENCY = 0.01;
  private static final double SETTLED = 3e-4;
  private static final int ATTEMPTS = 6;

  private record Line(double perCycle, double level) {
    static final Line NONE = new Line(0, 0);

    /** A sample is missing, and no search would help. */
    static final Line MISSING = new Line(0, Double.NaN);
  }

  private final int cycles;
  private final double guess;
  private double perCycle;

  /** The latest window's fundamental; 0 if it did not lock, or its frequency leapt. */
  private double level;

  private final double[] cosines;
  private final double[] sines;
  private int half;
  private double tabled;

  FrequencyTracker(int cycles, double samplesPerCycle) {
    this.cycles = cycles;
    guess = samplesPerCycle;
    perCycle = samplesPerCycle;
    cosines = new double[(int) (RANGE * cycles / 2 * guess) + 1];
    sines = new double[cosines.length];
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
    Line line = settle(samples, start, end, perCycle);
    if (line.level() <= level / SAME_LEVEL || line.level() >= level * SAME_LEVEL) {
      for (double multiple : STARTS) {
        Line other = settle(samples, start, end, multiple * guess);
        line = other.level() > SAME_LEVEL * line.level() ? other : line;
      }
    }
    boolean locked = line.level() > 0;
    level = locked && Math.abs(line.perCycle() / perCycle - 1) < SAME_FREQUENCY ? line.level() : 0;
    perCycle = locked ? line.perCycle() : perCycle;
    return locked;
  }

  private Line settle(double[] samples, int start, int end, double from) {
    double trial = from;
    for (int attempt = 0;
        attempt < ATTEMPTS && trial < guess * RANGE && trial > guess / RANGE;
        attempt++) {
      if (Math.abs(trial - tabled) > SETTLED * trial) {
        tabulate(trial);
      }
      if (start + 2 * half > end) {
        break;
      }
      Phasor earlier = demodulate(samples, start);
      Phasor later = demodulate(samples, start + half);
      if (!earlier.plus(later).isFinite()) {
        return Line.MISSING;
      }
      double slip = later.over(earlier).rotate(-2 * Math.PI * half / tabled).radians();
      trial = 1 / (1 / tabled + slip / (2 * Math.PI * half));
      if (Math.abs(trial - tabled) <= 2 * SETTLED * trial) {
        return new Line(trial, Math.min(earlier.abs(), later.abs()) / half);
      }
    }
    return Line.NONE;
  }

  /** A Hann taper over whole cycles has a null at every harmonic. */
  private void tabulate(double samplesPerCycle) {
    tabled = samplesPerCycle;
    double span = cycles / 2.0 * samplesPerCycle;
    half = (int) span;
    Phasor taperStep = Phasor.polar(1, 2 * Math.PI / span);
    Phasor taper = Phasor.polar(1, Math.PI * (1 + span - half) / span);
    Phasor step = Phasor.polar(1, -2 * Math.PI / samplesPerCycle);
    Phasor wave = new Phasor(1, 0);
    for (int n = 0; n < half; n++) {
      cosines[n] = (1 - taper.re()) * wave.re();
      sines[n] = (1 - taper.re()) * wave.im();
      taper = taper.times(taperStep);
      wave = wave.times(step);
    }
  }

  private Phasor demodulate(double[] samples, int from) {
    double re = 0;
    double im = 0;
    for (int n = 0; n < half; n++) {
      re += samples[from + n] * cosines[n];
      im += samples[from + n] * sines[n];
    }
    return new Phasor(re, im);
  }
}
