package org.harmoshare.importers.internal.orders;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harmoshare.importers.internal.table.Numbers;
import org.harmoshare.signal.Phasor;

/**
 * A phasor in one cell: {@code 256.39∠124.95°}, {@code 0.344+12.098j} or {@code 0.344 + j12.098}.
 */
final class PhasorText {
  private static final String NUMBER = "[\\d.,]+(?:[eE][+-]?\\d+)?";
  private static final Pattern POLAR =
      Pattern.compile("(" + NUMBER + ")(?:∠|<|@|/_)([+-]?" + NUMBER + ")(°|º|deg|rad)?");
  private static final Pattern RECTANGULAR =
      Pattern.compile(
          "(?:([+-]?"
              + NUMBER
              + ")(?=[+-]))?([+-]?)(?:[ij]("
              + NUMBER
              + ")|("
              + NUMBER
              + ")?[ij])");

  private PhasorText() {}

  /** Nothing if the text is in neither form. */
  static Optional<Phasor> parse(String cell, Numbers numbers) {
    String text = cell.replace('−', '-').replaceAll("[\\s()]", "");
    Matcher polar = POLAR.matcher(text);
    if (polar.matches()) {
      double angle = numbers.parse(polar.group(2));
      double radians = "rad".equals(polar.group(3)) ? angle : Math.toRadians(angle);
      return Optional.of(Phasor.polar(numbers.parse(polar.group(1)), radians))
          .filter(Phasor::isFinite);
    }
    Matcher parts = RECTANGULAR.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    double real = numbers.parse(Objects.toString(parts.group(1), "0"));
    String size = Objects.toString(parts.group(3), Objects.toString(parts.group(4), "1"));
    return Optional.of(new Phasor(real, numbers.parse(parts.group(2) + size)))
        .filter(Phasor::isFinite);
  }
}
