package org.harmoshare.methods.internal.trend;

import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.harmoshare.fixtures.RewrittenWeek.EXAMPLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.harmoshare.core.results.PeriodCauses;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.RewrittenWeek;
import org.harmoshare.fixtures.SimulatedWeek;
import org.harmoshare.fixtures.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The example week's bank, which is on from about 08:00 to 21:00, seen from one feeder. */
class FoundBankTest {
  private static final String TIMES = ".*bank-state=(07:[45].|08:[01].)-(20:[45].|21:[01].).*";
  private static final double[] STATUS = EXAMPLE.columns().get("Bank");
  private static final RewrittenWeek FOUNDRY = EXAMPLE.without("Mill|Mall|Bank");

  @TempDir Path folder;

  private Study study(RewrittenWeek week, String method) throws IOException {
    return Study.of(method)
        .input(
            method.equals("load-steps") ? "recording" : "measurement",
            week.write(folder.resolve("week.csv")))
        .set("short-circuit=120MVA@85deg")
        .with(study -> study.setNominalVoltage(13_800));
  }

  private Study steps(RewrittenWeek week) throws IOException {
    return study(week, "load-steps");
  }

  private static RewrittenWeek with(String status, IntToDoubleFunction value) {
    Map<String, double[]> columns = new LinkedHashMap<>(FOUNDRY.columns());
    columns.put(status, IntStream.range(0, STATUS.length).mapToDouble(value).toArray());
    return new RewrittenWeek(columns);
  }

  private static List<String> notes(Outcome outcome) {
    return outcome.result().notes();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Mill|Mall", "Foundry|Mall", "Foundry|Mill"})
  void anyOneFeederShowsTheBankThatIsDenied(String others) throws IOException {
    Outcome denied = steps(EXAMPLE.without(others + "|Bank")).set("bank-state=none").run();
    String failed = denied.result().failedChecks().toString();
    assertTrue(failed.matches(TIMES), failed);
  }

  @Test
  void aBankThatIsNotKnownGivesTheSharesOfItsStatus() throws IOException {
    Outcome stated = steps(with("Bank", i -> STATUS[i])).set("bank-state=Bank").run();
    Outcome found = steps(FOUNDRY).set("bank-state=unknown").run();
    assertTrue(found.warnings().toString().matches(TIMES), found.warnings().toString());
    assertSays(notes(found), "2026-05-04 08:00 - 2026-05-04 21:");
    assertEquals(List.of(), found.result().failedChecks());
    String party = found.result().shares().get(0).key().party();
    assertEquals(stated.voltage(5, party).orNaN(), found.voltage(5, party).orNaN(), 1);
  }

  @Test
  void aStatusIsTakenOnlyIfTheVoltageStepsWithIt() throws IOException {
    assertSays(notes(steps(with("Relay", i -> STATUS[i])).run()), "the status \"Relay\"");
    for (RewrittenWeek week :
        List.of(with("Relay", i -> 1 - STATUS[i]), with("Bank", i -> i / 50 % 2))) {
      Outcome outcome = steps(week).run();
      assertTrue(outcome.warnings().toString().matches(TIMES), outcome.warnings().toString());
    }
  }

  @Test
  void withNoBankThatIsSaidAndARatingIsQueried() throws IOException {
    SimulatedWeek week = new SimulatedWeek(12, false);
    Map<String, double[]> columns = week.columns();
    columns.keySet().removeIf(name -> name.matches(".* [PQ] .*"));
    Study study =
        SimulatedWeek.study("voltage-vector")
            .input(
                "measurement", SimulatedWeek.write(folder.resolve("a.csv"), columns, i -> true, 0))
            .set(week.shortCircuit());
    Outcome outcome = study.run();
    assertSays(notes(outcome), "shows no switched bank");
    assertTrue(outcome.result().failedChecks().stream().noneMatch(one -> one.contains("bank")));
    assertSays(
        study.set("capacitor=1Mvar@11kV").run().result().failedChecks(),
        "does not show when it is on");
  }

  /** The times are true to within two readings, and then half an hour further off. */
  @ParameterizedTest
  @ValueSource(strings = {"08:00-21:00", "07:30-21:30"})
  void statedTimesAreMovedTowardsTheTruthFromMagnitudesAndThatIsTold(String times)
      throws IOException {
    Outcome outcome =
        study(FOUNDRY.without("deg"), "voltage-vector")
            .set("capacitor=1.2Mvar@13.8kV bank-state=" + times)
            .with(new Weeks(folder).bill(6))
            .run();
    PeriodCauses.BankState on = outcome.result().causes().bankStates().get(1);
    assertEquals(Arrays.stream(STATUS).sum(), on.readings(), 5);
    assertSays(outcome.warnings(), "stated switchings were moved");
    assertSays(notes(outcome), "2026-05-09 21:", "min earlier");
  }
}
