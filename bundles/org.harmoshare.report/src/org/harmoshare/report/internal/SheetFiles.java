package org.harmoshare.report.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.harmoshare.base.CsvText;
import org.jspecify.annotations.Nullable;

/** Sheets as a workbook, or as one CSV table. */
public final class SheetFiles {
  private static final int WIDEST_COLUMN = 90;
  private static final int LONGEST_TEXT = 32_767;

  private SheetFiles() {}

  public static void workbook(List<Sheets.Sheet> sheets, OutputStream out) throws IOException {
    Workbook book = new Workbook(out, "HarmoShare", "1.0");
    for (Sheets.Sheet sheet : sheets) {
      Worksheet page = book.newWorksheet(sheet.name());
      page.freezePane(0, 1);
      for (int column = 0; column < sheet.headings().size(); column++) {
        page.value(0, column, sheet.headings().get(column));
        page.style(0, column).bold().fillColor("E8EDF2").set();
        int width = Math.max(10, sheet.headings().get(column).length());
        for (int row = 0; row < sheet.rows().size(); row++) {
          width = Math.max(width, cell(page, row + 1, column, sheet.rows().get(row).get(column)));
        }
        page.width(column, Math.min(WIDEST_COLUMN, width + 2));
      }
    }
    book.finish();
  }

  /** Returns its width in characters. Text is stored as a string, which no spreadsheet runs. */
  private static int cell(Worksheet page, int row, int column, @Nullable Object value) {
    if (value instanceof String text) {
      page.value(row, column, text.substring(0, Math.min(LONGEST_TEXT, text.length())));
      if (text.length() > WIDEST_COLUMN && column == 0) {
        page.style(row, column).wrapText(true).set();
      }
      return text.length();
    }
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      page.value(row, column, number);
      page.style(row, column)
          .format(
              number instanceof Integer ? "0" : number instanceof BigDecimal ? "#,##0.00" : "0.000")
          .set();
    }
    return value instanceof BigDecimal ? 15 : 0;
  }

  /** The first column names the sheet, and a row leaves the columns of other sheets empty. */
  public static void csv(List<Sheets.Sheet> sheets, OutputStream out) throws IOException {
    List<String> columns =
        Stream.concat(
                Stream.of("Table"),
                sheets.stream()
                    .flatMap(sheet -> sheet.headings().stream())
                    .distinct()
                    .sorted(Comparator.comparing(heading -> heading.equals("Text"))))
            .toList();
    // Without the byte order mark, Excel would take UTF-8 for its own code page.
    out.write(("\ufeff" + CsvText.line(columns)).getBytes(UTF_8));
    for (Sheets.Sheet sheet : sheets) {
      for (List<@Nullable Object> row : sheet.rows()) {
        List<@Nullable Object> cells = new ArrayList<>(Collections.nCopies(columns.size(), null));
        cells.set(0, sheet.name());
        for (int i = 0; i < row.size(); i++) {
          cells.set(columns.indexOf(sheet.headings().get(i)), row.get(i));
        }
        out.write(CsvText.line(cells).getBytes(UTF_8));
      }
    }
  }
}
