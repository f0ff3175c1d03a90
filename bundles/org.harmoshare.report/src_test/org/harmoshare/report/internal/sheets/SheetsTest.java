package org.harmoshare.report.internal.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.harmoshare.report.SampleDocument;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;
import org.junit.jupiter.api.Test;

class SheetsTest {
  private static XSSFWorkbook workbook(Block... more) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    XlsxRenderer.write(SampleDocument.of(null, more), out);
    return new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray()));
  }

  @Test
  void aSheetHasWholeNumbersBothEndsOfAnIntervalAndNoRowTwice() throws IOException {
    XSSFSheet bill = workbook().getSheet("Bill");
    assertEquals(2, bill.getLastRowNum());
    assertEquals(
        List.of("Party", "Amount", "Low", "High", "Currency"),
        IntStream.range(0, 5)
            .mapToObj(c -> bill.getRow(0).getCell(c).getStringCellValue())
            .toList());
    assertEquals(
        List.of(12.345, 11.0, 14.0),
        IntStream.range(1, 4)
            .mapToObj(c -> bill.getRow(1).getCell(c).getNumericCellValue())
            .toList());
    assertEquals(
        org.apache.poi.ss.usermodel.CellType.STRING, bill.getRow(2).getCell(0).getCellType());
  }

  @Test
  void tablesShareASheetOnlyIfTheirColumnsAreTheSame() throws IOException {
    Table same =
        new Table(
            "Bill",
            "Another",
            SampleDocument.BILL.columns(),
            SampleDocument.BILL.rows().subList(0, 1));
    XSSFWorkbook book =
        workbook(same, Table.named("BILL", "").labels("Other").row(Cell.of("x")).build());
    assertEquals(
        List.of("Finding", "Bill", "a b  a name that is far too lon", "BILL 2", "Notes"),
        IntStream.range(0, book.getNumberOfSheets()).mapToObj(book::getSheetName).toList());
    assertEquals(3, book.getSheet("Bill").getLastRowNum());
  }

  @Test
  void theCsvKeepsTwoColumnsWithOneHeadingApartAndRunsNoFormula() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CsvRenderer.write(
        SampleDocument.of(
            null,
            Table.named("Twice", "")
                .values("THD", "THD")
                .row(Cell.fixed(1.5, 0), Cell.fixed(2.5, 0))
                .build()),
        out);
    String csv = out.toString(UTF_8);
    assertTrue(
        csv.contains("THD,THD 2") && csv.contains(",1.5,2.5,") && csv.contains("Bill,'=1+1"), csv);
  }
}
