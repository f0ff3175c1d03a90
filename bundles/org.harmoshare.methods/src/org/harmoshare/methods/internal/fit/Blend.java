package org.harmoshare.methods.internal.fit;

import org.harmoshare.signal.Phasor;

/** An admittance as {@code weight} times what was measured, plus what the circuit makes up. */
public record Blend(double weight, Phasor offset) {
  /** The measurement as it is. */
  public static final Blend MEASURED = new Blend(1, Phasor.ZERO);

  public Phasor of(Phasor measured) {
    return measured.times(weight).plus(offset);
  }
}
