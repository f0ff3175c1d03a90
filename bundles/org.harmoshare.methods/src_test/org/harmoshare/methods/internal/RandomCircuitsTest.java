package org.harmoshare.methods.internal;

import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.harmoshare.core.Verdict;
import org.harmoshare.core.method.Side;
import org.harmoshare.fixtures.NortonCircuit;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.Sample;
import org.harmoshare.fixtures.Study;
import org.harmoshare.fixtures.Synthetic;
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
    for (int trial = 0; trial < Sample.of(5, 2); trial++) {
      NortonCircuit circuit =
          NortonCircuit.random(random, nominal + random.nextDouble(-0.5, 0.5), 1 + trial % 4);
      int holder = probeIncludesBank ? 1 : -1;
      boolean clock = trial % 2 == 0;
      Outcome run =
          switching(
              circuit,
              holder,
              probeIncludesBank ? "P1" : "false",
              random,
              "instrument-distortion=0% alignment=" + (clock ? "clock" : "fundamental"));
      assertEquals(List.of(), run.warnings());
      for (int order : NortonCircuit.ORDERS) {
        for (int party = 0; party < circuit.size(); party++) {
          assertEquals(
              circuit.voltageShare(party, order), run.voltage(order, "P" + party).orNaN(), 0.001);
          if (clock) {
            assertEquals(
                circuit.currentShare(party, order), run.current(order, "P" + party).orNaN(), 0.01);
            Phasor found = run.impedance("P" + party, Side.PARTY, order);
            Phasor truth = circuit.admittances().get(order).get(party).inverse();
            assertEquals(truth.im(), found.im(), 1e-3 * truth.abs());
          }
        }
      }
    }
  }

  @Test
  void theWrongProbePositionIsWarnedOf() {
    Random random = new Random(5);
    NortonCircuit circuit = NortonCircuit.random(random, 60, 2);
    assertSays(
        switching(circuit, 1, "false", random, "alignment=clock").warnings(),
        "P1",
        "negative real part");
    assertSays(
        switching(circuit, -1, "P1", random, "alignment=clock").warnings(),
        "P1",
        "negative real part");
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 60})
  void superposition(int nominal) {
    Random random = new Random(nominal);
    for (int trial = 0; trial < 5; trial++) {
      NortonCircuit circuit = NortonCircuit.random(random, nominal + random.nextDouble(-1, 1), 2);

      Outcome run =
          Study.of("superposition")
              .set("voltage-transformer-response=0")
              .current("P1")
              .input("measurement", record("m.csv", circuit.capture(false, -1), random))
              .input("impedances", Synthetic.write(folder.resolve("z.csv"), circuit.impedances(1)))
              .run();
      for (int order : NortonCircuit.ORDERS) {
        assertEquals(circuit.voltageShare(1, order), run.voltage(order, "P1").orNaN(), 0.001);
        assertEquals(circuit.currentShare(1, order), run.current(order, "P1").orNaN(), 0.001);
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
      Outcome run =
          Study.of("dominant-impedance")
              .set("orders=5,7")
              .input("measurement", record("m.csv", capture, random))
              .run();
      for (int party = 0; party < 4; party++) {
        assertEquals(circuit.voltageShare(party, 5), run.voltage(5, "P" + party).orNaN(), 0.001);
        assertEquals(Verdict.UNDETERMINED, run.voltage(7, "P" + party).trust().verdict());
      }
    }
  }

  private Outcome switching(
      NortonCircuit circuit, int holder, String stated, Random random, String more) {
    return Study.of("capacitor-switching")
        .set("voltage-transformer-response=0")
        .input("before", record("before.csv", circuit.capture(false, holder), random))
        .input("after", record("after.csv", circuit.capture(true, holder), random))
        .set("capacitor=" + circuit.farads() + "F probe-includes-capacitor=" + stated)
        .set(more)
        .run();
  }

  private Path record(String name, Synthetic capture, Random random) {
    return Synthetic.write(
        folder.resolve(name),
        capture.csv(10_000, random.nextInt(420, 1500), random.nextInt(3000) / 10_000.0));
  }
}
