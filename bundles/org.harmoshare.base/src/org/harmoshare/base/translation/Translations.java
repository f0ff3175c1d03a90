package org.harmoshare.base.translation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The catalogue of each language: lines of English text and its translation, parted by a tab. A
 * plug-in's lines add to the product's own, and never replace one.
 */
public final class Translations {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");
  private static final Map<String, Map<String, String>> LOADED = new ConcurrentHashMap<>();

  /** By the name of each plug-in, any file at its root. */
  private static final Map<String, URL> PLUGINS = new ConcurrentSkipListMap<>();

  private Translations() {}

  /** The English itself, if no catalogue has it. */
  public static String of(String english, Locale locale) {
    return LOADED
        .computeIfAbsent(locale.getLanguage(), Translations::load)
        .getOrDefault(english, english);
  }

  /**
   * Takes in the folder {@code translations} beside a file at the root of a plug-in.
   *
   * @return the numbers of the lines that cannot be used, in its catalogue for that locale
   */
  public static List<Integer> add(String plugin, URL root, Locale locale) {
    URL earlier = PLUGINS.put(plugin, root);
    if (earlier == null || !earlier.toString().equals(root.toString())) {
      LOADED.clear();
    }
    List<String> lines = ofPlugin(root, locale.getLanguage());
    return IntStream.range(0, lines.size())
        .filter(i -> !lines.get(i).isBlank() && !isUsable(lines.get(i)))
        .mapToObj(i -> i + 1)
        .toList();
  }

  private static Map<String, String> load(String language) {
    List<String> lines = new ArrayList<>(lines(Translations.class.getResource(language + ".tsv")));
    for (URL root : PLUGINS.values()) {
      ofPlugin(root, language).stream().filter(Translations::isUsable).forEach(lines::add);
    }
    Map<String, String> catalogue = new HashMap<>();
    for (String line : lines) {
      String[] pair = line.split("\t");
      catalogue.putIfAbsent(pair[0], pair[1]);
    }
    return catalogue;
  }

  /** Bytes that are not UTF-8 are read as U+FFFD. */
  private static boolean isUsable(String line) {
    String[] pair = line.split("\t");
    return pair.length == 2
        && !line.contains("\ufffd")
        && placeholders(pair[0]).equals(placeholders(pair[1]));
  }

  private static Set<String> placeholders(String text) {
    return PLACEHOLDER.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
  }

  private static List<String> ofPlugin(URL root, String language) {
    try {
      return lines(new URL(root, "translations/" + language + ".tsv"));
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> lines(@Nullable URL file) {
    if (file == null) {
      return List.of();
    }
    try (InputStream in = file.openStream()) {
      return new String(in.readAllBytes(), UTF_8).replace("\ufeff", "").lines().toList();
    } catch (IOException e) {
      // Most plug-ins have no catalogue, and their text stays in English.
      return List.of();
    }
  }
}
