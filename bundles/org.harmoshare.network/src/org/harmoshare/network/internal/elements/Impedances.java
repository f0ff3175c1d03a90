package org.harmoshare.network.internal.elements;

import org.harmoshare.signal.Phasor;

/** The admittances that several kinds of element are made of. */
public final class Impedances {
  private Impedances() {}

  /** A lossless resonance would otherwise divide by zero. */
  public static Phasor admittance(Phasor impedance) {
    return impedance.abs() < 1e-12 ? new Phasor(1e12, 0) : impedance.inverse();
  }

  /** That of a resistor which is absent for 0. */
  public static Phasor conductance(double resistance) {
    return resistance > 0 ? new Phasor(1 / resistance, 0) : Phasor.ZERO;
  }

  /**
   * An impedance or an admittance at {@code h} times its frequency: a positive imaginary part
   * rises, a negative one falls.
   */
  public static Phasor scale(Phasor value, double h) {
    return new Phasor(value.re(), value.im() > 0 ? value.im() * h : value.im() / h);
  }
}
