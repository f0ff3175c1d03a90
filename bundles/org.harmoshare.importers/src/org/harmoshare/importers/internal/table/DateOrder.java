package org.harmoshare.importers.internal.table;

import static org.harmoshare.base.Texts.tr;

import java.time.LocalDate;
import java.time.chrono.Chronology;
import java.time.chrono.IsoChronology;
import java.time.chrono.ThaiBuddhistChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.recording.Question;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.Trend;

/** In which order a date has its day, month and year. */
public enum DateOrder {
  DMY("uuuu-M-d", "d-M-[uuuu][uu]", "M-d-[uuuu][uu]"),
  MDY("uuuu-M-d", "M-d-[uuuu][uu]", "d-M-[uuuu][uu]"),
  YMD("[uuuu][uu]-M-d");

  /** Thai computers count in the Buddhist era, in which 2026 is 2569. */
  private static final Pattern BUDDHIST_YEAR = Pattern.compile("2[56]\\d\\d");

  /** A later format serves only a date that the earlier ones cannot read, such as 3/25/2026. */
  @SuppressWarnings("ImmutableEnumChecker")
  private final List<DateTimeFormatter> formats;

  DateOrder(String... patterns) {
    formats =
        Stream.of(patterns)
            .map(pattern -> DateTimeFormatter.ofPattern(pattern, Locale.ROOT))
            .map(format -> format.withResolverStyle(ResolverStyle.STRICT))
            .toList();
  }

  /** A date in digits, parted by dashes, slashes or dots. Nothing if it is impossible. */
  Optional<LocalDate> parse(String date) {
    Chronology calendar =
        BUDDHIST_YEAR.matcher(date).find()
            ? ThaiBuddhistChronology.INSTANCE
            : IsoChronology.INSTANCE;
    for (DateTimeFormatter format : formats) {
      try {
        return Optional.of(
            format.withChronology(calendar).parse(date.replaceAll("[/.]", "-"), LocalDate::from));
      } catch (DateTimeParseException e) {
        // The next format may fit.
      }
    }
    return Optional.empty();
  }

  /**
   * As the option says, or else whichever makes the rows span least time.
   *
   * @param first the first row's date, in digits; empty if it has none
   * @param times of some rows, when read one way; it refuses a date that is impossible that way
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
    for (DateOrder way : values()) {
      try {
        read.put(way, Arrays.stream(times.apply(way)).summaryStatistics());
      } catch (BadInputException e) {
        // The dates are not written that way.
      }
    }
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
