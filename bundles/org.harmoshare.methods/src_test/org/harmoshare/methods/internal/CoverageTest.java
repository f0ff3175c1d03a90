package org.harmoshare.methods.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.fixtures.NortonCircuit;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.SiteVisit;
import org.harmoshare.fixtures.Study;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.signal.Percentiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Intervals and verdicts against the truth. {@code -Dtest.networks=500} runs the full study, and
 * prints its figures.
 */
class CoverageTest {
  private static final int NETWORKS = Integer.getInteger("test.networks", 60);

  @TempDir Path folder;

  private int determined;
  private int covered;
  private int reliable;
  private int reliableButWrong;

  @Test
  void intervalsHoldTheTruthNineteenTimesInTwenty() {
    Random random = new Random(7);
    for (int network = 0; network < NETWORKS; network++) {
      SiteVisit test = SiteVisit.random(random, Math.pow(10, random.nextDouble(-4.5, -3)), 0.5, 5);
      score(
          test,
          test.switching()
              .input("before", file("before", test.capture(false)))
              .input("after", file("after", test.capture(true)))
              .run());
    }
    report("pairs of captures");
    assertEquals(95.5, 100.0 * covered / determined, 2.5);
    assertTrue(reliable > determined / 4 && reliableButWrong < 0.01 * reliable);
  }

  @Test
  void reliableSharesAreRightAlthoughSourcesDrift() {
    Random random = new Random(8);
    for (int network = 0; network < NETWORKS / 3; network++) {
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
    report("recordings with a drifting source");
    assertTrue(covered > 0.85 * determined);
    assertTrue(reliable > determined / 10 && reliableButWrong < 0.01 * reliable);
  }

  @Test
  void errorsGrowInStepWithTheNoise() {
    Map<String, List<Double>> errors = new TreeMap<>();
    for (double noise : new double[] {1e-4, 1e-3}) {
      Random random = new Random(9);
      Map<String, List<Double>> found = new TreeMap<>();
      for (int network = 0; network < NETWORKS / 12; network++) {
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
      if (share.signedPercent() != null
          && share.key().party().matches("P\\d")
          && NortonCircuit.ORDERS.contains(share.key().order())) {
        double truth = test.truth(share);
        boolean trusted = share.trust().verdict() == Verdict.RELIABLE;
        determined++;
        covered += truth >= share.trust().low() && truth <= share.trust().high() ? 1 : 0;

        reliable += trusted ? 1 : 0;
        reliableButWrong += trusted && Math.abs(truth - share.orNaN()) > 5 ? 1 : 0;
      }
    }
  }

  private void report(String what) {
    System.out.printf(
        Locale.ROOT,
        "%s: %d shares, %.1f %% in their intervals; %d reliable, of which %d over 5 points wrong%n",
        what,
        determined,
        100.0 * covered / determined,
        reliable,
        reliableButWrong);
  }
}
