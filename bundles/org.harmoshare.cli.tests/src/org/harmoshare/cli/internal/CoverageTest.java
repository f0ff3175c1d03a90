package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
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
      FieldTest test = FieldTest.random(random, Math.pow(10, random.nextDouble(-4.5, -3)), 0.5, 5);
      score(
          test,
          Run.of(
              "allocate --format json",
              test.settings(),
              input("before", test.capture(false)),
              input("after", test.capture(true))));
    }
    report("pairs of captures");
    assertEquals(95.5, 100.0 * covered / determined, 2.5);
    assertTrue(reliable > determined / 4 && reliableButWrong < 0.01 * reliable);
  }

  @Test
  void reliableSharesAreRightAlthoughSourcesDrift() {
    Random random = new Random(8);
    for (int network = 0; network < NETWORKS / 3; network++) {
      FieldTest test =
          FieldTest.random(random, Math.pow(10, random.nextDouble(-4.5, -3.5)), 0.5, 5);
      double perSecond = Math.pow(10, random.nextDouble(-4, -2));
      Run run =
          Run.of(
              "allocate --format json",
              test.settings(),
              input(
                  "recording",
                  test.recording(
                      4,
                      time -> test.circuit().scaled(1, 1 + perSecond * (time - 2)),
                      time -> time >= 2)));
      if (run.exit() == 0) {
        score(test, run);
      }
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
        FieldTest test = FieldTest.random(random, noise, 0, 0);
        Object before = input("before", test.capture(false));
        Object measurement = Run.input("measurement", folder.resolve("before.csv"));
        Object impedances = input("impedances", test.circuit().impedances(1));
        Map<String, Run> runs =
            Map.of(
                "capacitor-switching",
                    Run.of(
                        "allocate --format json",
                        test.settings(),
                        before,
                        input("after", test.capture(true))),
                "superposition",
                    Run.of(
                        "allocate --format json --method superposition --current P1",
                        measurement,
                        impedances),
                "voltage-vector",
                    Run.of(
                        "allocate --format json --method voltage-vector --current P1",
                        measurement,
                        impedances));
        runs.forEach(
            (method, run) ->
                NortonCircuit.ORDERS.stream()
                    .map(order -> run.share("voltage", order, "P1"))
                    .filter(share -> !share.get("signedPercent").isJsonNull())
                    .forEach(
                        share ->
                            found
                                .computeIfAbsent(method, unused -> new ArrayList<>())
                                .add(
                                    Math.abs(
                                        share.get("signedPercent").getAsDouble()
                                            - test.truth(share)))));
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

  private Object input(String role, String text) {
    return Run.input(role, Synthetic.write(folder.resolve(role + ".csv"), text));
  }

  private void score(FieldTest test, Run run) {
    for (JsonObject share : run.list("shares")) {
      if (!share.get("signedPercent").isJsonNull()
          && share.get("party").getAsString().matches("P\\d")
          && NortonCircuit.ORDERS.contains(share.get("order").getAsInt())) {
        double truth = test.truth(share);
        boolean trusted = share.get("verdict").getAsString().equals("reliable");
        determined++;
        covered +=
            truth >= share.get("low").getAsDouble() && truth <= share.get("high").getAsDouble()
                ? 1
                : 0;
        reliable += trusted ? 1 : 0;
        reliableButWrong +=
            trusted && Math.abs(truth - share.get("signedPercent").getAsDouble()) > 5 ? 1 : 0;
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
