package org.harmoshare.methods.internal;

import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.nio.file.Path;
import java.util.List;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PccFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An analysis is run again exactly when something that it rests on has changed. */
class KeptResultsTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("test.root"), "examples/four-industries");

  private final Case study = CaseFiles.load(FOLDER.resolve("four-industries.pcc"));
  private final Analysis analysis = study.getAnalyses().get(0);
  private final Engine engine = Engine.create().keepingResults();

  /** The quickest of the methods. */
  @BeforeEach
  void usePowerTheory() {
    // No set of limits is installed for these tests, and a result is never kept after a fault.
    study.setAssessment(null);
    analysis.setMethod("power-theory");
    analysis.getInputs().remove(1);
    analysis.getInputs().get(0).setRole("measurement");
    analysis.getParameters().clear();
    analysis.setBankRating(null);
    analysis.setBankHolder(null);
  }

  private Allocation run() {
    return engine.allocate(analysis, FOLDER, Progress.NONE);
  }

  @Test
  void whatNoShareRestsOnKeepsTheResult() {
    Allocation first = run();
    study.getNetwork().getPcc().setShiftRight(40);
    study.getParties().get(1).setAgreedPower(3e6);
    study.getRemedy().setCost(1);
    study.getMeasurements().add(0, PccFactory.eINSTANCE.createMeasurement());
    study.getAnalyses().add(0, PccFactory.eINSTANCE.createAnalysis());
    assertSame(first, run());
  }

  @Test
  void aProbeOrAnElementOrAParameterGivesANewOne() {
    List<Runnable> edits =
        List.of(
            () -> study.getMeasurements().get(0).getVoltages().get(0).setRatio(1.001),
            () -> study.getNetwork().getElements().get(2).setInService(false),
            () -> Cases.set(analysis.getParameters(), "voltage-threshold", "1%"));
    for (Runnable edit : edits) {
      Allocation before = run();
      edit.run();
      assertNotSame(before, run());
    }
  }
}
