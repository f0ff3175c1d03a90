package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a failed check does to a bill and a remedy, and how the user answers it. */
class ChecksTest {
  /** The bill of the four industries, of 480,000, by the shares in the paper. */
  private static final Map<String, Double> TRUE_BILL =
      Map.of("Industry 1", 156_249.0, "Industry 2", 131_979.0, "Industry 3", 191_773.0);

  @TempDir Path folder;

  private static Map<String, Double> bill(Run run) {
    return Run.objects(run.json().getAsJsonObject("costs"), "payments").stream()
        .collect(
            Collectors.toMap(
                one -> one.get("party").getAsString(), one -> one.get("amount").getAsDouble()));
  }

  private static void assertNoBill(Path file, String cause) {
    Run run = Run.of("allocate --format json", file);
    JsonObject printed = JsonParser.parseString(run.out()).getAsJsonObject();
    assertEquals(1, run.exit(), run.err());
    assertTrue(printed.get("costs").isJsonNull() && printed.has("compliant"));
    assertTrue(printed.get("errors").toString().contains(cause), run.err());
  }

  @Test
  void theShareOfAReversedProbeStaysUnallocatedUntilItIsTurned() throws IOException {
    Path file = TestFiles.copyExample("four-industries", folder);
    Run.of("amend", file, Run.whole("--turn=Industry 3"));
    Run reversed = Run.of("allocate --format json", file);
    Map<String, Double> bill = bill(reversed);
    assertEquals(TRUE_BILL.get("Industry 1"), bill.get("Industry 1"), 500);
    assertEquals(TRUE_BILL.get("Industry 3"), bill.get("Unallocated"), 500);
    assertFalse(
        bill.containsKey("Industry 3") || bill.containsKey("Rest of the network"), bill.toString());
    assertFalse(
        reversed.share("voltage", 11, "Industry 3").getAsJsonArray("failedChecks").isEmpty());
    assertTrue(
        reversed.share("voltage", 11, "Industry 1").getAsJsonArray("failedChecks").isEmpty());

    Run.of("allocate", file, "--save-impedances", folder.resolve("z.csv"))
        .assertRefused("not saved");
    Run.of("remedy --design --from measured", file).assertRefused("no remedy", "Industry 3");

    Run.of("amend", file, Run.whole("--turn=Industry 3"));
    assertEquals(
        TRUE_BILL.get("Industry 3"),
        bill(Run.of("allocate --format json", file)).get("Industry 3"),
        500);
  }

  @Test
  void aFaultOfWiringInATrendStopsTheWholeBillAndTheRemedy() throws IOException {
    Path file = TestFiles.copyExample("week", folder);
    Run.of("amend --turn Mill", file);
    assertNoBill(file, "Mill");
    Run.of("remedy --design", file).assertRefused("no remedy", "Mill");
  }

  @Test
  void aConfirmationHoldsOnlyForTheProbesAsTheyWere() throws IOException {
    Path file = TestFiles.copyExample("four-industries", folder);
    Run.of("amend", file, Run.whole("--turn=Industry 3"), Run.whole("--confirm=Industry 3"));
    Run confirmed = Run.of("allocate --format json", file);
    confirmed.assertSays("the user has confirmed them");
    assertFalse(confirmed.err().contains("--confirm"), confirmed.err());
    Run.of("amend", file, Run.whole("--ratio=Industry 3=1.001"));
    Run.of("allocate", file).assertSays("--confirm \"Industry 3\"");
  }

  @Test
  void aForgottenRatioShowsInTheSumOfTheCurrents() throws IOException {
    Path file = TestFiles.copyExample("four-industries", folder);
    Run.of("amend", file, Run.whole("--ratio=Industry 3=5:200"));
    Run run = Run.of("allocate --format json", file);
    assertEquals(TRUE_BILL.get("Industry 3"), bill(run).get("Unallocated"), 500);
    run.assertSays("Industry 3 were 40 times as large");
  }

  @Test
  void aCurrentInVoltsNeedsItsRatio() throws IOException {
    Path file = TestFiles.copyExample("four-industries", folder);
    for (String name : List.of("before.csv", "after.csv")) {
      Path recording = folder.resolve(name);
      Files.writeString(recording, Files.readString(recording).replace("I_ind3 (A)", "I_ind3 (V)"));
    }
    Run.of("amend --accept-files", file);
    Run run = Run.of("allocate --format json", file);
    assertFalse(bill(run).containsKey("Industry 3"));
    run.assertSays("Industry 3 is in volts");
  }

  @Test
  void aChangedRecordingIsNotBilledUntilItIsAccepted() throws IOException {
    Path file = TestFiles.copyExample("four-industries", folder);
    Files.writeString(folder.resolve("after.csv"), "\n", StandardOpenOption.APPEND);
    assertNoBill(file, "after.csv: the file has changed");
    Run.of("amend --accept-files", file);
    assertEquals(
        TRUE_BILL.get("Industry 2"),
        bill(Run.of("allocate --format json", file)).get("Industry 2"),
        500);
  }

  @Test
  void aDoubtOfTheImportStaysWithTheCaseUntilItIsConfirmed() throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("bus.dss"),
            """
        new circuit.c bus1=b basekv=13.8 mvasc3=100 mvasc1=100
        new spectrum.d harmonic=[1 5] %mag=[100 20]
        new load.mill bus1=b kv=13.8 kw=4000 pf=0.9 spectrum=d
        new capacitor.bank bus1=b kv=13.8 kvar=3000
        new capcontrol.k capacitor=bank element=capacitor.bank type=voltage on=110 off=115
        solve
        """);
    Path file = folder.resolve("bus.pcc");
    Run.of("import --pcc b --party Mill=load.mill --output", file, script);
    JsonObject doubted = Run.of("solve --format json", file).share("voltage", 5, "Mill");
    assertTrue(doubted.get("failedChecks").toString().contains("control is not modelled"));
    Run.of("remedy --design --limits prodist-8", file).assertRefused("--confirm-network");
    Run.of("amend --confirm-network", file);
    assertEquals(
        "reliable",
        Run.of("solve --format json", file)
            .share("voltage", 5, "Mill")
            .get("verdict")
            .getAsString());
  }

  @Test
  void aDoubtOfTheNetworkTouchesOnlyTheMethodsThatWorkFromIt() throws IOException {
    Path file = TestFiles.copyExample("four-industries", folder);
    Case study = CaseFiles.load(file);
    study.getNetwork().getDoubts().add("A control is not modelled.");
    CaseFiles.save(study, file);
    assertEquals(
        TRUE_BILL.get("Industry 1"),
        bill(Run.of("allocate --format json", file)).get("Industry 1"),
        500);

    Analysis analysis = study.getAnalyses().get(0);
    analysis.setMethod("superposition");
    analysis.getParameters().clear();
    analysis.setBankRating(null);
    analysis.setBankHolder(null);
    analysis.getInputs().remove(1);
    analysis.getInputs().get(0).setRole("measurement");
    CaseFiles.save(study, file);
    assertNoBill(file, "A control is not modelled.");
  }

  @Test
  void aCapacitanceNeedsTheFrequencyOfATableOfPhasors() {
    Object[] test = {
      "allocate --format json --method capacitor-switching --set capacitor=300uF --set probe-includes-capacitor=false --set alignment=clock --set phases=1",
      Run.input("before", TestFiles.data("faults/defaults/50hz-off.csv")),
      Run.input("after", TestFiles.data("faults/defaults/50hz-on.csv"))
    };
    Run.of(test).assertRefused("--frequency");
    test[0] += " --frequency 50";
    assertEquals(
        100,
        Run.of(test)
            .find("shares", "quantity", "voltage", "order", 5)
            .get("signedPercent")
            .getAsDouble(),
        0.1);
  }
}
