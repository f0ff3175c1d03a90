package org.harmoshare.ui.internal.manual;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.harmoshare.base.Language;
import org.harmoshare.base.installation.Installation;
import org.harmoshare.ui.internal.workspace.Workspace;

/**
 * A place in the manual.
 *
 * @param anchor a heading as a link spells it, or the start of one; empty for the top of the page
 */
record Topic(Path page, String anchor) {
  private static final Pattern LINK = Pattern.compile("\\[([^]]+)]\\(([^)#]+\\.md)\\)");

  /** A topic with the name under which it is listed. */
  record Entry(String title, Topic topic) {}

  /**
   * From a link that is relative to the manual's folder, in the user's language if the page has
   * been translated.
   */
  static Topic of(String link) {
    Topic english = new Topic(Installation.file("docs/README.md"), "").follow(link);
    Path translated =
        Installation.file("docs")
            .resolve(Language.current().getLanguage())
            .resolve(Workspace.name(english.page()));
    return Files.exists(translated) ? new Topic(translated, english.anchor()) : english;
  }

  /** The pages that the contents link to. */
  static List<Entry> contents() {
    Topic contents = of("README.md");
    List<Entry> entries = new ArrayList<>(List.of(new Entry(tr("Contents"), contents)));
    LINK.matcher(contents.text())
        .results()
        .forEach(link -> entries.add(new Entry(link.group(1), contents.follow(link.group(2)))));
    return entries;
  }

  /** The sections that hold every one of the words, those with the very phrase first. */
  static List<Entry> search(String words) {
    List<String> wanted = List.of(words.toLowerCase(Locale.ROOT).strip().split("\\s+"));
    List<Entry> found = new ArrayList<>();
    int exact = 0;
    for (Entry page : contents()) {
      for (String section : page.topic().text().split("(?m)^(?=##+ )")) {
        if (wanted.stream().allMatch(section.toLowerCase(Locale.ROOT)::contains)) {
          String heading = section.lines().findFirst().orElse("").replaceAll("^#+ |`", "");
          found.add(
              section.toLowerCase(Locale.ROOT).contains(String.join(" ", wanted))
                  ? exact++
                  : found.size(),
              new Entry(
                  section.startsWith("##") ? page.title() + " › " + heading : page.title(),
                  new Topic(page.topic().page(), anchorOf(heading))));
        }
      }
    }
    return found;
  }

  static String anchorOf(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
  }

  /** Where a link on this page leads. */
  Topic follow(String link) {
    String[] parts = link.split("#", 2);
    return new Topic(
        parts[0].isEmpty() ? page : page.resolveSibling(parts[0]).normalize(),
        parts.length > 1 ? parts[1] : "");
  }

  String text() {
    return Workspace.io(page, () -> Files.readString(page));
  }
}
