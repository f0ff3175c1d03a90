package org.harmoshare.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Button;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.editing.EditedCaseFile;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.ui.internal.editor.CaseEditor;
import org.harmoshare.ui.internal.editor.OtherFiles;
import org.harmoshare.ui.internal.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A case whose file, recordings or author change loses no edit, and carries over nothing unasked.
 */
class ChangedFilesTest extends WorkbenchTest {
  @TempDir Path place;
  private Path file;

  @BeforeEach
  void openACopy() throws IOException {
    Path project = Files.createDirectory(place.resolve("project"));
    for (Path part : Workspace.children(EXAMPLES.resolve("pv-plant"))) {
      Files.copy(part, project.resolve(part.getFileName()));
    }
    file = project.resolve("pv-plant.pcc");
    // In the present format, so that no save keeps a copy of an earlier one.
    Files.write(file, CaseFiles.bytes(CaseFiles.load(file)));
    CaseEditor.open(file);
    robot.settle();
  }

  private void changeElsewhere() {
    Case other = CaseFiles.load(file);
    other.setPccName("theirs");
    EditedCaseFile.of(file).save(other);
  }

  private void saveAfterBothChanged(Runnable answer) {
    session().apply("edit", () -> session().study().setPccName("mine"));
    robot.settle();
    changeElsewhere();
    robot.inDialog(() -> robot.menu("Save"), answer);
    assertFalse(session().document().isDirty());
  }

  @Test
  void withNoEditsTheOtherVersionIsLoadedUnasked() {
    changeElsewhere();
    robot.menu("Save");
    assertEquals("theirs", session().study().getPccName());
    assertEquals("theirs", CaseFiles.load(file).getPccName());
  }

  @Test
  void theDefaultAnswerKeepsBothVersions() {
    saveAfterBothChanged(
        () -> {
          Button first = robot.find(Button.class, "", one -> one.getText().equals("Keep both"));
          assertEquals(first, first.getShell().getDefaultButton());
          robot.click("Keep both");
        });
    assertEquals("theirs", CaseFiles.load(file).getPccName());
    assertEquals("mine", CaseFiles.load(file.resolveSibling("pv-plant 2.pcc")).getPccName());
  }

  @Test
  void savingMineSaysWhereTheOtherIs() {
    var told = robot.acknowledge("pv-plant.pcc.1.bak");
    saveAfterBothChanged(() -> robot.click("Save mine"));
    assertTrue(told.isDone());
    assertEquals("mine", CaseFiles.load(file).getPccName());
    assertEquals("theirs", CaseFiles.load(file.resolveSibling("pv-plant.pcc.1.bak")).getPccName());
  }

  @Test
  void laterDataAreCopiedInAndStartWithNoCostOrReportNumber() throws IOException {
    Case study = session().study();
    session()
        .apply(
            "edit",
            () -> {
              Cases.remedy(study).setCost(1000);
              study.setLetterhead(PccFactory.eINSTANCE.createLetterhead());
              study.getLetterhead().setReportNumber("2026-014");
            });
    String earlier = Files.readString(file.resolveSibling("phasors.csv"));
    Path april = Files.writeString(place.resolve("april.csv"), earlier.replace("424.18", "212.09"));
    Measurement measurement = study.getMeasurements().get(0);
    robot.inDialog(
        () -> OtherFiles.choose(session(), measurement, List.of(april)),
        () -> robot.click("Clear them"));
    assertEquals("recordings/april.csv", measurement.getFiles().get(0).getPath());
    assertEquals(0, study.getRemedy().getCost());
    assertEquals("", study.getLetterhead().getReportNumber());
  }

  @Test
  void theTicksOfOneAuthorDoNotPassToAnother() {
    robot.tab("Guide");
    robot.click("6  Report");
    robot.type("Author", "Ana");
    List<String> ticks = session().study().getAssessment().getConfirmedLimits();
    session().apply("tick", () -> ticks.add("a limit"));
    robot.type("Client", "Mill");
    assertEquals(1, ticks.size());
    robot.type("Author", "");
    assertEquals(List.of(), ticks);
  }
}
