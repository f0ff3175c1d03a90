package org.harmoshare.signal.spectral;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.junit.jupiter.api.Test;

class HarmonicFitTest {
  @Test
  void findsFrequencyAndEveryOrderFromTwoCyclesUp() {
    Random random = new Random(2);
    for (int trial = 0; trial < 60; trial++) {
      double rate = 10_000 + 20_000 * random.nextDouble() * (trial % 2);
      double frequency = (random.nextBoolean() ? 49 : 59) + 2 * random.nextDouble();
      double cycles = trial % 3 == 0 ? 1.95 : 2 + 12 * random.nextDouble();
      int length = (int) (cycles * rate / frequency);
      Phasor[] truth = Waves.everyOrder(random);
      double[] samples = Waves.sample(truth, rate / frequency, length);

      double guess = Fundamental.strongest(samples, length, rate, 40, 72).frequency();
      double found = Fundamental.refine(samples, 0, length, rate, guess).orElseThrow();
      assertEquals(frequency, found, 1e-6);
      Phasor[] fitted = new HarmonicFit(length, rate / found, 50).phasors(samples, 0);
      for (int h = 1; h <= 50; h++) {
        Phasor atMiddle = truth[h].rotate(Math.PI * h * frequency / rate * (length - 1));
        assertEquals(0, fitted[h].minus(atMiddle).abs(), 1e-5, "order " + h);
      }
    }
  }

  @Test
  void whiteNoiseIsMeasuredAndIsNotTakenForHarmonics() {
    Random random = new Random(3);
    int length = 2000;
    double[] samples = Waves.sample(new Phasor[] {Phasor.ZERO, new Phasor(100, 0)}, 166.7, length);
    Arrays.setAll(samples, n -> samples[n] + 7 + random.nextGaussian());
    Spectrum spectrum = new HarmonicFit(length, 166.7, 50).spectrum(samples, 0);

    double noise =
        spectrum.harmonics().values().stream().mapToDouble(Harmonic::noise).average().orElseThrow();
    assertEquals(Math.sqrt(2.0 / length), noise, 0.1 * noise);
    assertEquals(7, spectrum.dc(), 0.1);
    assertEquals(
        List.of(1),
        spectrum.harmonics().keySet().stream().filter(spectrum::isSignificant).toList());
  }
}
