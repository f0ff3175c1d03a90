package org.harmoshare.base.files;

import static org.harmoshare.base.Texts.tr;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.harmoshare.base.BadInputException;

/**
 * Writes a file so that a failure or a crash leaves the earlier one whole. It replaces whatever is
 * there, so it is for the program's own files; one that a user names goes through {@link UserFile}.
 */
public final class AtomicFiles {
  /** Produces the content of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes everything. The stream may be closed or left open. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Puts a finished draft in its place. */
  @FunctionalInterface
  interface LastStep<T> {
    T take(Path draft, Path target) throws IOException;
  }

  private AtomicFiles() {}

  /**
   * Writes beside the file, then renames.
   *
   * @throws BadInputException if the file cannot be written
   */
  public static void write(Path file, Content content) {
    write(file, content, AtomicFiles::replace);
  }

  static <T> T write(Path file, Content content, LastStep<T> last) {
    try {
      Path target = target(file);
      Path draft = draftOf(target);
      try {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
          content.writeTo(out);
        }
        try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
          written.force(true);
        }
        if (Files.exists(target)
            && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        return last.take(draft, target);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  /** Where a name leads, so that a link stays a link. */
  static Path target(Path file) throws IOException {
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return file.toAbsolutePath();
    }
    if (!Files.isRegularFile(file)) {
      throw new IOException(tr("this is not an ordinary file."));
    }
    return file.toRealPath();
  }

  static Path draftOf(Path target) {
    return target.resolveSibling(".harmoshare-" + UUID.randomUUID() + ".tmp");
  }

  /**
   * The draft could be written, so the folder is not at fault. Windows refuses to replace a file
   * that is open.
   */
  public static Path replace(Path draft, Path target) throws IOException {
    try {
      return Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      if (!Files.exists(target)) {
        throw e;
      }
      throw new IOException(
          tr(
              "it cannot be replaced, most likely because another program, such as a viewer, holds it open. Close it there, or choose another name."),
          e);
    }
  }
}
