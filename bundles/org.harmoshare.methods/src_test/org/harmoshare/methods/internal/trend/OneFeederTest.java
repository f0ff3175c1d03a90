package org.harmoshare.methods.internal.trend;

import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.results.PeriodCauses;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.RewrittenWeek;
import org.harmoshare.fixtures.Score;
import org.harmoshare.fixtures.SimulatedWeek;
import org.harmoshare.fixtures.Statistics;
import org.harmoshare.fixtures.Study;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.PartyRole;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The joint fit where no neighbour is metered, or none on the same clock. */
class OneFeederTest {
  private static final String METHOD = "natural-variation";
  private static final List<String> PLANTS = List.of("Foundry", "Mill", "Mall");

  @TempDir Path folder;

  @Test
  void theExampleWeekIsWithinAPointAndAHalf() throws IOException {
    Outcome outcome = example(PLANTS, "").run();
    for (String[] truth : truths(PLANTS)) {
      assertEquals(Double.parseDouble(truth[3]), share(outcome, truth).orNaN(), 1.5);
    }
  }

  @Test
  void eachFeederOfTheExampleAloneHasIntervalsThatHold() throws IOException {
    List<Boolean> held = new ArrayList<>();
    for (String plant : PLANTS) {
      Outcome outcome = example(List.of(plant), "").run();
      for (String[] truth : truths(List.of(plant))) {
        Share share = share(outcome, truth);
        double percent = Double.parseDouble(truth[3]);
        held.add(share.trust().low() <= percent && percent <= share.trust().high());
        held.add(holds(factor(outcome.result(), plant, truth), truth));
      }
      // The mall's capacitors keep the hours of the bank, or else the other two's loads do.
      assertTrue(
          outcome.result().causes().amplification().stream()
              .noneMatch(one -> one.owner().equals(Share.REST)));
      assertSays(outcome.result().notes(), "State the bank's rating");
    }
    assertTrue(held.stream().filter(one -> one).count() >= 0.9 * held.size(), held.toString());
  }

  @Test
  void aRatingGivesTheBanksFactorFromOneFeeder() throws IOException {
    Allocation result = example(List.of("Foundry"), " capacitor=1.2Mvar@13.8kV").run().result();
    for (String[] truth : truths(List.of("rest"))) {
      assertTrue(holds(factor(result, Share.REST, truth), truth), Arrays.toString(truth));
    }
  }

  @Test
  @Statistics
  void oneAnalyserGivesShares() throws IOException {
    Score score = alone("[PQ] \\(");
    score.publish("A week of one feeder alone", METHOD);
    score.assertHonest(85, 0);
  }

  @Test
  @Statistics
  void magnitudesGiveRoughShares() throws IOException {
    Score score = alone("deg|[PQ] \\(");
    score.publish("A week of one feeder's magnitudes alone", METHOD);
    score.assertCoverage(75, 100);
  }

  /** With steady sources, V = J / (Y_rest + Y + Y_bank), and the share is that of J. */
  @ParameterizedTest
  @EnumSource(names = {"CUSTOMER", "SUPPLY"})
  void aBanksSwitchingsServeWhereNothingElseChanges(PartyRole role) throws IOException {
    Phasor supply = new Phasor(0.02, -0.2);
    Phasor plant = new Phasor(0.02, 0.01);
    Phasor rest = role == PartyRole.SUPPLY ? plant : supply;
    Phasor own = role == PartyRole.SUPPLY ? supply : plant;
    Phasor source = new Phasor(30, 0);
    Phasor all = source.plus(new Phasor(10, 20));
    IntFunction<Integer> on = i -> i % 144 > 48 && i % 144 < 120 ? 1 : 0;
    IntFunction<Phasor> volts =
        i -> all.over(rest.plus(own).plus(new Phasor(0, on.apply(i) * 5 * 1.21e6 / 11e3 / 11e3)));
    Map<String, double[]> columns = new LinkedHashMap<>();
    columns.put("Bank", readings().mapToDouble(on::apply).toArray());
    log(columns, "V H5", "V", volts);
    log(columns, "I H5", "A", i -> own.times(volts.apply(i)).minus(source));
    Share share =
        Study.of("capacitor-switching")
            .current("Plant", "I")
            .with(study -> study.setNominalVoltage(11e3))
            .with(study -> Cases.party(study, "Plant").setRole(role))
            .input("recording", SimulatedWeek.write(folder.resolve("a.csv"), columns, i -> true, 0))
            .set("bank-state=Bank capacitor=1.21Mvar@11kV probe-includes-capacitor=false")
            .run()
            .voltage(5, "Plant");
    assertEquals(source.percentOf(all), share.orNaN(), 1, share.trust().reason());
  }

  /** Two plants whose loads step from minute to minute, on analysers 40 s apart. */
  @Test
  void analysersNeedNoCommonClock() throws IOException {
    int parts = 3;
    int steps = parts * (3 * 1440 + 1);
    Random random = new Random(4);
    Phasor rest = new Phasor(0.02, -0.2);
    Phasor[] admittances = {new Phasor(0.01, 0.04), new Phasor(0.02, -0.01)};
    double[][] loads = new double[2][steps];
    Phasor[] volts = new Phasor[steps];
    Phasor background = new Phasor(5, 12);
    double[] truth = new double[3];
    for (int t = 0; t < steps; t++) {
      for (double[] load : loads) {
        load[t] = t == 0 || random.nextInt(60) == 0 ? random.nextDouble(20, 100) : load[t - 1];
      }
      background =
          background
              .times(0.99)
              .plus(
                  new Phasor(
                      0.05 + 0.2 * random.nextGaussian(), 0.12 + 0.2 * random.nextGaussian()));
      Phasor total = rest.plus(admittances[0]).plus(admittances[1]);
      volts[t] = background.plus(new Phasor(0.2 * (loads[0][t] + loads[1][t]), 0)).over(total);
      for (int k = 0; k < 2; k++) {
        truth[k] += new Phasor(0.2 * loads[k][t], 0).over(total).times(volts[t].conjugate()).re();
      }
      truth[2] += volts[t].absSquared();
    }
    Study study = Study.of(METHOD).voltage("V").current("P0", "I0").current("P1", "I1 #2");
    for (int k = 0; k < 2; k++) {
      StringBuilder text = new StringBuilder("Time,V H1 (V),V H5 (V),V H5 (deg),");
      text.append("I# H1 (A),I# H5 (A),I# H5 (deg)\n".replace("#", "" + k));
      for (int i = 0; i < 3 * 1440; i++) {
        Phasor voltage = Phasor.ZERO;
        double load = 0;
        for (int t = parts * i + 2 * k; t < parts * (i + 1) + 2 * k; t++) {
          voltage = voltage.plus(volts[t].times(1.0 / parts));
          load += loads[k][t] / parts;
        }
        Phasor current = admittances[k].times(voltage).minus(new Phasor(0.2 * load, 0));
        text.append(LocalDateTime.of(2026, 5, 4, 0, 0).plusMinutes(i) + ",6350,")
            .append(voltage.abs() + "," + voltage.degrees() + "," + load + ",")
            .append(current.abs() + "," + current.degrees() + "\n");
      }
      study.input("recording", Files.writeString(folder.resolve(k + ".csv"), text));
    }
    Outcome outcome = study.set("bank-state=none short-circuit=120MVA@85deg").run();
    assertEquals(List.of(), outcome.result().failedChecks());
    for (int k = 0; k < 2; k++) {
      assertEquals(100 * truth[k] / truth[2], outcome.voltage(5, "P" + k).orNaN(), 2);
    }
    Outcome together = study.with(one -> one.getAnalyses().get(0).setMethod("load-steps")).run();
    assertSays(together.result().failedChecks(), "differ by a part of a reading");
  }

  private Score alone(String without) throws IOException {
    Score score = Score.ofPlants();
    for (int seed = 1; seed <= Score.plants(16); seed++) {
      SimulatedWeek week = new SimulatedWeek(seed, false);
      int plant = seed % 3;
      Path log = new Weeks(folder).log(week, without + "|I[^" + plant + "]");
      Outcome outcome =
          Study.of(METHOD)
              .current("Plant", "I" + plant)
              .input("recording", log)
              .set(week.shortCircuit())
              // One phase and no angle of the fundamental do not always show the convention.
              .with(
                  study ->
                      Cases.set(
                          study.getMeasurements().get(0).getOptions(),
                          "angle-reference",
                          "first-voltage"))
              .run();
      for (int order : SimulatedWeek.ORDERS) {
        Share share = outcome.voltage(order, "Plant");
        score.add(share, week.superposition(plant, order));
        if (without.contains("deg")) {
          assertNotEquals(Verdict.RELIABLE, share.trust().verdict());
        }
      }
    }
    return score;
  }

  private Study example(List<String> plants, String more) throws IOException {
    String others =
        String.join("|", PLANTS.stream().filter(plant -> !plants.contains(plant)).toList());
    Path log =
        RewrittenWeek.EXAMPLE
            .without(others.isEmpty() ? "^$" : others)
            .write(folder.resolve("w.csv"));
    Study study =
        Study.of(METHOD)
            .input("recording", log)
            .with(one -> one.setNominalVoltage(13_800))
            .set("bank-state=Bank short-circuit=120MVA@85deg" + more);
    plants.forEach(plant -> study.current(plant, "Ia_#,Ib_#,Ic_#".replace("#", plant)));
    return study;
  }

  /** The party, order, phase, share, emission and factor, as make.py solves them. */
  private static List<String[]> truths(List<String> parties) throws IOException {
    return Files.readAllLines(TestFiles.example("week/truth.csv")).stream()
        .map(line -> line.split(","))
        .filter(cells -> parties.contains(cells[0]))
        .toList();
  }

  private static Share share(Outcome outcome, String[] truth) {
    return outcome.share(Quantity.VOLTAGE, truth[2], Integer.parseInt(truth[1]), truth[0]);
  }

  private static PeriodCauses.Amplification factor(
      Allocation result, String owner, String[] truth) {
    return result.causes().amplification().stream()
        .filter(one -> one.owner().equals(owner) && one.phase().equals(truth[2]))
        .filter(one -> one.order() == Integer.parseInt(truth[1]))
        .findFirst()
        .orElseThrow();
  }

  private static boolean holds(PeriodCauses.Amplification factor, String[] truth) {
    double exact = Double.parseDouble(truth[5]);
    return factor.low() <= exact && exact <= factor.high();
  }

  private static IntStream readings() {
    return IntStream.range(0, SimulatedWeek.READINGS);
  }

  /** With a meter's noise of 0.1 %, since a value that never changes is taken for a frozen one. */
  private static void log(
      Map<String, double[]> columns, String name, String unit, IntFunction<Phasor> value) {
    Random noise = new Random(name.hashCode());
    columns.put(
        name + " (" + unit + ")",
        readings()
            .mapToDouble(i -> value.apply(i).abs() * (1 + 1e-3 * noise.nextGaussian()))
            .toArray());
    columns.put(name + " (deg)", readings().mapToDouble(i -> value.apply(i).degrees()).toArray());
  }
}
