package org.harmoshare.importers.internal.workbooks;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import org.harmoshare.importers.internal.table.Table;

/** A table that is one sheet of a workbook, in either format. */
abstract class WorkbookSheet implements Table {
  final Path file;
  final String sheet;

  WorkbookSheet(Path file, String sheet) {
    this.file = file;
    this.sheet = sheet;
  }

  @Override
  public String name() {
    return tr("{0}, sheet \"{1}\"", file, sheet);
  }

  @Override
  public String place(long line) {
    return tr("{0}, row {1}", name(), line);
  }
}
