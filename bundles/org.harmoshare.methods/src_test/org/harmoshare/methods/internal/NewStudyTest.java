package org.harmoshare.methods.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.fixtures.SimulatedWeek;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.studies.setup.NewStudy;
import org.harmoshare.studies.setup.Proposal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is made of files that are dropped, and which method is proposed for them. */
class NewStudyTest {
  @TempDir Path folder;

  @Test
  void twoCapturesWithSilentNamesAreOrderedByTheirFundamental() throws IOException {
    Case study =
        start(
            Files.copy(TestFiles.example("four-industries/after.csv"), folder.resolve("a.csv")),
            Files.copy(TestFiles.example("four-industries/before.csv"), folder.resolve("b.csv")));
    assertEquals(
        List.of("before=b", "after=a"),
        study.getAnalyses().get(0).getInputs().stream()
            .map(input -> input.getRole() + "=" + input.getMeasurement().getName())
            .toList());
    assertEquals(Set.of("utility"), Cases.supplies(study));
    assertEquals(
        List.of(13_800.0, 60.0), List.of(study.getNominalVoltage(), study.getNominalFrequency()));
  }

  @Test
  void aTableOfImpedancesMakesATestNeedless() {
    Case study =
        start(
            TestFiles.example("pv-plant/phasors.csv"),
            TestFiles.example("pv-plant/impedances.csv"));
    assertEquals("superposition", study.getAnalyses().get(0).getMethod());
    assertFalse(
        Engine.create()
            .allocate(study.getAnalyses().get(0), Path.of(""), Progress.NONE)
            .shares()
            .isEmpty());
  }

  @Test
  void theDaysOfATrendAreOneMeasurementAndMagnitudesAllowTwoMethods() throws IOException {
    Map<String, double[]> columns = new SimulatedWeek(1, false).columns();
    columns.keySet().removeIf(name -> !name.matches(".*[(][VA][)]"));
    Case study =
        start(
            SimulatedWeek.write(folder.resolve("1.csv"), columns, i -> i < 500, 0),
            SimulatedWeek.write(folder.resolve("2.csv"), columns, i -> i >= 500, 0));
    assertEquals(1, study.getMeasurements().size());
    assertEquals(
        List.of("natural-variation", "voltage-vector"),
        Proposal.of(CaseResult.of(Engine.create(), study, Path.of(""), Progress.NONE)).stream()
            .map(one -> one.method().id())
            .toList());
  }

  @Test
  void aLaterFileWithSomeOfTheChannelsKeepsTheirParties() {
    Case study = start(TestFiles.example("four-industries/before.csv"));
    Measurement later = PccFactory.eINSTANCE.createMeasurement();
    study.getMeasurements().add(later);
    List<Channel> channels = List.of(Channel.of("V_pcc", "V"), Channel.of("I_ind2", "A"));
    NewStudy.guessProbes(
        later, new Imported("later", "test", new Waveform(channels, List.of()), List.of()));
    assertEquals(5, study.getParties().size());
    assertEquals(
        List.of("ind2"),
        later.getFeeders().stream().map(feeder -> feeder.getParty().getName()).toList());
  }

  private static Case start(Path... files) {
    return NewStudy.of(Engine.create(), List.of(files), Progress.NONE);
  }
}
