package org.harmoshare.methods.internal.trend;

import static org.harmoshare.fixtures.Refusals.assertRefused;
import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.harmoshare.fixtures.RewrittenWeek.EXAMPLE;
import static org.harmoshare.fixtures.RewrittenWeek.voltage;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.recording.PhasorTable;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.RewrittenWeek;
import org.harmoshare.fixtures.SimulatedWeek;
import org.harmoshare.fixtures.Study;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The example week in other conventions comes back as it was, or is refused with the candidates.
 */
class ConventionsTest {
  private static final String ONE_PHASE = "^[VI][bc]";
  private static final String ONE_FEEDER = "Mill|Mall";
  private static final String FUNDAMENTALS = "H1 \\(deg";

  private static final UnaryOperator<RewrittenWeek> LAG_POSITIVE =
      week -> week.withAngles((channel, h, i) -> -week.angle(channel, h, i));
  private static final RewrittenWeek OWN_PHASE = against(RewrittenWeek::voltage);
  private static final RewrittenWeek OWN_CHANNEL = against(channel -> channel);
  private static final RewrittenWeek LEADING =
      EXAMPLE.withAngles(
          (channel, h, i) ->
              h == 1
                  ? 2 * EXAMPLE.angle(voltage(channel), 1, i) - EXAMPLE.angle(channel, 1, i)
                  : EXAMPLE.angle(channel, h, i));

  @TempDir Path folder;

  @Test
  void eachReferenceIsFoundInEitherSign() throws IOException {
    assertFound(LAG_POSITIVE.apply(EXAMPLE), "angle-sign=lag-positive");
    assertFound(OWN_PHASE, "own-phase");
    assertFound(OWN_CHANNEL, "own-channel");
    assertFound(relative(1), "current-less-voltage");
    assertFound(relative(-1), "voltage-less-current");
    assertFound(LAG_POSITIVE.apply(relative(-1)), "voltage-less-current", "lag-positive");
  }

  @Test
  void onePhaseOneFeederOrNoFundamentalsStillShowTheReference() throws IOException {
    assertFound(OWN_CHANNEL.without(ONE_PHASE), "own-channel");
    assertFound(relative(1).without(ONE_PHASE).without(ONE_FEEDER), "current-less-voltage");
    assertFound(relative(-1).without(FUNDAMENTALS), "voltage-less-current");
  }

  @Test
  void radiansAreFoundTogetherWithTheSign() throws IOException {
    Map<String, double[]> radians = new LinkedHashMap<>();
    EXAMPLE
        .withAngles((channel, h, i) -> -Math.toRadians(EXAMPLE.angle(channel, h, i)))
        .columns()
        .forEach((name, values) -> radians.put(name.replace("(deg)", "angle"), values));
    assertFound(new RewrittenWeek(radians), "read as radians", "lag-positive");
  }

  @Test
  void eachMeterMayHaveItsOwnConvention() throws IOException {
    Path first = EXAMPLE.without("Foundry").write(folder.resolve("first.csv"));
    Map<String, double[]> other = new LinkedHashMap<>(relative(-1).without(ONE_FEEDER).columns());
    other.replaceAll(
        (name, values) ->
            name.endsWith("(V)")
                ? Arrays.stream(values).map(volts -> 1.004 * volts).toArray()
                : values);
    OpenedMeasurement opened =
        read(Map.of(), first, new RewrittenWeek(other).write(folder.resolve("second.csv")));
    assertAngles(EXAMPLE, opened.imported());
    assertSays(opened.warnings(), "voltage-less-current");
  }

  @Test
  void whatTheDataCannotTellIsRefusedAndAnOptionSettlesIt() throws IOException {
    RewrittenWeek unclear = LAG_POSITIVE.apply(EXAMPLE).without(FUNDAMENTALS);
    assertRefused(() -> share(unclear), "angle-sign=lead-positive", "angle-sign=lag-positive");
    OpenedMeasurement stated = read(Map.of("angle-sign", "lag-positive"), write(unclear));
    assertAngles(EXAMPLE, stated.imported());
    assertEquals(List.of(), stated.warnings());
    assertRefused(() -> share(OWN_CHANNEL.without(FUNDAMENTALS)), "its own channel");
  }

  @Test
  void withNoFundamentalsAReferenceToTheOwnPhaseMustBeStated() throws IOException {
    RewrittenWeek unclear = OWN_PHASE.without(FUNDAMENTALS).without(ONE_FEEDER);
    assertRefused(() -> share(unclear), "angle-reference=own-phase");
    assertEquals(
        List.of(), read(Map.of("angle-reference", "own-phase"), write(unclear)).warnings());
  }

  @Test
  void aStatedConventionHoldsAgainstTheDataWithAWarning() throws IOException {
    OpenedMeasurement opened = read(Map.of("angle-reference", "own-phase"), write(OWN_CHANNEL));
    assertSays(opened.warnings(), "fit this one better", "own-channel");
  }

  @Test
  void faultsOfWiringAndUnusualSitesAreNoConvention() throws IOException {
    double[] clock = new Random(1).doubles(SimulatedWeek.READINGS, -180, 180).toArray();
    RewrittenWeek freeRunning =
        EXAMPLE.withAngles((channel, h, i) -> EXAMPLE.angle(channel, h, i) + h * clock[i]);
    RewrittenWeek reversed = turned("I.*", 180, 0);
    RewrittenWeek backwards =
        EXAMPLE.withAngles(
            (channel, h, i) -> EXAMPLE.angle(channel, h, i) - 120 * h * (channel.charAt(1) - 'a'));
    for (RewrittenWeek week :
        List.of(
            reversed,
            reversed.without(FUNDAMENTALS).without(ONE_PHASE).without(ONE_FEEDER),
            turned(".*Mill", 180, 0).without(FUNDAMENTALS),
            turned(".*Foundry", 0, 120),
            backwards,
            backwards.without(FUNDAMENTALS),
            LEADING.without(ONE_PHASE),
            freeRunning.without(FUNDAMENTALS).without(ONE_PHASE))) {
      OpenedMeasurement opened = read(Map.of(), write(week));
      assertAngles(week, opened.imported());
      assertEquals(List.of(), opened.warnings());
      assertNotRefused(week);
    }
  }

  /** V = E − Z·I. The supply resonates below order 5. */
  @Test
  void aSupplyThatIsCapacitiveAtEveryOrderIsNoConvention() throws IOException {
    Random random = new Random(1);
    double[] load = random.doubles(SimulatedWeek.READINGS, 50, 100).toArray();
    Map<String, double[]> columns = new LinkedHashMap<>();
    columns.put("Va H1 (V)", random.doubles(load.length, 7990, 8010).toArray());
    columns.put("Ia_Foundry H1 (A)", load);
    for (int h : List.of(5, 7, 11)) {
      double reactance = h / (1 - h * h / 16.0);
      List<Phasor> volts =
          Arrays.stream(load)
              .mapToObj(
                  amperes ->
                      new Phasor(0.5, reactance)
                          .times(-amperes / h)
                          .plus(new Phasor(20 + random.nextGaussian(), random.nextGaussian())))
              .toList();
      columns.put("Va H" + h + " (V)", volts.stream().mapToDouble(Phasor::abs).toArray());
      columns.put("Va H" + h + " (deg)", volts.stream().mapToDouble(Phasor::degrees).toArray());
      columns.put("Ia_Foundry H" + h + " (A)", Arrays.stream(load).map(a -> a / h).toArray());
      columns.put("Ia_Foundry H" + h + " (deg)", random.doubles(load.length, -0.5, 0.5).toArray());
    }
    RewrittenWeek week = new RewrittenWeek(columns);
    assertEquals(List.of(), read(Map.of(), write(week)).warnings());
    assertNotRefused(week);
  }

  @Test
  void theSignOfQIsFoundOrAskedFor() throws IOException {
    RewrittenWeek lead = EXAMPLE.withPowers(q -> -q);
    Outcome usual = share(EXAMPLE.withPowers(q -> q));
    Outcome other = share(lead);
    assertTrue(usual.warnings().stream().noneMatch(warning -> warning.contains("q-sign")));
    assertSays(other.warnings(), "q-sign=lead-positive");
    assertEquals(usual.voltage(5, "Ia_Foundry").orNaN(), other.voltage(5, "Ia_Foundry").orNaN());
    assertRefused(
        () -> share(lead.without("H1 [PQ]")), "q-sign=lag-positive", "q-sign=lead-positive");
    assertRefused(() -> share(EXAMPLE.withPowers(Math::abs)), "no sign", "none is negative");
    Map<String, double[]> mixed = new LinkedHashMap<>(EXAMPLE.withPowers(q -> q).columns());
    mixed.putAll(lead.without("H1 Q").columns());
    assertRefused(() -> share(new RewrittenWeek(mixed)), "do not tell");
  }

  @Test
  void aTableOfPhasorsHasTheSameConventions() throws IOException {
    Path radians = table("angle", Math.toRadians(1), 1, 5, 7);
    OpenedMeasurement found = read(Map.of(), radians);
    assertSays(found.warnings(), "read as radians");
    assertEquals(EXAMPLE.angle("Ib_Mill", 5, 0), angle(found), 1e-6);
    Path lag = table("(deg)", -1, 1, 5, 7);
    assertRefused(() -> study(lag).run(), "angle-sign=lag-positive");
    assertEquals(
        EXAMPLE.angle("Ib_Mill", 5, 0),
        angle(read(Map.of("angle-sign", "lag-positive"), lag)),
        1e-6);
    Path few = Files.writeString(folder.resolve("few.csv"), "order,V (V),I (A)\n5,20∠0.5,3∠-2\n");
    assertRefused(() -> study(few).run(), "angle-unit=degrees", "angle-unit=radians");
  }

  private static double angle(OpenedMeasurement table) {
    int channel = table.imported().channel("Ib_Mill");
    return ((PhasorTable) table.imported().recording()).spectra().get(channel).phasor(5).degrees();
  }

  /** The first reading of the mill. */
  private Path table(String unit, double factor, int... orders) throws IOException {
    List<String> channels = List.of("Va", "Vb", "Vc", "Ia_Mill", "Ib_Mill", "Ic_Mill");
    StringBuilder text = new StringBuilder("order");
    channels.forEach(
        name ->
            text.append(
                "," + name + (name.startsWith("V") ? " (V)," : " (A),") + name + " " + unit));
    for (int h : orders) {
      text.append('\n').append(h);
      channels.forEach(
          name ->
              text.append(
                  "," + EXAMPLE.size(name, h, 0) + "," + factor * EXAMPLE.angle(name, h, 0)));
    }
    return Files.writeString(Files.createTempFile(folder, "table", ".csv"), text + "\n");
  }

  /** θ − h·θ₁ of some channel, with the fundamentals as they were. */
  private static RewrittenWeek against(UnaryOperator<String> reference) {
    return EXAMPLE.withAngles(
        (channel, h, i) ->
            EXAMPLE.angle(channel, h, i)
                - (h == 1 ? 0 : h * EXAMPLE.angle(reference.apply(channel), 1, i)));
  }

  private static RewrittenWeek relative(int sign) {
    return EXAMPLE.withAngles(
        (channel, h, i) ->
            channel.startsWith("V")
                ? EXAMPLE.angle(channel, h, i)
                : sign * (EXAMPLE.angle(channel, h, i) - EXAMPLE.angle(voltage(channel), h, i)));
  }

  private static RewrittenWeek turned(String channels, double all, double each) {
    return EXAMPLE.withAngles(
        (channel, h, i) ->
            EXAMPLE.angle(channel, h, i) + (channel.matches(channels) ? all + h * each : 0));
  }

  private void assertFound(RewrittenWeek logged, String... said) throws IOException {
    OpenedMeasurement opened = read(Map.of(), write(logged));
    assertSays(opened.warnings(), said);
    assertAngles(EXAMPLE, opened.imported());
  }

  private static void assertAngles(RewrittenWeek expected, Imported imported) {
    Trend trend = (Trend) imported.recording();
    for (int c = 0; c < trend.channels().size(); c++) {
      String name = trend.channels().get(c).name().replace(" #2", "");
      for (int h : trend.orders(Trend.Part.ANGLE, c)) {
        for (int i = 0; i < trend.length(); i += 50) {
          double error = trend.value(Trend.Part.ANGLE, c, h, i) - expected.angle(name, h, i);
          assertEquals(0, Math.IEEEremainder(error, 360), 0.01, name + " H" + h);
        }
      }
    }
  }

  /** The convention is settled before a method says that it takes no trend. */
  private void assertNotRefused(RewrittenWeek week) {
    assertRefused(
        () -> Study.of("power-theory").input("measurement", write(week)).run(), "this is a trend");
  }

  private Outcome share(RewrittenWeek week) throws IOException {
    return study(write(week.without("Bank"))).set("bank-state=none").run();
  }

  private static Study study(Path file) {
    return Study.of("voltage-vector")
        .input("measurement", file)
        .set("short-circuit=120MVA@85deg")
        .with(one -> one.setNominalVoltage(13_800));
  }

  private Path write(RewrittenWeek week) throws IOException {
    return week.write(Files.createTempFile(folder, "week", ".csv"));
  }

  private static OpenedMeasurement read(Map<String, String> options, Path... files) {
    Case study = PccFactory.eINSTANCE.createCase();
    Measurement measurement = PccFactory.eINSTANCE.createMeasurement();
    study.getMeasurements().add(measurement);
    Stream.of(files).map(DataFiles::named).forEach(measurement.getFiles()::add);
    options.forEach((name, value) -> Cases.set(measurement.getOptions(), name, value));
    return Engine.create().read(measurement, Path.of(""), Progress.NONE);
  }
}
