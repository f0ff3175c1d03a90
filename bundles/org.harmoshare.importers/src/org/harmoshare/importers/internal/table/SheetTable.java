package org.harmoshare.importers.internal.table;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.jspecify.annotations.Nullable;

/** One sheet of an XLSX workbook. */
final class SheetTable implements Table {
  private final Path file;
  private final String sheet;

  SheetTable(Path file, String sheet) {
    this.file = file;
    this.sheet = sheet;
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
      private final Map<String, Boolean> dateFormats = new HashMap<>();

      @Override
      public @Nullable Row next() {
        try {
          while (rows.hasNext()) {
            Row row = row(rows.next(), dateFormats, workbook.isDate1904());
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

  @Override
  public String name() {
    return tr("{0}, sheet \"{1}\"", file, sheet);
  }

  @Override
  public String place(long line) {
    return tr("{0}, row {1}", name(), line);
  }

  @Override
  public Optional<Character> impliedDecimalMark() {
    return Optional.empty();
  }

  private static Row row(
      org.dhatim.fastexcel.reader.Row row, Map<String, Boolean> dateFormats, boolean from1904) {
    List<String> cells = new ArrayList<>();
    BitSet typed = new BitSet();
    for (int column = 0; column < Math.min(row.getCellCount(), MOST_COLUMNS); column++) {
      Cell cell = row.getCell(column);
      if (cell == null || cell.getType() == CellType.EMPTY) {
        cells.add("");
      } else if (cell.getValue() instanceof BigDecimal number) {
        boolean date =
            dateFormats.computeIfAbsent(
                Objects.requireNonNullElse(cell.getDataFormatString(), ""),
                SheetTable::isDateFormat);
        cells.add(
            date ? dateTime(number.doubleValue() + (from1904 ? 1462 : 0)) : number.toString());
        typed.set(column, !date);
      } else {
        cells.add(Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), "")));
      }
    }
    return new Row(row.getRowNum(), cells, typed);
  }

  private static boolean isDateFormat(String format) {
    return format
        .replaceAll("\"[^\"]*\"|\\\\.|\\[[^\\]]*]|(?i:general)", "")
        .matches("(?i).*(yy|dd|h:|:ss).*");
  }

  /** Unlike the library's conversion this keeps microseconds, which a time column needs. */
  private static String dateTime(double days) {
    LocalDateTime time =
        LocalDateTime.of(1899, 12, 30, 0, 0).plus(Math.round(days * 86_400e6), ChronoUnit.MICROS);
    return (days < 1 ? DateTimeFormatter.ISO_LOCAL_TIME : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
        .format(time);
  }

  private static BadInputException damaged(String place, Exception cause) {
    return new BadInputException(place, tr("the workbook is damaged: {0}", Texts.describe(cause)));
  }
}
