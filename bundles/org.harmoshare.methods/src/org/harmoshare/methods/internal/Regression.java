package org.harmoshare.methods.internal;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.harmoshare.signal.Phasor;

/**
 * The impedance of the rest as −ΔV/ΔI over a record.
 *
 * @param coherence the part of the voltage's changes that the current's explain
 */
record Regression(Phasor impedance, double coherence, double standardError) {
  /**
   * Changes between near steps shed the rest's slow drift, and changes between far ones rise above
   * the noise. Whichever distance gives the smallest error is used.
   */
  static Regression of(Phasor[] voltages, Phasor[] currents) {
    return IntStream.iterate(1, lag -> lag == 1 || 10 * lag <= voltages.length, lag -> 3 * lag)
        .mapToObj(lag -> at(lag, voltages, currents))
        .min(Comparator.comparingDouble(fit -> fit.standardError() / fit.impedance().abs()))
        .orElseThrow();
  }

  private static Regression at(int lag, Phasor[] voltages, Phasor[] currents) {
    Phasor cross = Phasor.ZERO;
    double ofVoltage = 0;
    double ofCurrent = 0;
    for (int i = lag; i < voltages.length; i++) {
      Phasor dv = voltages[i].minus(voltages[i - lag]);
      Phasor di = currents[i].minus(currents[i - lag]);
      cross = cross.plus(dv.times(di.conjugate()));
      ofVoltage += dv.absSquared();
      ofCurrent += di.absSquared();
    }
    Phasor impedance = cross.times(-1 / ofCurrent);
    double coherence = Math.min(1, cross.absSquared() / ofVoltage / ofCurrent);
    double unexplained = (1 - coherence) / coherence;
    // The first term is scatter. The second bounds the bias of noise in the current, which no
    // length of record removes.
    return new Regression(
        impedance,
        coherence,
        impedance.abs()
            * Math.sqrt(2 * unexplained * lag / voltages.length + unexplained * unexplained));
  }
}
