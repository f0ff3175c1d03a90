package org.harmoshare.importers.internal;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Text in the form in which words are compared. */
public final class Names {
  private Names() {}

  /** In lower case, trimmed and without accents. */
  public static String plain(String text) {
    return unaccented(text.strip()).toLowerCase(Locale.ROOT);
  }

  public static String unaccented(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
  }

  /** The plain words of a name. */
  public static List<String> words(String name) {
    return Arrays.stream(plain(name).split("[^\\p{L}\\d]+"))
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
