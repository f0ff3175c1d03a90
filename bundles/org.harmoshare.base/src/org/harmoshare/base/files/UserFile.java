package org.harmoshare.base.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.harmoshare.base.BadInputException;

/**
 * Writes every file that a user names. It replaces only an earlier output of the same kind, and
 * never one that the work in hand uses. Make it before the work, so that a refusal costs no time.
 */
public final class UserFile {
  /** A kind of output, which is told by its content and never by its name. */
  @FunctionalInterface
  public interface Kind {
    /** For a file that must be new. */
    Kind NONE = file -> false;

    /** Whether HarmoShare wrote that file as this kind. One that cannot be parsed is not. */
    boolean matches(Path file) throws IOException;

    /** Text whose start matches a regular expression. */
    static Kind startingWith(String expression) {
      return file -> {
        try (InputStream in = Files.newInputStream(file)) {
          String head = new String(in.readNBytes(HEAD_BYTES), UTF_8);
          return Pattern.compile(expression).matcher(head).lookingAt();
        }
      };
    }
  }

  /** Enough for the header and the first row of a table with thousands of columns. */
  private static final int HEAD_BYTES = 1 << 18;

  /** A writer holds its lock only while it compares and renames, so five seconds are ample. */
  private static final int LOCK_TRIES = 100;

  private static final long LOCK_PAUSE = TimeUnit.MILLISECONDS.toNanos(50);

  private final Path file;
  private final Kind kind;

  private UserFile(Path file, Kind kind) {
    this.file = file;
    this.kind = kind;
  }

  /**
   * A file that may be written.
   *
   * @param inUse the inputs and the other outputs of the work, whether or not they exist
   * @throws BadInputException if it is one of those under any name, holds something else, or lies
   *     where nothing can be written
   */
  public static UserFile of(Path file, Kind kind, Collection<Path> inUse) {
    UserFile checked = new UserFile(file, kind);
    try {
      Files.delete(Files.createFile(AtomicFiles.draftOf(AtomicFiles.target(file))));
      for (Path other : inUse) {
        if (isSame(file, other)) {
          throw new BadInputException(
              file.toString(),
              tr(
                  "this is one of the study's own files, as an input or as another output. Choose another name."));
        }
      }
      checked.requireReplaceable();
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
    return checked;
  }

  /** A file that must not exist yet. Its folder is made if it is missing. */
  public static UserFile fresh(Path file) {
    makeFolderOf(file);
    return of(file, Kind.NONE, List.of());
  }

  /** Makes the folder that is to hold a file, if it is missing. */
  public static void makeFolderOf(Path file) {
    Path folder = file.toAbsolutePath().resolveSibling("");
    try {
      // Older releases of Java refuse to "create" a link to a folder.
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (FileAlreadyExistsException e) {
      throw new BadInputException(e.getFile(), tr("this is a file, not a folder."));
    } catch (IOException e) {
      throw BadInputException.of(folder, e);
    }
  }

  /** Refuses a folder that exists, for work that fills a whole one. */
  public static void requireNewFolder(Path folder) {
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      throw new BadInputException(folder.toString(), tr("name a folder that does not exist yet."));
    }
  }

  /** Copies a program's file, with its permissions, to a name that must be free. */
  public static void install(Path from, Path to) throws IOException {
    makeFolderOf(to);
    Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES);
  }

  /** As the user wrote it. */
  public Path path() {
    return file;
  }

  /** Writes it whole or not at all. What is in its place is checked again at the last moment. */
  public void write(AtomicFiles.Content content) {
    commit(
        content,
        (draft, target) -> {
          requireReplaceable();
          return AtomicFiles.replace(draft, target);
        });
  }

  /** The same for what cannot be made again. Returns where a version that differed is now kept. */
  public Optional<Path> writeKeepingEarlier(AtomicFiles.Content content) {
    return commit(
        content,
        (draft, target) -> {
          requireReplaceable();
          Optional<Path> kept =
              holdsAnything() && Files.mismatch(draft, target) >= 0
                  ? Optional.of(Files.copy(target, spareName(target)))
                  : Optional.empty();
          AtomicFiles.replace(draft, target);
          return kept;
        });
  }

  /**
   * Writes back a file that was read and edited. If it is no longer {@code asRead}, it is left as
   * it is, and the content goes into a file beside it, which is returned.
   */
  public static Optional<Path> writeBack(Path file, Kind asRead, AtomicFiles.Content content) {
    UserFile edited = new UserFile(file, asRead);
    return edited.commit(
        content,
        (draft, target) -> {
          if (edited.holdsAnything() && !asRead.matches(target)) {
            return Optional.of(Files.move(draft, spareName(target)));
          }
          AtomicFiles.replace(draft, target);
          return Optional.empty();
        });
  }

  /** The last step runs under a lock, so that two processes cannot both find the file unchanged. */
  private <T> T commit(AtomicFiles.Content content, AtomicFiles.LastStep<T> step) {
    return AtomicFiles.write(
        file,
        content,
        (draft, target) -> {
          Path lock = lock(target);
          try {
            return step.take(draft, target);
          } finally {
            Files.deleteIfExists(lock);
          }
        });
  }

  /** A file of its own, since a lock on the target would not outlast its renaming. */
  private static Path lock(Path target) throws IOException {
    Path lock =
        target.resolveSibling(
            ".harmoshare-%08x.lock".formatted(String.valueOf(target.getFileName()).hashCode()));
    for (int tries = 0; tries < LOCK_TRIES; tries++) {
      try {
        return Files.createFile(lock);
      } catch (FileAlreadyExistsException | AccessDeniedException e) {
        // Windows denies access to a file that is being deleted.
        LockSupport.parkNanos(LOCK_PAUSE);
      }
    }
    throw new IOException(
        tr("another HarmoShare is writing it. If none is running, delete {0}.", lock));
  }

  private void requireReplaceable() throws IOException {
    if (holdsAnything() && !kind.matches(file)) {
      throw new BadInputException(
          file.toString(),
          tr(
              "a file of this name exists, and it is not an earlier output of the same kind as HarmoShare wrote it. Choose another name, or move that file away."));
    }
  }

  /** An empty file, such as a script makes to reserve a name, holds nothing that could be lost. */
  private boolean holdsAnything() throws IOException {
    return Files.exists(file) && Files.size(file) > 0;
  }

  /** Its ending differs, so that a run over a folder does not take it for a second case. */
  private static Path spareName(Path target) {
    for (int number = 1; ; number++) {
      Path spare = target.resolveSibling(target.getFileName() + "." + number + ".bak");
      if (!Files.exists(spare, LinkOption.NOFOLLOW_LINKS)) {
        return spare;
      }
    }
  }

  /** Through links, hard links and other spellings. Files that are yet to be made go by name. */
  private static boolean isSame(Path one, Path other) throws IOException {
    if (Files.exists(one) || Files.exists(other)) {
      return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
    }
    Path folder = one.toAbsolutePath().getParent();
    Path otherFolder = other.toAbsolutePath().getParent();
    return folder != null
        && otherFolder != null
        && folder.resolve(other.getFileName()).equals(one.toAbsolutePath())
        && isSame(folder, otherFolder);
  }
}
