package org.harmoshare.core.internal.periods;

import org.harmoshare.core.method.BusAdmittances;
import org.harmoshare.signal.Phasor;

/**
 * A party's part a·V + b·I of the voltage, in one sequence and one state of the circuit. For a
 * superposition, a = Y/ΣY and b = −1/ΣY. For an emission, a = 0 and b = −Z.
 */
record LinearPart(Phasor ofVoltage, Phasor ofCurrent) {
  static final Phasor NAN = new Phasor(Double.NaN, Double.NaN);

  /** Stands for a part that the method did not report. All that follows from it is NaN. */
  static final LinearPart UNKNOWN = new LinearPart(NAN, NAN);

  static LinearPart of(BusAdmittances bus, String party) {
    return new LinearPart(
        bus.contribution(party, Phasor.ONE, Phasor.ZERO),
        bus.contribution(party, Phasor.ZERO, Phasor.ONE));
  }

  Phasor at(Phasor voltage, Phasor current) {
    return voltage.times(ofVoltage).plus(current.times(ofCurrent));
  }

  /** 1/(1 − Y/ΣY), the factor by which the voltage would change if Y were taken off the bus. */
  Phasor gainWithout() {
    return Phasor.ONE.minus(ofVoltage).inverse();
  }
}
