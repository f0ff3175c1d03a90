package org.harmoshare.importers.internal.header;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.harmoshare.importers.internal.Names;
import org.harmoshare.importers.internal.Unit;

/**
 * The unit that a header states.
 *
 * @param symbol V, A, %, °, W or var; {@link #OF_RMS}; {@link #FOREIGN}; or empty
 * @param start with {@code end}, where it stands in the header
 */
public record HeaderUnit(String symbol, double factor, int start, int end) {
  /** Percent of the whole RMS, and not of the fundamental. */
  public static final String OF_RMS = "%r";

  /** A unit that no harmonic is logged in. */
  static final String FOREIGN = "?";

  static final HeaderUnit NONE = new HeaderUnit("", 1);

  private static final Pattern BRACKETED = Pattern.compile("[(\\[{]([^()\\[\\]{}]*)[)\\]}]");
  private static final Pattern BARE =
      Pattern.compile(
          "(?i)(?:(?<!\\p{L})(?:in|em|en) )?(%(?: ?(?:f|r|fund|un|nom|il)(?![\\p{L}\\d]))?|∠|(?:(?<!\\d)|(?<=h\\d{1,2}))°(?![cf])|(?<!\\p{L})(?:graus|grados|grad|pct|percent|prozent|pu|deg|rad|[km][va]|k?w|k?var|[va]rms)(?![\\p{L}\\d]))");

  private HeaderUnit(String symbol, double factor) {
    this(symbol, factor, 0, 0);
  }

  /** In brackets, or else as a word. {@code voltage} says that an A is the phase. */
  static HeaderUnit in(String header, boolean voltage) {
    HeaderUnit found = NONE;
    for (MatchResult brackets : BRACKETED.matcher(header).results().toList()) {
      HeaderUnit unit = of(brackets.group(1));
      if (!unit.symbol.isEmpty()
          && !(brackets.group(1).equalsIgnoreCase("a") && (voltage || !found.symbol.isEmpty()))) {
        found = unit.at(brackets);
      }
    }
    for (MatchResult word :
        found.symbol.isEmpty() ? BARE.matcher(header).results().toList() : List.<MatchResult>of()) {
      // "MV" and "Vrms" may also name the channel, which they do if nothing else does.
      boolean names = word.group(1).matches("M[VA]|(?i:[va]rms)") && word.end() < header.length();
      found =
          names || header.startsWith("95%", word.start(1) - 2) ? found : of(word.group(1)).at(word);
    }
    return found;
  }

  /** From a cell that holds nothing else. */
  static HeaderUnit of(String written) {
    String text = Names.plain(written).replaceAll("[\\s()\\[\\]]", "");
    Unit unit = Unit.parse(written.replaceAll("[()\\[\\]]", ""));
    if (text.matches(
        "(?:%|pct|percent|prozent)(?:of|de|da|du|/)?(?:f|fund.*|fond.*|[huvi]0?1|un|nom.*|uc|udin)?")) {
      return new HeaderUnit("%", 1);
    }
    if (text.matches("%(?:of)?r(?:ms)?")) {
      return new HeaderUnit(OF_RMS, 1);
    }
    if (text.matches("∠|grad|grados")) {
      return new HeaderUnit("°", 1);
    }
    if (text.matches("p\\.?u\\.?")) {
      return new HeaderUnit("%", 100);
    }
    if (text.matches("[km]?(?:w|var)")) {
      double factor =
          switch (text.charAt(0)) {
            case 'k' -> 1e3;
            case 'm' -> written.contains("M") ? 1e6 : 1e-3;
            default -> 1;
          };
      return new HeaderUnit(text.endsWith("w") ? "W" : "var", factor);
    }
    if (unit.symbol().matches("[VA°]") && !text.matches("o|ua|uv|na")) {
      return new HeaderUnit(
          unit.symbol(), unit.factor() * (text.matches(".*(pk|peak|pico)") ? Math.sqrt(0.5) : 1));
    }
    return text.matches("%.+|[km]?(?:va|wh|varh|vah|hz|ω|ohms?)|db.*|°[cf]")
        ? new HeaderUnit(FOREIGN, 1)
        : NONE;
  }

  /** The header with blanks in place of this, so that the places of its words stay. */
  String blankedIn(String header) {
    return header.substring(0, start) + " ".repeat(end - start) + header.substring(end);
  }

  private HeaderUnit at(MatchResult place) {
    return new HeaderUnit(symbol, factor, place.start(), place.end());
  }
}
