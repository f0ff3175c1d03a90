package org.harmoshare.methods.internal.trend;

import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.core.results.PeriodCauses;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.Sample;
import org.harmoshare.fixtures.SimulatedWeek;
import org.harmoshare.fixtures.SimulatedWeek.Trait;
import org.harmoshare.fixtures.Study;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Weeks that are not what a method takes them for, which it must notice. */
class BrokenAssumptionsTest {
  private static final String ANGLES = "[PQ] \\(";
  private static final String MAGNITUDES = "deg|[PQ] \\(";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void aChangeOfTheSupplyIsTimedAndEachPeriodIsFittedApart(int seed) throws IOException {
    SimulatedWeek week = new SimulatedWeek(seed, seed % 2 == 0, Trait.WEAKENED);
    Outcome outcome = new Weeks(folder).study("load-steps", week).run();
    Matcher time =
        Pattern.compile("changed at about ([-\\d]+) ([:\\d]+)")
            .matcher(String.join(" ", outcome.warnings()));
    assertTrue(time.find(), outcome.warnings().toString());
    Duration off =
        Duration.between(
            LocalDateTime.of(2026, 5, 7, 6, 0),
            LocalDateTime.parse(time.group(1) + "T" + time.group(2)));
    assertTrue(off.abs().toHours() < 4, off.toString());
    for (int k = 0; k < 3; k++) {
      assertEquals(week.emission(k, 5, i -> true), outcome.voltage(5, "P" + k).orNaN(), 3);
    }
  }

  @Test
  void aSteadySupplyAndTrueSourcesRaiseNoAlarm() throws IOException {
    for (int seed = 1; seed <= Sample.of(12, 2); seed++) {
      Allocation result =
          new Weeks(folder)
              .study("load-steps", new SimulatedWeek(seed, seed % 2 == 0, Trait.WANDERING))
              .run()
              .result();
      assertFalse(String.join(" ", result.warnings()).contains("changed"), "week " + seed);
      assertEquals(List.of(), result.causes().sourceless(), "week " + seed);
    }
  }

  @Test
  void impedancesOfAnotherSupplyAreNotTrusted() throws IOException {
    Path table =
        Files.writeString(folder.resolve("z.csv"), new SimulatedWeek(1, false).impedances());
    Outcome outcome =
        SimulatedWeek.study("superposition")
            .input(
                "measurement",
                new Weeks(folder).log(new SimulatedWeek(1, false, Trait.WEAKENED), ANGLES))
            .input("impedances", table)
            .set("impedance-tolerance=3%")
            .run();
    assertSays(outcome.warnings(), "but the load steps measure");
    outcome
        .result()
        .shares()
        .forEach(share -> assertNotEquals(Verdict.RELIABLE, share.trust().verdict()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void capacitorsMustBeStatedBesideAShortCircuitPowerAndThenMoveTheFigure(int seed)
      throws IOException {
    SimulatedWeek week = new SimulatedWeek(seed, false, Trait.RESONANT);
    Study study =
        SimulatedWeek.study("voltage-vector")
            .input("measurement", new Weeks(folder).log(week, ANGLES))
            .set(week.shortCircuit());
    Outcome unstated = study.run();
    assertSays(unstated.warnings(), "but the load steps measure");
    assertEquals(Verdict.UNDETERMINED, unstated.voltage(5, "P1").trust().verdict());
    Outcome stated = study.set("capacitors=rest:" + Math.round(week.fixedBank()) + "var").run();
    int largest =
        Collections.max(
            List.of(0, 1, 2), Comparator.comparingDouble(k -> week.emissionIntoAll(k, 5)));
    double truth = week.emissionIntoAll(largest, 5);
    Share share = stated.voltage(5, "P" + largest);
    assertTrue(
        share.trust().low() < truth && truth < share.trust().high(), share + " for " + truth);
    // The supply alone has less than half of the impedance that the bus has.
    assertTrue(share.orNaN() > truth / 2, share + " for " + truth);
  }

  @Test
  void aShortCircuitPowerThatIsFarOffIsPointedOut() throws IOException {
    Outcome outcome =
        new Weeks(folder)
            .study("natural-variation", new SimulatedWeek(1, false))
            .set("short-circuit=1000MVA@85deg")
            .run();
    assertSays(outcome.warnings(), "where the short-circuit power gives");
  }

  /** A line of 0.4 Ω at the fundamental lies between the bus and the second meter. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.4})
  void aMeterFurtherDownALineIsNamed(double ohms) throws IOException {
    Map<String, double[]> columns = new SimulatedWeek(1, false).columns();
    columns.keySet().removeIf(Pattern.compile(ANGLES).asPredicate());
    Map<String, double[]> second = new LinkedHashMap<>(columns);
    second.keySet().removeIf(name -> !name.matches("(V|I2) .*"));
    columns.keySet().removeIf(name -> name.startsWith("I2"));
    Random noise = new Random(1);
    for (int order : SimulatedWeek.ORDERS) {
      Phasor[] volts = new Phasor[SimulatedWeek.READINGS];
      Arrays.setAll(
          volts,
          i ->
              value(second, "V", order, "V", i)
                  .minus(value(second, "I2", order, "A", i).times(new Phasor(0, order * ohms))));
      // Another meter has its own gain, and its own noise.
      second.put(
          "V H" + order + " (V)",
          Arrays.stream(volts)
              .mapToDouble(one -> one.abs() * (1.05 + 0.02 * noise.nextGaussian()))
              .toArray());
      second.put(
          "V H" + order + " (deg)", Arrays.stream(volts).mapToDouble(Phasor::degrees).toArray());
    }
    Outcome outcome =
        Study.of("natural-variation")
            .voltage("V")
            .current("P0", "I0")
            .current("P1", "I1")
            .current("P2", "I2 #2")
            .input(
                "recording", SimulatedWeek.write(folder.resolve("bus.csv"), columns, i -> true, 0))
            .input(
                "recording", SimulatedWeek.write(folder.resolve("line.csv"), second, i -> true, 0))
            .set("bank-state=none")
            .run();
    assertEquals(
        ohms > 0,
        String.join(" ", outcome.warnings()).contains("The meter on P2 is not on the bus"));
    assertEquals(ohms > 0, outcome.voltage(5, "P0").signedPercent() == null);
  }

  @Test
  void magnitudesShowWhoHasNoSourceAndAFloorWithNoImpedance() throws IOException {
    int floors = 0;
    int cleared = 0;
    for (int seed = 1; seed <= 8; seed++) {
      SimulatedWeek week = new SimulatedWeek(seed, false, Trait.CAPACITORS_ONLY);
      PeriodCauses causes =
          SimulatedWeek.study("voltage-vector")
              .input("measurement", new Weeks(folder).log(week, MAGNITUDES))
              .run()
              .result()
              .causes();
      assertTrue(
          causes.sourceless().stream().allMatch(one -> one.party().equals("P0")),
          causes.sourceless().toString());
      cleared += causes.sourceless().size();
      for (PeriodCauses.ShutDown one : causes.shutDowns()) {
        double truth =
            week.emissionIntoAll(
                SimulatedWeek.PARTIES.indexOf(one.key().party()), one.key().order());
        assertFalse(one.floor() > truth + 5, one + " for " + truth);
        floors += one.floor() > truth / 2 ? 1 : 0;
      }
    }
    assertTrue(floors >= 8 && cleared >= 6, floors + " floors, " + cleared + " cleared");
  }

  @Test
  void noBoundIsGivenThatTheStartsAndStopsContradict() throws IOException {
    SimulatedWeek week = new SimulatedWeek(1, false, Trait.RESONANT);
    Outcome outcome =
        SimulatedWeek.study("voltage-vector")
            .input("measurement", new Weeks(folder).log(week, MAGNITUDES))
            .set(week.shortCircuit())
            .run();
    assertEquals(List.of(), outcome.result().bounds());
    assertSays(outcome.warnings(), "no upper bound is given");
  }

  private static Phasor value(
      Map<String, double[]> columns, String channel, int order, String unit, int reading) {
    String name = channel + " H" + order;
    return Phasor.polarDegrees(
        columns.get(name + " (" + unit + ")")[reading], columns.get(name + " (deg)")[reading]);
  }
}
