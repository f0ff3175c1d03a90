package org.harmoshare.core.internal.metering;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The times at which a bank is on, as a user writes them. */
public record BankTimes(List<Span> spans) {
  public static final double DAY = 86_400;

  private static final List<String> DAYS =
      List.of(
          "mon", "tue", "wed", "thu", "fri", "sat", "sun", "seg", "ter", "qua", "qui", "sex", "sáb",
          "dom");
  private static final String TIME = "([01]?\\d|2[0-4])[:h]([0-5]\\d)";
  private static final String TO = "\\s*[-–/]\\s*";
  private static final Pattern DAILY =
      Pattern.compile("(?:(\\p{L}{3})(?:" + TO + "(\\p{L}{3}))?\\s+)?" + TIME + TO + TIME);
  private static final String DATED = "(\\d{4}-\\d\\d-\\d\\d)[ t]" + TIME;
  private static final Pattern ONCE = Pattern.compile(DATED + TO + DATED);

  /** In seconds from 1970. */
  public record Span(double from, double to) {}

  /** Those that touch the period between two times; nothing if the text is no list of times. */
  public static Optional<BankTimes> parse(String text, double from, double to) {
    List<Span> spans = new ArrayList<>();
    for (String item : text.toLowerCase(Locale.ROOT).strip().split("\\s*[;,]\\s*")) {
      Matcher daily = DAILY.matcher(item);
      Matcher once = ONCE.matcher(item);
      try {
        if (once.matches()) {
          spans.add(new Span(dated(once, 1), dated(once, 4)));
        } else if (!daily.matches() || !addDaily(daily, from, to, spans)) {
          return Optional.empty();
        }
      } catch (DateTimeException e) {
        return Optional.empty();
      }
    }
    return Optional.of(new BankTimes(spans));
  }

  /** A time of day to the nearest five minutes, such as 07:00. */
  public static String clock(double seconds) {
    long minutes = Math.floorMod(5 * Math.round(seconds / 300), 24 * 60);
    return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
  }

  public boolean isOn(double time) {
    return spans.stream().anyMatch(span -> span.from() <= time && time < span.to());
  }

  private static boolean addDaily(Matcher daily, double from, double to, List<Span> spans) {
    int first = daily.group(1) == null ? 0 : DAYS.indexOf(daily.group(1));
    int last =
        daily.group(1) == null ? 6 : daily.group(2) == null ? first : DAYS.indexOf(daily.group(2));
    double on = seconds(daily, 3);
    double off = seconds(daily, 5);
    for (long day = (long) Math.floor(from / DAY) - 1; day <= to / DAY; day++) {
      int weekday = LocalDate.ofEpochDay(day).getDayOfWeek().ordinal();
      if (Math.floorMod(weekday - first, 7) <= Math.floorMod(last - first, 7)) {
        spans.add(new Span(day * DAY + on, day * DAY + off + (off > on ? 0 : DAY)));
      }
    }
    return first >= 0 && last >= 0;
  }

  private static double dated(Matcher parts, int group) {
    return LocalDate.parse(parts.group(group)).toEpochDay() * DAY + seconds(parts, group + 1);
  }

  private static double seconds(Matcher parts, int group) {
    return 3600.0 * Integer.parseInt(parts.group(group))
        + 60 * Integer.parseInt(parts.group(group + 1));
  }
}
