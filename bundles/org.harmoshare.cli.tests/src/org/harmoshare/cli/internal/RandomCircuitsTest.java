package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The methods recover the true shares of seeded random circuits. */
class RandomCircuitsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"50, false", "50, true", "60, false", "60, true"})
  void capacitorSwitching(int nominal, boolean probeIncludesBank) {
    Random random = new Random(nominal + (probeIncludesBank ? 1 : 0));
    for (int trial = 0; trial < 5; trial++) {
      NortonCircuit circuit =
          NortonCircuit.random(random, nominal + random.nextDouble(-0.5, 0.5), 1 + trial % 4);
      int holder = probeIncludesBank ? 1 : -1;
      boolean clock = trial % 2 == 0;
      Run run =
          switching(
              circuit,
              holder,
              probeIncludesBank ? "P1" : "false",
              random,
              "--set alignment=" + (clock ? "clock" : "fundamental"));
      assertEquals("", run.err());
      for (int order : NortonCircuit.ORDERS) {
        for (int party = 0; party < circuit.size(); party++) {
          assertEquals(
              circuit.voltageShare(party, order), run.signed("voltage", order, "P" + party), 0.001);
          if (clock) {
            assertEquals(
                circuit.currentShare(party, order),
                run.signed("current", order, "P" + party),
                0.01);
            JsonObject found =
                run.find("impedances", "party", "P" + party, "side", "party", "order", order);
            Phasor truth = circuit.admittances().get(order).get(party).inverse();
            assertEquals(truth.im(), found.get("reactance").getAsDouble(), 1e-3 * truth.abs());
          }
        }
      }
    }
  }

  @Test
  void theWrongProbePositionIsWarnedOf() {
    Random random = new Random(5);
    NortonCircuit circuit = NortonCircuit.random(random, 60, 2);
    switching(circuit, 1, "false", random, "--set alignment=clock")
        .assertSays("P1", "negative real part");
    switching(circuit, -1, "P1", random, "--set alignment=clock")
        .assertSays("P1", "negative real part");
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 60})
  void superposition(int nominal) {
    Random random = new Random(nominal);
    for (int trial = 0; trial < 5; trial++) {
      NortonCircuit circuit = NortonCircuit.random(random, nominal + random.nextDouble(-1, 1), 2);

      Run run =
          Run.of(
              "allocate --format json --method superposition --current P1",
              Run.input("measurement", record("m.csv", circuit.capture(false, -1), random)),
              Run.input(
                  "impedances", Synthetic.write(folder.resolve("z.csv"), circuit.impedances(1))));
      for (int order : NortonCircuit.ORDERS) {
        assertEquals(circuit.voltageShare(1, order), run.signed("voltage", order, "P1"), 0.001);
        assertEquals(circuit.currentShare(1, order), run.signed("current", order, "P1"), 0.001);
      }
    }
  }

  @Test
  void dominantImpedanceIsExactWithAnIdealFilter() {
    Random random = new Random(6);
    for (int trial = 0; trial < 4; trial++) {
      NortonCircuit circuit = NortonCircuit.random(random, 50 + 10 * (trial % 2), 3);
      Synthetic capture = circuit.capture(false, -1).put("V (V)", 5, Phasor.ZERO);
      IntStream.range(0, 4)
          .forEach(
              party ->
                  capture.put(
                      "P" + party + " (A)", 5, circuit.sources().get(5).get(party).negate()));
      Run run =
          Run.of(
              "allocate --format json --method dominant-impedance --set orders=5,7",
              Run.input("measurement", record("m.csv", capture, random)));
      for (int party = 0; party < 4; party++) {
        assertEquals(circuit.voltageShare(party, 5), run.signed("voltage", 5, "P" + party), 0.001);
        assertEquals(
            "undetermined", run.share("voltage", 7, "P" + party).get("verdict").getAsString());
      }
    }
  }

  private Run switching(
      NortonCircuit circuit, int holder, String stated, Random random, String more) {
    return Run.of(
        "allocate --format json --method capacitor-switching",
        Run.input("before", record("before.csv", circuit.capture(false, holder), random)),
        Run.input("after", record("after.csv", circuit.capture(true, holder), random)),
        "--set capacitor=" + circuit.farads() + "F --set probe-includes-capacitor=" + stated,
        more);
  }

  private Path record(String name, Synthetic capture, Random random) {
    return Synthetic.write(
        folder.resolve(name),
        capture.csv(10_000, random.nextInt(420, 1500), random.nextInt(3000) / 10_000.0));
  }
}
