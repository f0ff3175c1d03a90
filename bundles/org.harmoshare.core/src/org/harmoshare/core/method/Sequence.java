package org.harmoshare.core.method;

/** The symmetrical components of three phases, as far as a passive network tells them apart. */
public enum Sequence {
  /** The positive and the negative sequence, which meet the same impedance. */
  ROTATING,
  /** What the three phases have in common, which returns through the neutral or the earth. */
  ZERO;

  /** That of an order whose phases are balanced: zero for the multiples of three. */
  public static Sequence of(int order) {
    return order % 3 == 0 ? ZERO : ROTATING;
  }

  /** The one that this is not. */
  public Sequence other() {
    return this == ZERO ? ROTATING : ZERO;
  }
}
