package org.harmoshare.core.internal.spectra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.harmoshare.core.internal.InMemory;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.model.pcc.PccFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LevelStepTest {
  /** 0.4 s of 230 V with 5 % of order 5, which takes another level from 0.15 s to {@code until}. */
  private static List<String> warnings(double rate, double level, double until) {
    double[] samples = new double[(int) (0.4 * rate)];
    Arrays.setAll(
        samples,
        n ->
            (n / rate >= 0.15 && n / rate < until ? level : 230)
                * Math.sqrt(2)
                * (Math.sin(100 * Math.PI * n / rate) + 0.05 * Math.sin(500 * Math.PI * n / rate)));
    Waveform waveform =
        new Waveform(
            List.of(Channel.of("V", "V")), List.of(Segment.of(0, rate, new double[][] {samples})));
    return InMemory.reading(PccFactory.eINSTANCE.createCase(), waveform).spectra().warnings();
  }

  @ParameterizedTest
  @CsvSource({
    "92, 1, falls from 230 V to 92.1 V at 0.15 s",
    "92, 0.19, falls from 230 V to 92.1 V at 0.15 s",
    "276, 1, rises from 230 V to 276 V at 0.1"
  })
  void aDipOrASwellIsNamedWithItsLevelsAndItsTime(double level, double until, String text) {
    assertTrue(
        warnings(6400, level, until).toString().contains(text),
        warnings(6400, level, until).toString());
  }

  @ParameterizedTest
  @ValueSource(doubles = {830, 1050, 6400})
  void aStepOfAFewPercentIsNone(double rate) {
    assertEquals(List.of(), warnings(rate, 222, 1));
  }
}
