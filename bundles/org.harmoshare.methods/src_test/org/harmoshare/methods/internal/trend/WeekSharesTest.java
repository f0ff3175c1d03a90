package org.harmoshare.methods.internal.trend;

import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.Score;
import org.harmoshare.fixtures.SimulatedWeek;
import org.harmoshare.fixtures.Statistics;
import org.harmoshare.fixtures.Study;
import org.harmoshare.model.Cases;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.studies.cost.CostSplit;
import org.harmoshare.studies.shares.ShareCourse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded weeks against the shares of their circuits. */
class WeekSharesTest {
  private static final int WEEKS = Score.plants(12);

  @TempDir Path folder;

  private interface Truth {
    double of(SimulatedWeek week, int plant, int order);
  }

  private interface Setup {
    Study of(SimulatedWeek week) throws IOException;
  }

  @Test
  @Statistics
  void knownImpedancesGiveEachEmissionInBothStatesOfTheBank() throws IOException {
    Score score =
        score(
            seed -> seed % 2 == 0,
            week -> given("voltage-vector", week, "[PQ] \\("),
            SimulatedWeek::emissionIntoAll);
    score.publish("A week, with the impedance known to 3 %", "voltage-vector");
    score.assertHonest(99, 30);
    score.assertErrorsUnder(3);
  }

  @Test
  @Statistics
  void aShortCircuitPowerAloneGivesWideIntervalsThatHold() throws IOException {
    Score score =
        score(
            seed -> false,
            week ->
                SimulatedWeek.study("voltage-vector")
                    .input("measurement", log(week, "[PQ] \\("))
                    .set(week.shortCircuit()),
            SimulatedWeek::emissionIntoAll);
    score.publish("A week, with only a short-circuit power that is 10 % high", "voltage-vector");
    score.assertHonest(30, 0);
  }

  @Test
  @Statistics
  void harmonicPowersServeInPlaceOfAngles() throws IOException {
    Score score =
        score(
            seed -> seed % 2 == 0,
            // A few weeks in a hundred do not show the sign of Q, and it is then asked for.
            week ->
                given("voltage-vector", week, "deg")
                    .with(
                        study ->
                            Cases.set(
                                study.getMeasurements().get(0).getOptions(),
                                "q-sign",
                                "lag-positive")),
            SimulatedWeek::emissionIntoAll);
    score.assertHonest(99, 30);
    score.assertErrorsUnder(3);
  }

  @Test
  @Statistics
  void bothImpedancesGiveSuperposition() throws IOException {
    Score score =
        score(
            seed -> seed % 2 == 0,
            week -> given("superposition", week, "[PQ] \\("),
            SimulatedWeek::superposition);
    score.publish("A week, with both impedances known to 3 %", "superposition");
    score.assertHonest(99, 30);
    score.assertErrorsUnder(3);
  }

  @Test
  @Statistics
  void loadStepsMeasureTheImpedance() throws IOException {
    Score score =
        score(
            seed -> seed % 3 == 0,
            week ->
                SimulatedWeek.study("load-steps")
                    .input("recording", log(week, "[PQ] \\("))
                    .set("bank-state=Bank " + week.shortCircuit()),
            (week, plant, order) -> week.emission(plant, order, i -> true));
    score.publish("A week of 10-minute readings", "load-steps");
    score.assertHonest(35, 20);
    score.assertErrorsUnder(6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Bank", "08:00-20:00"})
  @Statistics
  void aBanksOwnSwitchingsAreATest(String state) throws IOException {
    Score score =
        score(
            seed -> true,
            week ->
                SimulatedWeek.study("capacitor-switching")
                    .input("recording", log(week, "[PQ] \\("))
                    .set("voltage-transformer-response=0 bank-state=" + state + " " + week.bank()),
            SimulatedWeek::superposition);
    if (state.equals("Bank")) {
      score.publish("A week with a bank that is switched daily", "capacitor-switching");
    }
    score.assertHonest(85, 0);
    score.assertErrorsUnder(16);
  }

  @Test
  void theReadingsOverTheLimitAndEachHourHaveTheirOwnShares() throws IOException {
    SimulatedWeek week = new SimulatedWeek(3, false);
    Map<String, double[]> columns = week.columns();
    double[] thd =
        IntStream.range(0, SimulatedWeek.READINGS)
            .mapToDouble(
                i ->
                    100
                        * Math.hypot(columns.get("V H5 (V)")[i], columns.get("V H11 (V)")[i])
                        / columns.get("V H1 (V)")[i])
            .toArray();
    double limit = Math.round(1e3 * Percentiles.of(thd, 80)) / 1e3;

    CaseResult result =
        SimulatedWeek.study("load-steps")
            .input(
                "recording", SimulatedWeek.write(folder.resolve("week.csv"), columns, i -> true, 0))
            .set("bank-state=none " + week.shortCircuit())
            .with(new Weeks(folder).bill(limit))
            .runCase();
    assertEquals(List.of(), result.faults());
    PeriodShares period = result.allocations().get(0).period();
    assertEquals(
        Arrays.stream(thd).filter(value -> value > limit).count(), period.readingsOverLimit("A"));
    ShareTable over = ShareTable.of(period.overLimit()).get(0);
    double[] piled = new double[thd.length];
    for (int k = 0; k < 3; k++) {
      assertEquals(
          week.emission(k, 5, i -> thd[i] > limit),
          over.share("P" + k, 5).orElseThrow().orNaN(),
          2.5);
      assertEquals(
          week.emission(k, 5, i -> i % 144 / 6 == 3),
          new ShareCourse(period.course(), "A").byHour(List.of(5), "P" + k)[3],
          4);
    }
    for (String party : over.parties()) {
      double[] own =
          new ShareCourse(period.course(), "A").contribution(SimulatedWeek.ORDERS, party);
      Arrays.setAll(piled, i -> piled[i] + own[i]);
    }
    assertArrayEquals(thd, piled, 1e-3);
    assertSays(
        result.get(CostSplit.class).orElseThrow().explanation(),
        "readings that break the limit",
        "2026-05-04 00:00 to 2026-05-11 00:00");
  }

  @Test
  void magnitudesGiveNoShareAndNoBill() throws IOException {
    SimulatedWeek week = new SimulatedWeek(1, false);

    CaseResult result =
        SimulatedWeek.study("voltage-vector")
            .input("measurement", log(week, "deg|[PQ] \\("))
            .set(week.shortCircuit())
            .with(new Weeks(folder).bill(0.5))
            .runCase();
    Allocation found = result.allocations().get(0);
    assertTrue(found.shares().stream().allMatch(share -> share.signedPercent() == null));
    assertEquals(6, found.bounds().size());
    assertSays(found.notes(), "Next time, log");
    assertTrue(result.get(CostSplit.class).isEmpty());
    assertSays(List.of(result.faults().get(0).cause()), "rests on magnitudes alone");
  }

  /**
   * The short-circuit power is a tenth too high, and one bus in three has capacitors that are not
   * stated.
   */
  @Test
  @Statistics
  void aBoundSeldomFailsAndClearsNobodyWhoMatters() throws IOException {
    int failed = 0;
    for (int seed = 1; seed <= WEEKS; seed++) {
      SimulatedWeek week = new SimulatedWeek(seed, false);
      for (PeriodShares.Bound bound :
          SimulatedWeek.study("voltage-vector")
              .input("measurement", log(week, "deg|[PQ] \\("))
              .set(week.shortCircuit())
              .run()
              .result()
              .bounds()) {
        double truth =
            week.emissionIntoAll(
                SimulatedWeek.PARTIES.indexOf(bound.key().party()), bound.key().order());
        failed += truth > bound.percent() ? 1 : 0;
        assertTrue(!bound.clears() || truth < 2 * PeriodShares.CLEARED, bound + " for " + truth);
      }
    }
    assertTrue(failed <= 0.1 * 6 * WEEKS, failed + " failed");
  }

  private Study given(String method, SimulatedWeek week, String without) throws IOException {
    boolean switched = !week.bank().startsWith("capacitor=0");
    return SimulatedWeek.study(method)
        .input("measurement", log(week, without))
        .input("impedances", Files.writeString(folder.resolve("z.csv"), week.impedances()))
        .set(
            "voltage-transformer-response=0 impedance-tolerance=3% bank-state=Bank"
                + (switched ? " capacitor-tolerance=1% " + week.bank() : ""));
  }

  private Path log(SimulatedWeek week, String without) throws IOException {
    return new Weeks(folder).log(week, without);
  }

  private Score score(IntPredicate switched, Setup setup, Truth truth) throws IOException {
    Score score = Score.ofPlants();
    for (int seed = 1; seed <= WEEKS; seed++) {
      SimulatedWeek week = new SimulatedWeek(seed, switched.test(seed));
      Outcome outcome = setup.of(week).run();
      for (int order : SimulatedWeek.ORDERS) {
        for (int plant = 0; plant < 3; plant++) {
          score.add(outcome.voltage(order, "P" + plant), truth.of(week, plant, order));
        }
      }
    }
    return score;
  }
}
