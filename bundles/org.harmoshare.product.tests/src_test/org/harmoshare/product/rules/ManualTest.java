package org.harmoshare.product.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmoshare.fixtures.Exhaustive;
import org.harmoshare.fixtures.Output;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.product.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the manual, as the product ships it, to the product. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```");
  private static final Pattern LINK = Pattern.compile("]\\(([^)#]*)#?([^)]*)\\)");

  private static final Pattern HTML_LINK =
      Pattern.compile(" (?:href|src|action)=\"([^\"#]*)#?([^\"]*)\"");

  @TempDir Path folder;

  private static List<Path> pages(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root.resolve("docs"))) {
      return Stream.concat(
              files.filter(file -> file.toString().endsWith(".md")),
              Stream.of(root.resolve("examples/README.md")))
          .toList();
    }
  }

  private static String prose(Path page) throws IOException {
    return BLOCK.matcher(Files.readString(page)).replaceAll("");
  }

  private static List<String> anchors(Path page) throws IOException {
    return prose(page)
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.replaceFirst("#+ ", "")
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\d _-]", "")
                    .replace(' ', '-'))
        .toList();
  }

  /**
   * The shipped pages are checked where they are shipped, so that none links to a file that stays
   * behind.
   */
  @Test
  void everyLinkLeadsSomewhereAndEveryFileIsLinked() throws IOException {
    List<Path> pages = new ArrayList<>(pages(Product.home()));
    pages.add(TestFiles.ROOT.resolve("README.md"));
    List<String> broken = new ArrayList<>();
    Set<Path> linked = new HashSet<>();
    for (Path page : pages) {
      for (MatchResult link : LINK.matcher(prose(page)).results().toList()) {
        Path target =
            link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)).normalize();
        linked.add(target);
        if (!Files.isRegularFile(target)
            || !(link.group(2).isEmpty() || anchors(target).contains(link.group(2)))) {
          broken.add(page.getFileName() + ": " + link.group());
        }
      }
    }
    assertEquals(List.of(), broken);
    try (Stream<Path> files = Files.walk(Product.home().resolve("docs"))) {
      assertEquals(
          List.of(),
          files
              .filter(Files::isRegularFile)
              .filter(file -> !file.startsWith(Product.home().resolve("docs/html")))
              .map(Path::normalize)
              .filter(file -> !linked.contains(file) && !file.endsWith("docs/README.md"))
              .toList());
    }
  }

  @Test
  void everyPageIsShippedAsHtmlWhoseLinksAndPicturesLeadSomewhere() throws IOException {
    Map<Path, String> pages = new HashMap<>();
    try (Stream<Path> files = Files.walk(Product.home().resolve("docs/html").normalize())) {
      for (Path page : files.filter(file -> file.toString().endsWith(".html")).toList()) {
        pages.put(page, Files.readString(page));
      }
    }
    assertEquals(
        pages(Product.home()).size(),
        pages.values().stream().filter(text -> text.contains("<h1 id=")).count());
    List<String> broken = new ArrayList<>();
    pages.forEach(
        (page, text) -> {
          for (MatchResult link : HTML_LINK.matcher(text).results().toList()) {
            Path target =
                link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)).normalize();
            String anchor = URLDecoder.decode(link.group(2), UTF_8);
            if (!Files.isRegularFile(target)
                || link.group(1).endsWith(".md")
                || !(anchor.isEmpty() || pages.get(target).contains(" id=\"" + anchor + "\""))) {
              broken.add(page.getFileName() + ":" + link.group());
            }
          }
        });
    assertEquals(List.of(), broken);
  }

  @Test
  void theReadmesCommandsRunAndPrintWhatIsShown() throws IOException {
    assertCommandsPrintWhatIsShown("README.md");
  }

  @Test
  @Exhaustive
  void theTutorialsCommandsRunAndPrintWhatIsShown() throws IOException {
    assertCommandsPrintWhatIsShown("docs/tutorial.md");
  }

  /** Each line of a block of text must be in what the commands before it printed. */
  private void assertCommandsPrintWhatIsShown(String page) throws IOException {
    List<String> shipped = List.of("harmoshare", "examples");
    for (String name : shipped) {
      Files.createSymbolicLink(folder.resolve(name), Product.home().resolve(name));
    }
    String printed = "";
    for (MatchResult block :
        BLOCK.matcher(Files.readString(TestFiles.ROOT.resolve(page))).results().toList()) {
      if (block.group(1).equals("sh")) {
        // That command is the build in which this test runs.
        printed = run(block.group(2).replaceAll("(?m)^\\./mvnw verify.*", ""));
      } else {
        for (String line : block.group(2).lines().toList()) {
          assertTrue(
              printed.replaceAll("\\s+", " ").contains(line.strip().replaceAll("\\s+", " ")),
              line + " is not in:\n" + printed);
        }
      }
    }
    assertFalse(printed.isBlank());
    for (String name : shipped) {
      Files.delete(folder.resolve(name));
    }
  }

  @Test
  void theTranslatedTutorialHasTheSameCommandsAndSteps() throws IOException {
    List<List<String>> outlines = new ArrayList<>();
    for (String page : List.of("docs/tutorial.md", "docs/pt/tutorial.md")) {
      outlines.add(
          Pattern.compile("(?ms)^```sh.*?^```|^## \\d")
              .matcher(Files.readString(TestFiles.ROOT.resolve(page)))
              .results()
              .map(found -> found.group().replace(" --language pt-BR", ""))
              .toList());
    }
    assertEquals(outlines.get(0), outlines.get(1));
  }

  private String run(String script) {
    Output output = new Product(folder).start(List.of("sh", "-ec", "exec 2>&1\n" + script));
    assertEquals(0, output.exit(), script + output.out());
    return output.out();
  }

  /** The catalogue of translations holds every text of the product, in both languages. */
  private static void assertInTheProduct(String page, String pattern) throws IOException {
    String catalogue =
        Files.readString(
            TestFiles.ROOT.resolve(
                "bundles/org.harmoshare.base/src/org/harmoshare/base/translation/pt.tsv"));
    List<String> quoted =
        Pattern.compile(pattern)
            .matcher(prose(TestFiles.ROOT.resolve("docs").resolve(page)))
            .results()
            .map(found -> found.group(1))
            .toList();
    assertTrue(quoted.size() > 10);
    assertEquals(
        List.of(),
        quoted.stream()
            .filter(text -> !catalogue.contains(text.replace("\"Bank\"", "\"{0}\"")))
            .toList());
  }

  @Test
  void theMessagesAndTheLabelsThatAreQuotedExist() throws IOException {
    assertInTheProduct("troubleshooting.md", "(?m)^\\| \\*([^*]+)\\* \\|");
    // Not what the reader types or picks from data: a number, a currency, a set of limits, a
    // language.
    String label = "(?<=[ \n])\\*\\*(?!\\d|BRL|PRODIST|View)([^*]+)\\*\\*";
    assertInTheProduct("tutorial.md", label);
    assertInTheProduct("pt/tutorial.md", label);
  }
}
