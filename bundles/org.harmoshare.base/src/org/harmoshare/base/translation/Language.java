package org.harmoshare.base.translation;

import static org.harmoshare.base.Texts.tr;

import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.harmoshare.base.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The language of text, and the decimal mark of numbers: the user's, unless some work asks for
 * another.
 */
public final class Language {
  /** The one language besides English that the built-in text has. */
  public static final Locale PORTUGUESE = Locale.forLanguageTag("pt-BR");

  private static final ThreadLocal<@Nullable Locale> CHOSEN = new ThreadLocal<>();

  private Language() {}

  /** The locale in force on this thread. */
  public static Locale current() {
    return Objects.requireNonNullElse(CHOSEN.get(), Locale.getDefault());
  }

  /** Does some work, on this thread, in another locale. */
  public static <T> T in(Locale locale, Supplier<T> work) {
    Locale earlier = CHOSEN.get();
    CHOSEN.set(locale);
    try {
      return work.get();
    } finally {
      CHOSEN.set(earlier);
    }
  }

  /** A comma or a point. */
  public static char decimalMark() {
    return DecimalFormatSymbols.getInstance(current()).getDecimalSeparator() == ',' ? ',' : '.';
  }

  /**
   * Text typed with the locale's decimal mark, as a case stores it: with a point.
   *
   * @throws BadInputException where a point could be parting thousands
   */
  public static String withPoint(String typed) {
    if (decimalMark() == '.') {
      return typed;
    }
    if (typed.matches("(.*[^\\d.,])?[1-9]\\d{0,2}\\.\\d{3}(\\D.*)?")) {
      throw new BadInputException(
          tr("Write \"{0}\" without a mark between thousands, and with a decimal comma.", typed));
    }
    return typed.replace(',', '.');
  }
}
