package org.harmoshare.network.internal.nodal;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A transformer's windings, such as Dyn11.
 *
 * @param clock the secondary's lag in positive sequence, in steps of 30°
 */
public record VectorGroup(String primary, String secondary, int clock) {
  private static final Pattern FORM = Pattern.compile("(d|yn|y|zn|z)(d|yn|y|zn|z)(\\d|1[01])");

  /** Nothing if it is not a group that can be wound. */
  public static Optional<VectorGroup> parse(String text) {
    Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      return Optional.empty();
    }
    int clock = Integer.parseInt(parts.group(3));
    boolean oneStar = parts.group(1).startsWith("y") != parts.group(2).startsWith("y");
    return oneStar == (clock % 2 == 1)
        ? Optional.of(new VectorGroup(parts.group(1), parts.group(2), clock))
        : Optional.empty();
  }

  /** By how many radians the primary leads the secondary. */
  public double lead(Sequence sequence) {
    return switch (sequence) {
      case POSITIVE -> clock * Math.PI / 6;
      case NEGATIVE -> -clock * Math.PI / 6;
      // Relabelling the phases leaves zero sequence alone; only a reversed winding turns it.
      case ZERO -> clock % 4 == 2 ? Math.PI : 0;
    };
  }

  public boolean passesZeroSequence() {
    return primary.equals("yn") && secondary.equals("yn");
  }

  /**
   * An earthed zigzag takes zero sequence by itself, and an earthed star where a delta lets it
   * circulate.
   */
  public static boolean sinksZeroSequence(String winding, String other) {
    return winding.equals("zn") || (winding.equals("yn") && other.equals("d"));
  }
}
