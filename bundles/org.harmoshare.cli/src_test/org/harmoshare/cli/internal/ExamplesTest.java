package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.harmoshare.fixtures.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples give their papers' figures. */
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
    Run run = Run.of("allocate --format json", TestFiles.example(name + "/" + name + ".pcc"));
    assertEquals(
        printed,
        run.share(quantity, order, party).get("magnitudePercent").getAsDouble(),
        tolerance);
    assertEquals("", run.err());
  }

  @Test
  void theTableIsPartiesByOrders() {
    String table =
        Run.of("allocate --details", TestFiles.example("four-industries/four-industries.pcc"))
            .out();
    assertTrue(
        table.matches(
            "(?s).*h5 +h7 +h11 +h13\n.*Industry 1 +34\\.43.*37\\.43.*103\\.56 \\(96\\.68\\).*"),
        table);
  }
}
