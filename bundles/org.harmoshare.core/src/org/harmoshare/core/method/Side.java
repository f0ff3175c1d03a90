package org.harmoshare.core.method;

/** One of the two Norton equivalents seen from a party's probe. */
public enum Side {
  /** The party itself. */
  PARTY,
  /** Everything else on the bus. */
  REST
}
