package org.harmoshare.importers.internal.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * An object of a script, as the values that it was given. They act in their order, since many undo
 * an earlier one.
 */
public final class ScriptObject {
  public final String type;
  public final String name;

  /** Where it was made. */
  public final Place place;

  final List<Property> properties = new ArrayList<>();

  ScriptObject(String type, String name, Place place) {
    this.type = type;
    this.name = name;
    this.place = place;
  }

  /** Such as line.650632. */
  public String fullName() {
    return type + "." + name;
  }

  /** All but {@code enabled}. */
  public List<Property> properties() {
    return properties.stream().filter(one -> !one.name().equals("enabled")).toList();
  }

  /** Those that it had when another object's property named it. */
  public List<Property> before(Property use) {
    return properties().stream().filter(one -> one.serial() < use.serial()).toList();
  }

  public Optional<Property> last(String property) {
    for (int i = properties.size() - 1; i >= 0; i--) {
      if (properties.get(i).name().equals(property)) {
        return Optional.of(properties.get(i));
      }
    }
    return Optional.empty();
  }

  public double number(String property, double usual) {
    return last(property).map(Property::number).orElse(usual);
  }

  public double positive(String property, double usual) {
    return last(property).map(Property::positive).orElse(usual);
  }

  public boolean isEnabled() {
    return last("enabled").map(Property::yes).orElse(true);
  }

  /** Refuses any property but those, which are parted by blanks. */
  public void allow(String known) {
    Set<String> names = Set.of(known.split(" "));
    for (Property one : properties()) {
      if (!one.name().isEmpty() && !names.contains(one.name())) {
        throw one.unsupported();
      }
    }
  }
}
