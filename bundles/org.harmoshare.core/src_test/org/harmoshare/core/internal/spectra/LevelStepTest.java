package org.harmoshare.core.internal.spectra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.internal.InMemory;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.signal.Spectrum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LevelStepTest {
  /** 0.4 s of 230 V with 5 % of order 5, which takes another level from 0.15 s to {@code until}. */
  private static List<String> warnings(double rate, double level, double until) {
    return spectra(rate, level, 0.15, until).warnings();
  }

  private static Spectra spectra(double rate, double level, double from, double until) {
    double[] samples = new double[(int) (0.4 * rate)];
    Arrays.setAll(
        samples,
        n ->
            (n / rate >= from && n / rate < until ? level : 230)
                * Math.sqrt(2)
                * (Math.sin(100 * Math.PI * n / rate) + 0.05 * Math.sin(500 * Math.PI * n / rate)));
    Waveform waveform =
        new Waveform(
            List.of(Channel.of("V", "V")), List.of(Segment.of(0, rate, new double[][] {samples})));
    return InMemory.reading(PccFactory.eINSTANCE.createCase(), waveform).spectra();
  }

  @ParameterizedTest
  @CsvSource({
    "92, 0.15, 1",
    "70, 0.07, 0.3",
    "398, 0.113, 1",
    "200, 0.2, 1",
    "0, 0, 0.127",
    "60, 0, 0.2"
  })
  void theSpectrumIsThatOfTheSupplyBeforeAFaultOrAfterItComesOn(
      double level, double from, double until) {
    Spectrum found = spectra(6400, level, from, until).spectra().get(0);
    assertEquals(230, found.harmonic(1).rms(), 0.01);
    assertEquals(11.5, found.harmonic(5).rms(), 0.01);
  }

  @Test
  void aFaultWithNoSteadyCyclesBeforeItNeedsAnInterval() {
    assertTrue(
        assertThrows(BadInputException.class, () -> spectra(6400, 92, 0.03, 1))
            .getMessage()
            .contains("interval"));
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
