package org.harmoshare.signal;

/**
 * One order of one channel.
 *
 * @param phasor the mean over the record
 * @param rms the quadratic mean over the record, which exceeds the phasor's magnitude where the
 *     harmonic wanders
 * @param noise the standard error of the phasor, as the RMS length of its complex error; 0 if not
 *     known
 * @param rounding for a typed value, how far its last digits leave it in doubt: along the phasor as
 *     the real part, and across it as the imaginary
 */
public record Harmonic(Phasor phasor, double rms, double noise, Phasor rounding) {
  /** A measured harmonic. */
  public Harmonic(Phasor phasor, double rms, double noise) {
    this(phasor, rms, noise, Phasor.ZERO);
  }

  /** A steady harmonic with no known error. */
  public static Harmonic of(Phasor phasor) {
    return new Harmonic(phasor, phasor.abs(), 0);
  }

  /** This, through a complex gain. */
  public Harmonic times(Phasor gain) {
    double scale = gain.abs();
    return new Harmonic(phasor.times(gain), rms * scale, noise * scale, rounding.times(scale));
  }
}
