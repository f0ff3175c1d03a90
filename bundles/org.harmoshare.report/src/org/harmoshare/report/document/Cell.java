package org.harmoshare.report.document;

import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a table.
 *
 * @param value what a spreadsheet holds: a String, a Number, an {@link Interval} or null
 * @param text what a person reads
 */
public record Cell(@Nullable Object value, String text, Emphasis emphasis) {
  /** Holds nothing. */
  public static final Cell EMPTY = of(null, "");

  /** What a cell means beyond its text. Each format shows that in its own way. */
  public enum Emphasis {
    /** Nothing more. */
    PLAIN,
    /** It sums up the others. */
    STRONG,
    /** It breaks a limit, or cannot be trusted. */
    ALERT
  }

  /** The value of a cell in a column of {@link Table.Role#INTERVAL}. */
  public record Interval(Number low, Number high) {}

  /** A number that is not finite counts as no value. */
  public Cell {
    if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
      value = null;
    }
    if (!(value == null
        || value instanceof String
        || value instanceof Number
        || value instanceof Interval)) {
      throw new IllegalArgumentException("A cell cannot hold a " + value.getClass().getName());
    }
  }

  /** Text, which stays text in a spreadsheet. */
  public static Cell of(String text) {
    return of(text.isEmpty() ? null : text, text);
  }

  /** A value, and how it reads. */
  public static Cell of(@Nullable Object value, String text) {
    return new Cell(value, text, Emphasis.PLAIN);
  }

  /** Text that the reader must not miss. */
  public static Cell alert(String text) {
    return of(text).with(Emphasis.ALERT);
  }

  /** A number that reads with so many decimals, or as a dash if it is NaN. */
  public static Cell fixed(double value, int decimals) {
    return of(value, Double.isNaN(value) ? "–" : Texts.fixed(value, decimals));
  }

  /** A number that reads with at most so many significant digits, or as a dash if it is NaN. */
  public static Cell number(double value, int digits) {
    return of(value, Double.isNaN(value) ? "–" : Texts.number(value, digits));
  }

  /** A number in an SI unit, which reads with that unit and the prefix that suits it. */
  public static Cell quantity(double value, String unit, int digits) {
    return of(value, Double.isNaN(value) ? "–" : Quantities.format(value, unit, digits));
  }

  /** From the number of one cell to that of another; empty if either has none. */
  public static Cell interval(Cell low, Cell high) {
    return low.value instanceof Number from && high.value instanceof Number to
        ? of(new Interval(from, to), low.text + " – " + high.text)
        : EMPTY;
  }

  /** The same entry with another emphasis. */
  public Cell with(Emphasis other) {
    return new Cell(value, text, other);
  }
}
