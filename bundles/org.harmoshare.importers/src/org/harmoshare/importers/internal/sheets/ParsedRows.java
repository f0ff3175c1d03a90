package org.harmoshare.importers.internal.sheets;

import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.Table;
import org.harmoshare.importers.internal.text.ParsedCells;
import org.harmoshare.importers.internal.text.ParsedLines;
import org.jspecify.annotations.Nullable;

/** The rows of a long text whose cells are parted on all cores. */
final class ParsedRows implements Table.Rows {
  private final Table table;
  private final ParsedLines parts;
  private final long size;
  private Iterator<ParsedCells> lines = Collections.emptyIterator();
  private long line;
  private long offset;

  /** Takes over where the text is not plain. */
  private Table.@Nullable Rows general;

  ParsedRows(Table table, ParsedLines parts, long size) {
    this.table = table;
    this.parts = parts;
    this.size = size;
  }

  @Override
  public @Nullable Row next() throws IOException {
    while (general == null) {
      if (lines.hasNext()) {
        Row row = Row.ofText(++line, lines.next());
        if (TextTable.isFilled(row)) {
          return row;
        }
      } else if (parts.hasNext()) {
        ParsedLines.Part part = parts.next();
        lines = part.lines().iterator();
        line = part.span().line();
        offset = part.span().from();
        general = part.lines().isEmpty() ? table.open(part.span()) : null;
      } else {
        return null;
      }
    }
    return general.next();
  }

  @Override
  public double fraction() {
    return general == null ? (double) offset / size : general.fraction();
  }

  @Override
  public void close() throws IOException {
    parts.close();
    if (general != null) {
      general.close();
    }
  }
}
