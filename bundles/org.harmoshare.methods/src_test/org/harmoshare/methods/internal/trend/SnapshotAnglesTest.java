package org.harmoshare.methods.internal.trend;

import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.SimulatedWeek;
import org.harmoshare.fixtures.Study;
import org.harmoshare.model.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One meter that logs RMS magnitudes, with the angles of the mean or of a part of each reading. */
class SnapshotAnglesTest {
  private static final SimulatedWeek WEEK = new SimulatedWeek(12, false);

  @TempDir Path folder;

  private Study study(Map<String, double[]> columns) throws IOException {
    columns.keySet().removeIf(name -> name.matches("I[12].*|.* [PQ] .*"));
    return Study.of("load-steps")
        .current("P0", "I0")
        .input("recording", SimulatedWeek.write(folder.resolve("week.csv"), columns, i -> true, 0))
        .set(WEEK.shortCircuit());
  }

  private static Study stating(Study study, String averaging) {
    return study.with(
        one -> Cases.set(one.getMeasurements().get(0).getOptions(), "angle-averaging", averaging));
  }

  private static void assertCautioned(Outcome outcome) {
    Share.Trust trust = outcome.voltage(5, "P0").trust();
    assertSays(trust.cautions(), "snapshots", "mean phasor");
    assertNotEquals(Verdict.RELIABLE, trust.verdict());
    assertEquals(List.of(), outcome.result().failedChecks());
  }

  private static boolean mentionsSnapshots(List<String> messages) {
    return messages.toString().contains("snapshot");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4})
  void snapshotsAtEitherEndOfAReadingAreFound(int step) throws IOException {
    Outcome outcome = study(WEEK.withSnapshots(step)).run();
    assertSays(outcome.warnings(), "taken as snapshots");
    assertCautioned(outcome);
  }

  @Test
  void meansGetNoCaution() throws IOException {
    Outcome outcome = study(WEEK.columns()).run();
    assertFalse(mentionsSnapshots(outcome.warnings()));
    assertFalse(mentionsSnapshots(outcome.voltage(5, "P0").trust().cautions()));
  }

  @Test
  void whatIsStatedHoldsForAPartOfTheLogToo() throws IOException {
    assertCautioned(
        stating(study(WEEK.columns()), "snapshot")
            .with(one -> one.getMeasurements().get(0).setIntervalStart(86_400))
            .run());
    Outcome overruled = stating(study(WEEK.withSnapshots(4)), "vector-mean").run();
    assertSays(overruled.warnings(), "as snapshots of a few seconds do", "as was stated");
    assertFalse(mentionsSnapshots(overruled.voltage(5, "P0").trust().cautions()));
  }
}
