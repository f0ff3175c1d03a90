package org.harmoshare.limits;

import static org.harmoshare.fixtures.Assessed.find;
import static org.harmoshare.fixtures.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.fixtures.Assessed;
import org.harmoshare.fixtures.Synthetic;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built-in sets hold the figures and the rules of their standards. */
class LimitSetsTest {
  @TempDir Path folder;

  private static Compliance assess(String set, String volts, Path trend, String... settings) {
    return Assessed.of(set, volts, List.of(trend), settings);
  }

  private Path trend(int readings, double usual, int peaks, double peak) {
    return Synthetic.trend(folder.resolve("week.csv"), readings, usual, peaks, peak);
  }

  @ParameterizedTest
  @CsvSource({
    "prodist-8, 2.3kV, DTT95%, 10",
    "prodist-8, 2.31kV, DTT95%, 8",
    "prodist-8, 68.9kV, DTTi95%, 6",
    "prodist-8, 69kV, DTTi95%, 4",
    "prodist-8, 229kV, DTTp95%, 1",
    "ons, 68.9kV, h5, 5",
    "ons, 69kV, h5, 2",
    "ons, 13.8kV, h40, 1",
    "ons, 230kV, DTHT, 3",
    "ieee-519-2014, 1kV, h5 weekly 95%, 5",
    "ieee-519-2014, 1.01kV, THD weekly 95%, 5",
    "ieee-519-2014, 69kV, h5 weekly 95%, 3",
    "ieee-519-2022, 69.1kV, h5 weekly 95%, 1.5",
    "ieee-519-2022, 161kV, THD weekly 95%, 2.5",
    "ieee-519-2022, 161.1kV, THD weekly 95%, 1.5",
    "en-50160, 400V, h5, 6",
    "en-50160, 36kV, THD, 8",
    "iec-61000-3-6, 1.01kV, h5, 5",
    "iec-61000-3-6, 35kV, h40, 0.2825",
    "iec-61000-3-6, 35.1kV, h40, 0.2075"
  })
  void voltageClasses(String set, String volts, String indicator, double limit) {
    assertEquals(limit, find(assess(set, volts, trend(3, 1, 0, 0)), "Va", indicator).bound(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"prodist-8, 230kV", "en-50160, 36.1kV", "iec-61000-3-6, 1kV"})
  void aVoltageOutsideEveryClassIsRefused(String set, String volts) {
    assertRefused(() -> assess(set, volts, trend(3, 1, 0, 0)), "no limits");
  }

  @ParameterizedTest
  @CsvSource({
    "2014, 13.8kV, 1999, 4, 1",
    "2014, 13.8kV, 2000, 7, 1.75",
    "2022, 13.8kV, 5000, 10, 5",
    "2022, 138kV, 10000, 6, 3",
    "2022, 13.8kV, 100001, 15, 7.5",
    "2014, 230kV, 2499, 1, 0.25",
    "2022, 230kV, 5000, 3, 1.5"
  })
  void currentClasses(int edition, String volts, int shortCircuit, double fifth, double second) {
    Compliance run =
        assess(
            "ieee-519-" + edition,
            volts,
            trend(3, 1, 0, 0),
            "demand-current=100A",
            "short-circuit-current=" + shortCircuit);
    assertEquals(3, find(run, "Ia", "h5 weekly 95%").value(), 1e-6);
    assertEquals(1.5 * fifth, find(run, "Ia", "h5 weekly 99%").bound(), 1e-9);
    assertEquals(second, find(run, "Ia", "h2 weekly 95%").bound(), 1e-9);
  }

  /** 50 of a week's 1008 readings lie above its 95th percentile, and 7 of a day's 144. */
  @ParameterizedTest
  @CsvSource({
    "prodist-8, 50",
    "ons, 7",
    "ieee-519-2014, 50",
    "ieee-519-2022, 50",
    "en-50160, 50",
    "iec-61000-3-6, 50"
  })
  void thePercentileRule(String set, int allowed) {

    assertEquals(true, assess(set, "13.8kV", trend(1008, 2, allowed, 9)).compliant());
    assertEquals(false, assess(set, "13.8kV", trend(1008, 2, allowed + 1, 9)).compliant());
    assertEquals(null, assess(set, "13.8kV", trend(1007, 2, 500, 9)).compliant());
  }
}
