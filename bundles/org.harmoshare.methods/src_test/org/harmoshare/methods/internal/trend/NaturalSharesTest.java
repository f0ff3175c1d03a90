package org.harmoshare.methods.internal.trend;

import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Share;
import org.harmoshare.core.results.PeriodCauses;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.RewrittenWeek;
import org.harmoshare.fixtures.Sample;
import org.harmoshare.fixtures.Score;
import org.harmoshare.fixtures.SimulatedWeek;
import org.harmoshare.fixtures.SimulatedWeek.Trait;
import org.harmoshare.fixtures.Statistics;
import org.harmoshare.fixtures.Study;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.PartyRole;
import org.harmoshare.signal.Phasor;
import org.harmoshare.studies.cost.CostSplit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Natural variation against the circuits of seeded weeks. */
class NaturalSharesTest {
  private static final int WEEKS = Score.plants(16);
  private static final String METHOD = "natural-variation";

  @TempDir Path folder;

  @Test
  @Statistics
  void aWeekAloneGivesSuperposition() throws IOException {
    Score score = score();
    score.publish("A week of 10-minute readings", METHOD);
    score.assertHonest(90, 20);
    score.assertErrorsUnder(5);
  }

  @ParameterizedTest
  @EnumSource(Trait.class)
  @Statistics
  void itsIntervalsHoldWhereThePlantBreaksItsAssumptions(Trait trait) throws IOException {
    Score score = score(trait);
    score.publish(
        switch (trait) {
          case CAPACITORS_ONLY -> "A week with a plant that has an automatic bank and no source";
          case WANDERING -> "A week with sources that wander whatever their loads do";
          case REACTING -> "A week with sources that follow the voltage";
          case WEAKENED -> "A week in which the supply is weakened by a third";
          case RESONANT -> "A week with an unmetered bank that resonates near order 5";
          case DETUNED -> "A week with a detuned bank";
        },
        METHOD);
    score.assertHonest(65, 0);
  }

  @Test
  void itNeedsNoShortCircuitPower() throws IOException {
    SimulatedWeek week = new SimulatedWeek(2, true);
    Outcome outcome =
        SimulatedWeek.study(METHOD)
            .input("recording", new Weeks(folder).log(week, "[PQ] \\("))
            .set("bank-state=Bank")
            .run();
    for (int k = 0; k < 3; k++) {
      assertEquals(week.superposition(k, 5), outcome.voltage(5, "P" + k).orNaN(), 3);
    }
  }

  @Test
  @Statistics
  void amplificationIsWithinATenthOfTheCircuits() throws IOException {
    double worst = 0;
    int covered = 0;
    int count = 0;
    for (int seed = 1; seed <= WEEKS; seed++) {
      SimulatedWeek week = new SimulatedWeek(seed, true, Trait.CAPACITORS_ONLY);
      for (PeriodCauses.Amplification found :
          new Weeks(folder).study(METHOD, week).run().result().causes().amplification()) {
        double truth =
            week.amplification(SimulatedWeek.PARTIES.indexOf(found.owner()), found.order());
        worst = Math.max(worst, Math.abs(found.factor() / truth - 1));
        covered += found.low() <= truth && truth <= found.high() ? 1 : 0;
        count++;
      }
    }
    System.out.printf(
        "amplification: %d factors, %d covered, the worst %.1f %% off%n",
        count, covered, 100 * worst);
    assertTrue(
        count >= 0.9 * 8 * WEEKS && worst < 0.1 && covered >= (Sample.ONLY ? 0.75 : 0.9) * count,
        count + " " + worst + " " + covered);
  }

  @ParameterizedTest
  @ValueSource(strings = {METHOD, "load-steps"})
  void aPartyWithOnlyCapacitorsPaysNothingAsASource(String method) throws IOException {
    Weeks weeks = new Weeks(folder);
    double mostEmission = 0;
    for (int seed = 1; seed <= 4; seed++) {
      SimulatedWeek week = new SimulatedWeek(seed, seed % 2 == 0, Trait.CAPACITORS_ONLY);
      CaseResult result = weeks.study(method, week).with(weeks.bill(1)).runCase();
      assertEquals(
          List.of(new PeriodCauses.Sourceless("P0", SimulatedWeek.ORDERS, true)),
          result.allocations().get(0).causes().sourceless());
      assertEquals(0, paid(result, "P0", false));
      mostEmission = Math.max(mostEmission, week.emission(0, 5, i -> true));
    }
    assertTrue(mostEmission > 10, "its emission would have been billed");
  }

  /** The circuit is linear, so with all its sources scaled alike the mall still has none. */
  @Test
  void readingsThatAreMostlyRoundingShowNoSource() throws IOException {
    Map<String, double[]> columns =
        new LinkedHashMap<>(RewrittenWeek.EXAMPLE.without("H11|H13").columns());
    columns.replaceAll(
        (name, values) ->
            !name.matches(".* H7 \\([VA]\\)")
                ? values
                : IntStream.range(0, values.length)
                    .mapToDouble(
                        i -> {
                          double step = name.startsWith("V") ? 8 : 0.2;
                          return step * Math.rint(values[i] * (i % 144 < 72 ? 0.05 : 1) / step);
                        })
                    .toArray());
    Path log = new RewrittenWeek(columns).write(folder.resolve("week.csv"));
    CaseResult result = Study.of(METHOD).input("recording", log).set("bank-state=Bank").runCase();
    assertEquals(
        List.of(new PeriodCauses.Sourceless("Ia_Mall", List.of(5, 7), true)),
        result.allocations().get(0).causes().sourceless());
  }

  @Test
  void ownersPayForAmplificationOnlyWhenTheCaseAsks() throws IOException {
    Weeks weeks = new Weeks(folder);
    SimulatedWeek week = new SimulatedWeek(2, true, Trait.CAPACITORS_ONLY);
    Study study =
        SimulatedWeek.study(METHOD)
            .input("recording", weeks.log(week, "[PQ] \\(|H11"))
            .set("bank-state=Bank")
            .with(weeks.bill(1));
    assertFalse(
        study.runCase().get(CostSplit.class).orElseThrow().payments().stream()
            .anyMatch(CostSplit.Payment::forAmplification));
    CaseResult charged = study.with(one -> one.getRemedy().setAmplificationCharged(true)).runCase();
    Map<String, Double> factors =
        charged.allocations().get(0).causes().amplification().stream()
            .collect(
                Collectors.toMap(
                    PeriodCauses.Amplification::owner, PeriodCauses.Amplification::factor));
    double own = factors.get("P0");
    double bank = factors.get(Share.REST);
    assertEquals(1, own * bank / week.amplification(0, 5) / week.amplification(-1, 5), 0.1);
    double added = 1000 * (1 - 1 / own / bank);
    assertEquals(added * Math.log(own) / Math.log(own * bank), paid(charged, "P0", true), 0.02);
    assertEquals(
        added * Math.log(bank) / Math.log(own * bank), paid(charged, Share.REST, true), 0.02);
    assertEquals(0, paid(charged, "P0", false));
    assertSays(charged.get(CostSplit.class).orElseThrow().explanation(), "amplifies");
  }

  @Test
  void aMeteredSupplyTakesWhatTheFeedersLeave() throws IOException {
    SimulatedWeek week = new SimulatedWeek(3, false);
    Map<String, double[]> columns = week.columns();
    columns.keySet().removeIf(name -> name.contains(" P (") || name.contains(" Q ("));
    addSupply(columns);
    Outcome outcome =
        SimulatedWeek.study(METHOD)
            .current("Grid", "Is")
            .input(
                "recording", SimulatedWeek.write(folder.resolve("week.csv"), columns, i -> true, 0))
            .set("bank-state=none")
            .with(study -> Cases.party(study, "Grid").setRole(PartyRole.SUPPLY))
            .run();
    double feeders = IntStream.range(0, 3).mapToDouble(k -> week.superposition(k, 5)).sum();
    assertEquals(100 - feeders, outcome.voltage(5, "Grid").orNaN(), 3);
  }

  private static void addSupply(Map<String, double[]> columns) {
    for (int order : List.of(1, 5, 11)) {
      Phasor[] sums = new Phasor[SimulatedWeek.READINGS];
      Arrays.fill(sums, Phasor.ZERO);
      for (int k = 0; k < 3; k++) {
        double[] sizes = columns.get("I" + k + " H" + order + " (A)");
        double[] angles =
            columns.getOrDefault("I" + k + " H" + order + " (deg)", new double[sums.length]);
        Arrays.setAll(sums, i -> sums[i].minus(Phasor.polarDegrees(sizes[i], angles[i])));
      }
      columns.put("Is H" + order + " (A)", Arrays.stream(sums).mapToDouble(Phasor::abs).toArray());
      if (order > 1) {
        columns.put(
            "Is H" + order + " (deg)", Arrays.stream(sums).mapToDouble(Phasor::degrees).toArray());
      }
    }
  }

  private static double paid(CaseResult result, String party, boolean forAmplification) {
    return result.get(CostSplit.class).orElseThrow().payments().stream()
        .filter(one -> one.party().equals(party) && one.forAmplification() == forAmplification)
        .findFirst()
        .orElseThrow()
        .amount()
        .doubleValue();
  }

  private Score score(Trait... traits) throws IOException {
    Score score = Score.ofPlants();
    for (int seed = 1; seed <= WEEKS; seed++) {
      SimulatedWeek week = new SimulatedWeek(seed, seed % 3 == 0, traits);
      Outcome outcome = new Weeks(folder).study(METHOD, week).run();
      for (int order : SimulatedWeek.ORDERS) {
        for (int plant = 0; plant < 3; plant++) {
          score.add(outcome.voltage(order, "P" + plant), week.superposition(plant, order));
        }
      }
    }
    return score;
  }
}
