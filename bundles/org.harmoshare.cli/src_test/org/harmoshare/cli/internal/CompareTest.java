package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Methods side by side, and impedances passed from one to another. */
class CompareTest {
  @TempDir Path folder;

  @Test
  void oneAnalysisFeedsAnotherAndTheComparisonSetsThemSideBySide() throws IOException {
    Path example = TestFiles.example("four-industries/four-industries.pcc");
    Run compared = Run.of("compare --format json", example);
    assertEquals(
        Set.of(
            "capacitor-switching",
            "passive-fit",
            "superposition",
            "voltage-vector",
            "power-theory",
            "network"),
        compared.list("shares").stream()
            .map(share -> share.get("method").getAsString())
            .collect(Collectors.toSet()));

    assertTrue(
        compared
            .find("shares", "method", "voltage-vector", "party", "Utility")
            .get("signedPercent")
            .isJsonNull());

    Case study = CaseFiles.load(example);
    study.setNetwork(null);
    Cases.files(study)
        .forEach(file -> file.setPath(example.resolveSibling(file.getPath()).toString()));
    CaseFiles.save(study, folder.resolve("a.pcc"));
    JsonObject fed =
        Run.of("compare --format json", folder.resolve("a.pcc"))
            .find(
                "shares",
                "method",
                "superposition",
                "quantity",
                "voltage",
                "order",
                5,
                "party",
                "Industry 1");
    assertEquals(34.44, fed.get("signedPercent").getAsDouble(), 0.03);

    Run.of("allocate", example, "--save-impedances", folder.resolve("z.csv"));
    assertEquals(
        34.44,
        Run.of(
                "allocate --format json --method superposition",
                Run.whole("--current=Industry 1=I_ind1"),
                Run.input("measurement", example.resolveSibling("before.csv")),
                Run.input("impedances", folder.resolve("z.csv")))
            .signed("voltage", 5, "Industry 1"),
        0.03);
  }
}
