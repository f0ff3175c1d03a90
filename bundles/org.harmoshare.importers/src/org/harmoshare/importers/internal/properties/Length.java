package org.harmoshare.importers.internal.properties;

import org.apache.commons.lang3.StringUtils;
import org.harmoshare.importers.internal.script.Property;

/** OpenDSS's units of length. */
public final class Length {
  public static final double FOOT = 0.3048;

  private Length() {}

  /** The metres in a unit; 0 for none. */
  public static double of(Property unit) {
    return switch (StringUtils.left(unit.word(), 2)) {
      case "mi" -> 1609.344;
      case "kf" -> 1000 * FOOT;
      case "km" -> 1000;
      case "m", "me" -> 1;
      case "ft" -> FOOT;
      case "in" -> 0.0254;
      case "cm" -> 0.01;
      case "mm" -> 0.001;
      case "no" -> 0;
      default -> throw unit.isNot("mi, kft, km, m, ft, in, cm, mm, none");
    };
  }
}
