package org.harmoshare.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The catalogue of one language: lines of English text and its translation, parted by a tab. */
final class Translations {
  private static final Map<String, Map<String, String>> LOADED = new ConcurrentHashMap<>();

  private Translations() {}

  static String of(String english, Locale locale) {
    return LOADED
        .computeIfAbsent(locale.getLanguage(), Translations::load)
        .getOrDefault(english, english);
  }

  private static Map<String, String> load(String language) {
    try (InputStream in = Translations.class.getResourceAsStream(language + ".tsv")) {
      Map<String, String> catalogue = new HashMap<>();
      if (in != null) {
        new String(in.readAllBytes(), UTF_8)
            .lines()
            .map(line -> line.split("\t"))
            .forEach(pair -> catalogue.put(pair[0], pair[1]));
      }
      return catalogue;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
