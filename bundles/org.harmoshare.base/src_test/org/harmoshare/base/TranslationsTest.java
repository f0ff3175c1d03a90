package org.harmoshare.base;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.base.translation.Language;
import org.junit.jupiter.api.Test;

/**
 * Every text that the product can show has a Portuguese translation with the same placeholders, .
 */
class TranslationsTest {
  private static final Path BUNDLES = Path.of(System.getProperty("test.root"), "bundles");
  private static final Pattern CALL =
      Pattern.compile("\\btr\\(\\s*\"((?:[^\"\\\\]|\\\\.)*)\"\\s*[,)]");
  private static final Pattern DECLARED =
      Pattern.compile(
          "<(?:method|importer|viewer|limitSet|section) [^>]*?name=\"([^\"]*)\"|label=\"([^\"]*)\"|role=\"([^\"]*)\"|>([^<>]*\\w[^<>]*)</(?!literature)");

  @Test
  void theCatalogueIsComplete() throws IOException {
    Set<String> missing = new TreeSet<>();
    try (Stream<Path> files = Files.walk(BUNDLES)) {
      for (Path file :
          files
              .filter(
                  path ->
                      path.toString()
                          .replace('\\', '/')
                          .matches(".*/org\\.harmoshare\\.\\w+/(src/.*\\.java|plugin\\.xml)"))
              .toList()) {
        (file.toString().endsWith(".xml") ? DECLARED : CALL)
            .matcher(Files.readString(file))
            .results()
            .flatMap(
                found ->
                    IntStream.rangeClosed(1, found.groupCount())
                        .mapToObj(found::group)
                        .filter(Objects::nonNull))
            .forEach(text -> missing.add(text.replace("\\\"", "\"")));
      }
    }
    assertTrue(missing.size() > 300);
    for (String line :
        Files.readAllLines(
            BUNDLES.resolve("org.harmoshare.base/src/org/harmoshare/base/translation/pt.tsv"))) {
      String[] pair = line.split("\t");
      assertEquals(placeholders(pair[0]), placeholders(pair[1]), line);
      missing.remove(pair[0]);
    }
    assertEquals(Set.of(), missing);
  }

  @Test
  void portugueseHasItsWordsAndItsDecimalComma() {
    assertEquals(
        "a.csv, linha 1,5",
        Language.in(Language.PORTUGUESE, () -> Texts.tr("{0}, line {1}", "a.csv", 1.5)));
    assertEquals(
        "1.234 kV", Language.in(Language.PORTUGUESE, () -> Language.withPoint("1,234 kV")));
    assertThrows(
        BadInputException.class,
        () -> Language.in(Language.PORTUGUESE, () -> Language.withPoint("13.800 V")));
  }

  private static Set<String> placeholders(String text) {
    return Pattern.compile("\\{\\d}")
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }
}
