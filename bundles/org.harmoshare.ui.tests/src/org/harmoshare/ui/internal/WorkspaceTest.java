package org.harmoshare.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Progress;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.editing.EditedCaseFile;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.DataFile;
import org.harmoshare.studies.shares.CaseShares;
import org.harmoshare.ui.internal.workspace.Archives;
import org.harmoshare.ui.internal.workspace.Recovery;
import org.harmoshare.ui.internal.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceTest {
  @TempDir Path folder;

  private Workspace workspace;
  private Path project;

  @BeforeEach
  void copyAnExample() throws IOException {
    workspace = new Workspace(folder.resolve("workspace"), Services.engine()::companions);
    project = Files.createDirectories(workspace.root().resolve("A"));
    for (Path file :
        Workspace.children(Path.of(System.getProperty("test.root"), "examples/pv-plant"))) {
      Files.copy(file, project.resolve(file.getFileName()));
    }
  }

  private static void assertRuns(Path file) {
    CaseResult result =
        CaseResult.of(Services.engine(), CaseFiles.load(file), file.getParent(), Progress.NONE);
    assertEquals(List.of(), result.faults());
    assertEquals(List.of(), result.allocations().get(0).warnings());
    assertEquals("PV plant", CaseShares.headline(result).orElseThrow().key().party());
  }

  @Test
  void aCaseKeepsWorkingWhateverIsMoved() throws IOException {
    Path data = Files.createDirectory(project.resolve("data"));
    assertEquals(
        1, workspace.move(project.resolve("phasors.csv"), data.resolve("renamed.csv")).size());
    assertRuns(project.resolve("pv-plant.pcc"));
    Path other = Files.createDirectory(workspace.root().resolve("B"));
    workspace.move(project.resolve("pv-plant.pcc"), other.resolve("moved.pcc"));
    workspace.move(project, workspace.root().resolve("C"));
    assertRuns(other.resolve("moved.pcc"));
  }

  @Test
  void aProjectSurvivesDuplicationArchivingAndDeletion() {
    Path copy = workspace.duplicate(project);
    assertEquals(
        List.of(), Archives.export(project, folder.resolve("A.zip"), workspace, Progress.NONE));
    workspace.delete(project);
    assertRuns(copy.resolve("pv-plant.pcc"));
    assertRuns(workspace.root().resolve(".trash/A/pv-plant.pcc"));
    assertRuns(
        Archives.unpack(folder.resolve("A.zip"), workspace, Progress.NONE).resolve("pv-plant.pcc"));
  }

  @Test
  void anArchiveCannotWriteOutsideItsProject() throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("bad.zip")))) {
      zip.putNextEntry(new ZipEntry("../../outside.txt"));
    }
    assertThrows(
        BadInputException.class,
        () -> Archives.unpack(folder.resolve("bad.zip"), workspace, Progress.NONE));
    assertEquals(List.of(project), Workspace.children(workspace.root()));
    assertThrows(
        BadInputException.class,
        () -> Archives.export(project, folder.resolve("bad.zip"), workspace, Progress.NONE));
  }

  @Test
  void anEntryThatIsLargerThanItStatesIsRefusedAndLeavesNothing() throws IOException {
    Path archive = folder.resolve("large.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      zip.putNextEntry(new ZipEntry("a.csv"));
      zip.write(new byte[100_000]);
    }
    // An entry's size is 24 bytes into its record in the central directory.
    byte[] bytes = Files.readAllBytes(archive);
    int record = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(record + 24, 10);
    Files.write(archive, bytes);
    assertThrows(BadInputException.class, () -> Archives.unpack(archive, workspace, Progress.NONE));
    assertEquals(List.of(project.toFile()), List.of(workspace.root().toFile().listFiles()));
  }

  @Test
  void unsavedWorkIsFoundByTheNextStart() {
    Path file = project.resolve("pv-plant.pcc");
    Case edited = CaseFiles.load(file);
    edited.setPccName("unsaved");
    workspace.recovery().keep(EditedCaseFile.of(file), edited);
    workspace.recovery().flush();
    Recovery later = new Workspace(workspace.root(), any -> List.of()).recovery();
    assertEquals(List.of(file), later.files());
    assertEquals("unsaved", later.find(file).orElseThrow().getPccName());
    assertFalse(later.origin(file).hasChanged());
    CaseFiles.save(edited, file);
    assertTrue(later.origin(file).hasChanged());
  }

  @Test
  void anArchiveHoldsTheFilesThatAreLinkedFromElsewhere() throws IOException {
    Path other = Files.createDirectory(workspace.root().resolve("B")).resolve("phasors.csv");
    workspace.move(project.resolve("phasors.csv"), other);
    Path archive = folder.resolve("A.zip");
    for (int time = 0; time < 2; time++) {
      assertEquals(List.of(other), Archives.export(project, archive, workspace, Progress.NONE));
    }
    Files.delete(other);
    assertRuns(Archives.unpack(archive, workspace, Progress.NONE).resolve("pv-plant.pcc"));
  }

  @Test
  void aRecordingOfSeveralFilesIsBroughtInOnceAndOverNothing() throws IOException {
    Path header = Files.writeString(folder.resolve("a.cfg"), "header");
    Path data = Files.writeString(folder.resolve("a.dat"), "data");
    Path taken = Files.createDirectory(project.resolve("recordings")).resolve("a.dat");
    Files.writeString(taken, "other data");
    Workspace pairs =
        new Workspace(workspace.root(), file -> file.equals(header) ? List.of(data) : List.of());
    assertEquals(
        List.of("recordings/a 2.dat", "recordings/a 2.cfg"),
        pairs.bringIn(List.of(data, header), project).stream().map(DataFile::getPath).toList());
    assertEquals("other data", Files.readString(taken));
  }

  @Test
  void aPathMayBePastedInQuotationMarks() {
    List<Path> both = List.of(Path.of("a b.csv"), Path.of("c's.csv"));
    for (String typed :
        List.of("a b.csv | c's.csv", "\"a b.csv\" \"c's.csv\"", "'a b.csv' | \"c's.csv\" ")) {
      assertEquals(both, Dialogs.paths(typed));
    }
    assertThrows(BadInputException.class, () -> Dialogs.paths("a\0b"));
  }
}
