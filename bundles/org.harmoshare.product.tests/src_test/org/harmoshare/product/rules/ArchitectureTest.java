package org.harmoshare.product.rules;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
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

  @Test
  void everyInternalPackageIsSmall() {
    Shipped.SOURCES.keySet().stream()
        .filter(name -> name.contains("/internal/"))
        .collect(
            Collectors.groupingBy(
                name -> name.substring(0, name.lastIndexOf('/')), Collectors.counting()))
        .forEach(
            (name, files) -> assertTrue(files <= MOST_FILES, name + " has " + files + " files"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"report", "cli", "ui", "viewers"})
  void thePackagesOfABundleFormNoCircle(String bundle) {
    slices()
        .matching("(**)")
        .should()
        .beFreeOfCycles()
        .check(Shipped.CLASSES.that(resideInAPackage("org.harmoshare." + bundle + "..")));
  }

  @Test
  void theStudiesFormNoCircle() {
    slices()
        .matching("org.harmoshare.studies.(*)..")
        .should()
        .beFreeOfCycles()
        .check(Shipped.CLASSES);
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
    noClasses()
        .that()
        .resideInAnyPackage("org.harmoshare.methods..", "org.harmoshare.importers..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(closed.toArray(String[]::new))
        .check(Shipped.CLASSES);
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
    for (Path file : Shipped.SOURCES.values()) {
      String source = Files.readString(file);
      if (replacing.matcher(source).find()) {
        type.matcher(source).results().forEach(found -> writers.add(found.group(1)));
      }
    }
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
    for (Map.Entry<String, Path> source : Shipped.SOURCES.entrySet()) {
      if (!source.getKey().startsWith("org/harmoshare/cli/")) {
        assertFalse(flag.matcher(Files.readString(source.getValue())).find(), source.getKey());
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
