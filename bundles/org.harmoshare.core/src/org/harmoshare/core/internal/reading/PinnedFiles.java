package org.harmoshare.core.internal.reading;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmoshare.base.SettingName;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.DataFile;

/** Finds the files that a case names, and holds them against the hashes that it keeps. */
public final class PinnedFiles {
  /** How many folders down from a case a moved file is looked for. */
  private static final int SEARCH_DEPTH = 3;

  private static final int MOST_SEARCHED = 5000;

  private final RecentResults<String> hashes = new RecentResults<>(256);
  private final DiskCache cache;

  public PinnedFiles(DiskCache cache) {
    this.cache = cache;
  }

  /** Where the file is now. One that has changed or moved gets a warning. */
  public Path locate(DataFile entry, Path folder, List<String> warnings) {
    Path file = DataFiles.resolve(entry, folder);
    if (entry.getSha256().isEmpty()) {
      return file;
    }
    if (Files.exists(file)) {
      change(entry, folder).ifPresent(warnings::add);
      return file;
    }
    String ending = entry.getPath().substring(Math.max(0, entry.getPath().lastIndexOf('.')));
    try (Stream<Path> near = Files.walk(folder, SEARCH_DEPTH)) {
      Optional<Path> moved =
          near.limit(MOST_SEARCHED)
              .filter(
                  other ->
                      other.toString().endsWith(ending)
                          && Files.isRegularFile(other)
                          && matches(entry, other))
              .findFirst();
      moved.ifPresent(
          other ->
              warnings.add(
                  tr(
                      "{0}: the file has moved. {1} has the same content, and is used.",
                      file, other)));
      return moved.orElse(file);
    } catch (IOException | UncheckedIOException e) {
      return file;
    }
  }

  /** The failed check, if the file is there but is not the one that was added to the case. */
  public Optional<String> change(DataFile entry, Path folder) {
    Path file = DataFiles.resolve(entry, folder);
    return entry.getSha256().isEmpty() || !Files.isRegularFile(file) || matches(entry, file)
        ? Optional.empty()
        : Optional.of(
            tr(
                "{0}: the file has changed since it was added to the case (its SHA-256 differs). Restore the original or, if the change is meant, accept it with {1}.",
                file, SettingName.ofCase("accept-files")));
  }

  /** A file is read for this only once, unless it changes. */
  public String sha256(Path file) {
    List<?> stamp = List.of(FileStamp.of(file));
    return hashes.get(stamp, () -> cache.get(stamp, String.class, () -> DataFiles.sha256(file)));
  }

  private boolean matches(DataFile entry, Path file) {
    return entry.getSha256().equalsIgnoreCase(sha256(file));
  }
}
