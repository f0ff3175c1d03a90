package org.harmoshare.methods.internal;

import static org.harmoshare.fixtures.Refusals.assertRefused;
import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.fixtures.NortonCircuit;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.Score;
import org.harmoshare.fixtures.SiteVisit;
import org.harmoshare.fixtures.Statistics;
import org.harmoshare.fixtures.Study;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources that do not keep still, and recorders that are not ideal. */
class MovingSourcesTest {
  @TempDir Path folder;

  private Path file(String name, String text) {
    return Synthetic.write(folder.resolve(name + ".csv"), text);
  }

  private static SiteVisit visit(Random random) {
    NortonCircuit circuit = NortonCircuit.random(random, 50, 2);
    return new SiteVisit(
        circuit,
        random,
        2e-5,
        Map.of(
            "V (V)", Phasor.ONE, "P0 (A)", Phasor.ONE, "P1 (A)", Phasor.ONE, "P2 (A)", Phasor.ONE),
        circuit.farads());
  }

  private static void score(Outcome run, SiteVisit visit, Score score) {
    for (int order : NortonCircuit.ORDERS) {
      for (String party : List.of("P1", "P2")) {
        Share share = run.voltage(order, party);
        score.add(share, visit.truth(share));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"capacitor-switching", "passive-fit"})
  @Statistics
  void loadsThatMoveBetweenTwoCapturesWidenTheIntervalsAndAreNamed(String method) {
    Random random = new Random(11);
    Score score = Score.ofPlants();
    Set<String> sources = new HashSet<>();
    for (int trial = 0; trial < Score.plants(10); trial++) {
      SiteVisit visit = visit(random);
      NortonCircuit later =
          visit
              .circuit()
              .loaded(1, 1 + 0.02 * random.nextGaussian())
              .loaded(2, 1 + 0.02 * random.nextGaussian())
              .scaled(0, 1 + 0.01 * random.nextGaussian());
      Outcome run =
          Study.of(method)
              .set("voltage-transformer-response=0")
              .set("probe-includes-capacitor=false capacitor=" + visit.statedFarads() + "F")
              .current("P1")
              .current("P2")
              .input("before", file("before", visit.capture(false)))
              .input("after", file("after", visit.metered(later, true).csv(4000, 800, 0.3)))
              .run();
      score(run, visit, score);
      sources.add(run.voltage(7, "P1").trust().source());
    }
    score.publish("Loads that move by 2 % between two captures", method);
    score.assertHonest(60, 0);
    assertTrue(method.equals("passive-fit") || sources.contains("movement"), sources.toString());
  }

  @Test
  @Statistics
  void repeatedSwitchingsAverageOutLoadsThatMove() {
    Random random = new Random(15);
    Score score = Score.ofPlants();
    for (int trial = 0; trial < Score.plants(3); trial++) {
      SiteVisit visit = visit(random);
      double[][] loads =
          Stream.generate(
                  () ->
                      DoubleStream.generate(() -> 1 + 0.02 * random.nextGaussian())
                          .limit(2)
                          .toArray())
              .limit(7)
              .toArray(double[][]::new);
      String recording =
          visit.recording(
              14,
              time ->
                  visit
                      .circuit()
                      .loaded(1, loads[(int) time / 2][0])
                      .loaded(2, loads[(int) time / 2][1]),
              time -> (int) time / 2 % 2 == 1);
      score(
          visit
              .switching()
              .current("P1")
              .current("P2")
              .set("intervals=0.2-1.8/2.2-3.8;4.2-5.8/6.2-7.8;8.2-9.8/10.2-11.8")
              .input("recording", file("recording", recording))
              .run(),
          visit,
          score);
    }
    score.publish("Loads that move by 2 % at each of three switchings", "capacitor-switching");
    score.assertHonest(60, 0);
  }

  /**
   * The load moves smoothly: a sudden step of phasors would leak from the fundamental as no circuit
   * does.
   */
  @Test
  @Statistics
  void fluctuationGivesTheEmissionOfAPartyThatMovesAlone() {
    Random random = new Random(16);
    Score score = Score.ofPlants();
    for (int trial = 0; trial < Score.plants(4); trial++) {
      SiteVisit visit = visit(random);
      double period = random.nextDouble(4, 9);
      DoubleFunction<NortonCircuit> at =
          time -> visit.circuit().loaded(1, 1 + 0.2 * Math.sin(2 * Math.PI * time / period));
      Outcome run =
          Study.of("fluctuation")
              .current("P0")
              .current("P1")
              .current("P2")
              .input("recording", file("recording", visit.recording(12, at, time -> false)))
              .run();
      for (int order : NortonCircuit.ORDERS) {
        double part = 0;
        double whole = 0;
        for (int slice = 0; slice < 240; slice++) {
          NortonCircuit now = at.apply(slice / 20.0);
          Phasor voltage = now.voltage(order, false);
          part +=
              now.current(1, order, false)
                      .over(now.restAdmittance(1, order))
                      .negate()
                      .percentOf(voltage)
                  * voltage.absSquared();
          whole += voltage.absSquared();
        }
        score.add(run.voltage(order, "P1"), part / whole);
      }
    }
    score.publish("A party whose load alone varies by 20 %", "fluctuation");
    score.assertHonest(50, 0);
  }

  @Test
  void aLoadThatIsSwitchedIsNotTakenForTheBank() {
    SiteVisit visit = visit(new Random(12));
    String recording =
        visit.recording(
            10,
            time ->
                visit
                    .circuit()
                    .loaded(1, (int) (time / 2) % 4 == 1 ? 1.015 : 1)
                    .scaled(1, (int) (time / 2) % 4 == 1 ? 1.2 : 1),
            time -> time >= 6);
    Outcome run = visit.switching().input("recording", file("recording", recording)).run();
    assertEquals(1, run.stretches("bank on").size());
    assertEquals(visit.circuit().voltageShare(1, 5), run.voltage(5, "P1").orNaN(), 0.3);
  }

  @Test
  @Statistics
  void aStatedDelayIsCoveredAndNamed() {
    Random random = new Random(13);
    Score score = Score.ofPlants();
    Outcome run = null;
    for (int trial = 0; trial < Score.plants(6); trial++) {
      SiteVisit visit = visit(random);
      double delay = random.nextDouble(-40e-6, 40e-6);
      Study study = visit.switching().current("P1").current("P2").set("channel-delay=50us");
      for (boolean on : List.of(false, true)) {
        Synthetic late = visit.circuit().capture(on, -1);
        for (int order : visit.circuit().sources().keySet()) {
          for (int party = 1; party <= 2; party++) {
            late.put(
                "P" + party + " (A)",
                order,
                visit.circuit().current(party, order, on).rotate(-100 * Math.PI * order * delay));
          }
        }
        study.input(on ? "after" : "before", file(on ? "after" : "before", late.csv(4000, 800, 0)));
      }
      run = study.run();
      score(run, visit, score);
    }
    score.publish("A declared delay of 50 µs between the channels", "capacitor-switching");
    score.assertHonest(90, 0);
    assertTrue(
        run.result().shares().stream().anyMatch(share -> share.trust().source().equals("delay")));
    assertRefused(visit(random).switching().set("channel-delay=50")::run, "channel-delay", "50us");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, ''",
    "0.8, 0, varies together with a neighbour",
    "0, 1, background distortion probably varies"
  })
  void fluctuationRefusesAPartyThatDoesNotMoveAlone(
      double neighbour, double background, String refusal) {
    SiteVisit visit = visit(new Random(14));
    Outcome run =
        fluctuation(visit, neighbour, background).current("P0").current("P1").current("P2").run();
    List<Share> shares =
        NortonCircuit.ORDERS.stream().map(order -> run.voltage(order, "P1")).toList();

    if (refusal.isEmpty()) {
      assertTrue(
          shares.stream().anyMatch(share -> share.trust().verdict() == Verdict.RELIABLE),
          shares.toString());
    } else {
      assertTrue(
          shares.stream().allMatch(share -> share.signedPercent() == null), shares.toString());
      assertSays(shares.stream().map(share -> share.trust().reason()).toList(), refusal);
    }
  }

  @Test
  void withNoNeighbourMeteredItSaysWhatItCannotSee() {
    Outcome run = fluctuation(visit(new Random(14)), 0, 0).current("P0").current("P1").run();
    assertSays(run.result().notes(), "No neighbour is metered", "These are emissions");
    assertEquals(Verdict.UNCERTAIN, run.voltage(7, "P1").trust().verdict());
  }

  /** So few orders could also be those of a bus with a filter, so this one is only doubted. */
  @Test
  void aBackgroundThatFollowsByHalfLeavesNothingReliable() {
    Outcome run =
        fluctuation(visit(new Random(14)), 0, 0.5).current("P0").current("P1").current("P2").run();
    for (int order : NortonCircuit.ORDERS) {
      assertNotEquals(Verdict.RELIABLE, run.voltage(order, "P1").trust().verdict());
      assertSays(List.of(run.voltage(order, "P1").trust().reason()), "background");
    }
  }

  /** The others follow the party's relative change by the given parts. */
  private Study fluctuation(SiteVisit visit, double neighbour, double background) {
    double[] swings = visit.random().doubles(13, -0.2, 0.2).toArray();
    String recording =
        visit.recording(
            12,
            time ->
                visit
                    .circuit()
                    .loaded(1, 1 + swings[(int) time])
                    .loaded(2, 1 + neighbour * swings[(int) time])
                    .scaled(0, 1 + background * swings[(int) time]),
            time -> false);
    return Study.of("fluctuation").input("recording", file("recording", recording));
  }

  /**
   * 1 Ω at the fundamental, beside a neighbour whose bank of 0.5 % of the short-circuit power
   * resonates near order 14.
   */
  @Test
  void aShortCircuitPowerAllowsForCapacitorsUnlessTheyAreRuledOut() {
    Study study =
        Study.of("voltage-vector")
            .set("short-circuit=100MVA@85deg nominal-voltage=10kV")
            .current("I")
            .current("N")
            .input(
                "measurement",
                file(
                    "measurement",
                    "order,V (V),I (A),N (A)\n1,5773.5∠0.00,60.00∠-20.00,90.00∠-10.00\n7,100.00∠0.00,3.000∠95.00,1.000∠0.00\n"));
    Phasor supply = Phasor.polarDegrees(1, 85);
    Phasor rest =
        new Phasor(supply.re(), 7 * supply.im())
            .inverse()
            .plus(new Phasor(0.01, 0.005 * 7))
            .inverse();
    double truth = rest.times(Phasor.polarDegrees(3, 95)).negate().percentOf(new Phasor(100, 0));
    Share.Trust open = study.run().voltage(7, "I").trust();
    assertTrue(open.low() < truth && truth < open.high(), open + " against " + truth);
    assertEquals("neighbours", open.source());
    assertTrue(study.set("capacitors=none").run().voltage(7, "I").trust().high() < truth);
  }
}
