package org.harmoshare.importers.internal.sheets;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.Table;

/**
 * A table with some rows changed or dropped.
 *
 * @param passes makes the rewriting for one pass, which gives nothing for a row to drop
 */
record RewrittenTable(Table whole, Supplier<Function<Row, Optional<Row>>> passes) implements Table {
  @Override
  public Rows open() throws IOException {
    return whole.open().rewritten(passes.get());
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
  public boolean impliesPoint() {
    return whole.impliesPoint();
  }
}
