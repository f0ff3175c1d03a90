package org.harmoshare.importers.internal.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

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

  /** The last value of any property whose name fits a regular expression. */
  public Optional<Property> lastOf(String names) {
    return all(names).stream().reduce((earlier, later) -> later);
  }

  /** The values of all the properties whose names fit a regular expression. */
  public List<Property> all(String names) {
    Pattern pattern = Pattern.compile(names);
    return properties.stream().filter(one -> pattern.matcher(one.name()).matches()).toList();
  }

  /** The last value, or else the usual one, as if it had been given where the object was made. */
  public Property get(String property, String usual) {
    return last(property).orElse(new Property(property, usual, place, 0));
  }

  /** Empty if it is not given. */
  public String word(String property) {
    return get(property, "").word();
  }

  public double[] numbers(String property) {
    return get(property, "").numbers();
  }

  public int whole(String property, int lowest, int highest, int usual) {
    return last(property).map(one -> one.whole(lowest, highest)).orElse(usual);
  }

  public boolean yes(String property) {
    return get(property, "no").yes();
  }

  public boolean isDelta() {
    return get("conn", "wye").delta();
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

  /** Refuses a property's last value if there is no model for it. */
  public void refuse(String property, Predicate<Property> unsupported) {
    Optional<Property> refused = last(property).filter(unsupported);
    if (refused.isPresent()) {
      throw refused.get().unsupported();
    }
  }
}
