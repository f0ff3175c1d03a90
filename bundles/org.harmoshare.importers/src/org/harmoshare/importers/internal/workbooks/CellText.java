package org.harmoshare.importers.internal.workbooks;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;

/**
 * A spreadsheet's number as its format shows it: a date, a time, a percentage, or the number
 * itself.
 */
final class CellText {
  /** From the days of a workbook that counts from 1904 to those of the usual kind. */
  private static final int DAYS_1904 = 1462;

  private static final double LAST_DAY = 2_958_465;

  /** In days. A later one is a date, whatever its format. */
  private static final double LONGEST_ELAPSED = 400;

  /** What a format makes of a number. */
  enum Style {
    NUMBER,
    PERCENT,
    /** A percent sign is written after the number, which is not scaled. */
    SIGNED_PERCENT,
    DATE,
    TIME,
    /** A time whose hours count on past 24. */
    ELAPSED
  }

  private final boolean from1904;
  private final Map<String, Style> styles = new HashMap<>();

  CellText(boolean from1904) {
    this.from1904 = from1904;
  }

  /** A built-in format may come as its number alone, as ECMA-376 lists them. */
  Style style(int id, String format) {
    if (!format.isEmpty()) {
      return styles.computeIfAbsent(format, CellText::style);
    }
    return switch (id) {
      case 9, 10 -> Style.PERCENT;
      case 18, 19, 20, 21, 45, 47 -> Style.TIME;
      case 46 -> Style.ELAPSED;
      default -> (id >= 14 && id <= 22) || (id >= 27 && id <= 36) ? Style.DATE : Style.NUMBER;
    };
  }

  static boolean isNumber(Style style) {
    return style == Style.NUMBER || style == Style.PERCENT || style == Style.SIGNED_PERCENT;
  }

  /** Unlike the libraries' conversions this keeps microseconds, which a time column needs. */
  String text(BigDecimal number, Style style) {
    double days = number.doubleValue();
    if (isNumber(style) || days < 0 || days > LAST_DAY) {
      return switch (style) {
        case PERCENT -> number.scaleByPowerOfTen(2) + "%";
        case SIGNED_PERCENT -> number + "%";
        default -> number.toString();
      };
    }
    if (style == Style.ELAPSED && days >= 1 && days < LONGEST_ELAPSED) {
      Duration elapsed = Duration.of(Math.round(days * 86_400e6), ChronoUnit.MICROS);
      return elapsed.toHours()
          + DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.MIDNIGHT.plus(elapsed)).substring(2);
    }
    boolean ofDay = days < 1 || (style == Style.TIME && days == 1);
    LocalDateTime time =
        LocalDateTime.of(1899, 12, 30, 0, 0)
            .plusDays(from1904 ? DAYS_1904 : 0)
            .plus(Math.round(days * 86_400e6), ChronoUnit.MICROS);
    if (!ofDay) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
    }
    boolean endOfDay = time.toLocalTime().equals(LocalTime.MIDNIGHT) && days > 0.5;
    return endOfDay ? "24:00:00" : DateTimeFormatter.ISO_LOCAL_TIME.format(time);
  }

  private static Style style(String format) {
    // After _ and * a character only gives a width, or fills one.
    String shown = format.replaceAll("(\"[^\"]*\"|\\\\.)|[_*].", "$1");
    String bare = shown.replaceAll("\"[^\"]*\"|\\\\.|\\[[^\\]]*]|(?i:general)", "");
    if (shown.matches("(?i).*\\[(h+|m+|s+)].*")) {
      return Style.ELAPSED;
    }
    if (bare.matches("(?i).*(yy|dd|d[-/.]m|m[-/.]d).*")) {
      return Style.DATE;
    }
    if (bare.matches("(?i).*(h:|:ss|:mm|h\\W?m|m\\W?s).*")) {
      return Style.TIME;
    }
    if (bare.contains("%")) {
      return Style.PERCENT;
    }
    return shown.replaceAll("\\[[^\\]]*]", "").contains("%") ? Style.SIGNED_PERCENT : Style.NUMBER;
  }
}
