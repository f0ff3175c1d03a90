package org.harmoshare.base.files;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.StringWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes CSV that a spreadsheet can open safely. */
public final class CsvText {
  /** A spreadsheet in another language parts the cells at these, and might then find a formula. */
  private static final QuoteStrategy OTHER_SEPARATORS =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String value) {
          return value.contains(";") || value.contains("\t");
        }
      };

  private CsvText() {}

  /**
   * One line, with its ending. Numbers have a decimal point in any language, null is an empty cell,
   * and text that a spreadsheet would run as a formula gets an apostrophe in front.
   */
  public static String line(List<? extends @Nullable Object> cells) {
    StringWriter line = new StringWriter();
    CsvWriter.builder()
        .lineDelimiter(LineDelimiter.LF)
        .quoteStrategy(OTHER_SEPARATORS)
        .bufferSize(0)
        .build(line)
        .writeRecord(cells.stream().map(CsvText::cell).toList());
    return line.toString();
  }

  /** Text that a spreadsheet will not run as a formula. */
  public static String inert(String text) {
    return text.matches("(?s)\\s*[=+\\-@].*|[\t\r].*") ? "'" + text : text;
  }

  private static String cell(@Nullable Object value) {
    if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
      return "";
    }
    return value instanceof Number ? value.toString() : inert(value.toString());
  }
}
