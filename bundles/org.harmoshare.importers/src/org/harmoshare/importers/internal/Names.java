package org.harmoshare.importers.internal;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Text in the form in which words are compared. */
public final class Names {
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");

  private Names() {}

  /** In lower case, trimmed and without accents. */
  public static String plain(String text) {
    return unaccented(text.strip()).toLowerCase(Locale.ROOT);
  }

  public static String unaccented(String text) {
    return ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
  }

  /** The plain words of a name. */
  public static List<String> words(String name) {
    return Arrays.stream(plain(name).split("[^\\p{L}\\d]+"))
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
