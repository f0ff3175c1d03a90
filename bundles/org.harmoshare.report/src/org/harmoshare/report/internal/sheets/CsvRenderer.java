package org.harmoshare.report.internal.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.harmoshare.base.files.CsvText;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.layout.Document;
import org.jspecify.annotations.Nullable;

/**
 * Writes a document as one table. The first column names the sheet, and a row leaves the columns of
 * other sheets empty.
 */
public final class CsvRenderer {
  private CsvRenderer() {}

  /** The stream stays open. */
  public static void write(Document document, OutputStream out) throws IOException {
    List<Sheet> sheets = Sheets.of(document);
    List<String> columns =
        sheets.stream()
            .flatMap(sheet -> sheet.headings().stream())
            .distinct()
            .sorted(Comparator.comparing(heading -> heading.equals("Text")))
            .toList();
    // Without the byte order mark, Excel would take UTF-8 for its own code page.
    out.write(("\ufeffTable," + CsvText.line(columns)).getBytes(UTF_8));
    for (Sheet sheet : sheets) {
      for (List<Cell> row : sheet.rows()) {
        List<@Nullable Object> cells =
            new ArrayList<>(Collections.nCopies(1 + columns.size(), null));
        cells.set(0, sheet.name());
        for (int i = 0; i < row.size(); i++) {
          cells.set(1 + columns.indexOf(sheet.headings().get(i)), row.get(i).value());
        }
        out.write(CsvText.line(cells).getBytes(UTF_8));
      }
    }
  }
}
