package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmoshare.fixtures.TestFiles;
import org.junit.jupiter.api.Test;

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
          Map.entry("cli", CORE + "report"),
          Map.entry("ui", CORE + "charts report"),
          Map.entry("viewers", CORE + "charts ui"));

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
                      .matches(".*(\\.internal|org\\.harmoshare\\.core[^,]*x-friends).*"),
                  name + " has a back door");
            });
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
            .matcher(Files.readString(Run.home().resolve("licences/NOTICES.md")))
            .results()
            .map(name -> name.group(1))
            .toList();
    try (Stream<Path> jars = Files.list(Run.home().resolve("plugins"))) {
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
