package org.harmoshare.methods.internal.trend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.harmoshare.core.Verdict;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.Sample;
import org.harmoshare.fixtures.Score;
import org.harmoshare.fixtures.SimulatedWeek;
import org.harmoshare.fixtures.Study;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DetunedWeekTest {
  private static final int WEEKS = Sample.of(5, 2);

  @TempDir Path folder;

  private Study study(String method, SimulatedWeek week) throws IOException {
    Study study =
        SimulatedWeek.study(method).set("transformer-class=0 probe-includes-capacitor=false");
    Path log = SimulatedWeek.write(folder.resolve("week.csv"), week.columns(), i -> true, 0);
    return method.equals("superposition")
        ? study
            .input("measurement", log)
            .input("impedances", Files.writeString(folder.resolve("z.csv"), week.impedances()))
        : study.input("recording", log);
  }

  @ParameterizedTest
  @CsvSource({
    "superposition, true",
    "superposition, false",
    "capacitor-switching, true",
    "capacitor-switching, false"
  })
  void aStatedOrMeteredBankGivesHonestShares(String method, boolean metered) throws IOException {
    Score score = Score.ofPlants();
    for (int seed = 0; seed < WEEKS; seed++) {
      SimulatedWeek week = new SimulatedWeek(seed, true, SimulatedWeek.Trait.DETUNED);
      Outcome outcome =
          study(method, week)
              .set(
                  metered
                      ? "bank-current=IB"
                      : week.bank().replace("kV", "kV@7%") + " bank-state=Bank")
              .run();
      assertTrue(
          outcome.warnings().stream().noneMatch(warning -> warning.contains("reactor")),
          outcome.warnings().toString());
      for (int plant = 0; plant < 3; plant++) {
        score.add(outcome.voltage(5, "P" + plant), week.superposition(plant, 5));
      }
    }
    score.assertHonest(40, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"superposition", "capacitor-switching"})
  void anUnstatedReactorLeavesNoShareReliable(String method) throws IOException {
    for (int seed = 0; seed < WEEKS; seed++) {
      SimulatedWeek week = new SimulatedWeek(seed, true, SimulatedWeek.Trait.DETUNED);
      Outcome outcome = study(method, week).set(week.bank() + " bank-state=Bank").run();
      assertTrue(
          outcome.warnings().stream().anyMatch(warning -> warning.contains("detuning reactor")),
          "seed " + seed);
      assertEquals(
          0,
          outcome.result().shares().stream()
              .filter(share -> share.trust().verdict() == Verdict.RELIABLE)
              .count());
    }
  }
}
