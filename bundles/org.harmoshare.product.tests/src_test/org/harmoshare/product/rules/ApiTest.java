package org.harmoshare.product.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.harmoshare.cli.internal.Cli;
import org.harmoshare.fixtures.TestFiles;
import org.junit.jupiter.api.Test;

/** Holds the extension points and the flags to releng/api. See docs/api-policy.md. */
class ApiTest {
  @Test
  void nothingIsRemovedOrChangedAndAdditionsAreRecorded() throws Exception {
    SortedSet<String> now = new TreeSet<>();

    schemas(now);
    Cli.commands("", null)
        .getSubcommands()
        .forEach(
            (name, command) -> {
              now.add("command " + name);
              command
                  .getCommandSpec()
                  .optionsMap()
                  .keySet()
                  .forEach(flag -> now.add("command " + name + " " + flag));
            });
    holdTo("api.txt", now);
  }

  /** Every recorded line still holds, and nothing else does. */
  static void holdTo(String record, SortedSet<String> now) throws IOException {
    Path draft = Files.write(TestFiles.ROOT.resolve("releng/product/target").resolve(record), now);
    Path api = TestFiles.ROOT.resolve("releng/api");
    List<String> kept = Files.readAllLines(api.resolve(record));
    assertEquals(
        List.of(),
        kept.stream().filter(line -> !now.contains(line)).toList(),
        "API of " + record + " was removed or changed");
    now.removeAll(Set.copyOf(kept));
    assertEquals(
        Set.of(), now, "If this is meant to be API for good, copy " + draft + " to releng/api");
  }

  private static void schemas(Set<String> api) throws IOException {
    for (String point :
        List.of(
            "core/schema/allocationMethods",
            "core/schema/dialects",
            "core/schema/importers",
            "core/schema/limitSets",
            "core/schema/networkFormats",
            "report/schema/sections",
            "ui/schema/viewers")) {
      String[] elements =
          Files.readString(TestFiles.ROOT.resolve("bundles/org.harmoshare." + point + ".exsd"))
              .split("<element name=\"");
      for (String element : List.of(elements).subList(1, elements.length)) {
        String prefix =
            "point "
                + point.substring(point.lastIndexOf('/') + 1)
                + " "
                + element.substring(0, element.indexOf('"'));
        api.add(
            prefix
                + " requires "
                + Pattern.compile("<attribute name=\"(\\w+)\"[^>]*use=\"required\"")
                    .matcher(element)
                    .results()
                    .map(found -> found.group(1))
                    .toList());
        Pattern.compile("<(?:attribute name|enumeration value)=\"([\\w-]+)\"")
            .matcher(element)
            .results()
            .forEach(found -> api.add(prefix + " " + found.group(1)));
      }
    }
  }
}
