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
    Matcher rectangular = RECTANGULAR.matcher(text);
    Phasor phasor;
    if (polar.matches()) {
      double angle = numbers.parse(polar.group(2));
      phasor =
          Phasor.polar(
              numbers.parse(polar.group(1)),
              "rad".equals(polar.group(3)) ? angle : Math.toRadians(angle));
    } else if (rectangular.matches()) {
      String imaginary =
          rectangular.group(3) != null
              ? rectangular.group(3)
              : Objects.requireNonNullElse(rectangular.group(4), "1");
      phasor =
          new Phasor(
              numbers.parse(Objects.requireNonNullElse(rectangular.group(1), "0")),
              numbers.parse(rectangular.group(2) + imaginary));
    } else {
      return Optional.empty();
    }
    return Optional.of(phasor).filter(Phasor::isFinite);
  }
}
