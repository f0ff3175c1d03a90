package org.harmoshare.base;

import java.util.Locale;
import java.util.Map;

/**
 * An argument of {@link Texts#tr} that fits itself into its sentence, such as "the customer". It
 * takes a capital at the start, and in Portuguese its article merges with a preposition.
 *
 * @param isName whether it is a name, which always stays as it is written
 */
public record Noun(String text, boolean isName) {
  /** The stem with which each preposition merges: "de o" is "do", and "em a" is "na". */
  private static final Map<String, String> STEMS = Map.of("de", "d", "em", "n", "por", "pel");

  /** As a label, or at the start of a sentence. */
  public String capitalised() {
    return isName ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** The start of a text, with this after it. */
  String after(String start) {
    if (start.isEmpty() || start.endsWith(". ")) {
      return start + capitalised();
    }
    if (isName || !start.endsWith(" ") || !text.matches("[oa] .*")) {
      return start + text;
    }
    int from = start.lastIndexOf(' ', start.length() - 2) + 1;
    String word = start.substring(from).strip();
    String lower = word.toLowerCase(Locale.ROOT);
    String merged;
    if (STEMS.containsKey(lower)) {
      merged = STEMS.get(lower) + text;
    } else if (lower.equals("a")) {
      merged = text.startsWith("o") ? "a" + text : "à" + text.substring(1);
    } else {
      return start + text;
    }
    return start.substring(0, from)
        + (word.equals(lower) ? merged : new Noun(merged, false).capitalised());
  }

  @Override
  public String toString() {
    return text;
  }
}
