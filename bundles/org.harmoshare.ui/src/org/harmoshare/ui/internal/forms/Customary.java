package org.harmoshare.ui.internal.forms;

import static org.harmoshare.base.Texts.tr;

import java.util.Set;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.translation.Language;

/**
 * The unit in which people write a quantity when they write none.
 *
 * @param unit in which it is stored
 */
public record Customary(String prefix, String unit) {
  /** In volts. No network has more, so such an entry was meant in another unit. */
  private static final double HIGHEST_VOLTAGE = 1.2e6;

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

  /**
   * With the locale's decimal mark; 0 for nothing. A bare number is in the unit that the field
   * showed for its {@code former} value.
   */
  public double parse(String typed, double former) {
    String text = typed.isEmpty() ? "0" : Language.withPoint(typed);
    double value =
        Quantities.parse(Quantities.parse(text, "").isPresent() ? text + shown(former) : text, unit)
            .orElseThrow(
                () ->
                    new BadInputException(
                        unit.isEmpty()
                            ? tr("\"{0}\" is not a number.", typed)
                            : tr("\"{0}\" is not a value in {1}.", typed, shown(former))));
    if (unit.equals("V") && value > HIGHEST_VOLTAGE) {
      throw new BadInputException(
          tr("{0} is more than any network has. Write its unit, as in 13800 V.", format(value)));
    }
    return value;
  }

  /** The unit, with its prefix, in a field that holds that value. */
  private String shown(double value) {
    return value == 0
        ? symbol()
        : format(value).replaceFirst("^[^\\s\u00a0]*[\\s\u00a0]+|^[-\\d.,]+", "");
  }
}
