package org.harmoshare.importers.internal.dss;

import static org.harmoshare.base.Texts.tr;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.harmoshare.importers.internal.script.Place;
import org.harmoshare.importers.internal.script.Property;
import org.harmoshare.importers.internal.script.Script;
import org.harmoshare.importers.internal.script.ScriptObject;
import org.harmoshare.model.pcc.Arrangement;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.RlcLoad;
import org.harmoshare.model.pcc.Shunt;

/** The network that is being made, with where each part came from. */
final class Build {
  static final PccFactory FACTORY = PccFactory.eINSTANCE;

  final Script script;
  final Network network = FACTORY.createNetwork();
  final double frequency;
  final Map<EObject, Place> places = new HashMap<>();

  /** By the full name of what they switch. */
  final Map<String, List<ScriptObject>> switchControls;

  /** How many open conductors have been given a node. */
  int looseEnds;

  private final Map<String, Bus> buses = new HashMap<>();

  Build(Script script) {
    this.script = script;
    Property usual = script.options.get("defaultbasefrequency", "60");
    frequency = script.options.last("basefrequency").orElse(usual).positive();
    switchControls = byTarget("swtcontrol", "switchedobj");
  }

  /** The controls of a class, by what that property of theirs names. */
  Map<String, List<ScriptObject>> byTarget(String type, String property) {
    return script.all(type).stream().collect(Collectors.groupingBy(one -> one.word(property)));
  }

  /** One end of an element: its bus, and the node of each conductor. */
  record End(Bus bus, List<Integer> nodes) {
    /** Each phase to the conductor after the phases or, in a delta, to the next one. */
    String connection(int phases, boolean delta) {
      return pairs(phases, phase -> nodes.get(delta ? (phase + 1) % nodes.size() : phases));
    }

    String pairs(int phases, IntUnaryOperator other) {
      return IntStream.range(0, phases)
          .mapToObj(phase -> nodes.get(phase) + "-" + other.applyAsInt(phase))
          .collect(Collectors.joining(" "));
    }

    End grounded(int phases) {
      return new End(bus, Collections.nCopies(phases, 0));
    }

    /** Whether an element that starts here lies in series, and not between this bus's nodes. */
    boolean leadsTo(End far) {
      return !far.bus.equals(bus) && far.nodes.stream().anyMatch(node -> node != 0);
    }

    String list() {
      return nodes.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }
  }

  /** Nodes that are not given are 1, 2, 3 and so on for the phases, and ground for the others. */
  End end(Property written, int phases, int conductors) {
    String[] parts = written.word().split("\\.");
    written.require(
        parts.length > 0
            && !parts[0].isBlank()
            && parts[0].chars().noneMatch(Character::isISOControl),
        () -> tr("the name of a bus"));
    List<Integer> nodes = new ArrayList<>();
    for (int c = 0; c < conductors; c++) {
      nodes.add(
          c + 1 < parts.length ? written.with(parts[c + 1]).whole(0, 999) : c < phases ? c + 1 : 0);
    }
    return new End(buses.computeIfAbsent(parts[0], name -> bus(name, written.place())), nodes);
  }

  /** An object that names no bus hangs on one of its own. */
  End end(ScriptObject object, String property, int phases, int conductors) {
    return end(object.last(property).orElse(unnamed(object, property)), phases, conductors);
  }

  /** The second end of a shunt, which is ground unless it names one. */
  End farEnd(ScriptObject object, End near, int phases) {
    return object.last("bus2").map(bus -> end(bus, phases, phases)).orElse(near.grounded(phases));
  }

  static Property unnamed(ScriptObject object, String property) {
    return new Property(property, object.name.replace('.', '_') + "_" + property, object.place, 0);
  }

  /**
   * Puts a load or a generator on its bus, in wye or in delta, and returns the voltage across one
   * branch for each kilovolt of its rating.
   */
  double connect(ScriptObject object, Shunt shunt) {
    int phases = phases(object);
    boolean delta = object.isDelta();
    End end = end(object, "bus1", phases, delta && phases > 2 ? phases : phases + 1);
    shunt.setBus(end.bus());
    shunt.setConnection(end.connection(phases, delta));
    return perKilovolt(phases, delta);
  }

  static double perKilovolt(int phases, boolean delta) {
    return delta || phases == 1 || phases > 3 ? 1000 : 1000 / Math.sqrt(3);
  }

  static int phases(ScriptObject object) {
    return object.whole("phases", 1, 12, 3);
  }

  void add(Element element, ScriptObject object) {
    add(element, object, object.fullName());
  }

  private void add(Element element, ScriptObject object, String name) {
    object.refuse("basefreq", own -> own.number() != frequency && !object.type.equals("line"));
    element.setName(name);
    element.setInService(element.isInService() && object.isEnabled());
    network.getElements().add(element);
    places.put(element, object.place);
  }

  /** An impedance from a neutral to ground, which a negative resistance stands for the lack of. */
  void earth(ScriptObject object, String name, End end, double resistance, double reactance) {
    int neutral = end.nodes().get(end.nodes().size() - 1);
    if (resistance >= 0 && neutral != 0) {
      double ohms = resistance == 0 && reactance == 0 ? 1e-6 : resistance;
      add(reactor(end.bus(), neutral + "-0", ohms, reactance), object, name);
    }
  }

  RlcLoad reactor(Bus bus, String connection, double resistance, double reactance) {
    RlcLoad load = FACTORY.createRlcLoad();
    load.setBus(bus);
    load.setConnection(connection);
    load.setArrangement(Arrangement.SERIES);
    load.setResistance(resistance);
    load.setInductance(henries(reactance));
    return load;
  }

  double henries(double reactance) {
    return reactance / (2 * Math.PI * frequency);
  }

  /**
   * A remark on something that may change the result. It stays with the case until it is confirmed.
   */
  void doubt(Place place, String text) {
    remark(place, text);
    if (!network.getDoubts().contains(text)) {
      network.getDoubts().add(text);
    }
  }

  void remark(Place place, String text) {
    script.remarks.add(place, text);
  }

  /** To twelve digits, so that a conversion of units leaves no noise in the case. */
  static double tidy(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(12)).doubleValue()
        : value;
  }

  static String text(double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> String.valueOf(tidy(value)).replaceFirst("\\.0$", ""))
        .collect(Collectors.joining(" "));
  }

  private Bus bus(String name, Place place) {
    Bus bus = FACTORY.createBus();
    bus.setName(name);
    double[] where = script.coordinates.get(name);
    if (where != null) {
      bus.setEast(where[0]);
      bus.setNorth(where[1]);
    }
    network.getBuses().add(bus);
    places.put(bus, place);
    return bus;
  }
}
