package org.harmoshare.importers.internal.sheets;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * A table with some rows changed or dropped.
 *
 * @param passes makes the rewriting for one pass, which gives nothing for a row to drop
 */
record RewrittenTable(Table whole, Supplier<Function<Row, Optional<Row>>> passes) implements Table {
  @Override
  public Rows open() throws IOException {
    Rows rows = whole.open();
    Function<Row, Optional<Row>> rewrite = passes.get();
    return new Rows() {
      @Override
      public @Nullable Row next() throws IOException {
        for (Row row = rows.next(); row != null; row = rows.next()) {
          Optional<Row> kept = rewrite.apply(row);
          if (kept.isPresent()) {
            return kept.get();
          }
        }
        return null;
      }

      @Override
      public double fraction() {
        return rows.fraction();
      }

      @Override
      public void close() throws IOException {
        rows.close();
      }
    };
  }

  @Override
  public String name() {
    return whole.name();
  }

  @Override
  public String place(long line) {
    return whole.place(line);
  }

  @Override
  public Optional<Character> impliedDecimalMark() {
    return whole.impliedDecimalMark();
  }
}
