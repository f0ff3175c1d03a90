package org.harmoshare.base;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.harmoshare.base.files.AtomicFiles;
import org.harmoshare.base.files.UserFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class UserFileTest {
  private static final UserFile.Kind OURS = UserFile.Kind.startingWith("ours");

  @TempDir Path folder;

  private static AtomicFiles.Content text(String text) {
    return out -> out.write(text.getBytes(UTF_8));
  }

  private static void assertRefused(String cause, Path file, Path... inUse) {
    String message =
        assertThrows(BadInputException.class, () -> UserFile.of(file, OURS, List.of(inUse)))
            .getMessage();
    assertTrue(message.startsWith(file.toString()) && message.contains(cause), message);
  }

  @Test
  void onlyAnEarlierOutputOrAnEmptyFileIsReplaced() throws IOException {
    Path file = Files.createFile(folder.resolve("a"));
    UserFile.of(file, OURS, List.of()).write(text("ours 1"));
    UserFile.of(file, OURS, List.of()).write(text("ours 2"));
    assertEquals("ours 2", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
    assertRefused("not an earlier output", Files.writeString(file, "a recording"));
    assertRefused("a folder", folder);
    assertRefused("no such file or folder", folder.resolve("none/a"));
  }

  @Test
  void aFileThatArrivesDuringTheWorkIsKept() throws IOException {
    Path file = folder.resolve("a");
    UserFile output = UserFile.of(file, OURS, List.of());
    assertThrows(
        BadInputException.class, () -> output.write(out -> Files.writeString(file, "a recording")));
    assertEquals("a recording", Files.readString(file));
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making a link needs a privilege there")
  void anInputIsKnownUnderEveryName() throws IOException {
    Path input = Files.writeString(folder.resolve("a"), "ours");
    Path linked = Files.createSymbolicLink(folder.resolve("here"), folder);
    Files.createDirectory(folder.resolve("sub"));
    for (Path name :
        List.of(
            folder.resolve("sub/../a"),
            linked.resolve("a"),
            Files.createSymbolicLink(folder.resolve("soft"), input),
            Files.createLink(folder.resolve("hard"), input))) {
      assertRefused("own files", name, input);
    }
    assertRefused("own files", linked.resolve("missing"), folder.resolve("missing"));
    assertRefused(
        "not an ordinary file",
        Files.createSymbolicLink(folder.resolve("dangling"), folder.resolve("missing")));

    UserFile.of(folder.resolve("soft"), OURS, List.of()).write(text("ours 2"));
    assertEquals("ours 2", Files.readString(input));
  }

  @Test
  void everyVersionThatDiffersIsKept() throws IOException {
    UserFile file = UserFile.of(folder.resolve("a"), OURS, List.of());
    assertEquals(Optional.empty(), file.writeKeepingEarlier(text("ours 1")));
    assertEquals(Optional.empty(), file.writeKeepingEarlier(text("ours 1")));
    Path first = file.writeKeepingEarlier(text("ours 2")).orElseThrow();
    Path second = file.writeKeepingEarlier(text("ours 3")).orElseThrow();
    assertEquals("ours 1", Files.readString(first));
    assertEquals("ours 2", Files.readString(second));
    assertEquals("ours 3", Files.readString(file.path()));
  }

  /**
   * Each writer lingers between comparing and renaming, where only the lock keeps the other out.
   */
  @Test
  void ofTwoWritersAtOnceOnlyOneFindsTheFileUnchanged() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "as read");
    UserFile.Kind asRead =
        target -> {
          boolean same = Files.readString(target).equals("as read");
          LockSupport.parkNanos(100_000_000);
          return same;
        };
    Phaser both = new Phaser(2);
    AtomicFiles.Content together = out -> out.write('a' + both.arriveAndAwaitAdvance());
    CompletableFuture<Optional<Path>> other =
        CompletableFuture.supplyAsync(() -> UserFile.writeBack(file, asRead, together));
    Optional<Path> aside = UserFile.writeBack(file, asRead, together);
    assertTrue(aside.isPresent() != other.join().isPresent());
  }
}
