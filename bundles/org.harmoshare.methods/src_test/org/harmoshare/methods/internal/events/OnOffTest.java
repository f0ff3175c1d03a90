package org.harmoshare.methods.internal.events;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.harmoshare.base.files.CsvText;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.core.method.Side;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.Refusals;
import org.harmoshare.fixtures.Score;
import org.harmoshare.fixtures.Statistics;
import org.harmoshare.fixtures.Study;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OnOffTest {
  private static final String OVEN = "data_microOnde_1_P20_20KHz_mesure6.mat";
  private static final String OTHER_OVEN = "data_microOnde_1_P60_20KHz_mesure3.mat";
  private static final Phasor SOCKET = new Phasor(0.657, 0.114);

  @TempDir Path folder;

  private static Path measured(String name) {
    return TestFiles.data("recordings/switchings/" + name);
  }

  private Study study(SwitchedPlant plant) {
    Study study =
        Study.of("on-off")
            .input("recording", Synthetic.write(folder.resolve("plant.csv"), plant.csv()))
            .set("transformer-class=0");
    return plant.isSinglePhase()
        ? study.current("Plant", "I").set("phases=1")
        : study.current("Plant", "Ia,Ib,Ic");
  }

  @Test
  @Statistics
  void intervalsAreHonestWithInrushDriftAndSourcesThatReact() {
    Score score = Score.ofPlants();
    for (int seed = 0; seed < Score.plants(24); seed++) {
      SwitchedPlant plant = new SwitchedPlant(seed);
      Outcome outcome = study(plant).run();
      assertEquals(plant.switchings(), outcome.stretches("Plant on").size(), "seed " + seed);
      SwitchedPlant.ORDERS.forEach(
          order -> score.add(outcome.voltage(order, "Plant"), plant.emission(order)));
    }
    score.publish("A plant that is switched, with inrush, drift and converters", "on-off");
    score.assertHonest(85, 5);
  }

  @Test
  void itsImpedancesServeAnotherAnalysis() {
    Study study =
        study(new SwitchedPlant(1))
            .with(
                both -> {
                  Analysis other = PccFactory.eINSTANCE.createAnalysis();
                  other.setName("vector");
                  other.setMethod("voltage-vector");
                  other.getInputs().add(Cases.input("measurement", both.getMeasurements().get(0)));
                  other.getInputs().add(Cases.input("impedances", both.getAnalyses().get(0)));
                  both.getAnalyses().add(other);
                });
    List<Allocation> both = study.runCase().allocations();
    assertEquals(
        new Outcome(both.get(0)).voltage(5, "Plant").orNaN(),
        new Outcome(both.get(1)).voltage(5, "Plant").orNaN(),
        1e-6);
  }

  @Test
  void twoCapturesOnOneClockGiveTheClosedFormInEitherOrder() {
    // Behind 2j Ω a background of 4 V; the plant injects 3 A at −90°, which adds 6 V.
    String header = "order,V (V),V (deg),I (A),I (deg)\n";
    Path off =
        Synthetic.write(
            folder.resolve("off.csv"),
            header + "1,230.000,0.000,0.000,0.000\n5,4.000,0.000,0.000,0.000\n");
    Path on =
        Synthetic.write(
            folder.resolve("on.csv"),
            header + "1,230.000,-1.000,10.000,0.000\n5,10.000,0.000,3.000,90.000\n");
    for (List<Path> files : List.of(List.of(off, on), List.of(on, off))) {
      Outcome outcome =
          Study.of("on-off")
              .input("before", files.get(0))
              .input("after", files.get(1))
              .set("alignment=clock phases=1")
              .run();
      assertEquals(60, outcome.voltage(5, "I").orNaN(), 1e-6);
      assertEquals(2, outcome.impedance("I", Side.REST, 5).im(), 1e-6);
    }
  }

  @Test
  void aSteadyRecordIsRefused() {
    Path file =
        Synthetic.write(folder.resolve("steady.csv"), Synthetic.simple().csv(3200, 6400, 0));
    Refusals.assertRefused(
        () -> Study.of("on-off").input("recording", file).run(),
        "steady.csv",
        "no switching was found");
  }

  /** The answers come from an independent program, on six records of the same socket. */
  @ParameterizedTest
  @CsvSource({OVEN + ", 13.3", OTHER_OVEN + ", 83.6"})
  void measuredOvens(String name, double share) {
    Outcome outcome = Study.of("on-off").input("recording", measured(name)).set("phases=1").run();
    assertEquals(share, outcome.voltage(3, "current").orNaN(), 5);
    assertEquals(0, outcome.impedance("current", Side.REST, 3).minus(SOCKET).abs(), 0.08);
    assertFalse(outcome.voltage(3, "current").trust().reason().contains("zero sequence"));
  }

  /** Three seconds off and three on, with Z = 0.400+0.075j Ω. Ten cycles a side are 0.034 Ω off. */
  @Test
  void longStretchesAverageTheNoiseOut() {
    Outcome outcome =
        Study.of("on-off")
            .input("recording", TestFiles.data("faults/recordings/long-plateaus.csv"))
            .set("phases=1")
            .run();
    assertEquals(59.7, outcome.voltage(3, "I").orNaN(), 1.5);
    assertEquals(0, outcome.impedance("I", Side.REST, 3).minus(new Phasor(0.4, 0.075)).abs(), 0.01);
    assertEquals(List.of(), outcome.result().equivalent().zeroSequenceImpedances());
  }

  /** Behind 2j Ω, the plant adds 6 V at 2 s. The background steps by 0.5 V soon afterwards. */
  @ParameterizedTest
  @ValueSource(doubles = {2.35, 2.6, 3.5})
  void aStepOfTheBackgroundEndsTheStretch(double stepsAt) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("Time (s),V (V),I (A)\n");
    for (int n = 0; n < 6 * 1600; n++) {
      double time = n / 1600.0;
      double turn = 100 * Math.PI * time;
      int on = time < 2 ? 0 : 1;
      double fifth = 4 + 6 * on + (time < stepsAt ? 0 : 0.5);
      double volts =
          230 * Math.cos(turn) + fifth * Math.cos(5 * turn) + 0.2 * random.nextGaussian();
      double amperes = on * (10 * Math.cos(turn) - 3 * Math.sin(5 * turn));
      text.append(CsvText.line(List.of(time, Math.sqrt(2) * volts, Math.sqrt(2) * amperes)));
    }
    Path file = Synthetic.write(folder.resolve("step.csv"), text.toString());
    Outcome outcome = Study.of("on-off").input("recording", file).set("phases=1").run();
    assertEquals(2, outcome.impedance("I", Side.REST, 5).im(), 0.03);
  }

  @Test
  void filesArePooled() {
    Outcome outcome =
        Study.of("on-off")
            .input("recording", measured(OVEN))
            .input("recording", measured(OTHER_OVEN))
            .run();
    assertEquals(6, outcome.stretches("current on").size());
    assertEquals(0, outcome.impedance("current", Side.REST, 3).minus(SOCKET).abs(), 0.04);
  }

  @Test
  void aToasterIsBlamedForNothing() {
    Outcome outcome =
        Study.of("on-off")
            .input("recording", measured("data_grillePain_1_20KHz_mesure3.mat"))
            .set("phases=1")
            .run();
    assertEquals(2, outcome.stretches("current on").size());
    for (Share share : outcome.result().shares()) {
      assertTrue(
          !share.key().party().equals("current")
              || share.trust().verdict() != Verdict.RELIABLE
              || Math.abs(share.orNaN()) < 3,
          share.toString());
    }
  }

  /** The probe points out of the filter, so the impedance comes out negative. */
  @ParameterizedTest
  @CsvSource({"close-0506.cfg, 0.2, 210, 81", "close-0511.cfg, 1.7, 305, 35"})
  void measuredFilters(String name, double closed, double resistance, double reactance) {
    Outcome outcome = Study.of("on-off").input("recording", measured(name)).run();
    String filter = outcome.result().impedances().get(0).party();
    assertEquals(closed, outcome.stretches(filter + " off").get(0).to(), 0.07);
    Phasor expected = new Phasor(-resistance, -reactance);
    assertEquals(
        0, outcome.impedance(filter, Side.REST, 7).minus(expected).abs(), 0.2 * expected.abs());
    assertTrue(outcome.warnings().stream().anyMatch(warning -> warning.contains("seems reversed")));
  }
}
