package org.harmoshare.base;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.harmoshare.base.files.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @Test
  void aFailedWriteLeavesTheEarlierFileAndNoDraft(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.pcc"), "earlier");
    BadInputException fault =
        assertThrows(
            BadInputException.class,
            () ->
                AtomicFiles.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("disk full");
                    }));
    assertEquals(file + ": disk full", fault.getMessage());
    assertEquals("earlier", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  /** A folder in the way makes the move fail here as an open file does on Windows. */
  @Test
  void aFileThatCannotBeReplacedIsSaidToBeOpen(@TempDir Path place) throws IOException {
    Path draft = Files.writeString(place.resolve("draft"), "new");
    Path held = Files.createDirectories(place.resolve("report.pdf/inside")).getParent();
    assertTrue(
        assertThrows(IOException.class, () -> AtomicFiles.replace(draft, held))
            .getMessage()
            .contains("holds it open"));
  }
}
