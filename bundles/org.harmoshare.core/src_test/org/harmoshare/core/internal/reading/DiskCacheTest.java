package org.harmoshare.core.internal.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskCacheTest {
  @TempDir Path folder;
  private final List<String> made = new ArrayList<>();

  private String get(DiskCache cache, Object key) {
    return cache.get(
        key,
        String.class,
        () -> {
          made.add(key.toString());
          return key + " ".repeat(10_000);
        });
  }

  @Test
  void itIsBoundedByWhatWasUsedLastAndDeletesOnlyItsOwn() throws IOException {
    Path foreign = Files.write(folder.resolve("notes.txt"), new byte[50_000]);
    DiskCache cache = new DiskCache(folder, "1", 25_000, 0);
    for (String key : List.of("a", "b", "a", "c", "a", "b")) {
      get(cache, key);
      // Ages every file, so that the order of use does not rest on the clock's resolution.
      for (File file : folder.toFile().listFiles()) {
        assertTrue(file.setLastModified(file.lastModified() - 10_000));
      }
    }
    assertEquals(List.of("a", "b", "c", "b"), made);
    assertEquals(3, folder.toFile().list().length);
    assertTrue(Files.exists(foreign));
  }

  @Test
  void aDamagedEntryOrAnotherVersionIsMadeAgain() throws IOException {
    get(new DiskCache(folder, "1", 99_000, 0), "a");
    Path entry = folder.toFile().listFiles()[0].toPath();
    byte[] bytes = Files.readAllBytes(entry);
    bytes[5000] ^= 1;
    Files.write(entry, bytes);
    assertEquals("a", get(new DiskCache(folder, "1", 99_000, 0), "a").strip());
    get(new DiskCache(folder, "2", 99_000, 0), "a");
    assertEquals(3, made.size());
  }

  @Test
  void aFileThatChangesAndKeepsItsSizeAndDateHasAnotherStamp() throws IOException {
    byte[] bytes = new byte[1 << 20];
    Path file = Files.write(folder.resolve("a.dat"), bytes);
    FileStamp before = FileStamp.of(file);
    assertEquals(before, FileStamp.of(folder.resolve("./a.dat")));
    bytes[10] = 1;
    Files.setLastModifiedTime(Files.write(file, bytes), before.modified());
    assertNotEquals(before.toString(), FileStamp.of(file).toString());
  }
}
