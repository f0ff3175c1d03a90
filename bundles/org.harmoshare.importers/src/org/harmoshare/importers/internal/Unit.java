package org.harmoshare.importers.internal;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit as a file writes it, reduced to SI.
 *
 * @param symbol V, A, Ω, s, °, Hz or W and so on; any other unit stays as written
 * @param factor from the written unit to the symbol's
 */
public record Unit(String symbol, double factor) {
  /** No unit. */
  public static final Unit NONE = new Unit("", 1);

  private static final Pattern PREFIXED =
      Pattern.compile(
          "(kilo|mill?i|micro|nano|[kmuµμn])?[ -]?(v|volts?|a|amps?|amperes?|ω|ohms?|s|secs?|seconds?|seg|segundos?)[ _]?(rms|ef|ac|pk|peak|pico)?");

  /**
   * Reads a unit in any letter case. A leading M means milli except in MΩ, since no meter writes
   * MV, MA or Ms.
   */
  public static Unit parse(String written) {
    String text = Names.plain(written).replaceFirst("\\.$", "").replace("ssegundo", "segundo");
    if (text.matches("°|º|o|deg|degs|degrees?|graus?")) {
      return new Unit("°", 1);
    }
    if (text.matches("rad|rads|radians?|radianos?")) {
      return new Unit("°", Math.toDegrees(1));
    }
    Matcher parts = PREFIXED.matcher(text);
    if (!parts.matches()) {
      return new Unit(written.strip(), 1);
    }
    String symbol =
        switch (parts.group(2).charAt(0)) {
          case 'v' -> "V";
          case 'a' -> "A";
          case 's' -> "s";
          default -> "Ω";
        };
    double factor =
        switch (Objects.requireNonNullElse(parts.group(1), "")) {
          case "" -> 1;
          case "k", "kilo" -> 1e3;
          case "m", "mili", "milli" ->
              symbol.equals("Ω") && written.strip().startsWith("M") ? 1e6 : 1e-3;
          case "n", "nano" -> 1e-9;
          default -> 1e-6;
        };
    return new Unit(symbol, factor);
  }

  /** Whether this is one of the units that are reduced to SI. */
  public boolean isKnown() {
    return symbol.matches("[VAΩs°]");
  }
}
