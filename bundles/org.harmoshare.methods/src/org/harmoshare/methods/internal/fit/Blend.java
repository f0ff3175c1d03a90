package org.harmoshare.methods.internal.fit;

import org.harmoshare.signal.Phasor;

/** An estimate of an admittance: weight·Y + offset, where Y is as it was measured. */
public record Blend(double weight, Phasor offset) {
  /** The measurement as it is. */
  public static final Blend MEASURED = new Blend(1, Phasor.ZERO);

  public Phasor of(Phasor measured) {
    return measured.times(weight).plus(offset);
  }

  public Blend plus(Phasor error) {
    return new Blend(weight, offset.plus(error));
  }
}
