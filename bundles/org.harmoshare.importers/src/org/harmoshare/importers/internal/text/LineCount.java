package org.harmoshare.importers.internal.text;

import java.nio.ByteBuffer;

/**
 * The lines of a span that is not plain.
 *
 * @param mayBeOpen whether it has a quotation mark other than a pair around one cell
 */
record LineCount(int count, boolean mayBeOpen) {
  static LineCount of(ByteBuffer bytes, char separator) {
    Cells cells = new Cells(bytes, separator == ' ' ? '\0' : separator, '.');
    int count = 0;
    for (; cells.hasLine(); count++) {
      do {
        if (!cells.text()) {
          return new LineCount(count, true);
        }
      } while (cells.nextCell());
      // A carriage return alone ends a line too.
      if (!cells.endLine()) {
        cells.at--;
      }
    }
    return new LineCount(count, false);
  }
}
