package org.harmoshare.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.harmoshare.base.BadInputException;
import org.harmoshare.model.editing.EditedCaseFile;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PccFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditedCaseFileTest {
  private static Case named(String name) {
    Case study = PccFactory.eINSTANCE.createCase();
    study.setName(name);
    return study;
  }

  @Test
  void ofTwoEditsOfOneVersionNeitherIsLost(@TempDir Path folder) {
    Path file = folder.resolve("a.pcc");
    CaseFiles.save(named("as read"), file);
    EditedCaseFile read = EditedCaseFile.of(file);
    read.save(named("first"));
    assertFalse(read.holding(named("first")).hasChanged());

    String message =
        assertThrows(BadInputException.class, () -> read.save(named("second"))).getMessage();
    assertTrue(message.contains("changed on disk") && message.contains("a.pcc.1.bak"), message);
    assertEquals("first", CaseFiles.load(file).getName());
    assertEquals("second", CaseFiles.load(folder.resolve("a.pcc.1.bak")).getName());
  }
}
