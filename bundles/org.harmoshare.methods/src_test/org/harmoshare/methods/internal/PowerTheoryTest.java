package org.harmoshare.methods.internal;

import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.method.Series;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.Study;
import org.harmoshare.fixtures.Synthetic;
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
    Outcome run = study(file(load("", 0))).run();
    double active = 1030 / Math.hypot(100, 10);
    double reactive = (100 + 5 / 5.0) / Math.hypot(100, 10 / 5.0);
    assertEquals(active, run.figure("active-current"), 1e-5);
    assertEquals(reactive, run.figure("reactive-current"), 1e-5);
    assertEquals(Math.sqrt(109 - active * active), run.figure("scattered-active-current"), 1e-5);
    assertEquals(
        Math.sqrt(1.25 - reactive * reactive), run.figure("scattered-reactive-current"), 1e-5);
    assertEquals(2, run.figure("generated-current"), 1e-5);
    assertEquals(200 / Math.sqrt(13.25), run.current(null, "I").orNaN(), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"voltage-threshold=20%", "orders=1,3,7"})
  void anOrderThatIsNotSeenInTheVoltageIsTheCustomers(String setting) {
    assertEquals(100, study(file(load("", 0))).set(setting).run().current(null, "I").orNaN(), 1e-6);
  }

  @Test
  void theSlidingFactorFollowsALoadThatStartsToDistort() {
    Synthetic linear = load("", 0).put("I (A)", 7, Phasor.ZERO);
    String later = load("", 0).csv(10_000, 1000, 0.1);
    Path file =
        Synthetic.write(
            folder.resolve("a.csv"),
            linear.csv(10_000, 1000, 0) + later.substring(later.indexOf('\n') + 1));
    List<Series> all = study(file).run().result().details().timelines().get(0).series().get();
    assertEquals(7, all.size());
    for (Series.Point point : settled(all, "generation-factor")) {
      assertEquals(point.time() < 0.1 ? 0 : 200 / Math.sqrt(13.25), point.value(), 0.2);
    }
    for (Series.Point point : settled(all, "generated-current")) {
      assertEquals(
          point.time() < 0.1 ? 0 : Math.sqrt(8) * Math.cos(14 * Math.PI * 59.7 * point.time() + 1),
          point.value(),
          0.01);
    }
  }

  private static List<Series.Point> settled(List<Series> all, String id) {
    List<Series.Point> points =
        all.stream()
            .filter(series -> series.measure().id().equals(id))
            .flatMap(series -> series.points().stream())
            .filter(point -> point.time() < 0.098 || point.time() > 0.119)
            .toList();
    assertTrue(points.size() > 1000);
    return points;
  }

  @Test
  void threePhasesAreFoundByNameAndAWrongPairingIsWarnedOf() {
    Synthetic wave = load(load(load("a", 0), "b", -2 * Math.PI / 3), "c", 2 * Math.PI / 3);
    Path file = file(wave);
    Outcome run = study(file).run();
    assertEquals(List.of(), run.warnings());
    for (String phase : List.of("A", "B", "C")) {
      assertEquals(
          200 / Math.sqrt(13.25), run.share(Quantity.CURRENT, phase, null, "Ia").orNaN(), 1e-3);
    }
    assertSays(study(file).current("Ia,Ic,Ib").run().warnings(), "paired with another phase");
    assertSays(study(file).current("-Ia,-Ib,-Ic").run().warnings(), "seems reversed");
  }

  private Path file(Synthetic wave) {
    return Synthetic.write(folder.resolve("a.csv"), wave.csv(10_000, 900, 0));
  }

  private static Study study(Path file) {
    return Study.of("power-theory").input("measurement", file);
  }
}
