package org.harmoshare.product.rules;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmoshare.fixtures.TestFiles;

/** The product's own code, without its tests and the generated model. */
final class Shipped {
  /**
   * Each source file, by the name of its class with slashes, such as org/harmoshare/core/Engine.
   */
  static final Map<String, Path> SOURCES = sources();

  static final JavaClasses CLASSES = classes();

  private Shipped() {}

  private static Map<String, Path> sources() {
    Pattern source = Pattern.compile(".*/bundles/org\\.harmoshare\\.\\w+/src/(.*)\\.java");
    Map<String, Path> sources = new TreeMap<>();
    try (Stream<Path> files = Files.walk(TestFiles.ROOT.resolve("bundles"))) {
      for (Path file : files.toList()) {
        Matcher name = source.matcher(file.toString().replace(File.separatorChar, '/'));
        if (name.matches()) {
          sources.put(name.group(1), file);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return sources;
  }

  private static JavaClasses classes() {
    return ArchConfiguration.withThreadLocalScope(
        configuration -> {
          // The rules need only the names of other libraries' classes.
          configuration.setResolveMissingDependenciesFromClassPath(false);
          return new ClassFileImporter()
              .withImportOption(Shipped::hasSource)
              .importPackages("org.harmoshare");
        });
  }

  private static boolean hasSource(Location classFile) {
    String place = classFile.asURI().toString();
    return SOURCES.containsKey(place.replaceAll(".*/(?=org/harmoshare/)|(\\$.*)?\\.class$", ""));
  }
}
