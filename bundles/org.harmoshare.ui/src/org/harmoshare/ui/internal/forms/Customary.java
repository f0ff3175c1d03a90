package org.harmoshare.ui.internal.forms;

import static org.harmoshare.base.Texts.tr;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Language;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;

/**
 * The unit in which people write a quantity when they write none.
 *
 * @param unit in which it is stored
 */
public record Customary(String prefix, String unit) {
  /** Nobody writes so many of a larger unit, so such a number is in the stored one. */
  private static final double PLAIN = 1e5;

  /**
   * From 100 to 999 a voltage could be either, and is in kilovolts only where it was high already.
   */
  private static final double HIGH_VOLTAGE = 60_000;

  public static Customary of(String unit) {
    return new Customary(
        switch (unit) {
          case "var", "W", "VA", "V" -> "k";
          case "H", "H/km" -> "m";
          case "F" -> "µ";
          case "F/km" -> "n";
          default -> "";
        },
        unit);
  }

  public static Customary shortCircuitPower() {
    return new Customary("M", "VA");
  }

  String symbol() {
    return prefix + unit;
  }

  /** Empty for 0, unless that is a value like any other. */
  String format(double value) {
    return value == 0 && !Set.of("", "%", "°").contains(unit)
        ? ""
        : Quantities.format(value, unit, 10);
  }

  /** With the locale's decimal mark; 0 for nothing. {@code former} is what the field held. */
  public double parse(String typed, double former) {
    String text = typed.isEmpty() ? "0" : Language.withPoint(typed);
    OptionalDouble bare = Quantities.parse(text, "");
    return Quantities.parse(
            bare.isPresent() && takesPrefix(bare.getAsDouble(), former) ? text + symbol() : text,
            unit)
        .orElseThrow(
            () ->
                new BadInputException(
                    unit.isEmpty()
                        ? tr("\"{0}\" is not a number.", typed)
                        : tr("\"{0}\" is not a value in {1}.", typed, symbol())));
  }

  /** Why a text is no value above zero; nothing if it is one. */
  public Optional<String> fault(String typed) {
    try {
      return parse(typed, 0) > 0
          ? Optional.empty()
          : Optional.of(tr("\"{0}\" is not a value above zero in {1}.", typed, symbol()));
    } catch (BadInputException e) {
      return Optional.of(Texts.describe(e));
    }
  }

  private boolean takesPrefix(double number, double former) {
    return unit.equals("V")
        ? number < (former >= HIGH_VOLTAGE ? 1000 : 100)
        : Math.abs(number) < PLAIN;
  }
}
