package org.harmoshare.core.recording;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One analogue channel of a recording.
 *
 * @param name its header, without the unit
 * @param unit without a prefix, such as {@code V}, {@code A} or {@code Ω}; empty if unknown
 * @param phase as the file states it, such as {@code A} or {@code AB}; empty if it does not
 * @param skew how many seconds after its nominal instant each sample is taken
 */
public record Channel(String name, String unit, Kind kind, String phase, double skew) {
  private static final Pattern LINE_TO_LINE =
      Pattern.compile(
          "(?i)(?<!\\p{L})(?:[uv]|voltage|tens[aã]o)[ _-]?(?:l(?=\\d))?([abcrst123])[ _-]?(?:l(?=\\d))?(?!\\1)([abcrst123])(?![\\p{L}\\d])");

  private static final Pattern NEUTRAL =
      Pattern.compile(
          "(?i)(?<![\\p{L}\\d])(?:[uvi][ _-]?(?:n[ _-]?(?:e|g|pe)?|pe|res)|3?[uvi]0|neutr(?:al|o|e)|residual)(?![\\p{L}\\d])");

  /** What a channel measures. */
  public enum Kind {
    VOLTAGE,
    CURRENT,
    OTHER;

    /** The word for people. */
    public String label() {
      return switch (this) {
        case VOLTAGE -> tr("voltage");
        case CURRENT -> tr("current");
        case OTHER -> tr("other");
      };
    }
  }

  /** A channel whose kind follows from its unit. */
  public static Channel of(String name, String unit) {
    Kind kind = Map.of("V", Kind.VOLTAGE, "A", Kind.CURRENT).getOrDefault(unit, Kind.OTHER);
    return new Channel(name, unit, kind, "", 0);
  }

  /** The number that ends the names of a further meter's channels, as in "Va #2"; or else empty. */
  public static String meterSuffix(String name) {
    return name.replaceFirst("(?s)^.*?( #\\d+)?$", "$1");
  }

  /** This, under another name. */
  public Channel named(String other) {
    return new Channel(other, unit, kind, phase, skew);
  }

  /** This, with the phase and the skew that its file states. */
  public Channel on(String statedPhase, double statedSkew) {
    return new Channel(name, unit, kind, statedPhase, statedSkew);
  }

  /**
   * For a voltage between two phases, by its stated phase or by its name: those two, such as {@code
   * AB}.
   */
  public Optional<String> linePair() {
    if (phase.matches("[ABC]N?|N")) {
      return Optional.empty();
    }
    for (String text : kind == Kind.VOLTAGE ? List.of("V" + phase, name) : List.<String>of()) {
      Matcher pair = LINE_TO_LINE.matcher(text);
      if (pair.find()) {
        int from = "abcrst123".indexOf(pair.group(1).toLowerCase(Locale.ROOT));
        int to = "abcrst123".indexOf(pair.group(2).toLowerCase(Locale.ROOT));
        if (from / 3 == to / 3) {
          return Optional.of("" + "ABC".charAt(from % 3) + "ABC".charAt(to % 3));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Whether this is the neutral's current, its voltage to earth or a residual, by its stated phase
   * or by its name.
   */
  public boolean isNeutral() {
    if (phase.matches("(?i)n(?:e|g|pe)?|[abc]{1,2}n?")) {
      return phase.matches("(?i)n.*");
    }
    return (kind == Kind.CURRENT && name.matches("(?i)a_?n"))
        || (NEUTRAL.matcher(name).find()
            && !name.matches(
                "(?i).*((phase|line|to)[ _-]neutr|fase[ _-]neutr|(?<!\\p{L})in[ _-]\\p{L}|v[ _-]?in).*"));
  }
}
