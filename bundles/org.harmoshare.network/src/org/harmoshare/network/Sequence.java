package org.harmoshare.network;

/** The phase sequence of a balanced harmonic. */
enum Sequence {
  ZERO,
  POSITIVE,
  NEGATIVE;

  static Sequence of(int order) {
    return values()[order % 3];
  }
}
