package org.harmoshare.signal.conventions;

/** What the angle of a harmonic is measured from. */
public enum AngleReference {
  /** The fundamental of the meter's first voltage, or its clock. */
  FIRST_VOLTAGE,
  /** The fundamental of the voltage on its own phase. */
  OWN_PHASE,
  /** The fundamental of its own channel. */
  OWN_CHANNEL,
  /** For a current, the same order of the voltage on its phase. */
  CURRENT_LESS_VOLTAGE,
  /** The same, counted from the current to the voltage. */
  VOLTAGE_LESS_CURRENT;

  /** 1 or −1 if a current's angle counts from or to that of its voltage, and otherwise 0. */
  int againstVoltage() {
    return switch (this) {
      case CURRENT_LESS_VOLTAGE -> 1;
      case VOLTAGE_LESS_CURRENT -> -1;
      default -> 0;
    };
  }
}
