package org.harmoshare.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.harmoshare.base.translation.Language;
import org.harmoshare.base.translation.Translations;

/** Text for people. The English wording is written in place, and is the key of its translation. */
public final class Texts {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)\\}");
  private static final int DIGITS = 5;

  private Texts() {}

  /**
   * Translates, and fills {@code {0}}, {@code {1}} and so on. Floating-point arguments are rounded
   * for reading, collections are joined with commas, a {@link Noun} is fitted to its place, and any
   * other argument appears as it is.
   */
  public static String tr(String english, Object... arguments) {
    String template = Translations.of(english, Language.current());
    if (arguments.length == 0) {
      return template;
    }
    String text = "";
    int done = 0;
    for (Matcher at = PLACEHOLDER.matcher(template); at.find(); done = at.end()) {
      String start = text + template.substring(done, at.start());
      Object argument = arguments[Integer.parseInt(at.group(1))];
      text = argument instanceof Noun noun ? noun.after(start) : start + show(argument);
    }
    return text + template.substring(done);
  }

  /** A number with at most five significant digits and no trailing zeros. */
  public static String number(double value) {
    return number(value, DIGITS);
  }

  /** A number with at most the given significant digits and no trailing zeros. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "?" : value > 0 ? "∞" : "-∞";
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    boolean plain = Math.abs(value) >= 1e-6 && Math.abs(value) < 1e12;
    return (plain ? rounded.toPlainString() : rounded.toString())
        .replace('.', Language.decimalMark());
  }

  /** A number with a fixed count of decimals, and never a negative zero. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return number(value);
    }
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .toPlainString()
        .replace('.', Language.decimalMark());
  }

  /** A piece of a file, made fit to stand in a one-line message. */
  public static String excerpt(String text) {
    String line = text.replaceAll("\\p{Cntrl}", " ");
    return line.length() > 40 ? line.substring(0, 40) + "…" : line;
  }

  /** The first line of what a failure says, or else its kind. */
  public static String describe(Throwable failure) {
    String message = failure.getMessage();
    return message == null || message.isBlank()
        ? failure.getClass().getSimpleName()
        : message.strip().lines().findFirst().orElse("");
  }

  private static String show(Object argument) {
    if (argument instanceof Double value) {
      return number(value);
    }
    if (argument instanceof Collection<?> items) {
      return items.stream().map(Texts::show).collect(Collectors.joining(", "));
    }
    return String.valueOf(argument);
  }

  /** An amount with its thousands grouped, in the current language. */
  public static String amount(BigDecimal amount) {
    return String.format(
        Language.decimalMark() == ',' ? Language.PORTUGUESE : Locale.ENGLISH, "%,.2f", amount);
  }
}
