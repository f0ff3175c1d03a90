package org.harmoshare.report.internal.sheets;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.layout.Document;

/** Writes a document as a workbook, with numbers as numbers. */
public final class XlsxRenderer {
  private static final int WIDEST_COLUMN = 90;
  private static final int LONGEST_TEXT = 32_767;

  /**
   * Below this, three decimals would show too little of a number, such as a capacitance in farads.
   */
  private static final double SMALL = 0.01;

  private XlsxRenderer() {}

  /** The stream stays open. */
  public static void write(Document document, OutputStream out) throws IOException {
    Workbook book = new Workbook(out, "HarmoShare", "1.0");
    for (Sheet sheet : Sheets.of(document)) {
      Worksheet page = book.newWorksheet(sheet.name());
      page.freezePane(0, 1);
      for (int column = 0; column < sheet.headings().size(); column++) {
        page.value(0, column, sheet.headings().get(column));
        page.style(0, column).bold().fillColor("E8EDF2").set();
        int width = Math.max(10, sheet.headings().get(column).length());
        for (int row = 0; row < sheet.rows().size(); row++) {
          boolean prose = column == sheet.headings().size() - 1 && column < 2;
          width =
              Math.max(
                  width, cell(page, row + 1, column, sheet.rows().get(row).get(column), prose));
        }
        page.width(column, Math.min(WIDEST_COLUMN, width + 2));
      }
    }
    book.finish();
  }

  /** Returns its width in characters. Text is stored as a string, which no spreadsheet runs. */
  private static int cell(Worksheet page, int row, int column, Cell cell, boolean wraps) {
    StyleSetter style = page.style(row, column);
    int width = 0;
    if (cell.value() instanceof String text) {
      page.value(row, column, text.substring(0, Math.min(LONGEST_TEXT, text.length())));
      style.wrapText(wraps && text.length() > WIDEST_COLUMN);
      width = text.length();
    } else if (cell.value() instanceof Number number) {
      page.value(row, column, number);
      style.format(format(number));
      width = number instanceof BigDecimal ? 15 : 0;
    }
    switch (cell.emphasis()) {
      case PLAIN -> style.set();
      case STRONG -> style.bold().set();
      case ALERT -> style.fontColor("C01C1C").set();
    }
    return width;
  }

  private static String format(Number number) {
    if (number instanceof Integer || number instanceof Long) {
      return "0";
    }
    if (number instanceof BigDecimal) {
      return "#,##0.00";
    }
    double size = Math.abs(number.doubleValue());
    return size > 0 && size < SMALL ? "0.000E+00" : "0.000";
  }
}
