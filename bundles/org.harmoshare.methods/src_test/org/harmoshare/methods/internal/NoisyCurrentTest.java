package org.harmoshare.methods.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.harmoshare.base.files.CsvText;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.fixtures.Study;
import org.harmoshare.fixtures.Synthetic;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The power theory on a resistor of 10 Ω at 100 V, whose current is recorded with noise. */
class NoisyCurrentTest {
  @TempDir Path folder;

  /** Beside 0.3 A of order 5, 0.4 A that the load makes itself is a share of 80 %. */
  @ParameterizedTest
  @CsvSource({
    "0.2, 7, 0, 0",
    "0.9, 7, 0, 0",
    "2, 7, 0, 0",
    "0.2, 7, 0.4, 80",
    "2, 7, 0.4, 80",
    "0.2, 3.5, 0.4, 80",
    "2, 3.5, 0.4, 80"
  })
  void noiseGetsNoShareAndWhatIsGeneratedDoes(
      double seconds, double order, double amperes, double share) {
    assertEquals(share, share(seconds, 3, order, amperes, 0.2).orNaN(), 2.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 2})
  void aSineWithMuchNoiseHasNothingToShare(double seconds) {
    assertEquals(Verdict.UNDETERMINED, share(seconds, 0, 7, 0, 0.5).trust().verdict());
  }

  private Share share(double seconds, double fifth, double order, double amperes, double noise) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("Time (s),V (V),I (A)\n");
    for (int n = 0; n < seconds * 10_000; n++) {
      double turn = 100 * Math.PI * n / 10_000;
      double volts = Math.sqrt(2) * (100 * Math.cos(turn) + fifth * Math.cos(5 * turn));
      double made = Math.sqrt(2) * amperes * Math.cos(order * turn);
      text.append(
          CsvText.line(List.of(n / 1e4, volts, volts / 10 + made + noise * random.nextGaussian())));
    }
    return Study.of("power-theory")
        .input("measurement", Synthetic.write(folder.resolve("a.csv"), text.toString()))
        .run()
        .current(null, "I");
  }
}
