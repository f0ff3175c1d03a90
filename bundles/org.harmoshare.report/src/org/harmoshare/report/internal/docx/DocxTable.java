package org.harmoshare.report.internal.docx;

import java.util.List;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.TableWidthType;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.layout.TablePart;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;

/** One part of a table as a table of Word, which repeats its headings on each page. */
record DocxTable(Styles styles, Table.Grid grid, TablePart part) {
  /** A table of up to so many rows is kept on one page. */
  private static final int SHORT = 8;

  /** In points, on each side of a cell, as the style of tables has it. */
  private static final double MARGIN = 3.5;

  /** Widths of characters, over the font's size. They are close to Arial's. */
  private static final double NARROW = 0.3;

  private static final double USUAL = 0.56;
  private static final double WIDE = 0.78;

  /** The reader's font is not known here, so widths are estimated. */
  static List<TablePart> parts(Table.Grid grid, double room) {
    return TablePart.onPaper(
        grid,
        (text, bold) ->
            (bold ? 1.05 : 1) * text.lines().mapToDouble(DocxTable::width).max().orElse(0)
                - 2 * (TablePart.PAD - MARGIN),
        room);
  }

  private static double width(String line) {
    return TablePart.FONT_SIZE * line.chars().mapToDouble(DocxTable::width).sum();
  }

  private static double width(int character) {
    if (" .,:;()[]-/fijlrtI".indexOf(character) >= 0) {
      return NARROW;
    }
    return Character.isUpperCase(character) || "mw%∠".indexOf(character) >= 0 ? WIDE : USUAL;
  }

  void addTo(XWPFDocument document) {
    XWPFTable table = document.createTable(1 + grid.rows().size(), part.columns().size());
    CTTblPr properties = table.getCTTbl().getTblPr();
    properties.unsetTblBorders();
    table.setStyleID(styles.id(Style.TABLE));
    table.setWidthType(TableWidthType.DXA);
    table.setWidth(Runs.twips(part.width()).intValue());
    properties.addNewTblLayout().setType(STTblLayoutType.FIXED);
    properties.addNewTblLook().setFirstRow(true);
    CTTblGrid columns = CTTblGrid.Factory.newInstance();
    part.widths().forEach(width -> columns.addNewGridCol().setW(Runs.twips(width)));
    table.getCTTbl().setTblGrid(columns);
    List<XWPFTableRow> rows = table.getRows();
    rows.get(0).setRepeatHeader(true);
    fill(rows.get(0), grid.headings().stream().map(Cell::of).toList(), true);
    for (int r = 1; r < rows.size(); r++) {
      fill(
          rows.get(r),
          grid.rows().get(r - 1),
          r < rows.size() - 1 && (r == 1 || rows.size() <= SHORT));
    }
  }

  private void fill(XWPFTableRow row, List<Cell> cells, boolean keptWithNext) {
    row.setCantSplitRow(true);
    for (int i = 0; i < part.columns().size(); i++) {
      int column = part.columns().get(i);
      XWPFTableCell place = row.getCell(i);
      place.setWidth(Runs.twips(part.widths().get(i)).toString());
      XWPFParagraph paragraph = place.getParagraphs().get(0);
      paragraph.setStyle(styles.id(Style.CELL));
      if (keptWithNext) {
        paragraph.setKeepNext(true);
      }
      if (column >= grid.labels()) {
        paragraph.setAlignment(ParagraphAlignment.RIGHT);
      }
      XWPFRun run = Runs.text(paragraph, cells.get(column).text());
      switch (cells.get(column).emphasis()) {
        case PLAIN -> {}
        case STRONG -> run.setBold(true);
        case ALERT -> run.setColor("C01C1C");
      }
    }
  }
}
