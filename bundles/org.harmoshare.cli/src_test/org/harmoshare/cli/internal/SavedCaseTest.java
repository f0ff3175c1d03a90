package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedCaseTest {
  @TempDir Path folder;

  private Path save() throws IOException {
    Path study = Files.createDirectories(folder.resolve("study/data")).getParent();
    Path file =
        Synthetic.write(study.resolve("data/a b.csv"), Synthetic.simple().csv(5000, 500, 0));
    Run run =
        Run.of(
            "allocate --method power-theory --ratio I=600:5",
            Run.whole("--current==1+1=I"),
            Run.input("measurement", file),
            "--save",
            study.resolve("a.pcc"));
    assertEquals(0, run.exit(), run.err());
    return Files.move(study, folder.resolve("moved")).resolve("a.pcc");
  }

  @Test
  void runsAgainAfterItsFolderMoves() throws IOException {
    Path saved = save();
    Run run = Run.of("allocate --format json", saved);
    assertEquals(100, run.signed("current", null, "=1+1"), 1e-6);
    assertEquals(240, run.figure("generated-current"), 1e-3);
    assertTrue(Run.of("allocate --format csv", saved).out().contains(",'=1+1,"));
  }

  @Test
  void aChangedRecordingIsReported() throws IOException {
    Path saved = save();
    Synthetic.write(saved.resolveSibling("data/a b.csv"), Synthetic.simple().csv(5000, 600, 0));
    Run.of("allocate", saved).assertSays("a b.csv", "has changed");
  }

  @Test
  void anAnalysisWhoseMethodIsMissingDoesNotStopTheOthers() throws IOException {
    Path saved = save();
    Case study = CaseFiles.load(saved);
    Analysis foreign = EcoreUtil.copy(study.getAnalyses().get(0));
    foreign.setMethod("in-house");
    foreign.setPlugin("");
    study.getAnalyses().add(0, foreign);
    CaseFiles.save(study, saved);
    Run run = Run.of("allocate", saved);
    assertEquals(1, run.exit());
    run.assertSays("a.pcc", "\"in-house\"");
    assertTrue(run.out().contains("100.00"), run.out());
  }
}
