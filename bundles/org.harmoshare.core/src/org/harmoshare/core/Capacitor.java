package org.harmoshare.core;

import static org.harmoshare.base.Texts.tr;

import java.util.Locale;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.signal.Phasor;

/** A capacitor bank, known by its rating or by its capacitance. */
public final class Capacitor {
  private final double farads;
  private final double ratedSusceptance;

  private Capacitor(double farads, double ratedSusceptance) {
    this.farads = farads;
    this.ratedSusceptance = ratedSusceptance;
  }

  /**
   * Reads {@code 300kvar@13.8kV}, {@code 300 kvar at 13.8 kV} or {@code 4.18uF}, blaming {@code
   * place} for a fault.
   */
  public static Capacitor parse(String text, String place) {
    String[] parts = text.toLowerCase(Locale.ROOT).split("@|\\s(?:at|em|a)\\s", -1);
    // A bare number could be kvar as well as µF, so the unit is required.
    if (parts.length == 1 && parts[0].strip().endsWith("f")) {
      return new Capacitor(Quantities.positive(text, "F", place), 0);
    }
    if (parts.length == 2 && parts[0].strip().endsWith("var") && parts[1].strip().endsWith("v")) {
      double power = Quantities.positive(parts[0], "var", place);
      double voltage = Quantities.positive(parts[1], "V", place);
      return new Capacitor(0, power / (voltage * voltage));
    }
    throw new BadInputException(
        place,
        tr(
            "\"{0}\" is neither a rating such as 300kvar@13.8kV nor a capacitance such as 4.18uF.",
            text));
  }

  /**
   * Whether it was given by its rating, which fixes its reactance whatever the nominal frequency.
   */
  public boolean isRated() {
    return ratedSusceptance > 0;
  }

  /** The capacitance of each phase of the equivalent star, in farads. */
  public double capacitance(double nominalFrequency) {
    return isRated() ? ratedSusceptance / (2 * Math.PI * nominalFrequency) : farads;
  }

  /** The admittance of each phase at a frequency in hertz. */
  public Phasor admittance(double frequency, double nominalFrequency) {
    return new Phasor(0, 2 * Math.PI * frequency * capacitance(nominalFrequency));
  }

  /** A bank so many times as large. */
  public Capacitor times(double factor) {
    return new Capacitor(farads * factor, ratedSusceptance * factor);
  }
}
