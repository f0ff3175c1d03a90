package org.harmoshare.importers.internal.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harmoshare.importers.internal.Names;

/** Rewrites the dates and times that meters and spreadsheets print in one form of digits. */
public final class DateText {
  /**
   * How the months' names start in five languages, with a group for each month. Java's own names
   * would not do, since they lack what Windows writes, such as "Mrz".
   */
  private static final Pattern MONTHS =
      Pattern.compile(
          "(?:(jan|ene)|(fe[bv])|(mae?r|mrz)|(a[pbv]r)|(ma[yi])|(jui?n)|(jui?l)|(aug|ago|aou)|(se[pt])|(o[cku]t)|(nov)|(d[ei][cz]))[a-z]*");

  private static final Pattern DAY_FIRST =
      Pattern.compile(
          "(\\d{1,2})\\.?[-/ ]?(?:de )?([a-z]{3,10})\\.?[-/ ]?(?:de )?(\\d{4}|\\d{2})(?!\\d)");
  private static final Pattern MONTH_FIRST =
      Pattern.compile("([a-z]{3,10})\\.?[-/ ](\\d{1,2}),?[-/ ](\\d{4})");
  private static final Pattern DATE =
      Pattern.compile("\\d{1,4}([-/.])\\d{1,2}\\1(?:\\d{1,2}|\\d{4})(?!\\d)");
  private static final int LONGEST = 60;

  /** In turn: a weekday, a date with no marks, a dash before the time, a.m., and fractions. */
  private static final List<Rewrite> REWRITES =
      List.of(
          new Rewrite("^[a-z]{2,10}\\.?,? (?=\\d+[-/.]\\d)", ""),
          new Rewrite("^((?:19|20)\\d\\d)([01]\\d)([0-3]\\d)(?=[t _]\\d+:)", "$1-$2-$3"),
          new Rewrite("(?<=\\d) - (?=\\d+:)", " "),
          new Rewrite("([ap])\\. ?m\\.", "$1m"),
          new Rewrite(" ?([ap]m)([.,]\\d+)", "$2 $1"),
          new Rewrite("(:\\d\\d:\\d\\d):(\\d{3})$", "$1.$2"));

  private record Rewrite(Pattern from, String to) {
    Rewrite(String from, String to) {
      this(Pattern.compile(from), to);
    }
  }

  private DateText() {}

  /** The date that a cell starts with, in digits; empty if it has none. */
  public static String date(String cell) {
    Matcher date = DATE.matcher(inDigits(cell));
    return date.lookingAt() ? date.group() : "";
  }

  static String inDigits(String cell) {
    if (cell.length() > LONGEST) {
      return cell;
    }
    String text = Names.plain(cell.replace('\u202f', ' '));
    Matcher day = DAY_FIRST.matcher(text);
    Matcher month = MONTH_FIRST.matcher(text);
    if (day.find() && month(day.group(2)) > 0) {
      text = iso(day.group(3), day.group(2), day.group(1)) + text.substring(day.end());
    } else if (month.find() && month(month.group(1)) > 0) {
      text = iso(month.group(3), month.group(1), month.group(2)) + text.substring(month.end());
    }
    for (Rewrite rewrite : REWRITES) {
      text = rewrite.from().matcher(text).replaceFirst(rewrite.to());
    }
    return text;
  }

  private static String iso(String year, String month, String day) {
    return (year.length() == 2 ? "20" : "") + year + "-" + month(month) + "-" + day;
  }

  /** From 1; 0 if the word names none. */
  private static int month(String word) {
    Matcher name = MONTHS.matcher(word);
    return name.matches()
        ? IntStream.rangeClosed(1, 12).filter(month -> name.group(month) != null).sum()
        : 0;
  }
}
