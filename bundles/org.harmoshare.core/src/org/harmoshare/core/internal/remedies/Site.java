package org.harmoshare.core.internal.remedies;

import org.harmoshare.core.internal.bus.BusImpedance;
import org.harmoshare.core.internal.bus.BusVoltages;
import org.harmoshare.core.internal.bus.Gauge;
import org.harmoshare.core.remedy.FilterSpec;
import org.harmoshare.core.remedy.Measures;
import org.harmoshare.core.remedy.RemedyTerms;
import org.harmoshare.signal.Phasor;

/**
 * All that a remedy is worked out from.
 *
 * @param volts nominal, from line to line
 */
record Site(
    Gauge gauge, BusImpedance impedance, RemedyTerms terms, double volts, double frequency) {
  /**
   * The standard error of a converter's current when the voltage changes wholly. A filter stiffens
   * the bus, and a diode rectifier then draws more of some orders and less of others.
   */
  static final double ANSWER = 0.3;

  BusVoltages bus() {
    return gauge.bus;
  }

  /** Of the parts as they are rated, in siemens, at a multiple of the fundamental. */
  Phasor admittance(Measures measures, double order) {
    Phasor sum = new Phasor(0, order * measures.bank() / volts / volts);
    for (FilterSpec filter : measures.filters()) {
      sum = sum.plus(filter.parts(volts).impedance(order).inverse());
    }
    return sum;
  }

  /** The factor by which the fundamental rises. */
  double rise(Measures measures) {
    return gain(impedance.curve().apply(1), admittance(measures, 1));
  }

  /**
   * The standard error of the sources, as a part of them, after the voltage has changed by that
   * part; 0 if they are steady.
   */
  double answer(double change) {
    return bus().result().steadySources() ? 0 : ANSWER * Math.min(1, change);
  }

  /** By how much a voltage behind an impedance changes when an admittance is put on it. */
  static double gain(Phasor impedance, Phasor admittance) {
    return 1 / Phasor.ONE.plus(impedance.times(admittance)).abs();
  }
}
