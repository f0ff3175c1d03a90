package org.harmoshare.importers.internal.table;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harmoshare.base.SettingName;
import org.harmoshare.base.Texts;
import org.harmoshare.core.ImportProfiles;
import org.harmoshare.core.recording.Source;

/** The user's own word on what columns hold: {@code CH1_#=V1 H# (%); Marker=flag; $7=ignore}. */
public final class ColumnMap {
  /** The importers' option. */
  public static final String OPTION = "columns";

  /** The meaning of a column that is to be left out. */
  public static final String IGNORE = "ignore";

  public static final ColumnMap NONE = new ColumnMap(List.of());

  /** {@code own} tells the user's rules from a dialect's. */
  private record Rule(String written, Pattern header, String meaning, boolean own) {
    Optional<String> meaningOf(int index, String name) {
      if (written.equals("$" + (index + 1))) {
        return Optional.of(meaning);
      }
      return Optional.of(header.matcher(spaced(name)))
          .filter(Matcher::matches)
          .map(found -> filled(this, found));
    }

    boolean fitsAny(List<String> names) {
      return IntStream.range(0, names.size()).anyMatch(c -> meaningOf(c, names.get(c)).isPresent());
    }
  }

  private final List<Rule> rules;

  private ColumnMap(List<Rule> rules) {
    this.rules = rules;
  }

  public static ColumnMap ofUser(Source source) {
    return new ColumnMap(rules(source, source.options().text(OPTION), true));
  }

  /** The user's rules, and then those of the dialect that a file with such headers is in. */
  public static ColumnMap of(Source source, List<String> headers) {
    List<Rule> rules = rules(source, source.options().text(OPTION), true);
    rules.addAll(rules(source, source.dialect(headers), false));
    return new ColumnMap(rules);
  }

  private static List<Rule> rules(Source source, String text, boolean own) {
    List<Rule> rules = new ArrayList<>();
    for (String entry : text.split(";", -1)) {
      int at = entry.lastIndexOf('=');
      if (at > 0 && !entry.substring(at + 1).isBlank()) {
        String header = spaced(entry.substring(0, at));
        String meaning = entry.substring(at + 1).strip();
        rules.add(new Rule(header, ImportProfiles.headerPattern(header), meaning, own));
      } else if (!entry.isBlank()) {
        throw source.fault(
            tr(
                "\"{0}\" in {1} is not of the form HEADER=MEANING.",
                Texts.excerpt(entry.strip()), SettingName.option(OPTION)));
      }
    }
    return rules;
  }

  /** What the first rule that fits makes of a column. */
  public Optional<String> meaning(int index, String header) {
    return rules.stream().flatMap(rule -> rule.meaningOf(index, header).stream()).findFirst();
  }

  /** The user's rules that fit none of these headers. */
  public List<String> unused(List<String> headers) {
    return rules.stream()
        .filter(rule -> rule.own() && !rule.fitsAny(headers))
        .map(Rule::written)
        .toList();
  }

  /** Each # and each * of the meaning takes what the next of its kind stood for. */
  private static String filled(Rule rule, Matcher found) {
    String wildcards = rule.written().replaceAll("[^#*]", "");
    StringBuilder meaning = new StringBuilder();
    Map<Character, Integer> next = new HashMap<>();
    for (char letter : rule.meaning().toCharArray()) {
      int group = wildcards.indexOf(letter, next.getOrDefault(letter, 0)) + 1;
      meaning.append(group > 0 ? found.group(group) : String.valueOf(letter));
      if (group > 0) {
        next.put(letter, group);
      }
    }
    return meaning.toString();
  }

  private static String spaced(String text) {
    return text.replaceAll("\\s+", " ").replaceAll("^[' ]+|[' ]+$", "");
  }

  public static void warnOfUnused(Source source, List<String> unused) {
    if (!unused.isEmpty()) {
      source.warn(
          tr("no column has the header {0}, which {1} names.", unused, SettingName.option(OPTION)));
    }
  }
}
