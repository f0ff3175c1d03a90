package org.harmoshare.importers.internal.trend;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes rows of text as a workbook, with numbers as numbers. */
public final class Workbooks {
  private Workbooks() {}

  /** XLS or XLSX, by the file's ending. */
  public static Path write(Path file, List<List<String>> rows) throws IOException {
    return write(file, Map.of("Sheet1", rows));
  }

  public static Path write(Path file, Map<String, List<List<String>>> sheets) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      if (file.toString().endsWith(".xls")) {
        old(sheets, out);
      } else {
        current(sheets, out);
      }
    }
    return file;
  }

  public static List<List<String>> rows(String csv) {
    return csv.lines().map(line -> List.of(line.split(",", -1))).toList();
  }

  private static void current(Map<String, List<List<String>>> sheets, OutputStream out)
      throws IOException {
    try (Workbook book = new Workbook(out, "test", "1.0")) {
      for (String name : new TreeSet<>(sheets.keySet())) {
        Worksheet sheet = book.newWorksheet(name);
        List<List<String>> rows = sheets.get(name);
        for (int r = 0; r < rows.size(); r++) {
          for (int c = 0; c < rows.get(r).size(); c++) {
            String cell = rows.get(r).get(c);
            if (isNumber(cell)) {
              sheet.value(r, c, number(cell));
            } else if (!cell.isEmpty()) {
              sheet.value(r, c, cell);
            }
          }
        }
      }
    }
  }

  private static void old(Map<String, List<List<String>>> sheets, OutputStream out)
      throws IOException {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      for (String name : new TreeSet<>(sheets.keySet())) {
        var sheet = book.createSheet(name);
        for (List<String> cells : sheets.get(name)) {
          var row = sheet.createRow(sheet.getPhysicalNumberOfRows());
          for (int c = 0; c < cells.size(); c++) {
            if (isNumber(cells.get(c))) {
              row.createCell(c).setCellValue(number(cells.get(c)));
            } else {
              row.createCell(c).setCellValue(cells.get(c));
            }
          }
        }
      }
      book.write(out);
    }
  }

  private static boolean isNumber(String cell) {
    return cell.matches("-?\\d+([.,]\\d+)?([eE][-+]?\\d+)?");
  }

  private static double number(String cell) {
    return Double.parseDouble(cell.replace(',', '.'));
  }
}
