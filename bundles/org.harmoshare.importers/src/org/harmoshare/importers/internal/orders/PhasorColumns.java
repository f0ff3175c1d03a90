package org.harmoshare.importers.internal.orders;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.importers.internal.Names;
import org.harmoshare.importers.internal.Unit;
import org.harmoshare.importers.internal.header.ChannelNames;
import org.harmoshare.importers.internal.table.Column;
import org.harmoshare.importers.internal.table.Numbers;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.Table;
import org.harmoshare.signal.Phasor;
import org.jspecify.annotations.Nullable;

/**
 * The one or two columns that hold a channel's phasors.
 *
 * @param second the angle or the imaginary part; null where the first holds the phasor as text
 */
record PhasorColumns(String name, Column first, @Nullable Column second, boolean rectangular) {
  private static final Pattern NUMBER = Pattern.compile("\\d[\\d.,]*(?:[eE][+-]?\\d+)?");
  private static final Pattern MAGNITUDE =
      Column.marker("magnitude|mag|modulo|mod|rms|abs|amplitude");
  private static final Pattern REAL = Column.marker("real|re|r|resistance|resistencia");
  private static final Pattern IMAGINARY =
      Column.marker("imaginary|imaginaria|imag|im|x|reactance|reatancia");

  /** Pairs each magnitude with its angle, by name or else as the next column. */
  static List<PhasorColumns> pair(List<Column> columns, Table table) {
    List<Column> seconds =
        new ArrayList<>(
            columns.stream().filter(column -> column.isAngle() || isImaginary(column)).toList());
    List<Column> firsts = columns.stream().filter(column -> !seconds.contains(column)).toList();
    Map<Column, Column> partners = new HashMap<>();
    for (Column first : firsts) {
      for (Column second : seconds) {
        if (stem(second).equalsIgnoreCase(stem(first))) {
          partners.put(first, second);
          break;
        }
      }
      seconds.remove(partners.get(first));
    }
    for (Column second : seconds) {
      Optional<Column> first =
          firsts.stream().filter(column -> column.index() == second.index() - 1).findFirst();
      if (first.isEmpty() || partners.putIfAbsent(first.get(), second) != null) {
        throw new BadInputException(
            table.name(), tr("the column \"{0}\" belongs to no magnitude.", second.name()));
      }
    }
    List<PhasorColumns> pairs = new ArrayList<>();
    for (Column first : firsts) {
      Column second = partners.get(first);
      boolean rectangular = second != null && !second.isAngle();
      if (second != null || !Names.plain(first.name()).matches("f|freq|frequency|frequencia")) {
        String name =
            second == null ? first.name() : without(rectangular ? REAL : MAGNITUDE, first.name());
        if (rectangular && first.name().matches("R[_ ].+")) {
          name = "Z_" + name;
        }
        pairs.add(
            new PhasorColumns(name.isEmpty() ? first.name() : name, first, second, rectangular));
      }
    }
    return pairs;
  }

  Channel channel() {
    return ChannelNames.channel(name, first.unit());
  }

  /** Whether it is a voltage, a current or a percentage. */
  boolean isMeasured() {
    return channel().kind() != Channel.Kind.OTHER || first.unit().symbol().startsWith("%");
  }

  /** Whether it holds magnitudes alone. */
  boolean isBare(List<Row> rows, Numbers numbers) {
    return second == null
        && first.cells(rows).allMatch(cell -> PhasorText.parse(cell, numbers).isEmpty());
  }

  /** Whether it holds angles, and neither its header nor its cells name their unit. */
  boolean lacksAngleUnit(List<Row> rows) {
    return second == null
        ? rows.stream().noneMatch(row -> row.cell(first.index()).matches(".*([°ºij]|deg|rad).*"))
        : !rectangular && !second.unit().isKnown();
  }

  /** Nothing where the cells are empty. */
  Optional<Phasor> read(Row row, Numbers numbers) {
    String cell = row.cell(first.index());
    if (cell.isEmpty() && (second == null || row.cell(second.index()).isEmpty())) {
      return Optional.empty();
    }
    Phasor phasor;
    if (second == null) {
      phasor = numbers.parse(cell) == 0 ? Phasor.ZERO : fromText(row, numbers);
    } else if (rectangular) {
      double scale = second.unit().isKnown() ? 1 : first.unit().factor();
      phasor = new Phasor(numbers.read(row, first), scale * numbers.read(row, second));
    } else {
      double magnitude = numbers.read(row, first);
      if (magnitude < 0) {
        throw numbers.fault(row.line(), first, tr("a magnitude cannot be negative."));
      }
      Column angle = second.unit().isKnown() ? second : second.in(Unit.parse("deg"));
      phasor =
          magnitude == 0 ? Phasor.ZERO : Phasor.polarDegrees(magnitude, numbers.read(row, angle));
    }
    return Optional.of(first.peak() ? phasor.times(Math.sqrt(0.5)) : phasor);
  }

  /**
   * Half of the last digit, along the phasor and across it. Spreadsheets drop trailing zeros, so a
   * value is taken to have at least four significant digits or two decimals, whichever is coarser,
   * and an angle one decimal.
   */
  Phasor rounding(Row row, Phasor value, Numbers numbers) {
    String cells =
        row.cell(first.index()) + (second == null ? "" : " ; " + row.cell(second.index()));
    double[] steps =
        NUMBER
            .matcher(cells)
            .results()
            .mapToDouble(number -> numbers.resolution(number.group()))
            .toArray();
    if (steps.length < 2 || value.abs() == 0) {
      return Phasor.ZERO;
    }
    double scale = first.unit().factor();
    double coarsest = Math.max(0.01 * scale, 1e-3 * value.abs());
    boolean polar = second == null ? !cells.matches(".*[ij].*") : !rectangular;
    double radians =
        cells.contains("rad") ? 1 : Math.toRadians(second == null ? 1 : second.unit().factor());
    double along = Math.min(coarsest, scale * (polar ? steps[0] : Math.max(steps[0], steps[1])));
    return new Phasor(
        along / 2,
        (polar ? value.abs() * Math.min(Math.toRadians(0.1), steps[1] * radians) : along) / 2);
  }

  private Phasor fromText(Row row, Numbers numbers) {
    String cell = row.cell(first.index());
    Optional<Phasor> phasor = PhasorText.parse(cell, numbers);
    if (phasor.isEmpty()) {
      throw numbers.fault(
          row.line(),
          first,
          tr(
              "\"{0}\" is not a phasor. Write it as 256.39∠124.95° or 0.344+12.098j, or add a column of angles headed \"{1} (deg)\".",
              Texts.excerpt(cell), name));
    }
    return phasor.get().times(first.unit().factor());
  }

  private static boolean isImaginary(Column column) {
    return IMAGINARY.matcher(Names.plain(column.name())).find();
  }

  private static String stem(Column column) {
    return without(
        IMAGINARY, without(REAL, without(MAGNITUDE, without(Column.ANGLE, column.name()))));
  }

  private static String without(Pattern marker, String name) {
    String plain = Names.plain(name);
    Matcher found = marker.matcher(plain);
    String rest =
        found.find() && plain.length() == name.length()
            ? name.substring(0, found.start()) + name.substring(found.end())
            : name;
    return rest.replaceAll("^[ _.|(]+|[ _.|)]+$", "");
  }
}
