package org.harmoshare.network.internal.nodal;

/**
 * What a network is solved at.
 *
 * @param order picks the sources; 0 for none, and 1 for the load flow
 * @param multiple the frequency over the nominal one
 * @param sequence that of the balanced sources
 */
public record Tone(int order, double multiple, Sequence sequence) {
  /** An order of the nominal frequency. */
  public static Tone of(int order) {
    return new Tone(order, order, Sequence.of(order));
  }

  /** With no source. */
  public static Tone passive(double multiple) {
    return new Tone(0, multiple, Sequence.POSITIVE);
  }
}
