package org.harmoshare.core.recording;

import static org.harmoshare.base.Texts.tr;

/**
 * One analogue channel of a recording.
 *
 * @param name its header, without the unit
 * @param unit without a prefix, such as {@code V}, {@code A} or {@code Ω}; empty if unknown
 */
public record Channel(String name, String unit, Kind kind) {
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
    return new Channel(
        name,
        unit,
        switch (unit) {
          case "V" -> Kind.VOLTAGE;
          case "A" -> Kind.CURRENT;
          default -> Kind.OTHER;
        });
  }
}
