package org.harmoshare.importers.internal.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmoshare.importers.internal.text.LongText;
import org.harmoshare.importers.internal.text.Span;
import org.jspecify.annotations.Nullable;

/** Rows of cells that can be read again and again, from text or from a sheet. */
public interface Table {
  /** The most columns that a table may have. */
  int MOST_COLUMNS = 4096;

  /** One pass over the rows that are not blank. */
  interface Rows extends Closeable {
    @Nullable Row next() throws IOException;

    /** How much of the table has been read, from 0 to 1; 0 if that is not known. */
    double fraction();
  }

  Rows open() throws IOException;

  /**
   * The rows from that line on, or all of them. Numbers with that decimal mark may have been parsed
   * ahead.
   */
  default Rows open(long line, char mark) throws IOException {
    return open();
  }

  /** The rows of a span of its {@link #longText}. */
  default Rows open(Span span) throws IOException {
    return open();
  }

  /** Its bytes, if it is long and they can be parsed as they are. */
  default Optional<LongText> longText() throws IOException {
    return Optional.empty();
  }

  /** Roughly how many lines it has; 0 if that cannot be told quickly. */
  default long lines() throws IOException {
    return 0;
  }

  /** The file, and the sheet if there is one. */
  String name();

  /** The file and a line or row of it, for messages. */
  String place(long line);

  /** The mark that the file's separator implies, if any. */
  Optional<Character> impliedDecimalMark();

  /** The first rows, from which the layout is told. */
  default List<Row> head(int count) throws IOException {
    List<Row> head = new ArrayList<>();
    long cells = 0;
    try (Rows rows = open()) {
      for (Row row = rows.next();
          row != null && head.size() < count && cells < 500_000;
          row = rows.next()) {
        head.add(row);
        cells += row.cells().size();
      }
    }
    return head;
  }
}
