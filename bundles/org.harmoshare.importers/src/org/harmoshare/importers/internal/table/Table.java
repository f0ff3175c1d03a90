package org.harmoshare.importers.internal.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Rows of cells that can be read again and again, from text or from a sheet. */
public interface Table {
  /** The most columns that a table may have. */
  int MOST_COLUMNS = 4096;

  /** One pass over the rows that are not blank. */
  interface Rows extends Closeable {
    @Nullable Row next() throws IOException;

    /** How much of the table has been read, from 0 to 1; 0 if that is not known. */
    default double fraction() {
      return 0;
    }

    @Override
    default void close() throws IOException {}

    /** These rows after a rewriting, which gives nothing for a row to drop. */
    default Rows rewritten(Function<Row, Optional<Row>> rewrite) {
      Rows all = this;
      return new Rows() {
        @Override
        public @Nullable Row next() throws IOException {
          for (Row row = all.next(); row != null; row = all.next()) {
            Optional<Row> kept = rewrite.apply(row);
            if (kept.isPresent()) {
              return kept.get();
            }
          }
          return null;
        }

        @Override
        public double fraction() {
          return all.fraction();
        }

        @Override
        public void close() throws IOException {
          all.close();
        }
      };
    }
  }

  Rows open() throws IOException;

  /**
   * The rows from that line on, or all of them. Numbers with that decimal mark may have been parsed
   * ahead.
   */
  default Rows openFrom(long line, char mark) throws IOException {
    return open();
  }

  /** Roughly how many lines it has; 0 if that cannot be told quickly. */
  default long lines() throws IOException {
    return 0;
  }

  /** The file, and the sheet if there is one. */
  String name();

  /** The file and a line or row of it, for messages. */
  String place(long line);

  /** Whether the file's separator implies that its decimal mark is a point. */
  default boolean impliesPoint() {
    return false;
  }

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
