package org.harmoshare.core.internal.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.files.AtomicFiles;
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

  /** Beyond this, the results that were used longest ago are deleted. */
  private static final long MOST_BYTES = 256L << 20;

  /** Nothing else in the folder is ever deleted. */
  private static final Pattern OWN_FILE =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private static final int BUFFER = 1 << 16;

  private final @Nullable Path folder;

  private final String version;
  private final long mostBytes;
  private final long worthNanos;

  /** What one {@code version} of the software kept is never served to another. */
  public DiskCache(@Nullable Path folder, String version) {
    this(folder, version, MOST_BYTES, WORTH_NANOS);
  }

  DiskCache(@Nullable Path folder, String version, long mostBytes, long worthNanos) {
    this.version = version;
    this.folder = folder;
    this.mostBytes = mostBytes;
    this.worthNanos = worthNanos;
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
              if (System.nanoTime() - start >= worthNanos && write(file, value)) {
                trim(DataFiles.folderOf(file));
              }
              return value;
            });
  }

  private static <T> Optional<T> read(Path file, Class<T> type) {
    try (InputStream bytes =
            new BufferedInputStream(
                new GZIPInputStream(Files.newInputStream(file), BUFFER), BUFFER);
        ObjectInputStream in = new OwnClasses(bytes, type)) {
      Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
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
                new ObjectOutputStream(new BufferedOutputStream(new Stored(bytes), BUFFER))) {
              out.writeObject(value);
            }
          });
      return true;
    } catch (IOException | BadInputException e) {
      return false;
    }
  }

  private void trim(Path kept) {
    File[] files = kept.toFile().listFiles(file -> OWN_FILE.matcher(file.getName()).matches());
    // Each time is read once, since another process may change it during the sort.
    Map<File, Long> used =
        Stream.ofNullable(files)
            .flatMap(Arrays::stream)
            .collect(toMap(file -> file, File::lastModified));
    long total = 0;
    for (File file : used.keySet().stream().sorted(comparing(used::get).reversed()).toList()) {
      total += file.length();
      if (total > mostBytes) {
        file.delete();
      }
    }
  }

  /**
   * GZIP for its checksum alone: measured values hardly compress, and trying takes longer than many
   * analyses.
   */
  private static final class Stored extends GZIPOutputStream {
    Stored(OutputStream out) throws IOException {
      super(out, BUFFER);
      def.setLevel(Deflater.NO_COMPRESSION);
    }
  }

  /** Takes only the JDK's collections and the classes of one type's own plug-in. */
  private static final class OwnClasses extends ObjectInputStream {
    private final Class<?> type;

    OwnClasses(InputStream in, Class<?> type) throws IOException {
      super(in);
      this.type = type;
      String plugin = type.getPackageName().replaceFirst("^((?:[^.]+\\.){2}[^.]+).*", "$1");
      setObjectInputFilter(
          ObjectInputFilter.Config.createFilter(
              "maxarray=1000000;" + plugin + ".**;java.util.*;java.lang.*;!*"));
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass named) throws ClassNotFoundException {
      return Class.forName(named.getName(), false, type.getClassLoader());
    }
  }
}
