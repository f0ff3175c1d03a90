package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which sum a bill splits. */
class CostsTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void copyTheExample() throws IOException {
    for (String name : List.of("before.csv", "after.csv", "four-industries.pcc")) {
      file = Files.copy(TestFiles.example("four-industries/" + name), folder.resolve(name));
    }
  }

  private double billed() {
    return Run.of("allocate --format json", file)
        .json()
        .getAsJsonObject("costs")
        .get("cost")
        .getAsDouble();
  }

  @Test
  void aTypedCostStaysAndACostWithUnpricedPartsIsNotBilled() {
    Run.of("remedy --add-filter 4.7,2Mvar,30 --keep --set price-branch=80.000", file);
    assertEquals(480_000, billed());

    Run.of("remedy --keep --set cost-to-split=design", file);
    Run partly = Run.of("allocate --format json", file);
    assertTrue(partly.json().get("costs").isJsonNull());
    partly.assertSays("Nobody is billed yet", "reactors");

    Run.of(
        "remedy --keep --set price-capacitor=0 --set price-reactor=0 --set price-losses=0", file);
    assertEquals(80_000, billed(), "a price is read as a cost is");
  }

  @Test
  void aSumThatIsNotClearIsRefused() throws IOException {
    Run.of("remedy --design --set price-capacitor=1e308", file).assertRefused("not a sum");
    Case study = CaseFiles.load(file);
    Cases.set(study.getRemedy().getUnread(), "price-branch", "80.000");
    Files.write(file, CaseFiles.bytes(study));
    Run.of("remedy", file).assertRefused("price-branch", "not clearly a sum");
  }

  @Test
  void aBusThatKeepsItsLimitsIsNotBilledByTheirExcess() throws IOException {
    for (String name : List.of("week.csv", "week.pcc")) {
      file = Files.copy(TestFiles.example("week/" + name), folder.resolve(name));
    }
    Path lax =
        Files.writeString(
            folder.resolve("lax.limits"),
            "name: Lax\nrule: voltage | week | 95 | 1 | [2] | weekly\nband: voltage\neach: 5,7 | 20 | [2]\n");
    Run kept = Run.of("allocate --format json --limits", lax, file);
    assertTrue(kept.json().get("costs").isJsonNull());
    kept.assertSays("no limit is broken", "policy=squaredVoltage");
    Run.of("remedy --keep --set policy=squaredVoltage --limits", lax, file);
    assertEquals(650_000, billed());
  }
}
