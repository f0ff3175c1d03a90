package org.harmoshare.network.internal.nodal;

import org.harmoshare.signal.Phasor;

/** A symmetrical component of three phases. */
public enum Sequence {
  ZERO,
  POSITIVE,
  NEGATIVE;

  private static final Phasor[] THIRDS = {
    Phasor.ONE, Phasor.polarDegrees(1, -120), Phasor.polarDegrees(1, 120)
  };

  /** That of an order whose phases are balanced. */
  public static Sequence of(int order) {
    return values()[order % 3];
  }

  /** The unit phasor of phase 0, 1 or 2. */
  public Phasor on(int phase) {
    return THIRDS[ordinal() * phase % 3];
  }
}
