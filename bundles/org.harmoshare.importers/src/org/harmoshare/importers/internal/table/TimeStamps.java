package org.harmoshare.importers.internal.table;

import static org.harmoshare.base.Texts.tr;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.recording.Question;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.Trend;

/** Reads a time column, of numbers or of dates and times, as seconds from a nearby origin. */
public final class TimeStamps {
  private static final int DAY = 86_400;
  private static final int BUDDHIST_ERA = 543;
  private static final Pattern DATE_TIME =
      Pattern.compile(
          "(?i)(?:(\\d{1,4})[-/.](\\d{1,2})[-/.](\\d{1,4})[T ,_]+)?(\\d{1,2}|[1-9]\\d{2,3}):(\\d{2})(?::(\\d{2})(?:[.,](\\d{1,12}))?)?\\s*([ap]m)?\\s*(?:Z|UTC|GMT)?\\s*(?:([+-]\\d\\d):?(\\d\\d))?");

  /** In which order a date has its day, month and year. */
  public enum DateOrder {
    DMY,
    MDY,
    YMD;

    /**
     * As the option says, or else whichever makes the rows span least time.
     *
     * @param first the first row's date, in digits; empty if it has none
     * @param times of some rows, when read one way; none if a date is impossible that way
     * @param samples whether the rows are a waveform's, whose figures do not depend on its date
     * @throws Question if several ways do equally well
     */
    public static DateOrder of(
        Source source, String first, Function<DateOrder, double[]> times, boolean samples) {
      if (!isOpen(source, first)) {
        return source.options().has(Question.DATE_ORDER)
            ? valueOf(source.options().text(Question.DATE_ORDER).toUpperCase(Locale.ROOT))
            : DMY;
      }
      Map<DateOrder, DoubleSummaryStatistics> read = new EnumMap<>(DateOrder.class);
      Stream.of(values())
          .forEach(way -> read.put(way, Arrays.stream(times.apply(way)).summaryStatistics()));
      read.values().removeIf(all -> all.getCount() == 0);
      double least =
          read.values().stream().mapToDouble(all -> all.getMax() - all.getMin()).min().orElse(0);
      read.values().removeIf(all -> all.getMax() - all.getMin() > least + 1);
      Map<String, String> answers = new LinkedHashMap<>();
      read.forEach(
          (way, all) -> {
            String date = Trend.clock(all.getMin()).split(" ", -1)[0];
            if (!answers.containsValue(date)) {
              answers.put(way.name().toLowerCase(Locale.ROOT), date);
            }
          });
      // Wherever dates are written with dots, the day comes first.
      if (answers.size() > 1 && !first.contains(".")) {
        throw new Question(
            source,
            tr("the date {0} can be read in more than one way.", first),
            Question.DATE_ORDER,
            answers,
            samples);
      }
      return read.keySet().stream().findFirst().orElse(DMY);
    }

    /** Whether neither the option nor a year that comes first settles it. */
    public static boolean isOpen(Source source, String first) {
      return !source.options().has(Question.DATE_ORDER)
          && !first.isEmpty()
          && !first.matches("\\d{4}.*");
    }
  }

  private final Column column;
  private final Numbers numbers;
  private final boolean dated;

  /** Whole seconds are kept apart, since a double would lose the microseconds of a date. */
  private long origin = Long.MIN_VALUE;

  private long latest;
  private final DateOrder order;

  /** That of the first stamp, in seconds. Later ones are brought to it. */
  private long zone;

  public TimeStamps(Column column, Numbers numbers, Row first, DateOrder order) {
    this.order = order;
    this.column = column;
    this.numbers = numbers;
    dated = isDateTime(first.cell(column.index()));
    if (!dated && !column.unit().symbol().matches("s?")) {
      throw numbers.fault(
          first,
          column,
          tr("\"{0}\" is not a known unit of time. Use s, ms, µs or ns.", column.unit().symbol()));
    }
  }

  public boolean isDated() {
    return dated;
  }

  public static boolean isDateTime(String cell) {
    return cell.indexOf(':') > 0
        && (DATE_TIME.matcher(cell).matches()
            || DATE_TIME.matcher(DateText.inDigits(cell)).matches());
  }

  /** The clock's reading, in seconds, from which {@link #read} counts. */
  public double origin() {
    return dated ? (double) origin : 0;
  }

  public double read(Row row) {
    if (!dated) {
      return numbers.read(row, column);
    }
    Matcher parts = parts(row);
    int hour = Integer.parseInt(parts.group(4));
    if (parts.group(8) != null) {
      hour = hour % 12 + (parts.group(8).equalsIgnoreCase("pm") ? 12 : 0);
    }
    long second =
        3600L * hour
            + 60L * Integer.parseInt(parts.group(5))
            + (parts.group(6) == null ? 0 : Integer.parseInt(parts.group(6)));
    if (parts.group(1) != null) {
      second += DAY * epochDay(parts, row);
    } else if (origin != Long.MIN_VALUE && hour <= 24) {
      second += DAY * Math.round((double) (latest - second) / DAY);
    }
    if (parts.group(9) != null) {
      long stated =
          3600L * Integer.parseInt(parts.group(9))
              + (parts.group(9).startsWith("-") ? -60L : 60L) * Integer.parseInt(parts.group(10));
      zone = origin == Long.MIN_VALUE ? stated : zone;
      second += zone - stated;
    }
    origin = origin == Long.MIN_VALUE ? second : origin;
    latest = second;
    return (double) (second - origin)
        + (parts.group(7) == null ? 0 : Double.parseDouble("0." + parts.group(7)));
  }

  /** The size of the stamp's last digit, in seconds. */
  public double resolution(Row row) {
    if (!dated) {
      return numbers.resolution(row.cell(column.index())) * column.unit().factor();
    }
    String fraction = parts(row).group(7);
    return fraction == null ? 1 : Math.pow(10, -fraction.length());
  }

  private Matcher parts(Row row) {
    Matcher parts = DATE_TIME.matcher(row.cell(column.index()));
    if (!parts.matches() && !parts.reset(DateText.inDigits(row.cell(column.index()))).matches()) {
      throw notATime(row);
    }
    return parts;
  }

  /** In the given order unless that is impossible. */
  private long epochDay(Matcher parts, Row row) {
    int first = Integer.parseInt(parts.group(1));
    int second = Integer.parseInt(parts.group(2));
    int third = Integer.parseInt(parts.group(3));
    int year = year(third);
    try {
      if (parts.group(1).length() == 4 || order == DateOrder.YMD) {
        return LocalDate.of(year(first), second, third).toEpochDay();
      }
      return (second > 12 || (order == DateOrder.MDY && first <= 12)
              ? LocalDate.of(year, first, second)
              : LocalDate.of(year, second, first))
          .toEpochDay();
    } catch (DateTimeException e) {
      throw notATime(row);
    }
  }

  /** Thai computers count in the Buddhist era. */
  private static int year(int written) {
    return written < 100
        ? 2000 + written
        : written >= 2500 && written < 2700 ? written - BUDDHIST_ERA : written;
  }

  private BadInputException notATime(Row row) {
    return numbers.fault(
        row,
        column,
        tr("\"{0}\" is not a date and time.", Texts.excerpt(row.cell(column.index()))));
  }
}
