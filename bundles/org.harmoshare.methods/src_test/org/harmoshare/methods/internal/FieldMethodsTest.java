package org.harmoshare.methods.internal;

import static org.harmoshare.fixtures.Refusals.assertRefused;
import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.method.Side;
import org.harmoshare.fixtures.NortonCircuit;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.SiteVisit;
import org.harmoshare.fixtures.Study;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The methods for ordinary recordings, and the checks that cast doubt. */
class FieldMethodsTest {
  @TempDir Path folder;

  private final SiteVisit test = SiteVisit.random(new Random(3), 1e-5, 0, 0);

  private Path file(String name, String text) {
    return Synthetic.write(folder.resolve(name + ".csv"), text);
  }

  private Study pair() {
    return test.switching()
        .input("before", file("before", test.capture(false)))
        .input("after", file("after", test.capture(true)));
  }

  private Study recorded(String recording) {
    return test.switching().input("recording", file("recording", recording));
  }

  private static void assertDoubted(Outcome run, Verdict verdict, String because) {
    Share.Trust trust = run.voltage(5, "P1").trust();

    assertEquals(verdict, trust.verdict());
    assertSays(List.of(trust.reason()), because);
  }

  @Test
  void switchingsOnAndOffAreCombinedAndCanBeOverridden() {
    // With the usual noise, a second on each side would scatter the share by half a point.
    SiteVisit quiet = SiteVisit.random(new Random(3), 1e-6, 0, 0);
    Study study =
        recorded(quiet.recording(8, time -> test.circuit(), time -> (int) (time / 2) % 2 == 1));
    Outcome run = study.run();
    // Three switchings have four steady intervals around them.
    assertEquals(4, run.stretches("bank off").size() + run.stretches("bank on").size());
    assertEquals(test.circuit().voltageShare(1, 5), run.voltage(5, "P1").orNaN(), 0.2);
    assertFalse(run.result().notes().toString().contains("repeat the switching"));

    Outcome stated = study.set("intervals=4.5-5.5/2.5-3.5").run();
    assertEquals(4.5, stated.stretches("bank off").get(0).from());
    assertEquals(test.circuit().voltageShare(1, 5), stated.voltage(5, "P1").orNaN(), 0.2);
    assertRefused(
        recorded(
                test.recording(
                    4, time -> test.circuit().scaled(1, time < 2 ? 1 : 1.3), time -> false))
            ::run,
        "no switching");
  }

  @Test
  void aSourceThatStepsWithOneOfSeveralSwitchingsIsCaught() {
    assertDoubted(
        recorded(
                test.recording(
                    6,
                    time -> test.circuit().scaled(1, time < 4 ? 1 : 1.1),
                    time -> (int) (time / 2) == 1))
            .run(),
        Verdict.UNDETERMINED,
        "switchings disagree");
  }

  @Test
  void aWrongBankShowsInTheSumOfTheShares() {
    assertDoubted(
        pair().set("capacitor=" + 1.3 * test.statedFarads() + "F").run(),
        Verdict.UNCERTAIN,
        "do not add up to 100");
  }

  @Test
  void theLargestSourceOfErrorIsNamed() {
    Study study = pair();
    for (String source : List.of("capacitor", "transformers", "noise")) {
      Outcome run =
          study
              .set("capacitor-tolerance=" + (source.equals("capacitor") ? 5 : 0))
              .set("transformer-class=" + (source.equals("noise") ? 0 : 0.5))
              .run();
      assertEquals(source, run.voltage(7, "P1").trust().source());
    }
    Outcome typed =
        Study.of("superposition")
            .set("impedance-tolerance=0 transformer-class=0")
            .input("measurement", TestFiles.example("pv-plant/phasors.csv"))
            .input("impedances", TestFiles.example("pv-plant/impedances.csv"))
            .run();
    assertEquals("rounding", typed.voltage(5, "I_pv").trust().source());
  }

  @ParameterizedTest
  @CsvSource({"0.15, 0.01", "0, 0.15"})
  void fluctuationFindsTheRestOnlyIfThePartyVaries(double party, double rest) {
    Random random = new Random(4);
    SiteVisit noisy = new SiteVisit(test.circuit(), random, 1e-4, test.gains(), 0);
    double[][] levels =
        IntStream.range(0, 121)
            .mapToObj(
                second ->
                    new double[] {
                      1 + party * random.nextGaussian(), 1 + rest * random.nextGaussian()
                    })
            .toArray(double[][]::new);
    String recording =
        noisy.recording(
            120,
            time ->
                test.circuit().scaled(1, levels[(int) time][0]).scaled(0, levels[(int) time][1]),
            time -> false);
    Outcome run =
        Study.of("fluctuation")
            .current("P1")
            .input("recording", file("recording", recording))
            .run();
    for (int order : NortonCircuit.ORDERS) {
      if (party == 0) {
        assertEquals(Verdict.UNDETERMINED, run.voltage(order, "P1").trust().verdict());
      } else {
        Phasor ratio =
            run.impedance("P1", Side.REST, order).times(test.circuit().restAdmittance(1, order));
        System.out.printf(
            Locale.ROOT,
            "fluctuation, order %d: Z_rest is %.2f %% off%n",
            order,
            100 * ratio.minus(Phasor.ONE).abs());
        assertEquals(0, ratio.minus(Phasor.ONE).abs(), 0.05);
      }
    }
  }

  @Test
  void aShortCircuitPowerStandsForTheRest() {
    // 1 Ω at the fundamental is j5 Ω at order 5, across which 2 A drop half of the 20 V.
    assertEquals(
        50,
        Study.of("voltage-vector")
            .set("short-circuit=100MVA@90deg nominal-voltage=10kV")
            .input("measurement", file("measurement", "order,V (V),I (A)\n5,20∠0,2∠90\n"))
            .run()
            .voltage(5, "I")
            .orNaN(),
        1e-9);
  }

  @Test
  void lineVoltagesGiveTheSharesOfPhaseVoltagesOrAreRefused() {
    Synthetic wave = new Synthetic(60);
    for (int p = 0; p < 3; p++) {
      for (int order : List.of(1, 5)) {
        double turn = -2 * Math.PI / 3 * order;
        Phasor voltage = Phasor.polar(order == 1 ? 220 : 10, p * turn);
        wave.put(
            "U" + List.of("12", "23", "31").get(p) + " (V)",
            order,
            voltage.minus(voltage.rotate(turn)));
        wave.put(
            "I" + (p + 1) + " (A)",
            order,
            voltage.times(order == 1 ? Phasor.ONE : new Phasor(0, 0.2)));
      }
    }
    Path measurement = Synthetic.write(folder.resolve("a.csv"), wave.csv(6000, 500, 0));
    Path impedances =
        Synthetic.write(folder.resolve("z.csv"), "order,Z_rest,Z_party\n5,0+1j,0+1j\n");
    Study study =
        Study.of("superposition").input("measurement", measurement).input("impedances", impedances);
    Outcome run = study.run();
    assertSays(run.warnings(), "line to line");
    // J = V/j − 0.2j·V = −1.2j·V, of a total of −2j·V.
    for (String phase : List.of("A", "B", "C")) {
      assertEquals(60, run.share(Quantity.VOLTAGE, phase, 5, "I1").orNaN(), 1e-3);
    }
    assertRefused(study.voltage("U12").current("I1")::run, "line to line");
  }
}
