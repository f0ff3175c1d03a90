package org.harmoshare.importers.internal.dss;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.importers.internal.properties.Length;
import org.harmoshare.importers.internal.script.Property;
import org.harmoshare.importers.internal.script.Script;
import org.harmoshare.importers.internal.script.ScriptObject;
import org.harmoshare.model.pcc.LineType;
import org.harmoshare.model.pcc.Wire;

/** The wires of a line geometry, or of a line with a spacing. */
final class Geometry {
  private static final int MOST_WIRES = 24;

  /** The geometric mean radius of a solid wire, over its radius. */
  private static final double SOLID = 0.7788;

  private final Script script;
  private final List<Wire> wires = new ArrayList<>();
  private int phases = 3;
  private int active;
  private boolean reduced;

  /** Of each wire's position, in metres. A wire with none takes that of the one before it. */
  private final double[] units = new double[MOST_WIRES];

  private double latestUnit = Length.FOOT;

  Geometry(Script script) {
    this.script = script;
    resize(3);
  }

  void take(Property one) {
    switch (one.name()) {
      case "nconds" -> resize(one.whole(1, MOST_WIRES));
      case "nphases" -> phases = one.whole(1, MOST_WIRES);
      case "cond" -> {
        active = one.whole(1, wires.size()) - 1;
        units[active] = units[active] > 0 ? units[active] : latestUnit;
      }
      case "wire" -> fill(wires.get(active), one);
      case "wires" -> {
        List<Property> names = one.items();
        one.require(names.size() == wires.size(), () -> tr("a wire for each conductor"));
        IntStream.range(0, wires.size()).forEach(w -> fill(wires.get(w), names.get(w)));
      }
      case "x" -> wires.get(active).setOffset(one.number());
      case "h" -> wires.get(active).setHeight(one.positive());
      case "units" -> {
        latestUnit = metres(one);
        units[active] = latestUnit;
      }
      case "reduce" -> reduced = one.yes();
      case "spacing" -> space(one);
      case "" -> {}
      default -> throw one.unsupported();
    }
  }

  /** Puts the wires into a line type. */
  void describe(LineType type, Property use) {
    for (int w = 0; w < wires.size(); w++) {
      Wire wire = wires.get(w);
      double unit = units[w] > 0 ? units[w] : latestUnit;
      use.require(
          wire.getRadius() > 0 && wire.getHeight() > 0,
          () -> tr("a geometry with a wire and a height for each conductor"));
      wire.setOffset(Build.tidy(wire.getOffset() * unit));
      wire.setHeight(Build.tidy(wire.getHeight() * unit));
    }
    type.getWires().addAll(wires);
    type.setEarthedWires(reduced ? Math.max(0, wires.size() - phases) : 0);
  }

  private void resize(int count) {
    wires.clear();
    active = 0;
    Stream.generate(Build.FACTORY::createWire).limit(count).forEach(wires::add);
  }

  private void space(Property use) {
    ScriptObject spacing = script.named("linespacing", use);
    int count = spacing.whole("nconds", 1, MOST_WIRES, 3);
    if (count != wires.size()) {
      resize(count);
    }
    phases = spacing.whole("nphases", 1, count, Math.min(3, count));
    double[] offsets = Arrays.copyOf(spacing.numbers("x"), count);
    double[] heights = Arrays.copyOf(spacing.numbers("h"), count);
    Arrays.fill(units, spacing.last("units").map(Geometry::metres).orElse(Length.FOOT));
    for (int w = 0; w < count; w++) {
      wires.get(w).setOffset(offsets[w]);
      wires.get(w).setHeight(heights[w]);
    }
  }

  /** Of two values that go together, either gives the other. */
  private void fill(Wire wire, Property use) {
    ScriptObject data = script.named("wiredata", use);
    double perKm = 1000 / data.last("runits").map(Geometry::metres).orElse(1.0);
    double direct = data.positive("rdc", data.positive("rac", 0) / 1.02);
    Optional<Double> gmrUnit = data.last("gmrunits").map(Geometry::metres);
    Optional<Double> radiusUnit = data.last("radunits").map(Geometry::metres);
    double gmr = data.positive("gmrac", 0) * gmrUnit.or(() -> radiusUnit).orElse(1.0);
    double radius =
        data.positive("radius", data.positive("diam", 0) / 2)
            * radiusUnit.or(() -> gmrUnit).orElse(1.0);
    use.require(direct > 0 && gmr + radius > 0, () -> tr("a wire with a resistance and a radius"));
    wire.setDirectResistancePerKm(Build.tidy(direct * perKm));
    wire.setResistancePerKm(Build.tidy(data.positive("rac", 1.02 * direct) * perKm));
    wire.setMeanRadius(Build.tidy(gmr > 0 ? gmr : SOLID * radius));
    wire.setRadius(Build.tidy(radius > 0 ? radius : gmr / SOLID));
  }

  private static double metres(Property unit) {
    return Length.of(unit) > 0 ? Length.of(unit) : 1;
  }
}
