package org.harmoshare.network;

import org.harmoshare.signal.Phasor;

/**
 * An element at one frequency. The current into it at its first bus is {@code ff·Vf + ft·Vt −
 * injection}, and at its second {@code tf·Vf + tt·Vt}.
 *
 * @param earthed whether it is a path to neutral, without which its part of the network floats
 */
record TwoPort(Phasor ff, Phasor ft, Phasor tf, Phasor tt, Phasor injection, boolean earthed) {
  static final TwoPort OPEN = shunt(Phasor.ZERO, Phasor.ZERO);

  static TwoPort shunt(Phasor admittance, Phasor injection) {
    return new TwoPort(
        admittance, Phasor.ZERO, Phasor.ZERO, Phasor.ZERO, injection, admittance.abs() > 0);
  }

  /** A lossless resonance would otherwise divide by zero. */
  static Phasor admittance(Phasor impedance) {
    return impedance.abs() < 1e-12 ? new Phasor(1e12, 0) : impedance.inverse();
  }
}
