package org.harmoshare.importers.internal.properties;

import java.util.Map;
import java.util.Objects;
import org.harmoshare.importers.internal.script.Property;

/** OpenDSS's units of length. */
public final class Length {
  public static final double FOOT = 0.3048;

  private static final Map<String, Double> METRES =
      Map.of(
          "mi",
          1609.344,
          "kf",
          1000 * FOOT,
          "km",
          1000.0,
          "m",
          1.0,
          "me",
          1.0,
          "ft",
          FOOT,
          "in",
          0.0254,
          "cm",
          0.01,
          "mm",
          0.001,
          "no",
          0.0);

  private Length() {}

  /** The metres in a unit; 0 for none. */
  public static double of(Property unit) {
    Double metres = METRES.get(unit.word().substring(0, Math.min(2, unit.word().length())));
    unit.require(metres != null, () -> "mi, kft, km, m, ft, in, cm, mm, none");
    return Objects.requireNonNull(metres);
  }
}
