package org.harmoshare.importers.internal.script;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;

/** What a script has defined when it ends. */
public final class Script {
  /**
   * Values given, and characters searched, in all: far more than a feeder of 50,000 buses needs.
   */
  private static final long MOST_VALUES = 4_000_000;

  private static final long MOST_STEPS = 200_000_000;

  /** What {@code like} leaves out, by class. */
  private static final Map<String, String> NOT_COPIED =
      Map.of("line", "units rg xg geometry", "load", "puxharm", "transformer", "%imag");

  public final Remarks remarks = new Remarks();

  /** The latest value of each option. */
  public final ScriptObject options;

  /** East and north, by the name of the bus. */
  public final Map<String, double[]> coordinates = new HashMap<>();

  private final Map<String, Map<String, ScriptObject>> byType = new LinkedHashMap<>();
  private int serial;
  private long steps;
  private int lastControlled = -1;

  Script(Path file) {
    options = new ScriptObject("options", "", new Place(file, 1));
  }

  public Collection<ScriptObject> all(String type) {
    return byType.getOrDefault(type, Map.of()).values();
  }

  public Set<String> types() {
    return byType.keySet();
  }

  public Optional<ScriptObject> find(String type, String name) {
    return Optional.ofNullable(byType.getOrDefault(type, Map.of()).get(name));
  }

  /** The object of that class which a property names. */
  public ScriptObject named(String type, Property use) {
    String name = type + "." + use.word();
    return find(type, use.word())
        .orElseThrow(() -> use.fault(tr("the script defines no {0}.", Texts.excerpt(name))));
  }

  /** Whether controls act now, or acted in a solution after that value was given. */
  public boolean isControlledAfter(int value) {
    return controlsAct() || lastControlled > value;
  }

  void solved() {
    lastControlled = controlsAct() ? serial : lastControlled;
  }

  private boolean controlsAct() {
    return !options.word("controlmode").startsWith("o");
  }

  /** Only the default frequency outlives this. */
  void clear() {
    byType.clear();
    coordinates.clear();
    options.properties.removeIf(one -> !one.name().equals("defaultbasefrequency"));
    lastControlled = -1;
  }

  ScriptObject create(String type, String name, Place place) {
    ScriptObject object = new ScriptObject(type, name, place);
    byType.computeIfAbsent(type, unused -> new LinkedHashMap<>()).put(name, object);
    give(object, "", "", place);
    return object;
  }

  Property property(String name, String value, Place place) {
    if (++serial > MOST_VALUES) {
      throw tooLong(place);
    }
    return new Property(name, value, place, serial);
  }

  void give(ScriptObject object, String name, String value, Place place) {
    object.properties.add(property(name, value, place));
  }

  void set(String option, String value, Place place) {
    options.properties.removeIf(one -> one.name().equals(option));
    give(options, option, value, place);
  }

  /** Gives an object another's values, though not its buses. */
  void copy(ScriptObject object, Property like) {
    Set<String> left =
        Set.of(
            ("bus bus1 bus2 buses enabled (open) " + NOT_COPIED.getOrDefault(object.type, ""))
                .split(" "));
    for (Property one : List.copyOf(named(object.type, like).properties)) {
      if (!left.contains(one.name())) {
        give(object, one.name(), one.text(), one.place());
      }
    }
  }

  void spend(long more, Place place) {
    steps += more;
    if (steps > MOST_STEPS) {
      throw tooLong(place);
    }
  }

  private static BadInputException tooLong(Place place) {
    return place.fault(
        tr("the script makes more changes than any feeder needs, and is not read further."));
  }
}
