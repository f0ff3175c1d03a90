package org.harmoshare.core;

import static org.harmoshare.base.Texts.tr;

import java.util.Locale;
import java.util.OptionalDouble;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.signal.Phasor;

/**
 * A capacitor bank, known by its rating or by its capacitance, with or without a detuning reactor.
 */
public final class Capacitor {
  /** The largest reactor that is accepted, which tunes a bank to order 1.8. */
  static final double MOST_DETUNING = 0.3;

  private final double farads;

  /** Of the capacitors alone. */
  private final double ratedSusceptance;

  private final OptionalDouble detuning;
  private final double volts;

  private Capacitor(double farads, double ratedSusceptance, OptionalDouble detuning, double volts) {
    this.volts = volts;
    this.farads = farads;
    this.ratedSusceptance = ratedSusceptance;
    this.detuning = detuning;
  }

  /**
   * Reads {@code 300kvar@13.8kV}, {@code 300 kvar at 13.8 kV} or {@code 4.18uF}, blaming {@code
   * place} for a fault. Any of them may end in a reactor, such as {@code @7%}; a rating is then the
   * net reactive power of the whole bank.
   */
  public static Capacitor parse(String text, String place) {
    String[] parts = text.toLowerCase(Locale.ROOT).split("@|\\s(?:at|em|a)\\s", -1);
    int count = parts.length;
    OptionalDouble detuning = OptionalDouble.empty();
    if (count > 1 && parts[count - 1].strip().endsWith("%")) {
      double part = Quantities.parse(parts[--count], "%").orElse(-1) / 100;
      if (part < 0 || part > MOST_DETUNING) {
        throw new BadInputException(
            place, tr("the reactor in \"{0}\" is not a percentage from 0 to 30.", text));
      }
      detuning = OptionalDouble.of(part);
    }
    // A bare number could be kvar as well as µF, so the unit is required.
    if (count == 1 && parts[0].strip().endsWith("f")) {
      return new Capacitor(Quantities.positive(text.split("@")[0], "F", place), 0, detuning, 0);
    }
    if (count == 2 && parts[0].strip().endsWith("var") && parts[1].strip().endsWith("v")) {
      double power = Quantities.positive(parts[0], "var", place);
      double voltage = Quantities.positive(parts[1], "V", place);
      return new Capacitor(
          0, power / (voltage * voltage) * (1 - detuning.orElse(0)), detuning, voltage);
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

  /**
   * The reactor's reactance over the capacitors', at the nominal frequency. Nothing if it was not
   * stated, and the bank is then taken to have none.
   */
  public OptionalDouble detuning() {
    return detuning;
  }

  /** From line to line; nothing if it was given by its capacitance. */
  public OptionalDouble ratedVoltage() {
    return isRated() ? OptionalDouble.of(volts) : OptionalDouble.empty();
  }

  /** The capacitance of each phase of the equivalent star, in farads. */
  public double capacitance(double nominalFrequency) {
    return isRated() ? ratedSusceptance / (2 * Math.PI * nominalFrequency) : farads;
  }

  /** The admittance of each phase at a frequency in hertz. The reactor's losses are left out. */
  public Phasor admittance(double frequency, double nominalFrequency) {
    double order = frequency / nominalFrequency;
    return new Phasor(
        0,
        2
            * Math.PI
            * frequency
            * capacitance(nominalFrequency)
            / (1 - detuning.orElse(0) * order * order));
  }

  /** A bank so many times as large. */
  public Capacitor times(double factor) {
    return new Capacitor(farads * factor, ratedSusceptance * factor, detuning, volts);
  }

  /** With its capacitance and its reactor's inductance each off by a factor. */
  Capacitor drawn(double capacitance, double inductance) {
    return new Capacitor(
        farads * capacitance,
        ratedSusceptance * capacitance,
        detuning.stream().map(part -> part * capacitance * inductance).findFirst(),
        volts);
  }
}
