package org.harmoshare.core.method;

/** What is shared out. */
public enum Quantity {
  /** The harmonic voltage at the PCC. All parties' shares add up to 100 %. */
  VOLTAGE,
  /** The harmonic current in one party's own feeder. Shares of different parties are not summed. */
  CURRENT
}
