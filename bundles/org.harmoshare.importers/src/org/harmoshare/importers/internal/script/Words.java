package org.harmoshare.importers.internal.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Parts a line of a script into its values, each with the name that it is given for. */
final class Words {
  private static final String OPENING = "\"'([{";
  private static final String CLOSING = "\"')]}";

  /** The name is in lower case, and empty for a value that has none. */
  record Word(String name, String value) {}

  private final String line;
  private int at;

  private Words(String line) {
    this.line = line;
  }

  /** Up to the line's comment. */
  static List<Word> of(String line) {
    Words reader = new Words(line);
    List<Word> words = new ArrayList<>();
    while (reader.hasMore(true)) {
      String first = reader.next();
      if (reader.hasMore(false) && line.charAt(reader.at) == '=') {
        reader.at++;
        words.add(
            new Word(first.toLowerCase(Locale.ROOT), reader.hasMore(false) ? reader.next() : ""));
      } else {
        words.add(new Word("", first));
      }
    }
    return words;
  }

  private boolean hasMore(boolean pastCommas) {
    while (at < line.length()
        && (isBlank(line.charAt(at)) || (pastCommas && line.charAt(at) == ','))) {
      at++;
    }
    return at < line.length() && !atComment();
  }

  private String next() {
    int quote = OPENING.indexOf(line.charAt(at));
    int start = at;
    if (quote >= 0) {
      int end = line.indexOf(CLOSING.charAt(quote), start + 1);
      at = end < 0 ? line.length() : end + 1;
      return line.substring(start + 1, end < 0 ? line.length() : end);
    }
    while (at < line.length()
        && !isBlank(line.charAt(at))
        && ",=".indexOf(line.charAt(at)) < 0
        && !atComment()) {
      at++;
    }
    return line.substring(start, at);
  }

  private boolean atComment() {
    return line.charAt(at) == '!' || line.startsWith("//", at);
  }

  private static boolean isBlank(char letter) {
    return letter <= ' ' || letter == '\u00a0';
  }
}
