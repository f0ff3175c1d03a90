package org.harmoshare.importers.internal.table;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.base.SettingName;
import org.harmoshare.base.Texts;
import org.harmoshare.core.recording.Source;

/** The user's own word on what columns hold: {@code CH1_#=V1 H# (%); Marker=flag; $7=ignore}. */
public final class ColumnMap {
  /** The importers' option. */
  public static final String OPTION = "columns";

  /** The meaning of a column that is to be left out. */
  public static final String IGNORE = "ignore";

  public static final ColumnMap NONE = new ColumnMap(List.of());

  private record Rule(String written, Pattern header, String meaning) {}

  private final List<Rule> rules;

  private ColumnMap(List<Rule> rules) {
    this.rules = rules;
  }

  public static ColumnMap of(Source source) {
    List<Rule> rules = new ArrayList<>();
    for (String entry : source.options().text(OPTION).split(";", -1)) {
      int at = entry.lastIndexOf('=');
      if (at > 0 && !entry.substring(at + 1).isBlank()) {
        String header = spaced(entry.substring(0, at));
        String pattern =
            Arrays.stream(header.split("#", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining("(\\d++|#)"));
        rules.add(
            new Rule(
                header,
                Pattern.compile(pattern, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE),
                entry.substring(at + 1).strip()));
      } else if (!entry.isBlank()) {
        throw source.fault(
            tr(
                "\"{0}\" in {1} is not of the form HEADER=MEANING.",
                Texts.excerpt(entry.strip()), SettingName.option(OPTION)));
      }
    }
    return new ColumnMap(rules);
  }

  /** What the first rule that fits makes of a column. */
  Optional<String> meaning(int index, String header) {
    for (Rule rule : rules) {
      Matcher found = rule.header().matcher(spaced(header));
      if (rule.written().equals("$" + (index + 1))) {
        return Optional.of(rule.meaning());
      }
      if (found.matches()) {
        String meaning = rule.meaning();
        for (int group = 1; group <= found.groupCount(); group++) {
          meaning = meaning.replaceFirst("#", found.group(group));
        }
        return Optional.of(meaning);
      }
    }
    return Optional.empty();
  }

  /** The rules that fit none of these headers. */
  public List<String> unused(List<String> headers) {
    return rules.stream()
        .filter(
            rule ->
                IntStream.range(0, headers.size())
                    .allMatch(
                        c -> new ColumnMap(List.of(rule)).meaning(c, headers.get(c)).isEmpty()))
        .map(Rule::written)
        .toList();
  }

  private static String spaced(String text) {
    return text.replaceAll("\\s+", " ").replaceAll("^[' ]+|[' ]+$", "");
  }
}
