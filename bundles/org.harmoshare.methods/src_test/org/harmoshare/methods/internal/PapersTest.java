package org.harmoshare.methods.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.CaseFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values that the papers print, from the examples, so that no other data is needed. */
class PapersTest {
  private static Outcome run(String example) {
    Path file = TestFiles.example(example + "/" + example + ".pcc");
    return new Outcome(
        Engine.create()
            .allocate(CaseFiles.load(file).getAnalyses().get(0), file.getParent(), Progress.NONE));
  }

  /**
   * Tables 11 and 12 of Machado Júnior and Santos: the voltage, then the current, of each industry.
   */
  @ParameterizedTest
  @CsvSource({
    "5, 34.44 24.94 40.63 0, 97.62 96.68 94.17 0",
    "7, 37.43 28.36 34.22 0, 99.31 99.60 84.09 0",
    "11, 31.75 32.01 36.26 0, 78.06 92.01 97.54 0",
    "13, 28.19 16.25 55.58 0, 72.74 38.08 85.64 0"
  })
  void fourIndustries(int order, String voltages, String currents) {
    Outcome run = run("four-industries");
    for (int plant = 0; plant < 4; plant++) {
      Share voltage = run.voltage(order, "Industry " + (plant + 1));
      assertEquals(
          Double.parseDouble(voltages.split(" ")[plant]), voltage.magnitudePercent(), 0.03);
      assertEquals(Verdict.RELIABLE, voltage.trust().verdict());
      assertEquals(
          Double.parseDouble(currents.split(" ")[plant]),
          run.current(order, "Industry " + (plant + 1)).magnitudePercent(),
          0.15);
    }
  }

  /** Silva and others: the plant's share, and its projection in volts. */
  @ParameterizedTest
  @CsvSource({
    "5, 83.1, 352.7",
    "7, 55.2, 187.4",
    "11, 97.8, 94.4",
    "13, 83.3, 57.2",
    "17, 97.2, 79.3",
    "19, 94.9, 64.6",
    "23, 95.8, 66.3",
    "25, 99.4, 66.1"
  })
  void pvPlant(int order, double percent, double volts) {
    Outcome run = run("pv-plant");
    assertEquals(percent, run.voltage(order, "PV plant").magnitudePercent(), 0.1);
    assertEquals(volts, run.voltage(order, "PV plant").projection().length(), 0.1);
    assertEquals(order >= 17, run.voltage(order, Share.REST).orNaN() < 0);
  }

  /** Figure 10 of the paper on modified superposition. */
  @Test
  void tunedFilter() {
    Outcome run = run("tuned-filter");
    assertEquals(59.16, run.voltage(5, "Supply").orNaN(), 0.005);
    assertEquals(40.84, run.voltage(5, "Customer").orNaN(), 0.005);
    assertEquals(14, Math.floor(run.figure("dominance")));
  }

  /** Case 4 in Table 1 of Martens and Silva. */
  @Test
  void powerTheory() {
    Outcome run = run("power-theory");
    assertEquals(13.06, run.figure("total-current"), 0.005);
    assertEquals(2.95, run.figure("distortion-current"), 0.005);
    assertEquals(1.42, run.figure("generated-current"), 0.005);
    assertEquals(48.29, run.current(null, "Customer").orNaN(), 0.005);
  }
}
