package org.harmoshare.importers.internal.dss;

import static org.harmoshare.base.Texts.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.harmoshare.importers.internal.properties.Length;
import org.harmoshare.importers.internal.script.Place;
import org.harmoshare.importers.internal.script.Property;
import org.harmoshare.importers.internal.script.ScriptObject;
import org.harmoshare.model.pcc.ConductorLine;
import org.harmoshare.model.pcc.EarthModel;
import org.harmoshare.model.pcc.LineType;
import org.jspecify.annotations.Nullable;

/** Lines. Those whose constants are equal share a line type. */
final class Lines {
  private static final double KILOMETRE = 1000;

  private final Build build;
  private final Map<List<?>, LineType> types = new HashMap<>();
  private final Map<String, Integer> names = new HashMap<>();

  Lines(Build build) {
    this.build = build;
  }

  /** What a line's properties have made of it so far. */
  private final class Draft {
    LineCode code = new LineCode(build.frequency);

    /**
     * What the constants come from: a line code, a geometry or a spacing; null if they are the
     * line's own.
     */
    @Nullable Property origin;

    double length = 1;
    double unit;

    void take(Property one) {
      switch (one.name()) {
        case "bus1", "bus2", "(open)", "earthmodel", "wires" -> {}
        case "length" -> length = one.positive();
        case "units" -> unit = Length.of(one);
        case "geometry", "spacing" -> origin = one;
        case "linecode" -> {
          code = new LineCode(build.frequency);
          origin = one;
          build.script.named("linecode", one).before(one).forEach(code::take);
        }
        case "switch" -> {
          if (one.yes()) {
            asSwitch(one);
          }
        }
        default -> own(one);
      }
    }

    private void asSwitch(Property one) {
      Map.of("r1", "1", "x1", "1", "r0", "1", "x0", "1", "c1", "1.1", "c0", "1")
          .forEach((name, value) -> own(new Property(name, value, one.place(), 0)));
      length = 0.001;
    }

    /** Its own impedances take the place of its line code, and of its units. */
    private void own(Property one) {
      if (!code.take(one)) {
        throw one.unsupported();
      }
      if (one.name().matches("[rxcb]([01]|matrix)")) {
        origin = null;
        unit = 0;
        code.unit = 0;
      }
    }
  }

  void add(ScriptObject object) {
    Draft draft = new Draft();
    object.properties().forEach(draft::take);
    Property origin = draft.origin;
    ConductorLine line = Build.FACTORY.createConductorLine();
    int conductors;
    if (origin == null || origin.name().equals("linecode")) {
      conductors = draft.code.phases;
      byMatrices(line, draft, object);
    } else {
      line.setLineType(byWires(object, origin, draft.code.resistivity));
      line.setLength(Build.tidy(draft.length * (draft.unit > 0 ? draft.unit : 1)));
      conductors = line.getLineType().getWires().size() - line.getLineType().getEarthedWires();
    }
    Build.End from = build.end(object, "bus1", conductors, conductors);
    Build.End to = build.end(object, "bus2", conductors, conductors);
    line.setFrom(from.bus());
    line.setTo(to.bus());
    line.setFromNodes(from.list());
    line.setToNodes(to.list());
    Switches.apply(build, object, line);
    build.add(line, object);
  }

  /**
   * A length is converted only if both the line and its code have a unit. With none at all, the
   * unit counts as a kilometre.
   */
  private void byMatrices(ConductorLine line, Draft draft, ScriptObject object) {
    LineCode code = draft.code;
    double stated = code.unit > 0 ? code.unit : draft.unit;
    double unit = stated > 0 ? stated : KILOMETRE;
    line.setLength(Build.tidy(draft.length * (draft.unit > 0 ? draft.unit : unit)));
    double perKm = KILOMETRE / unit;
    // The default capacitances are for 1,000 ft, and are converted only on a line with its own
    // sequence data.
    boolean converted =
        draft.origin == null && code.isBySequences() && !code.hasOwnCapacitance && stated > 0;
    LineType type = Build.FACTORY.createLineType();
    type.setResistances(code.triangle(0, perKm));
    type.setReactances(code.triangle(1, perKm));
    type.setCapacitances(code.triangle(2, converted ? 1 / Length.FOOT : perKm));
    type.setFrequency(code.frequency == build.frequency ? 0 : code.frequency);
    type.setEarthResistivity(code.resistivity);
    type.setEarthResistancePerKm(Build.tidy(code.earthResistance * perKm));
    type.setEarthReactancePerKm(Build.tidy(code.earthReactance * perKm));
    List<?> key =
        type.eClass().getEAllAttributes().stream().map(type::eGet).map(String::valueOf).toList();
    if (!types.containsKey(key) && code.hasNegativeMode()) {
      build.remark(
          object.place,
          tr(
              "The resistances of a line are negative for some pattern of currents, as when r0 was left at its default. Check its line code."));
    }
    String name = draft.origin == null ? object.fullName() : draft.origin.word();
    line.setLineType(types.computeIfAbsent(key, unused -> keep(type, name, object.place)));
    if (!code.hasOwnEarth && stated > 0 && stated != 1000 * Length.FOOT) {
      build.remark(
          object.place,
          tr(
              "A line takes the default Rg and Xg of the earth's return, which are for 1,000 ft, for its own unit of length, as it does in OpenDSS. That bears on zero sequence and on lines of one phase."));
    }
  }

  private LineType byWires(ScriptObject line, Property origin, double resistivity) {
    Property earth = line.last("earthmodel").orElseThrow();
    if (!earth.word().matches("[cd].*")) {
      throw earth.unsupported();
    }
    String wires = line.word("wires");
    return types.computeIfAbsent(
        List.of(origin.name(), origin.word(), wires, earth.word().charAt(0), resistivity),
        unused -> {
          Geometry geometry = new Geometry(build.script);
          if (origin.name().equals("geometry")) {
            build.script.named("linegeometry", origin).properties().forEach(geometry::take);
          } else {
            geometry.take(origin);
            geometry.take(new Property("wires", wires, origin.place(), 0));
            geometry.take(new Property("reduce", "yes", origin.place(), 0));
          }
          LineType type = Build.FACTORY.createLineType();
          geometry.describe(type, origin);
          type.setEarthModel(
              earth.word().startsWith("c") ? EarthModel.CARSON : EarthModel.COMPLEX_DEPTH);
          type.setEarthResistivity(resistivity);
          return keep(type, origin.word(), origin.place());
        });
  }

  private LineType keep(LineType type, String name, Place place) {
    int uses = names.merge(name, 1, Integer::sum);
    type.setName(uses == 1 ? name : name + " " + uses);
    build.network.getLineTypes().add(type);
    build.places.put(type, place);
    return type;
  }
}
