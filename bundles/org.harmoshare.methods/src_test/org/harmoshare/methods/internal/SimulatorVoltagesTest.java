package org.harmoshare.methods.internal;

import static org.harmoshare.fixtures.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.Study;
import org.harmoshare.fixtures.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One circuit as simulators and meters save it, in which the mill's voltage share is 81.71 %. */
class SimulatorVoltagesTest {
  private static Outcome share(String file, String voltage, String current) {
    return Study.of("superposition")
        .input("measurement", TestFiles.sample("verdicts/" + file))
        .input("impedances", TestFiles.sample("verdicts/impedances.csv"))
        .voltage(voltage)
        .current("Mill", current)
        .run();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "branch-voltage.pl4 | v:PCCA | c:PCCA-MILLA",
        "monitor-mode-0.csv | V1,V2,V3 | I1,I2,I3",
        "monitor-mode-12.csv | V1-2T1,V2-3T1,V3-1T1 | I1T1,I2T1,I3T1",
        "spectrum-volts.pqd | Va | Ia"
      })
  void theShareIsTheSame(String file, String voltage, String current) {
    assertEquals(81.71, share(file, voltage, current).voltage(5, "Mill").signedPercent(), 0.01);
  }

  @Test
  void oneLineVoltageOrPercentagesGiveNoShare() {
    assertRefused(() -> share("branch-voltage.pl4", "v:PCCA-PCCB", "c:PCCA-MILLA"), "line to line");
    assertRefused(() -> share("spectrum-percent.pqd", "Va", "Ia"), "in percent");
  }
}
