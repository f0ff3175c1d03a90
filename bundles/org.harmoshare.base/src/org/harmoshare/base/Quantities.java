package org.harmoshare.base;

import static org.harmoshare.base.Texts.tr;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harmoshare.base.translation.Language;

/** Quantities as people type them, such as {@code 13.8kV}, {@code 4,18 µF} or {@code 300 kVAr}. */
public final class Quantities {
  private static final Pattern QUANTITY =
      Pattern.compile("\\s*([+-]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][+-]?\\d{1,3})?)\\s*(.*?)\\s*");
  private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern AMOUNT =
      Pattern.compile(
          "(\\d{1,13}|[1-9]\\d{0,2}([., '])\\d{3}(?:\\2\\d{3}){0,3})(?:([.,])(\\d{1,2}))?");
  private static final Pattern OHMS = Pattern.compile("(?i)^ohms?");
  private static final Pattern DEGREES = Pattern.compile("(?i)^(deg|º)$");
  private static final String PREFIXES = "pnµm kMG";
  private static final int NO_PREFIX = PREFIXES.indexOf(' ');
  private static final Set<String> UNPREFIXED = Set.of("", "%", "°", "Ω/km");

  /** Every sum of money is below this, so that a double holds its cents. */
  public static final double MOST_MONEY = 1e13;

  private Quantities() {}

  /**
   * The value in the given SI unit, or nothing if the text is not such a quantity. A bare number is
   * taken to be in that unit.
   */
  public static OptionalDouble parse(String text, String unit) {
    Matcher parts = QUANTITY.matcher(text);
    if (!parts.matches() || THOUSANDS_OR_DECIMALS.matcher(parts.group(1)).matches()) {
      return OptionalDouble.empty();
    }
    OptionalInt exponent =
        parts.group(2).isEmpty() ? OptionalInt.of(0) : exponent(parts.group(2), unit);
    if (exponent.isEmpty()) {
      return OptionalDouble.empty();
    }
    double value =
        new BigDecimal(parts.group(1).replace(',', '.'))
            .scaleByPowerOfTen(exponent.getAsInt())
            .doubleValue();
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Like {@link #parse}, for a quantity that must be there and above zero. */
  public static double positive(String text, String unit, String place) {
    double value = parse(text, unit).orElse(0);
    if (value <= 0) {
      throw new BadInputException(
          place,
          unit.isEmpty()
              ? tr("\"{0}\" is not a number above zero.", text)
              : tr("\"{0}\" is not a value above zero in {1}.", text, unit));
    }
    return value;
  }

  /**
   * A sum of money, with or without marks between its thousands; nothing if the text is none. Money
   * has no three decimals, so 520,000 and 520.000 are the same in every country.
   */
  public static OptionalDouble amount(String text) {
    Matcher parts = AMOUNT.matcher(text.strip().replaceAll("\\h", " "));
    if (!parts.matches() || (parts.group(2) != null && parts.group(2).equals(parts.group(3)))) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        Double.parseDouble(
            parts.group(1).replaceAll("\\D", "")
                + "."
                + Objects.requireNonNullElse(parts.group(4), "0")));
  }

  /**
   * Like {@link #amount}, for a sum that must be there. Every typed cost and price is read by this.
   */
  public static double money(String text) {
    return amount(text)
        .orElseThrow(
            () ->
                new BadInputException(
                    tr("\"{0}\" is not a sum such as 250000 or 250,000.00.", text)));
  }

  /** As a case keeps it, whatever the language. */
  public static String stored(double value, String unit) {
    return Language.in(Locale.ENGLISH, () -> format(value, unit, 10)).replace(" ", "");
  }

  /** A ratio above zero, written as {@code 120} or as {@code 600:5}. */
  public static double ratio(String text, String place) {
    String[] sides = text.split("[:/]", 2);
    return positive(sides[0], "", place) / (sides.length > 1 ? positive(sides[1], "", place) : 1);
  }

  /** The value with the prefix that reads best, such as {@code 13.8 kV}. */
  public static String format(double value, String unit) {
    return format(value, unit, 5);
  }

  /** The value with the prefix that reads best, to the given significant digits. */
  public static String format(double value, String unit, int digits) {
    int step = 0;
    if (value != 0 && Double.isFinite(value) && !UNPREFIXED.contains(unit)) {
      step = (int) Math.floor(Math.log10(Math.abs(value)) / 3 + 1e-9);
      step = Math.max(-NO_PREFIX, Math.min(PREFIXES.length() - 1 - NO_PREFIX, step));
    }
    String symbol = (PREFIXES.charAt(NO_PREFIX + step) + unit).strip();
    String number = Texts.number(value / Math.pow(1000, step), digits);
    return symbol.isEmpty() || symbol.equals("°") ? number + symbol : number + " " + symbol;
  }

  private static OptionalInt exponent(String written, String unit) {
    if (spells(written, unit)) {
      return OptionalInt.of(0);
    }
    char prefix =
        switch (written.charAt(0)) {
          case 'u', 'μ' -> 'µ';
          case 'K' -> 'k';
          // No bank is rated in millivars.
          case 'm' -> unit.equals("var") || unit.equals("VA") ? 'M' : 'm';
          default -> written.charAt(0);
        };
    int index = PREFIXES.indexOf(prefix);
    return index >= 0 && !unit.isEmpty() && spells(written.substring(1), unit)
        ? OptionalInt.of(3 * (index - NO_PREFIX))
        : OptionalInt.empty();
  }

  private static boolean spells(String written, String unit) {
    String symbol = DEGREES.matcher(OHMS.matcher(written).replaceFirst("Ω")).replaceFirst("°");
    return symbol.equalsIgnoreCase(unit);
  }
}
