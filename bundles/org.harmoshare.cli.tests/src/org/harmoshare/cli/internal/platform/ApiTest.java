package org.harmoshare.cli.internal.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.harmoshare.cli.internal.Cli;
import org.harmoshare.fixtures.TestFiles;
import org.junit.jupiter.api.Test;

/**
 * Holds the exported classes, the extension points and the flags to releng/api. See
 * docs/api-policy.md.
 */
class ApiTest {
  private static final String HOST_ONLY =
      ".*\\.(Evidence|Findings|Capture|Source|ViewerContext|pcc\\.\\w+)";

  @Test
  void nothingIsRemovedOrChangedAndAdditionsAreRecorded() throws Exception {
    SortedSet<String> now = new TreeSet<>();
    classes(now);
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
    for (String kept : List.of(record.replace(".txt", "-28ad3f9.txt"), record)) {
      assertEquals(
          List.of(),
          Files.readAllLines(api.resolve(kept)).stream()
              .filter(line -> !now.contains(line))
              .toList(),
          "API of " + kept + " was removed or changed");
    }
    now.removeAll(Set.copyOf(Files.readAllLines(api.resolve(record))));
    assertEquals(
        Set.of(), now, "If this is meant to be API for good, copy " + draft + " to releng/api");
  }

  private static void classes(Set<String> api) throws Exception {
    List<String> exported =
        ArchitectureTest.manifests().values().stream()
            .flatMap(headers -> Stream.ofNullable(headers.getValue("Export-Package")))
            .flatMap(packages -> Stream.of(packages.replaceAll("\"[^\"]*\"", "").split(",")))
            .map(String::strip)
            .filter(name -> !name.contains(";x-"))
            .map(name -> name.replaceFirst(";.*", ""))
            .toList();
    List<URL> jars = new ArrayList<>();
    List<String> names = new ArrayList<>();
    try (Stream<Path> files =
        Files.list(TestFiles.ROOT.resolve("releng/product/target/repository/plugins"))) {
      for (Path jar : files.filter(Files::isRegularFile).toList()) {
        jars.add(jar.toUri().toURL());
        try (ZipFile zip = new ZipFile(jar.toFile())) {
          zip.stream()
              .map(entry -> entry.getName().replace('/', '.'))
              .filter(name -> name.startsWith("org.harmoshare.") && name.endsWith(".class"))
              .map(name -> name.replaceFirst("\\.class$", ""))
              .filter(
                  name ->
                      exported.contains(name.substring(0, name.lastIndexOf('.')))
                          && !name.contains("PccPackage"))
              .forEach(names::add);
        }
      }
    }
    try (URLClassLoader loader =
        new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      for (String name : names) {
        Class<?> type = Class.forName(name, false, loader);
        if (Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getEnclosingClass)
            .allMatch(one -> java.lang.reflect.Modifier.isPublic(one.getModifiers()))) {
          describe(type, api);
        }
      }
    }
  }

  private static void describe(Class<?> type, Set<String> api) {
    Consumer<String> add =
        line ->
            api.add(
                type.getName().substring("org.harmoshare.".length())
                    + ": "
                    + line.replace(type.getName() + ".", "")
                        .replaceAll(
                            "\\b(org\\.harmoshare|java\\.lang|java\\.util)\\.|public |synchronized ",
                            ""));
    add.accept(type.toGenericString());
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .map(java.lang.reflect.Type::getTypeName)
        .filter(name -> !name.startsWith("java.lang."))
        .forEach(name -> add.accept("is " + name));
    Predicate<java.lang.reflect.Member> visible =
        member ->
            (member.getModifiers()
                        & (java.lang.reflect.Modifier.PUBLIC
                            | java.lang.reflect.Modifier.PROTECTED))
                    != 0
                && !member.isSynthetic()
                && !member.getName().matches("equals|hashCode|toString");
    Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredConstructors()))
        .filter(visible)
        .forEach(member -> add.accept(member.toGenericString()));
    Stream.of(type.getDeclaredFields())
        .filter(visible)
        .forEach(field -> add.accept(field.toGenericString()));
    // One line for all, so that a further abstract method counts as a change.
    if (type.isInterface() && !type.getName().matches(HOST_ONLY)) {
      add.accept(
          "to implement "
              + Stream.of(type.getMethods())
                  .filter(method -> java.lang.reflect.Modifier.isAbstract(method.getModifiers()))
                  .map(method -> method.getName())
                  .sorted()
                  .toList());
    }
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
