package org.harmoshare.importers.internal.script;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;

/**
 * One value that a script gives to an object or an option.
 *
 * @param name in full; empty for the mark that ends each command
 * @param serial rises through the script
 */
public record Property(String name, String text, Place place, int serial) {
  /**
   * No rating or ratio of a network comes near this, and the products of such numbers stay finite.
   */
  private static final double LARGEST = 1e15;

  public String word() {
    return text.strip().toLowerCase(Locale.ROOT);
  }

  public double number() {
    double value = Arithmetic.value(text);
    require(Math.abs(value) < LARGEST, () -> tr("a number"));
    return value;
  }

  public double positive() {
    require(number() > 1 / LARGEST, () -> tr("a number above zero"));
    return number();
  }

  public double notNegative() {
    require(number() >= 0, () -> tr("a number that is not negative"));
    return number();
  }

  /** A whole number in a range. */
  public int whole(int lowest, int highest) {
    double value = number();
    require(
        value == Math.rint(value) && value >= lowest && value <= highest,
        () -> tr("a whole number from {0} to {1}", lowest, highest));
    return (int) value;
  }

  public double powerFactor() {
    require(Math.abs(number()) <= 1, () -> tr("a power factor from −1 to 1"));
    return number();
  }

  public boolean yes() {
    require(word().matches("[ytnf].*"), () -> tr("yes or no"));
    return word().matches("[yt].*");
  }

  /** Whether it names a delta, and not a wye. */
  public boolean delta() {
    require(word().matches("[dwy].*|l[ln]"), () -> tr("wye or delta"));
    return word().matches("d.*|ll");
  }

  /** The values of an array, each under this name. */
  public List<Property> items() {
    return Words.of(text).stream()
        .map(item -> with(item.name().isEmpty() ? item.value() : item.name() + "="))
        .toList();
  }

  public double[] numbers() {
    return items().stream().mapToDouble(Property::number).toArray();
  }

  /** The same name and place, with another value. */
  public Property with(String value) {
    return new Property(name, value, place, serial);
  }

  public void require(boolean condition, Supplier<String> wanted) {
    if (!condition) {
      throw isNot(wanted.get());
    }
  }

  public BadInputException isNot(String wanted) {
    return fault(tr("{0} takes {1}, and not \"{2}\".", name, wanted, Texts.excerpt(text)));
  }

  public BadInputException fault(String cause) {
    return place.fault(cause);
  }

  /** For a property that would change the answer, and has no counterpart here. */
  public BadInputException unsupported() {
    return place.fault(
        tr(
            "HarmoShare has no model for {0}={1}, and leaving it out would change the result.",
            name, Texts.excerpt(text)));
  }
}
