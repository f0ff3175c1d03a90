package org.harmoshare.importers.internal.properties;

import java.util.HashMap;
import java.util.Map;
import org.harmoshare.importers.internal.script.Property;
import org.harmoshare.importers.internal.script.ScriptObject;
import org.harmoshare.signal.Phasor;

/** The power of a load, from properties of which each may undo an earlier one. */
public final class LoadPower {
  private enum Given {
    KILOWATTS,
    KILOVARS,
    KILOVOLT_AMPERES,
    ALLOCATION,
    ENERGY
  }

  private Given given = Given.KILOWATTS;
  private double kilowatts = 10;
  private double kilovars;
  private double factor = 0.88;
  private final Map<String, Double> others =
      new HashMap<>(Map.of("allocationfactor", 0.5, "kwhdays", 30.0, "cfactor", 4.0));

  private LoadPower() {}

  /** In kW and kvar. */
  public static Phasor of(ScriptObject load) {
    LoadPower power = new LoadPower();
    load.properties().forEach(power::take);
    power.settle();
    return new Phasor(power.kilowatts, power.kilovars);
  }

  /** A negative power factor stands for negative kilovars. */
  public static double kilovars(double kilowatts, double factor) {
    return factor == 0 ? 0 : kilowatts * Math.signum(factor) * Math.sqrt(1 / (factor * factor) - 1);
  }

  private void take(Property one) {
    switch (one.name()) {
      case "kw" -> {
        kilowatts = one.number();
        given = Given.KILOWATTS;
      }
      case "kvar" -> {
        kilovars = one.number();
        given = Given.KILOVARS;
      }
      case "pf" -> factor = one.powerFactor();
      case "kva" -> keep("kva", one, Given.KILOVOLT_AMPERES);
      case "xfkva", "allocationfactor" -> keep(one.name(), one, Given.ALLOCATION);
      case "kwh", "kwhdays", "cfactor" -> keep(one.name(), one, Given.ENERGY);
      case "(allocationfactors)" -> keep("allocationfactor", one, Given.ALLOCATION);
      case "(cfactors)" -> keep("cfactor", one, Given.ENERGY);
      case "" -> settle();
      default -> {}
    }
  }

  private void keep(String name, Property one, Given way) {
    others.put(name, name.equals("kwhdays") ? one.positive() : one.number());
    given = way;
    if (way == Given.ALLOCATION && other("xfkva") > 0) {
      kilowatts = other("xfkva") * other("allocationfactor") * Math.abs(factor);
    } else if (way == Given.ENERGY) {
      kilowatts = other("kwh") / 24 / other("kwhdays") * other("cfactor");
    }
  }

  private double other(String name) {
    return others.getOrDefault(name, 0.0);
  }

  /** At the end of each command. */
  private void settle() {
    if (given == Given.KILOVARS) {
      double apparent = Math.hypot(kilowatts, kilovars);
      factor = apparent > 0 ? Math.copySign(kilowatts / apparent, kilowatts * kilovars) : factor;
      return;
    }
    kilowatts = given == Given.KILOVOLT_AMPERES ? other("kva") * Math.abs(factor) : kilowatts;
    kilovars = kilovars(kilowatts, factor);
  }
}
