package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Long records, and the limits. */
class CampaignTest {
  @TempDir Path folder;

  /**
   * Ten-minute readings with order 5 at {@code usual} percent, but at {@code peak} in some that
   * come first.
   */
  private Path trend(int readings, double usual, int peaks, double peak) {
    StringBuilder text =
        new StringBuilder(
            "Timestamp,Va H2 (%),Va H5 (%),Va H40 (%),Ia H1 (A),Ia H2 (A),Ia H5 (A)\n");
    for (int i = 0; i < readings; i++) {
      text.append(LocalDateTime.of(2026, 3, 2, 0, 0).plusMinutes(10L * i))
          .append(",0,")
          .append(i < peaks ? peak : usual)
          .append(",0,90,1.5,3\n");
    }
    return Synthetic.write(folder.resolve("week.csv"), text.toString());
  }

  private static String verdict(Run run) {
    return run.json().get("compliant").toString();
  }

  @ParameterizedTest
  @CsvSource({
    "prodist-8, 2.3kV, DTT95%, 10",
    "prodist-8, 2.31kV, DTT95%, 8",
    "prodist-8, 68.9kV, DTTi95%, 6",
    "prodist-8, 69kV, DTTi95%, 4",
    "prodist-8, 229kV, DTTp95%, 1",
    "ons, 68.9kV, h5, 5",
    "ons, 69kV, h5, 2",
    "ons, 13.8kV, h40, 1",
    "ons, 230kV, DTHT, 3",
    "ieee-519-2014, 1kV, h5 weekly 95%, 5",
    "ieee-519-2014, 1.01kV, THD weekly 95%, 5",
    "ieee-519-2014, 69kV, h5 weekly 95%, 3",
    "ieee-519-2022, 69.1kV, h5 weekly 95%, 1.5",
    "ieee-519-2022, 161kV, THD weekly 95%, 2.5",
    "ieee-519-2022, 161.1kV, THD weekly 95%, 1.5",
    "en-50160, 400V, h5, 6",
    "en-50160, 36kV, THD, 8",
    "iec-61000-3-6, 1.01kV, h5, 5",
    "iec-61000-3-6, 35kV, h40, 0.2825",
    "iec-61000-3-6, 35.1kV, h40, 0.2075"
  })
  void voltageClasses(String set, String volts, String indicator, double limit) {
    assertEquals(
        limit,
        Run.of("assess --format json --limits", set, "--nominal-voltage", volts, trend(3, 1, 0, 0))
            .find("indicators", "name", indicator)
            .get("limit")
            .getAsDouble(),
        1e-9);
  }

  @ParameterizedTest
  @CsvSource({"prodist-8, 230kV", "en-50160, 36.1kV", "iec-61000-3-6, 1kV"})
  void aVoltageOutsideEveryClassIsRefused(String set, String volts) {
    Run.of("assess --limits", set, "--nominal-voltage", volts, trend(3, 1, 0, 0))
        .assertRefused("no limits");
  }

  @ParameterizedTest
  @CsvSource({
    "2014, 13.8kV, 1999, 4, 1",
    "2014, 13.8kV, 2000, 7, 1.75",
    "2022, 13.8kV, 5000, 10, 5",
    "2022, 138kV, 10000, 6, 3",
    "2022, 13.8kV, 100001, 15, 7.5",
    "2014, 230kV, 2499, 1, 0.25",
    "2022, 230kV, 5000, 3, 1.5"
  })
  void currentClasses(int edition, String volts, int shortCircuit, double fifth, double second) {
    Run run =
        Run.of(
            "assess --format json --limits ieee-519-" + edition,
            "--nominal-voltage",
            volts,
            "--set demand-current=100A --set short-circuit-current=" + shortCircuit,
            trend(3, 1, 0, 0));
    assertEquals(
        3,
        run.find("indicators", "channel", "Ia", "name", "h5 weekly 95%").get("value").getAsDouble(),
        1e-6);
    assertEquals(
        1.5 * fifth,
        run.find("indicators", "channel", "Ia", "name", "h5 weekly 99%").get("limit").getAsDouble(),
        1e-9);
    assertEquals(
        second,
        run.find("indicators", "channel", "Ia", "name", "h2 weekly 95%").get("limit").getAsDouble(),
        1e-9);
  }

  /** 50 of a week's 1008 readings lie above its 95th percentile, and 7 of a day's 144. */
  @ParameterizedTest
  @CsvSource({
    "prodist-8, 50",
    "ons, 7",
    "ieee-519-2014, 50",
    "ieee-519-2022, 50",
    "en-50160, 50",
    "iec-61000-3-6, 50"
  })
  void thePercentileRule(String set, int allowed) {
    String command = "assess --format json --nominal-voltage 13.8kV --limits " + set;
    assertEquals("true", verdict(Run.of(command, trend(1008, 2, allowed, 9))));
    assertEquals("false", verdict(Run.of(command, trend(1008, 2, allowed + 1, 9))));
    assertEquals("null", verdict(Run.of(command, trend(1007, 2, 500, 9))));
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
                trend(1008, 3, 1, 3.01))));
    Synthetic.write(own, "rule: voltage | month | 95 | 1\n");
    Run.of("assess --nominal-voltage 400V --limits", own, trend(3, 1, 0, 0))
        .assertRefused("own.limits, line 1", "month");
  }

  @Test
  void aMetersOwnExport() {
    Run run =
        Run.product(
            "assess --format json --limits prodist-8 --nominal-voltage 400V",
            Run.data(
                "recordings/xlsx/dal3006_PowerQualityAnalyser_data_processing/DKAK_8336_190277MMH 1800_Enregistrement.xlsx"));
    assertEquals(725, run.json().get("validReadings").getAsInt());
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
