package org.harmoshare.importers.internal.simulators;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A MATLAB value: a real matrix, text, a structure, or something that is not read.
 *
 * @param numbers column by column
 * @param elements a structure's, each with its fields by name
 */
record MatValue(
    int rows,
    int columns,
    DoubleBuffer numbers,
    String text,
    List<Map<String, MatValue>> elements) {
  static final MatValue UNREAD = new MatValue(0, 0, DoubleBuffer.allocate(0), "", List.of());

  int size() {
    return numbers.limit();
  }

  /** The rows or the columns that are {@code length} long; none if neither is. */
  List<double[]> series(int length) {
    if (size() == 0 || (rows != length && columns != length)) {
      return List.of();
    }
    boolean down = rows == length;
    return IntStream.range(0, down ? columns : rows)
        .mapToObj(
            k ->
                IntStream.range(0, length)
                    .mapToDouble(n -> numbers.get(down ? k * rows + n : n * rows + k))
                    .toArray())
        .toList();
  }
}
