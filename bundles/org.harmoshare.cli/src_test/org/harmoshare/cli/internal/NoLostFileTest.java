package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.DataFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No command replaces anything but an earlier output of its own kind. */
class NoLostFileTest {
  private static final String OWN = "own files";
  private static final String FOREIGN = "not an earlier output";

  @TempDir Path folder;

  /** The file's name follows the command. */
  private void assertKeeps(String name, String cause, Object... command) {
    Path file = folder.resolve(name);
    String before = DataFiles.sha256(file);
    writing(name, command).assertRefused(file, cause);
    assertEquals(before, DataFiles.sha256(file));
  }

  private void assertRunsTwice(String name, Object... command) {
    for (int time = 0; time < 2; time++) {
      Run run = writing(name, command);
      assertEquals(0, run.exit(), run.err());
    }
  }

  private Run writing(String name, Object... command) {
    return Run.of(Stream.concat(Stream.of(command), Stream.of(folder.resolve(name))).toArray());
  }

  @Test
  void aTableOfResultsReplacesOnlyItsLike() throws IOException {
    Path study = TestFiles.copyExample("four-industries", folder);
    Path theory = TestFiles.copyExample("power-theory", folder);
    TestFiles.copyExample("pv-plant", folder);
    assertKeeps("before.csv", OWN, "allocate", study, "--save-impedances");
    assertKeeps("four-industries.pcc", OWN, "allocate", study, "--save-impedances");
    assertKeeps("impedances.csv", FOREIGN, "allocate", study, "--save-impedances");
    assertRunsTwice("z.csv", "allocate", study, "--save-impedances");
    assertRunsTwice("z.csv", "allocate", folder.resolve("pv-plant.pcc"), "--save-impedances");

    assertKeeps("distorted-load.csv", OWN, "allocate", theory, "--series");
    assertKeeps("z.csv", FOREIGN, "allocate", theory, "--series");
    assertRunsTwice("series.csv", "allocate", theory, "--series");
    Path both = folder.resolve("both.csv");
    Run.of("allocate", study, "--series", both, "--save-impedances", both).assertRefused(OWN);
  }

  @Test
  void aSimulationReplacesOnlyOneThatItsCaseDoesNotRead() throws IOException {
    Path study = TestFiles.copyExample("four-industries", folder);
    Path other = TestFiles.example("four-industries/four-industries.pcc");
    assertKeeps("after.csv", OWN, "simulate", study, "--output");
    assertKeeps("after.csv", FOREIGN, "simulate", other, "--output");
    Path first = folder.resolve("first.csv");
    assertKeeps("after.csv", OWN, "simulate", study, "--add-bank 1Mvar --before", first, "-o");
    assertFalse(Files.exists(first));

    Files.delete(folder.resolve("after.csv"));
    assertRunsTwice("after.csv", "simulate", other, "--three-phase --output");
    assertKeeps("after.csv", OWN, "simulate", study, "--output");
  }

  @Test
  void aCaseThatIsReplacedIsKeptBesideTheNewOne() throws IOException {
    Path study = TestFiles.copyExample("feeder", folder);
    String before = DataFiles.sha256(study);
    Object[] command = {"import", folder.resolve("feeder.dss"), "--pcc substation --output"};
    Run run = writing("feeder.pcc", command);
    assertEquals(0, run.exit(), run.err());
    run.assertSays("feeder.pcc.1.bak");
    assertEquals(before, DataFiles.sha256(folder.resolve("feeder.pcc.1.bak")));
    assertEquals(List.of(), CaseFiles.load(study).getAnalyses());

    Files.copy(folder.resolve("feeder.csv"), folder.resolve("misnamed.pcc"));
    assertKeeps("misnamed.pcc", FOREIGN, command);
  }

  @Test
  void aStudyThatIsSavedKeepsTheEarlierCaseAndItsNetwork() throws IOException {
    Path study = TestFiles.copyExample("power-theory", folder);
    String before = DataFiles.sha256(study);
    Object input = Run.input("measurement", folder.resolve("distorted-load.csv"));
    String method = "allocate --method power-theory";
    assertKeeps("power-theory.pcc", OWN, method, input, "--network", study, "--save");
    writing("power-theory.pcc", method, input, "--save").assertSays("power-theory.pcc.1.bak");
    assertEquals(before, DataFiles.sha256(folder.resolve("power-theory.pcc.1.bak")));
  }

  @Test
  void aReportReplacesOnlyAnEarlierReport() throws IOException {
    Path study = TestFiles.copyExample("pv-plant", folder);
    TestFiles.copyExample("power-theory", folder);
    assertKeeps("distorted-load.csv", FOREIGN, "report", study, "--output");
    for (String type : List.of(".pdf", ".docx", ".xlsx", ".csv")) {
      assertRunsTwice("r" + type, "report", study, "--output");
      Files.writeString(folder.resolve("other" + type), "someone's work");
      assertKeeps("other" + type, FOREIGN, "report", study, "--output");
    }
    Files.copy(folder.resolve("r.xlsx"), folder.resolve("workbook.docx"));
    assertKeeps("workbook.docx", FOREIGN, "report", study, "--output");

    // A further revision, as signing appends one (ISO 32000-1, 7.5.6).
    Path pdf = folder.resolve("r.pdf");
    String text = Files.readString(pdf, StandardCharsets.ISO_8859_1);
    String previous = text.substring(text.lastIndexOf("startxref")).replaceAll("\\D", "");
    Files.writeString(
        pdf,
        "xref\n0 1\n0000000000 65535 f \ntrailer\n<</Prev %s>>\nstartxref\n%d\n%%%%EOF\n"
            .formatted(previous, text.length()),
        StandardOpenOption.APPEND);
    assertKeeps("r.pdf", FOREIGN, "report", study, "--output");
  }

  @Test
  void theReportsOfAFolderSpareEveryRecording() throws IOException {
    Path study = TestFiles.copyExample("pv-plant", folder);
    Files.copy(study, folder.resolve("phasors.pcc"));
    Files.copy(study, folder.resolve("summary.pcc"));
    String before = DataFiles.sha256(folder.resolve("phasors.csv"));
    for (int time = 0; time < 2; time++) {
      Run run = Run.of("report", folder, "--type csv --output", folder);
      assertEquals(1, run.exit());
      run.assertSays("phasors.csv: this is one of", "summary.csv: this is one of");
      assertTrue(Files.readString(folder.resolve("summary.csv")).contains("pv-plant.pcc,done"));
    }
    assertEquals(before, DataFiles.sha256(folder.resolve("phasors.csv")));

    Files.writeString(folder.resolve("summary.csv"), "Time,V\n0,1\n");
    Run.of("report", folder, "--output", folder).assertRefused("summary.csv", FOREIGN);
    assertFalse(Files.exists(folder.resolve("pv-plant.pdf")));
  }

  @Test
  void aProfileReplacesOnlyOneThatHoldsNothingOfTheUser() throws IOException {
    Path recording = TestFiles.example("pv-plant/phasors.csv");
    Path profile = folder.resolve("a.profile");
    assertRunsTwice("a.profile", "inspect", recording, "--decimal point --save-profile");
    assertKeeps("a.profile", OWN, "inspect", recording, "--profile", profile, "--save-profile");
    Files.writeString(profile, "# For the meter on the roof\n", StandardOpenOption.APPEND);
    assertKeeps("a.profile", FOREIGN, "inspect", recording, "--save-profile");
  }

  @Test
  void aResultThatStandardOutputDoesNotTakeIsAFailure() throws IOException {
    OutputStream full = OutputStream.nullOutputStream();
    full.close();
    StringWriter err = new StringWriter();
    assertEquals(1, Cli.run(new String[] {"methods"}, new PrintWriter(full), new PrintWriter(err)));
    assertTrue(err.toString().contains("standard output"), err.toString());
  }
}
