package org.harmoshare.base;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes CSV that a spreadsheet can open safely. */
public final class CsvText {
  private CsvText() {}

  /**
   * One line, with its ending. Numbers have a decimal point in any language, null is an empty cell,
   * and text that a spreadsheet would run as a formula gets an apostrophe in front.
   */
  public static String line(List<? extends @Nullable Object> cells) {
    return cells.stream().map(CsvText::cell).collect(Collectors.joining(",", "", "\n"));
  }

  /** Text that a spreadsheet will not run as a formula. */
  public static String inert(String text) {
    return text.matches("(?s)\\s*[=+\\-@].*|[\t\r].*") ? "'" + text : text;
  }

  private static String cell(@Nullable Object value) {
    if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
      return "";
    }
    String text = value.toString();
    if (value instanceof Number) {
      return text;
    }
    String safe = inert(text);
    return safe.matches("(?s).*[\",;\t\r\n].*") ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
