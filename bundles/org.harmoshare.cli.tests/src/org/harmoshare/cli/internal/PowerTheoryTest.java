package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PowerTheoryTest {
  @TempDir Path folder;

  /** A load on 100 V with 10 V of order 5, which also makes 2 A of order 7. */
  private static Synthetic load(String phase, double turn) {
    return load(new Synthetic(59.7), phase, turn);
  }

  private static Synthetic load(Synthetic wave, String phase, double turn) {
    String v = "V" + phase + " (V)";
    String i = "I" + phase + " (A)";
    return wave.put(v, 1, Phasor.polar(100, turn))
        .put(v, 5, Phasor.polar(10, 5 * turn))
        .put(i, 1, new Phasor(10, 1).rotate(turn))
        .put(i, 5, new Phasor(3, 0.5).rotate(5 * turn))
        .put(i, 7, Phasor.polar(2, 1));
  }

  @Test
  void theFivePartsMatchTheirClosedForms() {
    Run run =
        Run.of(
            "allocate --format json --method power-theory",
            Run.input("measurement", file(load("", 0))));
    double active = 1030 / Math.hypot(100, 10);
    double reactive = (100 + 5 / 5.0) / Math.hypot(100, 10 / 5.0);
    assertEquals(active, run.figure("active-current"), 1e-5);
    assertEquals(reactive, run.figure("reactive-current"), 1e-5);
    assertEquals(Math.sqrt(109 - active * active), run.figure("scattered-active-current"), 1e-5);
    assertEquals(
        Math.sqrt(1.25 - reactive * reactive), run.figure("scattered-reactive-current"), 1e-5);
    assertEquals(2, run.figure("generated-current"), 1e-5);
    assertEquals(200 / Math.sqrt(13.25), run.signed("current", null, "I"), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"voltage-threshold=20%", "orders=1,3,7"})
  void anOrderThatIsNotSeenInTheVoltageIsTheCustomers(String setting) {
    assertEquals(
        100,
        Run.of(
                "allocate --format json --method power-theory --set",
                setting,
                Run.input("measurement", file(load("", 0))))
            .signed("current", null, "I"),
        1e-6);
  }

  @Test
  void theSlidingFactorFollowsALoadThatStartsToDistort() throws IOException {
    Synthetic linear = load("", 0).put("I (A)", 7, Phasor.ZERO);
    String later = load("", 0).csv(10_000, 1000, 0.1);
    Path file =
        Synthetic.write(
            folder.resolve("a.csv"),
            linear.csv(10_000, 1000, 0) + later.substring(later.indexOf('\n') + 1));
    Path series = folder.resolve("series.csv");
    assertEquals(
        0,
        Run.of("allocate --method power-theory --series", series, Run.input("measurement", file))
            .exit());
    List<String[]> rows =
        Files.readAllLines(series).stream()
            .map(line -> line.split(","))
            .filter(row -> !row[5].equals("time"))
            .toList();
    assertEquals(7, rows.stream().map(row -> row[3]).distinct().count());
    for (String[] row : rows) {
      double time = Double.parseDouble(row[5]);
      double value = Double.parseDouble(row[6]);
      boolean settled = time < 0.098 || time > 0.119;
      if (settled && row[3].equals("generation-factor")) {
        assertEquals(time < 0.1 ? 0 : 200 / Math.sqrt(13.25), value, 0.2);
      } else if (settled && row[3].equals("generated-current")) {
        assertEquals(
            time < 0.1 ? 0 : Math.sqrt(8) * Math.cos(14 * Math.PI * 59.7 * time + 1), value, 0.01);
      }
    }
  }

  @Test
  void threePhasesAreFoundByNameAndAWrongPairingIsWarnedOf() {
    Synthetic wave = load(load(load("a", 0), "b", -2 * Math.PI / 3), "c", 2 * Math.PI / 3);
    Object input = Run.input("measurement", file(wave));
    Run run = Run.of("allocate --format json --method power-theory", input);
    assertEquals("", run.err());
    for (String phase : List.of("A", "B", "C")) {
      assertEquals(
          200 / Math.sqrt(13.25),
          run.find("shares", "phase", phase, "party", "Ia").get("signedPercent").getAsDouble(),
          1e-3);
    }
    Run.of("allocate --method power-theory --current Ia,Ic,Ib", input)
        .assertSays("paired with another phase");
    Run.of("allocate --method power-theory --current -Ia,-Ib,-Ic", input)
        .assertSays("probe is reversed");
  }

  private Path file(Synthetic wave) {
    return Synthetic.write(folder.resolve("a.csv"), wave.csv(10_000, 900, 0));
  }
}
