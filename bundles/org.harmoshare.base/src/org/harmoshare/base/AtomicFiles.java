package org.harmoshare.base;

import static org.harmoshare.base.Texts.tr;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes a file so that a failure or a crash leaves the earlier one whole. */
public final class AtomicFiles {
  /** Produces the content of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes everything. The stream may be closed or left open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFiles() {}

  /**
   * Writes beside the file, then renames.
   *
   * @throws BadInputException if the file cannot be written
   */
  public static void write(Path file, Content content) {
    try {
      boolean exists = Files.exists(file);
      Path target = exists ? file.toRealPath() : file.toAbsolutePath();
      if (exists && !Files.isRegularFile(target)) {
        throw new IOException(tr("this is not an ordinary file."));
      }
      Path draft = target.resolveSibling(".harmoshare-" + UUID.randomUUID() + ".tmp");
      try {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
          content.writeTo(out);
        }
        try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
          written.force(true);
        }
        if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        replace(draft, target);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  /**
   * The draft could be written, so the folder is not at fault. Windows refuses to replace a file
   * that is open.
   */
  static void replace(Path draft, Path target) throws IOException {
    try {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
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
