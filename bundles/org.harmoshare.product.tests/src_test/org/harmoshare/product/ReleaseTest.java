package org.harmoshare.product;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasReturnType;
import com.tngtech.archunit.core.domain.properties.HasType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.Output;
import org.harmoshare.fixtures.Score;
import org.harmoshare.fixtures.SimulatedFeeder;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.CaseFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The examples of a release work unchanged. Its cases are kept as it saved them, and its sample
 * plug-in and its library example as they were compiled against it. They are never made again.
 */
class ReleaseTest {
  private static final Path RELEASE = TestFiles.ROOT.resolve("releng/api/bb9a892");

  @TempDir Path folder;

  /** Beside the example's recordings, which the case knows by their SHA-256. */
  private Path releasedCase(String name) throws IOException {
    return Files.copy(
        RELEASE.resolve(name + ".pcc"), TestFiles.copyExample(name, folder), REPLACE_EXISTING);
  }

  private Outcome outcome(String name) throws IOException {
    CaseResult result =
        CaseResult.of(Engine.create(), CaseFiles.load(releasedCase(name)), folder, Progress.NONE);
    assertEquals(List.of(), result.faults());
    return new Outcome(result.allocations().get(0));
  }

  private List<String[]> truths() throws IOException {
    return Files.readAllLines(folder.resolve("truth.csv")).stream()
        .skip(1)
        .map(line -> line.split(","))
        .toList();
  }

  private static void assertHolds(Share share, double truth) {
    assertTrue(share.trust().low() < truth && truth < share.trust().high(), truth + " " + share);
  }

  @ParameterizedTest
  @CsvSource({
    "four-industries, VOLTAGE, 5, Industry 1, 34.44, 0.03",
    "four-industries, CURRENT, 5, Industry 2, 96.68, 0.15",
    "pv-plant, VOLTAGE, 17, PV plant, 97.2, 0.1",
    "tuned-filter, VOLTAGE, 5, Supply, 59.16, 0.005",
    "power-theory, CURRENT, , Customer, 48.29, 0.005"
  })
  void aCaseGivesItsPapersFigure(
      String name, Quantity quantity, Integer order, String party, double printed, double tolerance)
      throws IOException {
    assertEquals(
        printed, outcome(name).share(quantity, "A", order, party).magnitudePercent(), tolerance);
  }

  @Test
  void theRectifiersGiveTheSharesOfNgspice() throws IOException {
    Outcome outcome = outcome("rectifiers");
    Score score = new Score();
    for (String[] row : truths()) {
      score.add(
          outcome.share(Quantity.VOLTAGE, row[1], Integer.valueOf(row[2]), row[0]),
          Double.parseDouble(row[3]));
    }
    score.assertHonest(100, 75);
  }

  @Test
  void theWeekGivesTheSharesOfItsCircuit() throws IOException {
    Outcome outcome = outcome("week");
    for (String[] row : truths()) {
      if (!row[0].equals("rest")) {
        Share share = outcome.share(Quantity.VOLTAGE, row[2], Integer.valueOf(row[1]), row[0]);
        assertHolds(share, Double.parseDouble(row[3]));
        assertEquals(Double.parseDouble(row[3]), share.signedPercent(), 2);
      }
    }
  }

  @Test
  void theFeedersIntervalsHoldTheSharesOfItsCircuit() throws IOException {
    Outcome outcome = outcome("feeder");
    SimulatedFeeder feeder = new SimulatedFeeder(7);
    assertTrue(feeder.trend(7).equals(Files.readString(folder.resolve("feeder.csv"))));
    for (String party : SimulatedFeeder.PARTIES) {
      for (int order : List.of(5, 7, 11)) {
        assertHolds(outcome.voltage(order, party), feeder.share(order, party));
      }
    }
  }

  @Test
  void theSamplePluginRunsInTheProduct() throws IOException {
    Product product = new Product(folder);
    Output installed = product.run("plugins install", RELEASE.resolve("plugin.jar"));
    assertEquals(0, installed.exit(), installed.err());
    Output shared =
        product.run(
            "allocate --format json --method power-direction --save own.pcc",
            "--limits in-house --nominal-voltage 400V",
            Output.input("measurement", TestFiles.example("plugin/sample/mill.snap")));
    assertEquals(100, shared.signed("voltage", 5, "I"), 1e-9);
    assertEquals(0, shared.signed("voltage", 7, "I"), 1e-9);
    assertEquals(
        "in-house", product.run("assess --format json own.pcc").json().get("limits").getAsString());
    Output report = product.run("report own.pcc --output report.csv");
    assertEquals(0, report.exit(), report.err());
    assertTrue(Files.readString(folder.resolve("report.csv")).contains("\nPower sent,"));
  }

  /** Java links a call only when it is made, and the viewer needs a display to make its calls. */
  @Test
  void everyMemberThatTheSamplePluginUsesIsStillThere() throws IOException {
    try (JarFile jar = new JarFile(RELEASE.resolve("plugin.jar").toFile())) {
      List<JavaAccess<?>> uses =
          new ClassFileImporter()
              .importJar(jar).stream()
                  .flatMap(type -> type.getAccessesFromSelf().stream())
                  .filter(use -> use.getTargetOwner().getName().startsWith("org.harmoshare."))
                  .toList();
      assertTrue(uses.stream().anyMatch(use -> use.getTargetOwner().getName().endsWith("View")));
      assertEquals(
          List.of(),
          uses.stream()
              .map(JavaAccess::getTarget)
              .filter(target -> target.resolveMember().filter(now -> links(target, now)).isEmpty())
              .map(AccessTarget::getFullName)
              .toList());
    }
  }

  private static boolean links(AccessTarget compiled, JavaMember now) {
    return now.getModifiers().contains(JavaModifier.PUBLIC) && type(compiled).equals(type(now));
  }

  private static JavaClass type(Object member) {
    return member instanceof HasType field
        ? field.getRawType()
        : ((HasReturnType) member).getRawReturnType();
  }

  @Test
  void theLibraryExampleRunsInPlainJava() throws IOException {
    Output output =
        new Product(folder)
            .runProgram(RELEASE.resolve("library.jar"), "Shares", releasedCase("four-industries"));
    assertEquals(0, output.exit(), output.err());
    assertTrue(output.out().contains("Industry 3, order 13: 55.57"), output.out());
  }
}
