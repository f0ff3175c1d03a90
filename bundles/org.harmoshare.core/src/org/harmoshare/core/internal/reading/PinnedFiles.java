package org.harmoshare.core.internal.reading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmoshare.core.measurements.PinnedFile;
import org.harmoshare.core.results.FailedCheck;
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

  /** The one place where a file is held against its hash. */
  public PinnedFile locate(DataFile entry, Path folder) {
    Path file = DataFiles.resolve(entry, folder);
    boolean pinned = !entry.getSha256().isEmpty();
    boolean changed = pinned && Files.isRegularFile(file) && !matches(entry, file);
    return new PinnedFile(
        file,
        pinned && !Files.exists(file) ? search(entry, folder).orElse(file) : file,
        changed
            ? Optional.of(FailedCheck.ofChangedFile(file, entry, sha256(file)))
            : Optional.empty());
  }

  private Optional<Path> search(DataFile entry, Path folder) {
    String ending = entry.getPath().substring(Math.max(0, entry.getPath().lastIndexOf('.')));
    try (Stream<Path> near = Files.walk(folder, SEARCH_DEPTH)) {
      return near.limit(MOST_SEARCHED)
          .filter(other -> other.toString().endsWith(ending) && Files.isRegularFile(other))
          .filter(other -> matches(entry, other))
          .findFirst();
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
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
