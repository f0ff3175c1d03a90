package org.harmoshare.methods.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.harmoshare.core.Share;
import org.harmoshare.fixtures.NortonCircuit;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.Score;
import org.harmoshare.fixtures.SiteVisit;
import org.harmoshare.fixtures.Statistics;
import org.harmoshare.fixtures.Study;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.signal.Percentiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Intervals and verdicts against the truth. */
class CoverageTest {

  @TempDir Path folder;

  private final Score score = Score.ofPlants();

  @Test
  @Statistics
  void intervalsHoldTheTruthNineteenTimesInTwenty() {
    Random random = new Random(7);
    for (int network = 0; network < Score.plants(60); network++) {
      SiteVisit test = SiteVisit.random(random, Math.pow(10, random.nextDouble(-4.5, -3)), 0.5, 5);
      score(
          test,
          test.switching()
              .input("before", file("before", test.capture(false)))
              .input("after", file("after", test.capture(true)))
              .run());
    }
    score.publish(
        "Steady linear sources, with every instrument error as declared", "capacitor-switching");
    score.assertCoverage(93, 98);
    score.assertSeldomWrong(25);
  }

  @Test
  @Statistics
  void reliableSharesAreRightAlthoughSourcesDrift() {
    Random random = new Random(8);
    for (int network = 0; network < Score.plants(20); network++) {
      SiteVisit test =
          SiteVisit.random(random, Math.pow(10, random.nextDouble(-4.5, -3.5)), 0.5, 5);
      double perSecond = Math.pow(10, random.nextDouble(-4, -2));
      String recording =
          test.recording(
              4, time -> test.circuit().scaled(1, 1 + perSecond * (time - 2)), time -> time >= 2);
      test.switching()
          .input("recording", file("recording", recording))
          .runCase()
          .allocations()
          .forEach(result -> score(test, new Outcome(result)));
    }
    score.publish("A source that drifts during the recording", "capacitor-switching");
    score.assertCoverage(Math.nextUp(85.0), 100);
    score.assertSeldomWrong(10);
  }

  @Test
  @Statistics
  void errorsGrowInStepWithTheNoise() {
    Map<String, List<Double>> errors = new TreeMap<>();
    for (double noise : new double[] {1e-4, 1e-3}) {
      Random random = new Random(9);
      Map<String, List<Double>> found = new TreeMap<>();
      for (int network = 0; network < Score.plants(5); network++) {
        SiteVisit test = SiteVisit.random(random, noise, 0, 0);
        Path before = file("before", test.capture(false));
        Path impedances = file("impedances", test.circuit().impedances(1));
        collect(
            test,
            test.switching()
                .input("before", before)
                .input("after", file("after", test.capture(true)))
                .run(),
            found);
        for (String method : List.of("superposition", "voltage-vector")) {
          collect(
              test,
              Study.of(method)
                  .current("P1")
                  .input("measurement", before)
                  .input("impedances", impedances)
                  .run(),
              found);
        }
      }
      found.forEach(
          (method, all) ->
              errors
                  .computeIfAbsent(method, unused -> new ArrayList<>())
                  .add(Percentiles.of(all.stream().mapToDouble(error -> error).toArray(), 50)));
    }
    System.out.println("Median error in points, at 0.01 % and 0.1 % of noise: " + errors);
    assertEquals(10, errors.get("superposition").get(1) / errors.get("superposition").get(0), 1);
    assertTrue(errors.get("capacitor-switching").get(1) > 3 * errors.get("superposition").get(1));
  }

  private static void collect(SiteVisit test, Outcome run, Map<String, List<Double>> errors) {
    for (int order : NortonCircuit.ORDERS) {
      Share share = run.voltage(order, "P1");
      if (share.signedPercent() != null) {
        errors
            .computeIfAbsent(run.result().method().id(), unused -> new ArrayList<>())
            .add(Math.abs(share.orNaN() - test.truth(share)));
      }
    }
  }

  private Path file(String name, String text) {
    return Synthetic.write(folder.resolve(name + ".csv"), text);
  }

  private void score(SiteVisit test, Outcome run) {
    for (Share share : run.result().shares()) {
      if (share.key().party().matches("P\\d")
          && share.key().order() != null
          && NortonCircuit.ORDERS.contains(share.key().order())) {
        score.add(share, test.truth(share));
      }
    }
  }
}
