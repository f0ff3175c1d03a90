package org.harmoshare.methods.internal.trend;

import static org.harmoshare.fixtures.Refusals.assertRefused;
import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.core.Verdict;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.RewrittenWeek;
import org.harmoshare.fixtures.SimulatedWeek;
import org.harmoshare.fixtures.Study;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What goes wrong in a campaign: each fault gets its message, and each harmless variant the same
 * shares.
 */
class CampaignFaultsTest {
  private static final SimulatedWeek WEEK = new SimulatedWeek(3, false);
  private static final SimulatedWeek SWITCHED = new SimulatedWeek(4, true);

  @TempDir Path folder;

  private final Map<String, double[]> columns = angles(WEEK);

  @Test
  void tooFewReadingsAndGapsAreRefused() throws IOException {
    assertRefused(
        () -> steps(write("a", columns, i -> i < 30)).run(),
        "a.csv",
        "30 valid readings",
        "too few");
    assertRefused(
        () -> steps(write("a", columns, i -> i < 120)).run(), "too few readings", "20.0 hours");
    assertSays(
        List.of(steps(write("a", columns, i -> i < 400)).run().voltage(5, "P1").trust().reason()),
        "less than three days");
    assertRefused(
        () -> steps(write("a", columns, i -> i < 288 || i >= 576)).run(),
        "gaps",
        "28.6 %",
        "2026-05-06 00:00 to 2026-05-08 00:00");
  }

  @Test
  void aSmallGapIsNamedAndAPeriodWithoutALargeOneCanBeChosen() throws IOException {
    assertSays(
        steps(write("a", columns, i -> i < 288 || i >= 300)).run().warnings(), "gaps: 1.2 %");
    Outcome later =
        steps(write("b", columns, i -> i < 100 || i >= 432))
            .with(study -> study.getMeasurements().get(0).setIntervalStart(3 * 86_400))
            .run();
    assertEquals(WEEK.emission(1, 5, i -> i >= 432), later.voltage(5, "P1").orNaN(), 2.5);
    assertSays(later.warnings(), "4.0 days");
  }

  @Test
  void anOrderThatIsFrozenOrZeroFailsItsCheck() throws IOException {
    double[] fifth = columns.get("I1 H5 (A)");
    for (double value : new double[] {fifth[503], 0}) {
      Arrays.fill(fifth, 504, fifth.length, value);
      Outcome stuck = steps(write("a", columns, i -> true)).run();
      assertSays(stuck.voltage(5, "P1").trust().failedChecks(), "Order 5 of I1", "50 %");
    }
  }

  @Test
  void anglesWithNoReferenceAreRefused() {
    assertRefused(
        () -> steps(write("a", only("^(?!V.*deg)"), i -> true)).run(),
        "no reference",
        "have none: V");
    IntStream.range(0, 3)
        .forEach(k -> columns.put("I" + k + " H1 (deg)", new double[SimulatedWeek.READINGS]));
    assertRefused(() -> steps(write("a", columns, i -> true)).run(), "their own fundamental");
  }

  @Test
  void aFreeRunningReferenceNeedsTheFundamentalsAngle() throws IOException {
    double expected = steps(write("a", columns, i -> true)).run().voltage(5, "P1").orNaN();
    double[] turns = new Random(1).doubles(SimulatedWeek.READINGS, -180, 180).toArray();
    turn(columns, turns);
    assertRefused(() -> steps(write("b", columns, i -> true)).run(), "no steady reference");
    columns.put("V H1 (deg)", turns);
    assertEquals(
        expected, steps(write("c", columns, i -> true)).run().voltage(5, "P1").orNaN(), 0.01);
  }

  @Test
  void threeMetersGiveWhatOneDoesWhateverEachRefersItsAnglesTo() throws IOException {
    Outcome one = steps(write("all", columns, i -> true)).run();
    Outcome three = meters(0).run();
    assertEquals(
        List.of(), three.warnings().stream().filter(warning -> warning.contains("clock")).toList());
    for (String party : SimulatedWeek.PARTIES) {
      assertEquals(one.voltage(5, party).orNaN(), three.voltage(5, party).orNaN(), 0.05);
    }
  }

  @Test
  void aClockThatDiffersIsCorrectedAndAnotherWeekRefused() throws IOException {
    Outcome late = meters(6).run();
    assertSays(late.warnings(), "P2 seems to be 60 minutes ahead", "moved by that much");
    assertEquals(List.of(), late.result().failedChecks());
    for (int k = 0; k < 3; k++) {
      assertEquals(WEEK.emission(k, 5, i -> true), late.voltage(5, "P" + k).orNaN(), 1);
    }
    assertRefused(() -> meters(700).run(), "periods do not match", "2026-05-08 20:40");
  }

  @Test
  void aBankThatIsNotStatedIsFoundAndOneThatIsDeniedStopsTheBill() throws IOException {
    Map<String, double[]> switched = angles(SWITCHED);
    Path withColumn = write("a", switched, i -> true);
    assertRefused(
        () ->
            SimulatedWeek.study("voltage-vector")
                .input("measurement", withColumn)
                .set(SWITCHED.shortCircuit())
                .run(),
        "needs its rating");
    assertRefused(
        () ->
            SimulatedWeek.study("voltage-vector")
                .input("measurement", withColumn)
                .set("bank-state=Bank " + SWITCHED.shortCircuit())
                .run(),
        "needs its rating");
    assertRefused(() -> steps(withColumn).set("bank-state=Relay").run(), "\"Relay\"", "Bank, none");
    switched.remove("Bank");
    Path bare = write("b", switched, i -> true);
    Outcome found =
        SimulatedWeek.study("capacitor-switching")
            .input("recording", bare)
            .set(SWITCHED.bank())
            .run();
    String told = found.warnings().toString();
    assertTrue(told.matches(".*bank-state=(07:[3-5].|08:[0-2].)-(19:[3-5].|20:[0-2].).*"), told);
    assertEquals(List.of(), found.result().failedChecks());
    assertEquals(SWITCHED.superposition(1, 5), found.voltage(5, "P1").orNaN(), 4);
    Outcome denied = steps(bare).run();
    assertSays(denied.warnings(), "a bank seems to be switched");
    assertTrue(
        denied.result().shares().stream()
            .noneMatch(share -> share.trust().verdict() == Verdict.RELIABLE));
    assertRefused(
        () ->
            SimulatedWeek.study("capacitor-switching")
                .input("recording", write("c", columns, i -> true))
                .set("bank-state=none " + SWITCHED.bank())
                .run(),
        "switched 0 times");
  }

  @Test
  void powersInAnotherUnitAreRefused() {
    Map<String, double[]> powers = WEEK.columns();
    powers.keySet().removeIf(name -> name.contains("deg"));
    powers.replaceAll(
        (name, values) ->
            name.matches(".* [PQ] .*")
                ? Arrays.stream(values).map(watts -> 3 * watts).toArray()
                : values);
    assertRefused(
        () ->
            SimulatedWeek.study("voltage-vector")
                .input("measurement", write("a", powers, i -> true))
                .set(WEEK.shortCircuit())
                .run(),
        "that phase alone");
  }

  @Test
  void aMethodSaysWhetherItTakesTrends() {
    assertRefused(
        () ->
            SimulatedWeek.study("power-theory")
                .input("measurement", write("a", columns, i -> true))
                .run(),
        "this is a trend",
        "load-steps");
    assertRefused(
        () ->
            Study.of("load-steps")
                .input("recording", TestFiles.example("power-theory/distorted-load.csv"))
                .set(WEEK.shortCircuit())
                .run(),
        "needs an analyser's trend");
  }

  /**
   * The example's three phases, with each one's angles against its own voltage, and with the
   * voltages between lines.
   */
  @Test
  void otherConventionsOfThreePhasesGiveTheSameShares() throws IOException {
    Map<String, double[]> example = new LinkedHashMap<>(RewrittenWeek.EXAMPLE.columns());
    // A meter that refers each phase to itself does not log how far the phases are from 120° apart.
    example.put(
        "Vb H1 (deg)", DoubleStream.generate(() -> -120).limit(SimulatedWeek.READINGS).toArray());
    example.put(
        "Vc H1 (deg)", DoubleStream.generate(() -> 120).limit(SimulatedWeek.READINGS).toArray());
    double expected = onPhaseB(example, "Va,Vb,Vc");
    Map<String, double[]> own = new LinkedHashMap<>(example);
    own.replaceAll(
        (name, values) ->
            name.endsWith("(deg)")
                ? Arrays.stream(values)
                    .map(angle -> angle + 120 * order(name) * (name.charAt(1) - 'a'))
                    .toArray()
                : values);
    assertEquals(expected, onPhaseB(own, "Va,Vb,Vc"), 0.01);
    Map<String, double[]> lines = new LinkedHashMap<>(example);
    lines.keySet().removeIf(name -> name.startsWith("V"));
    for (String pair : List.of("ab", "bc", "ca")) {
      for (int order : List.of(1, 5, 7, 11, 13)) {
        List<Phasor> between =
            IntStream.range(0, SimulatedWeek.READINGS)
                .mapToObj(
                    i ->
                        voltage(example, pair.charAt(0), order, i)
                            .minus(voltage(example, pair.charAt(1), order, i)))
                .toList();
        lines.put(
            "V" + pair + " H" + order + " (V)",
            between.stream().mapToDouble(Phasor::abs).toArray());
        lines.put(
            "V" + pair + " H" + order + " (deg)",
            between.stream().mapToDouble(Phasor::degrees).toArray());
      }
    }
    assertEquals(expected, onPhaseB(lines, "Vab,Vbc,Vca"), 0.1);
  }

  private double onPhaseB(Map<String, double[]> logged, String voltages) throws IOException {
    Study study =
        Study.of("load-steps")
            .input("recording", write("three", logged, i -> true))
            .voltage(voltages)
            .set("bank-state=Bank short-circuit=120MVA@85deg");
    Stream.of("Foundry", "Mill", "Mall")
        .forEach(party -> study.current(party, "Ia_#,Ib_#,Ic_#".replace("#", party)));
    return study.run().share(Quantity.VOLTAGE, "B", 5, "Mill").orNaN();
  }

  private static Phasor voltage(Map<String, double[]> logged, char phase, int order, int reading) {
    String name = "V" + phase + " H" + order;
    return Phasor.polarDegrees(
        logged.get(name + " (V)")[reading], logged.get(name + " (deg)")[reading]);
  }

  /**
   * Each logs the voltage too, a little differently. The last one's clock is so many readings
   * ahead.
   */
  private Study meters(int ahead) throws IOException {
    Study study = SimulatedWeek.study("load-steps").set("bank-state=none " + WEEK.shortCircuit());
    for (int k = 0; k < 3; k++) {
      Map<String, double[]> own = only("^(V|I" + k + ")");
      double gain = 1 + 0.004 * k;
      own.replaceAll(
          (name, values) ->
              name.endsWith("(V)")
                  ? Arrays.stream(values).map(volts -> gain * volts).toArray()
                  : values);
      turn(
          own,
          DoubleStream.generate(() -> 1e4 * (gain - 1)).limit(SimulatedWeek.READINGS).toArray());
      study.input(
          "recording",
          SimulatedWeek.write(
              folder.resolve("meter" + k + ".csv"), own, i -> true, k == 2 ? ahead : 0));
    }
    return study;
  }

  private static void turn(Map<String, double[]> logged, double[] degrees) {
    logged.replaceAll(
        (name, values) ->
            name.endsWith("(deg)")
                ? IntStream.range(0, values.length)
                    .mapToDouble(i -> (values[i] + order(name) * degrees[i]) % 360)
                    .toArray()
                : values);
  }

  private static int order(String header) {
    return Integer.parseInt(header.replaceAll(".* H(\\d+) .*", "$1"));
  }

  private Map<String, double[]> only(String pattern) {
    Map<String, double[]> some = new LinkedHashMap<>(columns);
    some.keySet().removeIf(Pattern.compile(pattern).asPredicate().negate());
    return some;
  }

  private static Map<String, double[]> angles(SimulatedWeek week) {
    Map<String, double[]> logged = week.columns();
    logged.keySet().removeIf(name -> name.matches(".* [PQ] .*"));
    return logged;
  }

  private static Study steps(Path file) {
    return SimulatedWeek.study("load-steps")
        .input("recording", file)
        .set("bank-state=none " + WEEK.shortCircuit());
  }

  private Path write(String name, Map<String, double[]> logged, IntPredicate rows)
      throws IOException {
    return SimulatedWeek.write(folder.resolve(name + ".csv"), logged, rows, 0);
  }
}
