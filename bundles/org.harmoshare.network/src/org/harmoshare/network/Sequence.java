package org.harmoshare.network;

/** The phase sequence of a balanced harmonic. */
public enum Sequence {
  ZERO,
  POSITIVE,
  NEGATIVE;

  static Sequence of(int order) {
    return values()[order % 3];
  }
}
