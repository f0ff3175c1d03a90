package org.harmoshare.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PccPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A case of each format version, saved by the release that brought it. These files never change.
 */
class ReleasedFormatsTest {
  @TempDir Path folder;

  private static final Path SAVED = Path.of(System.getProperty("test.root"), "releng/api");

  @Test
  void theCurrentFormatHasItsCase() {
    assertTrue(
        Files.exists(SAVED.resolve("format-" + PccPackage.eNS_URI.replaceAll(".*:", "") + ".pcc")));
  }

  @Test
  void formatOneOpensWholeAndSavesUnchanged() throws IOException {
    Case study = CaseFiles.load(SAVED.resolve("format-1.pcc"));
    assertEquals(
        "Industry 1", study.getMeasurements().get(0).getFeeders().get(1).getParty().getName());
    assertEquals(480_000.5, study.getRemedy().getCost());
    assertEquals("in.house", study.getRemedy().getAnalysis().getPlugin());
    CaseFiles.save(study, folder.resolve("again.pcc"));
    assertEquals(
        Files.readString(SAVED.resolve("format-1.pcc")),
        Files.readString(folder.resolve("again.pcc")));
  }
}
