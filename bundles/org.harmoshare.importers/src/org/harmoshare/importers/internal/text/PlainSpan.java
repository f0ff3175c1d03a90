package org.harmoshare.importers.internal.text;

import java.io.IOException;
import java.nio.charset.StandardCharsets;

/**
 * A span in which no cell holds a quotation mark or a line end. It need only be split at its
 * separators, and each number can be parsed where it lies. Any other text is read by FastCSV, with
 * which a long recording would take over half as long again.
 */
abstract class PlainSpan {
  final TextTable table;
  final byte[] text;

  /** The text as a string, in which a line's end is found quickly; empty if every cell counts. */
  private String skippable = "";

  private boolean hasReturns;

  /** Of any span but the last, which may be too long to hold. */
  PlainSpan(TextTable table, Span span) throws IOException {
    this.table = table;
    text = table.bytes(span);
  }

  /** Takes the next cell, and tells whether to go on. */
  abstract boolean addCell(int column, int from, int to);

  /** Takes the end of a line with so many cells, and tells whether to go on. */
  abstract boolean endLine(int cells);

  /**
   * Tells whether the whole span was plain, and was taken.
   *
   * @param wanted the count of cells after which the rest of a line may be skipped
   */
  final boolean split(int wanted) {
    if (wanted < Shape.ANY) {
      String whole = new String(text, StandardCharsets.ISO_8859_1);
      skippable = whole.indexOf('"') < 0 ? whole : "";
      hasReturns = whole.indexOf('\r') >= 0;
    }
    int at = text[text.length - 1] == '\n' ? 0 : -1;
    while (at >= 0 && at < text.length) {
      at = splitLine(at, skippable.isEmpty() ? Shape.ANY : wanted);
    }
    skippable = "";
    return at >= 0;
  }

  final String cell(int from, int to) {
    return new String(text, from, to - from, table.charset());
  }

  /** Returns where the next line starts, or −1 to stop. */
  private int splitLine(int start, int wanted) {
    char separator = table.separator();
    int at = start;
    int column = 0;
    do {
      boolean quoted = text[at] == '"';
      char end = quoted ? '"' : separator;
      int from = quoted ? ++at : at;
      while (text[at] != end && text[at] != '\n' && text[at] != '\r') {
        at++;
      }
      // Where blanks part the cells, a run of them counts as one.
      boolean isCell = separator != ' ' || at > from;
      if ((isCell && !addCell(column++, from, at)) || (quoted && text[at++] != '"')) {
        return -1;
      }
      at = column == wanted ? lineEnd(at) : at;
    } while (text[at++] == separator);
    int next = text[at - 1] == '\r' ? at + 1 : at;
    return text[next - 1] == '\n' && endLine(column) ? next : -1;
  }

  private int lineEnd(int from) {
    int feed = skippable.indexOf('\n', from);
    int carriageReturn = hasReturns ? skippable.indexOf('\r', from) : -1;
    return carriageReturn < 0 ? feed : Math.min(feed, carriageReturn);
  }
}
