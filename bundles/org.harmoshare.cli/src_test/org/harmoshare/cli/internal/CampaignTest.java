package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Long records, and the limits. */
class CampaignTest {
  @TempDir Path folder;

  private static String verdict(Run run) {
    return run.json().get("compliant").toString();
  }

  @Test
  void aUsersOwnLimits() {
    Path own =
        Synthetic.write(
            folder.resolve("own.limits"),
            "name: Contract\nrule: voltage | week | 100 | 1\nband: voltage\neach: 5-7 odd | 10/h + 1\n");
    assertEquals(
        "false",
        verdict(
            Run.of(
                "assess --format json --nominal-voltage 400V --limits",
                own,
                Synthetic.trend(folder.resolve("week.csv"), 1008, 3, 1, 3.01))));
    Synthetic.write(own, "rule: voltage | month | 95 | 1\n");
    Run.of(
            "assess --nominal-voltage 400V --limits",
            own,
            Synthetic.trend(folder.resolve("week.csv"), 3, 1, 0, 0))
        .assertRefused("own.limits, line 1", "month");
  }

  @Test
  void aMetersOwnExport() {
    Run run =
        Run.of(
            "assess --format json --limits prodist-8 --nominal-voltage 400V",
            TestFiles.data(
                "recordings/xlsx/dal3006_PowerQualityAnalyser_data_processing/DKAK_8336_190277MMH 1800_Enregistrement.xlsx"));
    // In the last of its 725 readings, the meter's own half-cycle minimum is 0 V on every phase.
    assertEquals(724, run.json().get("validReadings").getAsInt());
    assertEquals(1, run.json().getAsJsonObject("leftOut").get("outage").getAsInt());
    assertEquals("null", verdict(run));
    List.of(List.of("V1", 2.72), List.of("V2", 2.90), List.of("V3", 4.44))
        .forEach(
            expected ->
                assertEquals(
                    (Double) expected.get(1),
                    run.find("indicators", "name", "DTT95%", "channel", expected.get(0))
                        .get("value")
                        .getAsDouble(),
                    0.005));
  }

  /**
   * With Z_rest = Z_party = 1 Ω the party's share is 50 − 50·I/V: 25 % at first, then 100 % while
   * order 5 breaks its limit.
   */
  @Test
  void consecutiveFilesGiveSharesOverTimeAndWhileOverTheLimit() {
    List<Object> command =
        new ArrayList<>(
            List.of(
                "allocate --format json --method superposition --limits en-50160 --nominal-voltage 400V",
                Run.input(
                    "impedances",
                    Synthetic.write(
                        folder.resolve("z.csv"), "order,Z_rest,Z_party\n5,1∠0,1∠0\n"))));
    for (int part : List.of(2, 0, 1)) {
      Synthetic wave =
          new Synthetic(50)
              .put("V (V)", 1, new Phasor(230, 0))
              .put("I (A)", 1, new Phasor(50, 0))
              .put("V (V)", 5, new Phasor(part < 2 ? 4 : 20, 0))
              .put("I (A)", 5, new Phasor(part < 2 ? 2 : -20, 0));
      command.add(
          Run.input(
              "measurement",
              Synthetic.write(folder.resolve(part + ".csv"), wave.csv(2000, 8000, 4.0 * part))));
    }
    JsonObject history =
        Run.of(command.toArray()).find("history", "quantity", "voltage", "party", "I");
    assertEquals(59, history.get("steps").getAsInt());
    assertEquals(25, history.get("p50").getAsDouble(), 0.01);
    assertEquals(100, history.get("p95").getAsDouble(), 0.01);
    assertEquals(19, history.getAsJsonObject("overLimit").get("steps").getAsInt());
    assertEquals(100, history.getAsJsonObject("overLimit").get("mean").getAsDouble(), 0.01);
  }
}
