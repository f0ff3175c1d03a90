package org.harmoshare.methods.internal.trend;

import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.core.results.WiringFault;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.RewrittenWeek;
import org.harmoshare.fixtures.SimulatedWeek;
import org.harmoshare.fixtures.Study;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PartyRole;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Probes that are wired wrongly, and banks that are not stated, as a trend's own steps show them.
 */
class TrendWiringTest {
  private static final List<String> PHASES = List.of("A", "B", "C");

  @TempDir Path folder;

  /** The example week to order 7, without the columns whose headers match. */
  private Study example(String without) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(TestFiles.example("week/week.csv")).stream()
            .map(line -> List.of(line.split(",")))
            .toList();
    Predicate<String> dropped = Pattern.compile("H1[13] |" + without).asPredicate();
    int[] kept =
        IntStream.range(0, rows.get(0).size())
            .filter(c -> !dropped.test(rows.get(0).get(c)))
            .toArray();
    Path file =
        Files.write(
            folder.resolve("week.csv"),
            rows.stream()
                .map(row -> Arrays.stream(kept).mapToObj(row::get).collect(Collectors.joining(",")))
                .toList());
    Study study =
        Study.of("load-steps")
            .input("recording", file)
            .voltage("Va,Vb,Vc")
            .set("bank-state=Bank short-circuit=120MVA@85deg");
    Stream.of("Foundry", "Mill", "Mall").forEach(party -> wire(study, party, "A B C"));
    return study;
  }

  /** With the conductors that the probes of A, B and C are on, such as {@code B -C A}. */
  private static Study wire(Study study, String party, String probes) {
    return study.current(
        party,
        probes.toLowerCase(Locale.ROOT).replace(' ', ',').replaceAll("[abc]", "I$0_" + party));
  }

  /** The likeliest cure, written as {@link #wire} takes it. */
  private static String cure(WiringFault fault) {
    WiringFault.Rewiring cure = fault.cures().get(0);
    return PHASES.stream()
        .map(
            phase ->
                (cure.turned().contains(phase) ? "-" : "")
                    + cure.moved().getOrDefault(phase, phase))
        .collect(Collectors.joining(" "));
  }

  private static List<String> blamed(Outcome outcome) {
    return outcome.result().caveats().wiringFaults().stream().map(WiringFault::party).toList();
  }

  private Study study(SimulatedWeek week, Map<String, double[]> columns) throws IOException {
    columns.keySet().removeIf(name -> name.matches(".* [PQ] .*|Bank|IB.*"));
    return SimulatedWeek.study("load-steps")
        .input("recording", SimulatedWeek.write(folder.resolve("week.csv"), columns, i -> true, 0))
        .set("bank-state=none " + week.shortCircuit());
  }

  private static Map<String, double[]> changed(
      Map<String, double[]> columns, String headers, DoubleUnaryOperator change) {
    columns.replaceAll(
        (name, values) ->
            name.matches(headers) ? Arrays.stream(values).map(change).toArray() : values);
    return columns;
  }

  /** The mall has capacitors and no source. */
  @ParameterizedTest
  @CsvSource({
    "A B C, -A -B -C, A B C, ^I.* H1 \\(deg",
    "A B C, C A B, A B C, nothing",
    "A C B, A B C, B C A, ^I.* H1 \\(deg",
    "A B C, A -B C, -A -B -C, ^I.* H1 \\(deg",
    "-A -B -C, -A -B -C, -A -B -C, ^I.* H1 \\(deg"
  })
  void eachMiswiredFeederIsNamedWithItsCure(
      String foundry, String mill, String mall, String without) throws IOException {
    Map<String, String> wired =
        new TreeMap<>(Map.of("Foundry", foundry, "Mill", mill, "Mall", mall));
    Study study = example(without);
    wired.forEach((party, probes) -> wire(study, party, probes));
    wired.values().removeIf("A B C"::equals);
    Outcome outcome = study.run();
    assertEquals(
        wired,
        outcome.result().caveats().wiringFaults().stream()
            .collect(Collectors.toMap(WiringFault::party, TrendWiringTest::cure)));
    assertTrue(outcome.voltage(5, "Mill").hasFailedCheck());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1 / 40.0, 0.5, 40})
  void aWrongRatioIsNamed(double factor) throws IOException {
    SimulatedWeek week = new SimulatedWeek(12, false);
    Outcome outcome =
        study(week, changed(week.columns(), "I2.*\\(A\\)", amperes -> amperes * factor)).run();
    assertEquals(List.of("P2"), blamed(outcome));
    assertSays(outcome.result().failedChecks(), "ratio of the probes of P2");
  }

  @Test
  void secondaryAmperesOnEveryFeederGiveABusThatIsTooWeak() throws IOException {
    SimulatedWeek week = new SimulatedWeek(12, false);
    Outcome outcome =
        study(week, changed(week.columns(), "I.*\\(A\\)", amperes -> amperes / 120)).run();
    assertSays(outcome.result().failedChecks(), "short-circuit current is under");
  }

  @ParameterizedTest
  @CsvSource({"CUSTOMER", "GENERATOR"})
  void anExporterGetsItsShareAndAReversedConsumerDoesNot(PartyRole role) throws IOException {
    SimulatedWeek week = new SimulatedWeek(12, false);
    Map<String, double[]> columns = week.columns();
    Map.of("V", 0.0, "I0", -25.0, "I1", -25.0, "I2", 170.0)
        .forEach(
            (channel, angle) ->
                columns.put(
                    channel + " H1 (deg)",
                    DoubleStream.generate(() -> angle).limit(SimulatedWeek.READINGS).toArray()));
    Consumer<Case> stated = study -> Cases.party(study, "P2").setRole(role);
    Outcome exporter = study(week, columns).with(stated).run();
    assertEquals(List.of(), exporter.result().failedChecks());
    assertEquals(week.emission(2, 5, i -> true), exporter.voltage(5, "P2").orNaN(), 2.5);
    changed(columns, "I2 H(5|11) \\(deg\\)", angle -> angle - 180);
    assertEquals(List.of("P2"), blamed(study(week, columns).with(stated).run()));
  }

  /**
   * One phase of a clean solar plant under clouds. Its power advances the fundamental, so the
   * steady background seems to turn back with each step, and its current with it.
   */
  private Study solar(int sign, String without) throws IOException {
    Random clouds = new Random(1);
    Map<String, double[]> columns = new TreeMap<>();
    for (int i = 0; i < SimulatedWeek.READINGS; i++) {
      double sun = Math.max(0, -Math.cos(i * Math.PI / 72)) * clouds.nextDouble(0.3, 1);
      for (int h : List.of(1, 5, 7)) {
        Phasor volts =
            h == 1
                ? new Phasor(11_000 * (1 + 0.004 * sun), 0)
                : Phasor.polar(1500.0 / h * clouds.nextGaussian(1, 0.002), -0.03 * h * sun);
        Phasor siemens = new Phasor(h == 1 ? -sun : sun > 0 ? 0.5 : 0, 0.05 * h).times(0.01);
        Phasor amperes = volts.times(siemens).times(sign);
        Phasor power = volts.times(amperes.conjugate());
        int reading = i;
        Map.of(
                "V H# (V)",
                volts.abs(),
                "V H# (deg)",
                volts.degrees(),
                "I H# (A)",
                amperes.abs(),
                "I H# (deg)",
                amperes.degrees(),
                "I H# P (W)",
                power.re(),
                "I H# Q (var)",
                power.im())
            .forEach(
                (header, value) ->
                    columns
                            .computeIfAbsent(
                                header.replace("#", "" + h),
                                unused -> new double[SimulatedWeek.READINGS])[reading] =
                        value);
      }
    }
    columns.keySet().removeIf(name -> name.matches(without));
    return Study.of("natural-variation")
        .current("Solar", "I")
        .input("recording", SimulatedWeek.write(folder.resolve("sun.csv"), columns, i -> true, 0))
        .set("short-circuit=120MVA@83deg");
  }

  @ParameterizedTest
  @ValueSource(strings = {".* [PQ] .*", ".*deg.*|I H[57] [PQ] .*"})
  void aSolarPlantAlonePassesUnlessItIsReversed(String without) throws IOException {
    assertEquals(List.of(), blamed(solar(1, without).run()));
    assertEquals(List.of("Solar"), blamed(solar(-1, without).run()));
  }

  @Test
  void theRatioOfOneFeederAloneIsHeldAgainstTheShortCircuitPower() throws IOException {
    Map<String, double[]> columns =
        new LinkedHashMap<>(RewrittenWeek.EXAMPLE.without("Mill|Mall").columns());
    changed(columns, "I.*\\(A\\)", amperes -> amperes / 15);
    Outcome outcome =
        Study.of("load-steps")
            .input("recording", new RewrittenWeek(columns).write(folder.resolve("week.csv")))
            .set("bank-state=Bank short-circuit=120MVA@85deg")
            .run();
    assertSays(outcome.result().failedChecks(), "short-circuit current is under");
  }

  /** It is on from about 08:00 to 21:00. */
  @Test
  void theExamplesBankIsFoundWithoutItsStatus() throws IOException {
    List<String> failed = example("^Bank").set("bank-state=none").run().result().failedChecks();
    assertTrue(
        failed.toString().matches(".*bank-state=(07:[45].|08:[01].)-(20:[45].|21:[01].).*"),
        failed.toString());
  }

  /** It is on from about 08:00 to 20:00. */
  @Test
  void aDetunedBankIsFound() throws IOException {
    SimulatedWeek week = new SimulatedWeek(10, true, SimulatedWeek.Trait.DETUNED);
    String failed = study(week, week.columns()).run().result().failedChecks().toString();
    assertTrue(
        failed.matches(".*bank-state=(07:[3-5].|08:[0-2].)-(19:[3-5].|20:[0-2].).*"), failed);
  }

  /** In these weeks the plant's bank steps at the same times each day. */
  @ParameterizedTest
  @ValueSource(longs = {0, 28})
  void aCustomersOwnBankIsNoUnstatedOne(long seed) throws IOException {
    SimulatedWeek week = new SimulatedWeek(seed, false, SimulatedWeek.Trait.CAPACITORS_ONLY);
    Outcome outcome = study(week, week.columns()).run();
    assertEquals(
        List.of(), outcome.warnings().stream().filter(one -> one.contains("bank seems")).toList());
    assertEquals(List.of(), blamed(outcome));
  }
}
