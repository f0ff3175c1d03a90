package org.harmoshare.importers.internal;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.harmoshare.core.recording.Channel;

/** What the name of a channel says about it, in English or in Portuguese. */
public final class Names {
  private static final String PHASE = "(l?[123]|[abcnrst]|ab|bc|ca|12|23|31)?[ng]?\\d*";
  private static final Pattern VOLTAGE =
      Pattern.compile(
          "volts?|voltage\\d*|tensao|tension|[vu](" + PHASE + "|pcc|pac|rms|in|out|bus|grid|mag)");
  private static final Pattern CURRENT =
      Pattern.compile(
          "amps?|current\\d*|corrente\\d*|courant|i(" + PHASE + "|pcc|pac|rms|out|load|grid|mag)");

  private Names() {}

  /** In lower case, trimmed and without accents. */
  public static String plain(String text) {
    return Normalizer.normalize(text.strip(), Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT);
  }

  /** The plain words of a name. */
  public static List<String> words(String name) {
    return Arrays.stream(plain(name).split("[^\\p{L}\\d]+"))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** A channel whose kind follows from its unit or, lacking one, from its name. */
  public static Channel channel(String name, Unit unit) {
    if (unit.symbol().isEmpty()) {
      for (String word : words(name)) {
        if (VOLTAGE.matcher(word).matches()) {
          return Channel.of(name, "V");
        }
        if (CURRENT.matcher(word).matches()) {
          return Channel.of(name, "A");
        }
      }
    }
    return Channel.of(name, unit.symbol());
  }
}
