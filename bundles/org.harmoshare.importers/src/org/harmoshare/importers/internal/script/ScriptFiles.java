package org.harmoshare.importers.internal.script;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmoshare.base.TextEncoding;
import org.harmoshare.base.Texts;
import org.harmoshare.model.DataFiles;

/** Finds and reads the files that a script names, within bounds. */
final class ScriptFiles {
  private static final int MOST_READS = 5000;
  private static final long MOST_BYTES = 64L << 20;

  /** Published feeders keep their line codes a folder or two above the script. */
  private static final int MOST_FOLDERS_UP = 2;

  private final Path root;
  private int reads;
  private long bytes;

  ScriptFiles(Path script) throws IOException {
    Path folder = DataFiles.folderOf(script.toRealPath());
    for (int up = 0; up < MOST_FOLDERS_UP && folder.getNameCount() > 1; up++) {
      folder = DataFiles.folderOf(folder);
    }
    root = folder;
  }

  /**
   * A name is relative to the file that holds it. Scripts come from Windows, so its letter case and
   * its kind of slash do not matter.
   */
  Optional<Path> find(String written, Place place) throws IOException {
    String name = written.replace('\\', '/');
    if (name.matches("(/|[A-Za-z]:).*")) {
      throw place.fault(
          tr(
              "\"{0}\" is a full path. Name the file relative to the script.",
              Texts.excerpt(written)));
    }
    Path path = Objects.requireNonNullElse(place.file().getParent(), Path.of(""));
    try {
      for (String step : name.split("/")) {
        path = child(path, step);
        if (Files.exists(path)) {
          requireInside(path, written, place);
        }
      }
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
    return Optional.of(path).filter(Files::isRegularFile).map(Path::normalize);
  }

  Path require(String written, Place place) throws IOException {
    return find(written, place)
        .orElseThrow(() -> place.fault(tr("there is no file \"{0}\".", Texts.excerpt(written))));
  }

  /** {@code place} is where the file was asked for. */
  List<String> lines(Path file, Place place) throws IOException {
    bytes += Files.size(file);
    if (++reads > MOST_READS || bytes > MOST_BYTES) {
      throw place.fault(
          tr(
              "a script may read at most {0} files and {1} MB, counting each redirect.",
              MOST_READS, MOST_BYTES >> 20));
    }
    byte[] content = Files.readAllBytes(file);
    return TextEncoding.decode(content).lines().toList();
  }

  private void requireInside(Path path, String written, Place place) throws IOException {
    if (!path.toRealPath().startsWith(root)) {
      throw place.fault(
          tr(
              "\"{0}\" lies outside the script's folder and the two above it. Copy it beside the script.",
              Texts.excerpt(written)));
    }
  }

  private static Path child(Path folder, String name) throws IOException {
    Path exact = folder.resolve(name);
    if (Files.exists(exact) || !Files.isDirectory(folder)) {
      return exact;
    }
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(one -> String.valueOf(one.getFileName()).equalsIgnoreCase(name))
          .sorted()
          .findFirst()
          .orElse(exact);
    }
  }
}
