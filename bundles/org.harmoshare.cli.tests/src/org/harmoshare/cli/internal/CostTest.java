package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.CostPolicy;
import org.harmoshare.model.pcc.PccFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Splits whose answers are known in closed form. */
class CostTest {
  @TempDir Path folder;

  /**
   * With 1 Ω for the rest, voltage-vector gives the party −I / V: 75 % at order 5, and −50 % at
   * order 7.
   */
  private Run split(CostPolicy policy, String method, String rows, double cost) throws IOException {
    Path file = folder.resolve("a.pcc");
    Run saved =
        Run.of(
            "allocate --limits en-50160 --nominal-voltage 400V --set transformer-class=0 --method "
                + method,
            Run.input(
                "measurement",
                Synthetic.write(
                    folder.resolve("m.csv"),
                    "order,V (V),I (A)\n1,230.0000∠0.0000,100.0000∠0.0000\n" + rows)),
            method.equals("power-theory")
                ? "--all-orders"
                : Run.input(
                    "impedances",
                    Synthetic.write(
                        folder.resolve("z.csv"),
                        "order,Z_rest\n5,1.0000+0.0000j\n7,1.0000+0.0000j\n")),
            "--save",
            file);
    assertEquals(0, saved.exit(), saved.err());
    Case study = CaseFiles.load(file);
    study.setRemedy(PccFactory.eINSTANCE.createRemedy());
    study.getRemedy().setCost(cost);
    study.getRemedy().setPolicy(policy);
    CaseFiles.save(study, file);
    return Run.of("allocate --format json", file);
  }

  private static Map<String, JsonObject> payments(Run run) {
    return Run.objects(run.json().getAsJsonObject("costs"), "payments").stream()
        .collect(
            Collectors.toMap(payment -> payment.get("party").getAsString(), payment -> payment));
  }

  private static final String ROWS =
      "5,16.1000∠0.0000,12.0750∠180.0000\n7,4.6000∠0.0000,2.3000∠0.0000\n";

  // Order 5 is 7 % against a limit of 6 %, and order 7 is 2 % and within its own. Their squares are
  // as 49 to 4.
  @ParameterizedTest
  @CsvSource({"EXCESS_OVER_LIMIT, 75", "MAGNITUDE_CONVENTION, 75", "SQUARED_VOLTAGE, 69.3396"})
  void eachPolicyGivesItsClosedFormToTheCent(CostPolicy policy, double percent) throws IOException {
    Map<String, JsonObject> payments = payments(split(policy, "voltage-vector", ROWS, 1000.01));
    assertEquals(percent, payments.get("I").get("percent").getAsDouble(), 1e-3);
    assertEquals(
        new BigDecimal("1000.01"),
        payments.values().stream()
            .map(payment -> payment.get("amount").getAsBigDecimal())
            .reduce(BigDecimal.ZERO, BigDecimal::add));
    assertEquals(Set.of("I", "Rest of the network"), payments.keySet());
    // The impedance is known to ±10 %, so 95 % of the draws are within about ±9.5 %.
    assertEquals(10 * percent * 1.095, payments.get("I").get("high").getAsDouble(), 8);
  }

  @Test
  void onlyTheMagnitudeConventionChargesAPartyThatHelps() throws IOException {
    String helping = "7,13.8000∠0.0000,6.9000∠0.0000\n";
    assertEquals(
        0,
        payments(split(CostPolicy.EXCESS_OVER_LIMIT, "voltage-vector", helping, 100))
            .get("I")
            .get("amount")
            .getAsDouble());
    assertEquals(
        25,
        payments(split(CostPolicy.MAGNITUDE_CONVENTION, "voltage-vector", helping, 100))
            .get("I")
            .get("amount")
            .getAsDouble());
  }

  @Test
  void anOrderWithNoShareStaysUnallocated() throws IOException {
    Map<String, JsonObject> payments =
        payments(
            split(
                CostPolicy.SQUARED_VOLTAGE,
                "voltage-vector",
                "5,4.0000∠0.0000,4.0000∠180.0000\n11,3.0000∠0.0000,1.0000∠0.0000\n",
                100));
    assertEquals(36, payments.get("Unallocated").get("amount").getAsDouble());
    assertEquals(64, payments.get("I").get("amount").getAsDouble());
  }

  @Test
  void sharesOfACurrentNeverSplitACost() throws IOException {
    Run run = split(CostPolicy.SQUARED_VOLTAGE, "power-theory", ROWS, 100);
    assertTrue(run.json().get("costs").isJsonNull());
    run.assertSays("never say who pays");
  }
}
