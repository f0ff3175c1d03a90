package org.harmoshare.network.internal.nodal;

import org.harmoshare.signal.Phasor;

/**
 * What a network is solved at.
 *
 * @param order picks the sources; 0 for none, and 1 for the load flow
 * @param multiple the frequency over the nominal one
 * @param sequence that of the balanced sources
 */
public record Tone(double order, double multiple, Sequence sequence) {
  /** An order of the nominal frequency. */
  public static Tone of(int order) {
    return new Tone(order, order, Sequence.of(order));
  }

  /** An interharmonic, or an order, of the nominal frequency. */
  public static Tone between(double order) {
    return order == Math.rint(order) ? of((int) order) : new Tone(order, order, Sequence.POSITIVE);
  }

  /**
   * The unit phasor of a balanced source on phase 0, 1 or 2, each of which lags by the order times
   * 120°.
   */
  public Phasor on(int phase) {
    return order == Math.rint(order)
        ? sequence.on(phase)
        : Phasor.polarDegrees(1, -120 * order * phase);
  }

  /** With no source. */
  public static Tone passive(double multiple) {
    return new Tone(0, multiple, Sequence.POSITIVE);
  }
}
