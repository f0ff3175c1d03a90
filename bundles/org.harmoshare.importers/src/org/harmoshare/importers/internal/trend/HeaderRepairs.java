package org.harmoshare.importers.internal.trend;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.harmoshare.importers.internal.header.Header;

/** Mends the slips that meters' own software makes in a header, and warns of each. */
final class HeaderRepairs {
  private static final int LONGEST = 80;

  private HeaderRepairs() {}

  /**
   * Parts two headers that lack their separator, where the rows have one cell more than the header.
   */
  static List<String> withSeparator(List<String> names, int rowWidth, Consumer<String> warn) {
    for (int c = 1; c < names.size() && rowWidth == names.size() + 1; c++) {
      String name = names.get(c);
      for (int cut = 2; cut < name.length() - 1 && name.length() <= LONGEST; cut++) {
        if (Math.abs(2 * cut - name.length()) <= 3
            && isSibling(name.substring(0, cut), names)
            && isSibling(name.substring(cut), names)) {
          warn.accept(
              tr(
                  "the header lacks a separator in column {0}, \"{1}\". It is read as \"{2}\" and \"{3}\".",
                  c + 1, name, name.substring(0, cut), name.substring(cut)));
          List<String> mended = new ArrayList<>(names);
          mended.set(c, name.substring(cut));
          mended.add(c, name.substring(0, cut));
          return mended;
        }
      }
    }
    return names;
  }

  /**
   * A header with a doubled letter, whose order is the very one that the channel without that
   * letter lacks.
   */
  static void joinStrays(List<Header> headers, List<String> titles, Consumer<String> warn) {
    Map<String, List<Header>> channels =
        headers.stream()
            .filter(header -> header.order() > 0)
            .collect(Collectors.groupingBy(Header::key));
    for (int c = 0; c < headers.size(); c++) {
      Header stray = headers.get(c);
      List<Header> meant =
          channels.getOrDefault(stray.key().replaceFirst("(\\p{L})\\1", "$1"), List.of());
      if (stray.order() > 0
          && channels.getOrDefault(stray.key(), List.of()).size() == 1
          && meant.size() > 2
          && meant.stream().noneMatch(header -> header.order() == stray.order())) {
        headers.set(c, stray.on(meant.get(0)));
        warn.accept(
            tr(
                "the header \"{0}\" is taken for order {1} of {2}.",
                titles.get(c), stray.order(), meant.get(0).name()));
      }
    }
  }

  /** Whether another header differs from it only in its numbers. */
  private static boolean isSibling(String part, List<String> names) {
    String shape = part.strip().replaceAll("\\d+", "#");
    return shape.contains("#")
        && names.stream()
            .anyMatch(
                name ->
                    name.length() <= part.length() + 2
                        && name.replaceAll("\\d+", "#").equals(shape))
        && Header.of(part).order() >= 0;
  }
}
