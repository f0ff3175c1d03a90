package org.harmoshare.core.internal.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.harmoshare.base.AtomicFiles;
import org.harmoshare.base.BadInputException;
import org.harmoshare.model.DataFiles;
import org.jspecify.annotations.Nullable;

/**
 * Results that took long to work out, kept between runs. Any file may vanish or be damaged at any
 * time, and is then made again.
 */
public final class DiskCache {
  /** Keeps nothing. */
  public static final DiskCache NONE = new DiskCache(null, "");

  /** Quicker work is not worth a file. */
  private static final long WORTH_NANOS = 200_000_000;

  private static final ObjectInputFilter OWN_CLASSES =
      ObjectInputFilter.Config.createFilter(
          "maxarray=1000000;org.harmoshare.signal.stream.*;java.util.*;java.lang.*;!*");

  private final @Nullable Path folder;

  private final String version;

  /** What one {@code version} of the software kept is never served to another. */
  public DiskCache(@Nullable Path folder, String version) {
    this.version = version;
    this.folder = folder;
  }

  /** {@code key} must differ, as text, whenever the result would. */
  public <T extends Serializable> T get(Object key, Class<T> type, Supplier<T> work) {
    if (folder == null) {
      return work.get();
    }
    Path file = folder.resolve(UUID.nameUUIDFromBytes((version + key).getBytes(UTF_8)).toString());
    return read(file, type)
        .orElseGet(
            () -> {
              long start = System.nanoTime();
              T value = work.get();
              if (System.nanoTime() - start > WORTH_NANOS) {
                write(file, value);
              }
              return value;
            });
  }

  private static <T> Optional<T> read(Path file, Class<T> type) {
    try (InputStream bytes =
            new BufferedInputStream(new GZIPInputStream(Files.newInputStream(file)));
        ObjectInputStream in = new ObjectInputStream(bytes)) {
      in.setObjectInputFilter(OWN_CLASSES);
      T value = type.cast(in.readObject());
      // Only reading to the end has the checksum checked.
      return bytes.read() < 0 ? Optional.of(value) : Optional.empty();
    } catch (IOException | ClassNotFoundException | RuntimeException e) {
      return Optional.empty();
    }
  }

  private static boolean write(Path file, Serializable value) {
    try {
      Files.createDirectories(DataFiles.folderOf(file));
      AtomicFiles.write(
          file,
          bytes -> {
            try (ObjectOutputStream out =
                new ObjectOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
              out.writeObject(value);
            }
          });
      return true;
    } catch (IOException | BadInputException e) {
      return false;
    }
  }
}
