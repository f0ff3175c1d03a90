package org.harmoshare.importers.internal.workbooks;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** One sheet of an XLSX workbook. */
public final class SheetTable extends WorkbookSheet {

  private final Source source;
  private final XlsxFile book;

  /** The columns of which it has been said that they lack results. */
  private final BitSet uncalculated = new BitSet();

  private SheetTable(Source source, XlsxFile book, String sheet) {
    super(source.file(), sheet);
    this.source = source;
    this.book = book;
  }

  /** A workbook's sheets by their names, in order. */
  public static Map<String, Table> sheets(Source source) throws IOException {
    XlsxFile book = new XlsxFile(source);
    Map<String, Table> sheets = new LinkedHashMap<>();
    try (ReadableWorkbook workbook = book.open()) {
      for (Sheet sheet : workbook.getSheets().toList()) {
        sheets.put(sheet.getName(), new SheetTable(source, book, sheet.getName()));
      }
    } catch (RuntimeException e) {
      throw damaged(source.file().toString(), e);
    }
    return sheets;
  }

  @Override
  public Rows open() throws IOException {
    ReadableWorkbook workbook = book.open();
    CellText text = new CellText(book.countsFrom1904());
    Iterator<Row> rows;
    try {
      Sheet found = workbook.findSheet(sheet).orElseThrow();
      rows =
          found.openStream().map(row -> row(row, text)).filter(row -> row.width() > 0).iterator();
    } catch (IOException | RuntimeException e) {
      workbook.close();
      throw damaged(name(), e);
    }
    return new Rows() {

      @Override
      public @Nullable Row next() {
        try {
          return rows.hasNext() ? rows.next() : null;
        } catch (BadInputException e) {
          throw e;
        } catch (RuntimeException e) {
          throw damaged(name(), e);
        }
      }

      @Override
      public void close() throws IOException {
        workbook.close();
      }
    };
  }

  private Row row(org.dhatim.fastexcel.reader.Row row, CellText text) {
    List<String> cells = new ArrayList<>();
    BitSet typed = new BitSet();
    for (int column = 0; column < row.getCellCount(); column++) {
      Cell cell = row.getCell(column);
      if (cell == null || cell.getType() == CellType.EMPTY) {
        cells.add("");
      } else if (column >= MOST_COLUMNS) {
        throw new BadInputException(
            place(row.getRowNum()), tr("a table may have at most {0} columns.", MOST_COLUMNS));
      } else if (cell.getFormula() != null && cell.getValue() == null) {
        cells.add("");
        warnOfFormula(cell);
      } else if (cell.getValue() instanceof BigDecimal number) {
        CellText.Style style =
            text.style(
                Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                Objects.requireNonNullElse(cell.getDataFormatString(), ""));
        cells.add(text.text(number, style));
        typed.set(column, CellText.isNumber(style));
      } else {
        cells.add(Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), "")));
      }
    }
    return new Row(row.getRowNum(), cells, typed);
  }

  private void warnOfFormula(Cell cell) {
    if (!uncalculated.get(cell.getColumnIndex()) && uncalculated.cardinality() < 3) {
      uncalculated.set(cell.getColumnIndex());
      source.warn(
          tr(
              "on sheet \"{0}\", cell {1} holds a formula with no stored result, and such cells are read as empty. Open the workbook in a spreadsheet and save it again.",
              sheet, cell.getAddress()));
    }
  }

  private static BadInputException damaged(String place, Exception cause) {
    return new BadInputException(place, tr("the workbook is damaged: {0}", Texts.describe(cause)));
  }
}
