package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectrumTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "49, 10000, 2",
    "51, 10000, 7.3",
    "59, 10000, 2.05",
    "61, 10000, 12.5",
    "60.37, 12800, 40.6",
    "50, 10000, 10",
    "49.61, 50000, 3.4",
    "60.9, 10000, 130.2"
  })
  void everyOrderTo50IsExactOffNominal(double frequency, double rate, double cycles) {
    Random random = new Random((long) (frequency * 100));
    Synthetic wave = new Synthetic(frequency);
    double[] angles = random.doubles(51, -Math.PI, Math.PI).toArray();
    IntStream.rangeClosed(1, 50)
        .forEach(h -> wave.put("V (V)", h, Phasor.polar(h == 1 ? 100 : 1, angles[h])));
    Run run =
        Run.of(
            "spectrum --format json",
            Synthetic.write(
                folder.resolve("a.csv"), wave.csv(rate, (int) (cycles * rate / frequency), 0.123)));
    assertEquals(frequency, run.json().get("frequency").getAsDouble(), 1e-4);
    for (int h = 1; h <= 50; h++) {
      Phasor ratio =
          run.harmonic("V", h).over(Phasor.polar(h == 1 ? 100 : 1, angles[h] - h * angles[1]));
      assertEquals(1, ratio.abs(), 0.0005, "order " + h);
      assertEquals(0, ratio.degrees(), 0.05, "order " + h);
    }
  }

  @Test
  void theVoltageSetsTheFundamentalAndDcIsNoDistortion() {
    Synthetic wave =
        new Synthetic(49.5)
            .put("I (A)", 1, new Phasor(1, 0))
            .put("I (A)", 3, new Phasor(3, 0))
            .put("V (V)", 1, new Phasor(230, 0));
    Run run =
        Run.of(
            "spectrum --format json",
            Synthetic.write(folder.resolve("a.csv"), wave.csv(2000, 430, 0, () -> 0.1)));
    assertEquals(0, run.thd("V"), 1e-4);
    assertEquals(23, run.find("channels", "name", "V").get("dc").getAsDouble(), 1e-4);
    assertEquals(300, run.thd("I"), 1e-3);
    assertEquals(19, Run.objects(run.find("channels", "name", "V"), "harmonics").size());
  }

  @Test
  void aGapIsReportedAndNoWindowSpansIt() {
    Synthetic wave = Synthetic.simple();
    String second = wave.csv(5000, 400, 0.0802);
    Run run =
        Run.of(
            "spectrum --format json",
            Synthetic.write(
                folder.resolve("a.csv"),
                wave.csv(5000, 400, 0) + second.substring(second.indexOf('\n') + 1)));
    run.assertSays("gaps (1)", "line 402");
    assertEquals(4, run.thd("V"), 1e-4);
  }
}
