package org.harmoshare.importers.internal.table;

import static org.harmoshare.base.Texts.tr;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.apache.commons.lang3.CharUtils;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;

/** Reads a time column, of numbers or of dates and times, as seconds from a nearby origin. */
public final class TimeStamps {
  private static final int DAY = 86_400;

  /** Hours may count on past 24, and a fraction may be finer than a nanosecond. */
  private static final Pattern DATE_TIME =
      Pattern.compile(
          "(?i)(?:(?<date>\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4})[T ,_]+)?"
              + "(?<hour>\\d{1,2}|[1-9]\\d{2,3}):(?<minute>\\d{2})"
              + "(?::(?<second>\\d{2})(?:[.,](?<fraction>\\d{1,12}))?)?\\s*(?<half>[ap]m)?"
              + "\\s*(?:Z|UTC|GMT)?\\s*(?:(?<zoneHours>[+-]\\d\\d):?(?<zoneMinutes>\\d\\d))?");

  private static final Pattern AROUND_FRACTION = Pattern.compile("(.*:\\d\\d:\\d\\d[.,])\\d+(.*)");

  /** Of ten, for each count of digits that a fraction may have. */
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(13).toArray();

  private final Column column;
  private final Numbers numbers;
  private final DateOrder order;
  private final boolean dated;
  private final Map<String, Optional<LocalDate>> dates = new HashMap<>();

  /** Whole seconds are kept apart, since a double would lose the microseconds of a date. */
  private long origin = Long.MIN_VALUE;

  private long latest;

  /** That of the first stamp, in seconds. Later ones are brought to it. */
  private long zone;

  /** The text before and after the latest stamp's fraction, which thousands of samples share. */
  private String beforeFraction = "";

  private String afterFraction = "";

  public TimeStamps(Column column, Numbers numbers, Row first, DateOrder order) {
    this.order = order;
    this.column = column;
    this.numbers = numbers;
    dated = isDateTime(first.cell(column.index()));
    if (!dated && !column.unit().symbol().matches("s?")) {
      throw numbers.fault(
          first.line(),
          column,
          tr("\"{0}\" is not a known unit of time. Use s, ms, µs or ns.", column.unit().symbol()));
    }
  }

  public boolean isDated() {
    return dated;
  }

  public static boolean isDateTime(String cell) {
    return cell.indexOf(':') > 0 && parts(cell).isPresent();
  }

  /** The clock's reading, in seconds, from which {@link #read} counts. */
  public double origin() {
    return dated ? (double) origin : 0;
  }

  public double read(Row row) {
    return dated ? readClock(row.cell(column.index()), row.line()) : numbers.read(row, column);
  }

  /** The same for the text of a date and time. */
  public double readClock(String cell, long line) {
    int digits = digitsInLatestSecond(cell);
    if (digits > 0) {
      int from = beforeFraction.length();
      return (double) (latest - origin)
          + Long.parseLong(cell, from, from + digits, 10) / POWERS[digits];
    }
    Matcher parts = parts(cell).orElseThrow(() -> notATime(cell, line));
    latest = wholeSecond(parts).orElseThrow(() -> notATime(cell, line));
    origin = origin == Long.MIN_VALUE ? latest : origin;
    String fraction = Objects.toString(parts.group("fraction"), "");
    Matcher around = AROUND_FRACTION.matcher(fraction.isEmpty() ? "" : cell);
    beforeFraction = around.matches() ? around.group(1) : "";
    afterFraction = beforeFraction.isEmpty() ? "" : around.group(2);
    return (double) (latest - origin) + Numbers.decimal("0." + fraction, '.');
  }

  /** The size of a stamp's last digit, in seconds. */
  public double resolution(String cell) {
    if (!dated) {
      return numbers.resolution(cell) * column.unit().factor();
    }
    int digits = digitsInLatestSecond(cell);
    if (digits == 0) {
      digits = parts(cell).map(parts -> parts.group("fraction")).orElse("").length();
    }
    return 1 / POWERS[digits];
  }

  /** The count of digits in a fraction, if nothing else tells the cell from the latest; else 0. */
  private int digitsInLatestSecond(String cell) {
    int from = beforeFraction.length();
    int to = from;
    while (to < cell.length() && CharUtils.isAsciiNumeric(cell.charAt(to))) {
      to++;
    }
    boolean alike =
        from > 0
            && to + afterFraction.length() == cell.length()
            && cell.startsWith(beforeFraction)
            && cell.endsWith(afterFraction);
    return alike && to - from < POWERS.length ? to - from : 0;
  }

  /** Nothing if the date is impossible. A time with no date is the one nearest to the latest. */
  private OptionalLong wholeSecond(Matcher parts) {
    int hour = number(parts, "hour");
    if (parts.group("half") != null) {
      hour = hour % 12 + (parts.group("half").equalsIgnoreCase("pm") ? 12 : 0);
    }
    long second = 3600L * hour + 60L * number(parts, "minute") + number(parts, "second");
    if (parts.group("date") != null) {
      Optional<LocalDate> date = dates.computeIfAbsent(parts.group("date"), order::parse);
      if (date.isEmpty()) {
        return OptionalLong.empty();
      }
      second += DAY * date.get().toEpochDay();
    } else if (origin != Long.MIN_VALUE && hour <= 24) {
      second += DAY * Math.round((double) (latest - second) / DAY);
    }
    if (parts.group("zoneHours") != null) {
      long minute = parts.group("zoneHours").startsWith("-") ? -60 : 60;
      long stated = 3600L * number(parts, "zoneHours") + minute * number(parts, "zoneMinutes");
      zone = origin == Long.MIN_VALUE ? stated : zone;
      second += zone - stated;
    }
    return OptionalLong.of(second);
  }

  private static int number(Matcher parts, String group) {
    return Integer.parseInt(Objects.toString(parts.group(group), "0"));
  }

  private static Optional<Matcher> parts(String cell) {
    Matcher parts = DATE_TIME.matcher(cell);
    return parts.matches() || parts.reset(DateText.inDigits(cell)).matches()
        ? Optional.of(parts)
        : Optional.empty();
  }

  private BadInputException notATime(String cell, long line) {
    return numbers.fault(line, column, tr("\"{0}\" is not a date and time.", Texts.excerpt(cell)));
  }
}
