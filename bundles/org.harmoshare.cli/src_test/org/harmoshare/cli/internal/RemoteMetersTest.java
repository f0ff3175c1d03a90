package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.fixtures.Score;
import org.harmoshare.fixtures.SimulatedFeeder;
import org.harmoshare.fixtures.Statistics;
import org.harmoshare.fixtures.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Meters along a feeder, shared out through a model that is not the true circuit. */
class RemoteMetersTest {
  /** That of the example. */
  private static final int SEED = 7;

  @TempDir Path folder;

  private Run allocate(String script, String trend, String more) throws IOException {
    Path network = folder.resolve("network.pcc");
    Run imported =
        Run.of(
            "import",
            Files.writeString(folder.resolve("feeder.dss"), script),
            "--output",
            network,
            "--pcc substation --party Quarry=transformer.quarry --party Sawmill=transformer.sawmill --party Coldstore=transformer.coldstore");
    assertEquals(0, imported.exit(), imported.err());
    String meters =
        IntStream.range(0, 3)
            .mapToObj(
                k ->
                    "--current %1$s=Ia_%1$s,Ib_%1$s,Ic_%1$s --meter %1$s=%2$s"
                        .formatted(SimulatedFeeder.PARTIES.get(k), SimulatedFeeder.METERS.get(k)))
            .collect(Collectors.joining(" "));
    return Run.of(
        "allocate --format json --voltage Va,Vb,Vc --set voltage-transformer-response=0",
        meters,
        "--network",
        network,
        Run.input("measurement", Files.writeString(folder.resolve("feeder.csv"), trend)),
        more);
  }

  private static List<JsonObject> shares(Run run) {
    return run.list("shares").stream()
        .filter(
            one ->
                one.get("phase").getAsString().equals("A")
                    && !one.get("order").isJsonNull()
                    && SimulatedFeeder.PARTIES.contains(one.get("party").getAsString()))
        .toList();
  }

  private static double truth(SimulatedFeeder feeder, JsonObject share) {
    return feeder.share(share.get("order").getAsInt(), share.get("party").getAsString());
  }

  /** Every impedance of the model is 10 % off, either way. */
  @Test
  @Statistics
  void intervalsCoverTheTruthWithAModelThatIsTenPercentOff() throws IOException {
    Score score = Score.ofPlants();
    for (int seed = 1; seed <= Score.plants(8); seed++) {
      SimulatedFeeder feeder = new SimulatedFeeder(seed);
      Random signs = new Random(new SplittableRandom(-seed).nextLong());
      DoubleSupplier off = () -> signs.nextBoolean() ? 1.1 : 0.9;
      for (JsonObject share :
          shares(
              allocate(
                  feeder.script(off.getAsDouble(), off),
                  feeder.trend(2),
                  "--method transfer-impedance"))) {
        if (share.get("signedPercent").isJsonNull()) {
          score.addUndetermined();
        } else {
          score.add(
              share.get("signedPercent").getAsDouble(),
              share.get("low").getAsDouble(),
              share.get("high").getAsDouble(),
              share.get("verdict").getAsString().equals("reliable"),
              truth(feeder, share));
        }
      }
    }
    score.publish(
        "Meters on three buses, with every impedance of the model 10 % off", "transfer-impedance");
    score.assertHonest(80, 1);
  }

  @Test
  void aModelWithHalfTheShortCircuitPowerGivesNoReliableShare() throws IOException {
    SimulatedFeeder feeder = new SimulatedFeeder(SEED);
    Run run = allocate(feeder.script(2, () -> 1), feeder.trend(2), "--method transfer-impedance");
    assertTrue(
        run.list("shares").stream()
            .noneMatch(share -> share.get("verdict").getAsString().equals("reliable")));
    assertTrue(
        run.share("voltage", 5, "Quarry")
            .get("reason")
            .getAsString()
            .contains("Check the short-circuit power"));
    assertEquals(
        50,
        run.find("figures", "name", "model-response", "order", 5).get("value").getAsDouble(),
        15);
  }

  @Test
  void aWrongBusAndAWrongLineAreSeenAndOtherMethodsRefuseRemoteMeters() throws IOException {
    SimulatedFeeder feeder = new SimulatedFeeder(SEED);
    String trend = feeder.trend(2);
    allocate(
            feeder.script(1, () -> 1),
            trend,
            "--method transfer-impedance --meter Quarry=quarry_lv")
        .assertRefused("the meter of Quarry reads", "its bus");
    Run run =
        allocate(
            feeder.script(1, () -> 1).replace("length=2 ", "length=12 "),
            trend,
            "--method transfer-impedance");
    assertTrue(
        run.share("voltage", 5, "Quarry")
            .get("reason")
            .getAsString()
            .contains("voltage at the meter of Sawmill"));
    allocate(feeder.script(1, () -> 1), trend, "--method superposition")
        .assertRefused("feeder.csv", "transfer-impedance");
  }

  @Test
  void oneCaptureGivesTheSharesOfThatMomentButCannotTestTheSupply() throws IOException {
    SimulatedFeeder feeder = new SimulatedFeeder(SEED);
    Run run = allocate(feeder.script(1, () -> 1), feeder.capture(), "--method transfer-impedance");
    for (JsonObject share :
        shares(run).stream().filter(one -> one.get("order").getAsInt() < 11).toList()) {
      double truth = truth(feeder, share);
      assertTrue(
          share.get("low").getAsDouble() < truth && truth < share.get("high").getAsDouble(),
          truth + " " + share);
    }
    assertTrue(
        run.share("voltage", 5, "Quarry")
            .get("reason")
            .getAsString()
            .contains("change too little"));
  }

  @Test
  void theExampleIsThisFeederAndItsIntervalsHoldTheTruth() throws IOException {
    SimulatedFeeder feeder = new SimulatedFeeder(SEED);
    assertEquals(
        feeder.script(1, () -> 1), Files.readString(TestFiles.example("feeder/feeder.dss")));
    assertTrue(feeder.trend(7).equals(Files.readString(TestFiles.example("feeder/feeder.csv"))));
    List<JsonObject> shares =
        shares(Run.of("allocate --format json", TestFiles.example("feeder/feeder.pcc")));
    assertEquals(9, shares.size());
    for (JsonObject share : shares) {
      double truth = truth(feeder, share);
      assertTrue(
          share.get("low").getAsDouble() < truth && truth < share.get("high").getAsDouble(),
          truth + " " + share);
    }
  }
}
