package org.harmoshare.product.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.product.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the built bundles to docs/architecture.md, and the product to its licence notices. */
class ArchitectureTest {
  private static final String CORE = "base signal model network core ";

  /** The bundles of ours that each may use. */
  private static final Map<String, String> ALLOWED =
      Map.ofEntries(
          Map.entry("base", ""),
          Map.entry("signal", ""),
          Map.entry("model", "base"),
          Map.entry("network", "base signal model"),
          Map.entry("core", CORE),
          Map.entry("importers", CORE),
          Map.entry("methods", CORE),
          Map.entry("limits", CORE),
          Map.entry("testkit", CORE),
          Map.entry("fixtures", CORE),
          Map.entry("charts", CORE),
          Map.entry("report", CORE + "charts"),
          Map.entry("studies", CORE + "charts report"),
          Map.entry("cli", CORE + "report studies"),
          Map.entry("ui", CORE + "charts report studies"),
          Map.entry("viewers", CORE + "charts report studies ui"));

  private static final int MOST_FILES = 16;

  /**
   * Plain arithmetic, which gives the built-in methods nothing that a plug-in could not compute.
   */
  private static final String ESTIMATION = "org.harmoshare.signal.estimation";

  static Map<String, java.util.jar.Attributes> manifests() throws IOException {
    Map<String, java.util.jar.Attributes> manifests = new TreeMap<>();
    try (Stream<Path> bundles = Files.list(TestFiles.ROOT.resolve("bundles"))) {
      for (Path bundle :
          bundles
              .filter(one -> one.getFileName().toString().matches("org\\.harmoshare\\.\\w+"))
              .toList()) {
        try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
          manifests.put(
              bundle.getFileName().toString().substring("org.harmoshare.".length()),
              new java.util.jar.Manifest(in).getMainAttributes());
        }
      }
    }
    return manifests;
  }

  @Test
  void eachBundleUsesOnlyThoseAboveIt() throws IOException {
    assertEquals(ALLOWED.keySet(), manifests().keySet());
    manifests()
        .forEach(
            (name, headers) -> {
              String needs =
                  headers.getValue("Require-Bundle") + "," + headers.getValue("Import-Package");
              Pattern.compile("org\\.harmoshare\\.(\\w+)")
                  .matcher(needs)
                  .results()
                  .forEach(
                      used ->
                          assertTrue(
                              List.of(ALLOWED.get(name).split(" ")).contains(used.group(1)),
                              name + " uses " + used.group(1)));
              assertTrue(
                  name.matches("ui|viewers")
                      || !needs.matches(".*org\\.eclipse\\.(ui|swt|jface|e4).*"),
                  name + " uses the UI");
              assertTrue(
                  !name.matches("base|signal|network|methods") || !needs.contains("org.eclipse"),
                  name + " uses Eclipse");
              assertFalse(
                  String.valueOf(headers.getValue("Export-Package"))
                      .replaceAll(ESTIMATION + ";[^ ]*?x-friends", "")
                      .matches(".*(\\.internal|x-friends:=\"[^\"]*(importers|methods|limits)).*"),
                  name + " has a back door");
            });
  }

  @Test
  void everyExportedPackageHasItsBundlesVersion() throws IOException {
    manifests()
        .forEach(
            (name, headers) -> {
              String version =
                  ";version=\""
                      + headers.getValue("Bundle-Version").replace(".qualifier", "")
                      + "\"";
              String exports =
                  Objects.requireNonNullElse(headers.getValue("Export-Package"), "")
                      .replaceAll("x-friends:=\"[^\"]*\"", "");
              assertTrue(
                  exports.isEmpty()
                      || Stream.of(exports.split(",")).allMatch(one -> one.contains(version)),
                  name);
            });
  }

  /** By package, the text of each of its source files. */
  private static Map<String, List<String>> packages() throws IOException {
    Map<String, List<String>> packages = new TreeMap<>();
    try (Stream<Path> files = Files.walk(TestFiles.ROOT.resolve("bundles"))) {
      for (Path file :
          files
              .filter(
                  one -> one.toUri().toString().matches(".*/org\\.harmoshare\\.\\w+/src/.*\\.java"))
              .toList()) {
        String name =
            file.getParent().toUri().toString().replaceAll(".*/src/|/$", "").replace('/', '.');
        packages.computeIfAbsent(name, unused -> new ArrayList<>()).add(Files.readString(file));
      }
    }
    return packages;
  }

  /** The packages of ours that each imports. */
  private static Map<String, Set<String>> uses() throws IOException {
    Pattern imported = Pattern.compile("import (?:static )?(org\\.harmoshare[a-z.]*)\\.[A-Z]");
    Map<String, Set<String>> uses = new TreeMap<>();
    packages()
        .forEach(
            (name, sources) ->
                uses.put(
                    name,
                    imported
                        .matcher(String.join("", sources))
                        .results()
                        .map(found -> found.group(1))
                        .filter(other -> !other.equals(name))
                        .collect(Collectors.toSet())));
    return uses;
  }

  @Test
  void everyInternalPackageIsSmall() throws IOException {
    packages()
        .forEach(
            (name, sources) ->
                assertTrue(
                    !name.contains(".internal") || sources.size() <= MOST_FILES,
                    name + " has " + sources.size() + " files"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"report", "cli", "ui", "viewers"})
  void thePackagesOfABundleFormNoCircle(String bundle) throws IOException {
    Map<String, Set<String>> left = uses();
    left.keySet().removeIf(name -> !name.startsWith("org.harmoshare." + bundle));
    assertTrue(left.size() > 3);
    // What uses none of the rest is in no circle.
    boolean peeled = true;
    while (peeled) {
      peeled = left.values().removeIf(used -> Collections.disjoint(used, left.keySet()));
    }
    assertEquals(Set.of(), left.keySet());
  }

  @Test
  void theBuiltInMethodsAndImportersUseOnlyWhatAPluginCan() throws IOException {
    String exports =
        manifests().values().stream()
            .map(headers -> headers.getValue("Export-Package"))
            .collect(Collectors.joining(","));
    Set<String> closed =
        Pattern.compile("([\\w.]+);version=\"[^\"]*\";x-")
            .matcher(exports)
            .results()
            .map(found -> found.group(1))
            .filter(name -> !name.equals(ESTIMATION))
            .collect(Collectors.toSet());
    assertTrue(closed.contains("org.harmoshare.signal.spectral"));
    uses()
        .forEach(
            (name, used) ->
                assertTrue(
                    !name.matches("org\\.harmoshare\\.(methods|importers).*")
                        || Collections.disjoint(used, closed),
                    name));
  }

  /**
   * Every call that can replace a file's content. A copy, a move or an opening that asks for a free
   * name cannot. The other classes listed write only into the program's own folders.
   */
  @Test
  void onlyUserFileCanReplaceAFileOfTheUser() throws IOException {
    Pattern replacing =
        Pattern.compile(
            "Files(\\s*\\.|::)(write|newOutputStream|newBufferedWriter)"
                + "|FileOutputStream|FileWriter|REPLACE_EXISTING|ATOMIC_MOVE|renameTo"
                + "|(?<!CREATE_NEW, )StandardOpenOption\\.(WRITE|APPEND)|\"rw[sd]?\""
                + "|(\\.(save|write)|new Print(Writer|Stream))\\([^;]*\\.toFile\\(\\)");
    Pattern type = Pattern.compile("(?m)^(?:\\w+ )*(?:class|record|interface|enum) (\\w+)");
    Set<String> writers = new TreeSet<>();
    packages().values().stream()
        .flatMap(List::stream)
        .filter(source -> replacing.matcher(source).find())
        .forEach(source -> type.matcher(source).results().forEach(it -> writers.add(it.group(1))));
    assertEquals(
        new TreeSet<>(
            List.of(
                "UserFile",
                "AtomicFiles",
                "BundleJars",
                "DiskCache",
                "ImporterContract",
                "LanguageChoice",
                "Letterheads",
                "OpenCases",
                "Recovery")),
        writers);
  }

  /** Such a message would also be shown in the workbench. It takes a SettingName instead. */
  @Test
  void onlyTheCommandLineSpellsFlags() throws IOException {
    Pattern flag = Pattern.compile("\"[^\"\n]*(?<![\\w-])--[a-z]{2}[^\"\n]*\"");
    try (Stream<Path> files = Files.walk(TestFiles.ROOT.resolve("bundles"))) {
      for (Path file :
          files
              .filter(
                  one ->
                      one.toUri()
                          .toString()
                          .matches(".*/org\\.harmoshare\\.(?!cli)\\w+/src/.*\\.java"))
              .toList()) {
        assertFalse(flag.matcher(Files.readString(file)).find(), file.toString());
      }
    }
  }

  @Test
  void everyLibraryHasItsNotice() throws IOException {
    List<String> prefixes =
        Pattern.compile("`([\\w.-]+)\\*?`")
            .matcher(Files.readString(Product.home().resolve("licences/NOTICES.md")))
            .results()
            .map(name -> name.group(1))
            .toList();
    try (Stream<Path> jars = Files.list(Product.home().resolve("plugins"))) {
      assertEquals(
          List.of(),
          jars.map(jar -> jar.getFileName().toString())
              .filter(
                  name ->
                      !name.startsWith("org.harmoshare.")
                          && prefixes.stream().noneMatch(name::startsWith))
              .toList());
    }
  }
}
