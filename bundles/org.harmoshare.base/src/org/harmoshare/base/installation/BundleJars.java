package org.harmoshare.base.installation;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.base.files.AtomicFiles;
import org.osgi.framework.Constants;

/** The jars of plug-ins, as files. */
final class BundleJars {
  /** As deep as dropins/vendor/plugins/x.jar. */
  private static final int DEPTH = 3;

  private BundleJars() {}

  /** An update site's features and indexes are jars too, but no bundles. */
  static List<Path> under(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder, DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(
              file ->
                  ("/" + folder.relativize(file))
                          .replace('\\', '/')
                          .matches("(?!.*/(features/[^/]*|content\\.jar|artifacts\\.jar)$).*\\.jar")
                      && Files.isRegularFile(file))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      // Listing the folder itself as a faulty plug-in tells the user, and stops nothing else.
      return List.of(folder);
    }
  }

  static PluginJar describe(Path jar) {
    String cause = tr("this is no OSGi bundle: its manifest has no Bundle-SymbolicName.");
    try (java.util.jar.JarInputStream in =
        new java.util.jar.JarInputStream(Files.newInputStream(jar))) {
      java.util.jar.Manifest manifest = in.getManifest();
      for (ZipEntry entry; manifest == null && (entry = in.getNextEntry()) != null; ) {
        manifest =
            entry.getName().equals(java.util.jar.JarFile.MANIFEST_NAME)
                ? new java.util.jar.Manifest(in)
                : null;
      }
      java.util.jar.Attributes headers =
          Objects.requireNonNullElseGet(manifest, java.util.jar.Manifest::new).getMainAttributes();
      String id =
          Objects.requireNonNullElse(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "")
              .split(";", -1)[0]
              .strip();
      // The id becomes a file's name.
      if (id.matches("\\w[\\w.-]*")) {
        return new PluginJar(
            id,
            Objects.requireNonNullElse(headers.getValue(Constants.BUNDLE_VERSION), "0.0.0"),
            jar,
            "");
      }
    } catch (IOException e) {
      cause = Texts.describe(e);
    }
    return new PluginJar(String.valueOf(jar.getFileName()), "", jar, cause);
  }

  /** Hands over the bundles in a jar, a folder or a zip, while that is open. */
  static <T> T read(Path source, Function<List<PluginJar>, T> use) {
    if (!Files.exists(source)) {
      throw new BadInputException(source.toString(), tr("no such file or folder."));
    }
    if (!source.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
      return use.apply(
          bundles(source, Files.isDirectory(source) ? under(source) : List.of(source)));
    }
    try (java.nio.file.FileSystem zip = FileSystems.newFileSystem(source)) {
      return use.apply(bundles(source, under(zip.getPath("/"))));
    } catch (IOException e) {
      throw BadInputException.of(source, e);
    }
  }

  static Path copy(PluginJar plugin, Path folder) {
    Path target = folder.resolve(plugin.id() + ".jar");
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw BadInputException.of(folder, e);
    }
    AtomicFiles.write(target, out -> Files.copy(plugin.file(), out));
    return target;
  }

  private static List<PluginJar> bundles(Path source, List<Path> jars) {
    List<PluginJar> found = jars.stream().map(BundleJars::describe).toList();
    List<PluginJar> good =
        found.stream()
            .filter(plugin -> plugin.fault().isEmpty() && !plugin.id().endsWith(".source"))
            .toList();
    if (good.isEmpty() && !found.isEmpty()) {
      throw new BadInputException(source.toString(), found.get(0).fault());
    }
    return good;
  }
}
