package org.harmoshare.signal.probes;

import org.harmoshare.signal.Phasor;

/** The angles, in degrees, that physics allows an admittance. A current that lags is negative. */
public record Sector(double from, double to) {
  /** No passive equipment has a negative conductance. */
  public static final Sector PASSIVE = new Sector(-90, 90);

  /** From 0 inside the sector towards 1 far from it: e²/(1 + e²), at e errors outside. */
  public double misfit(Phasor value, double error) {
    double outside =
        Math.abs(Math.IEEEremainder(value.degrees() - (from + to) / 2, 360)) - (to - from) / 2;
    return outside > 0 && value.abs() > 0 ? 1 / (1 + Math.pow(error / outside, 2)) : 0;
  }
}
