package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.fixtures.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples give their papers' figures, through the built product. */
class ExamplesTest {
  @ParameterizedTest
  @CsvSource({
    "four-industries, voltage, 5, Industry 1, 34.44, 0.03",
    "four-industries, current, 5, Industry 2, 96.68, 0.15",
    "pv-plant, voltage, 17, PV plant, 97.2, 0.1",
    "tuned-filter, voltage, 5, Supply, 59.16, 0.005",
    "power-theory, current, , Customer, 48.29, 0.005"
  })
  void example(
      String name, String quantity, Integer order, String party, double printed, double tolerance) {
    Run run = Run.product("allocate --format json", TestFiles.example(name + "/" + name + ".pcc"));
    assertEquals(
        printed,
        run.share(quantity, order, party).get("magnitudePercent").getAsDouble(),
        tolerance);
    assertEquals("", run.err());
  }

  /**
   * The true share is ngspice's, in truth.csv. This also shows that the optimiser is wired into the
   * product.
   */
  @Test
  void theRectifiersAreFitted() {
    Run run = Run.product("allocate --format json", TestFiles.example("rectifiers/rectifiers.pcc"));
    JsonObject share = run.share("voltage", 5, "Mill");
    assertTrue(
        share.get("low").getAsDouble() < 36.34 && 36.34 < share.get("high").getAsDouble(),
        share.toString());
    assertEquals("superposition", share.get("basis").getAsString());
    assertEquals("", run.err());
  }

  @Test
  void theTableIsPartiesByOrders() {
    String table =
        Run.product("allocate --details", TestFiles.example("four-industries/four-industries.pcc"))
            .out();
    assertTrue(
        table.matches(
            "(?s).*h5 +h7 +h11 +h13\n.*Industry 1 +34\\.43.*37\\.43.*103\\.56 \\(96\\.68\\).*"),
        table);
  }

  @Test
  void exitCodesPassThroughTheLauncher() {
    Run.product("inspect não-existe.csv").assertRefused("o-existe.csv", "no such file");
    assertEquals(2, Run.product("allocate --nonsense").exit());
    assertTrue(Run.product("--help").out().contains("allocate"));
  }

  @Test
  void workbooksAreReadInsideTheProduct(@TempDir Path folder) throws IOException {
    Path book =
        Synthetic.workbook(folder.resolve("a.xlsx"), Synthetic.simple().csv(5000, 400, 0), false);
    assertEquals(4, Run.product("spectrum --format json", book).thd("V"), 1e-4);
  }
}
