package org.harmoshare.importers.internal.sheets;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.importers.internal.table.Row;
import org.jspecify.annotations.Nullable;

/** One sheet of an XLSX workbook. */
final class SheetTable extends WorkbookSheet {

  private final boolean from1904;

  SheetTable(Path file, String sheet, boolean from1904) {
    super(file, sheet);
    this.from1904 = from1904;
  }

  /** The names of a workbook's sheets, in order. */
  static List<String> sheets(Path file) throws IOException {
    try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
      return workbook.getSheets().map(Sheet::getName).toList();
    } catch (RuntimeException e) {
      throw damaged(file.toString(), e);
    }
  }

  @Override
  public Rows open() throws IOException {
    ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
    Iterator<org.dhatim.fastexcel.reader.Row> rows;
    try {
      rows = workbook.findSheet(sheet).orElseThrow().openStream().iterator();
    } catch (IOException | RuntimeException e) {
      workbook.close();
      throw damaged(name(), e);
    }
    return new Rows() {
      private final CellText text = new CellText(from1904);

      @Override
      public @Nullable Row next() {
        try {
          while (rows.hasNext()) {
            Row row = row(rows.next(), text);
            if (row.width() > 0) {
              return row;
            }
          }
          return null;
        } catch (RuntimeException e) {
          throw damaged(name(), e);
        }
      }

      @Override
      public double fraction() {
        return 0;
      }

      @Override
      public void close() throws IOException {
        workbook.close();
      }
    };
  }

  private static Row row(org.dhatim.fastexcel.reader.Row row, CellText text) {
    List<String> cells = new ArrayList<>();
    BitSet typed = new BitSet();
    for (int column = 0; column < Math.min(row.getCellCount(), MOST_COLUMNS); column++) {
      Cell cell = row.getCell(column);
      if (cell == null || cell.getType() == CellType.EMPTY) {
        cells.add("");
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

  private static BadInputException damaged(String place, Exception cause) {
    return new BadInputException(place, tr("the workbook is damaged: {0}", Texts.describe(cause)));
  }
}
