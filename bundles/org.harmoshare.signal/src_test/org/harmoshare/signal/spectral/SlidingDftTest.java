package org.harmoshare.signal.spectral;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.junit.jupiter.api.Test;

class SlidingDftTest {
  @Test
  void followsEveryOrderOffNominal() {
    double perCycle = 10_000 / 59.3;
    Phasor[] truth = Waves.everyOrder(new Random(4));
    truth[2] = Phasor.ZERO;
    SlidingDft dft = new SlidingDft(perCycle, 50);
    int views = 0;
    for (double sample : Waves.sample(truth, perCycle, 600)) {
      if (dft.add(sample)) {
        views++;
        Spectrum spectrum = dft.spectrum().advance(-2 * Math.PI * dft.position() / perCycle);
        for (int h = 1; h <= 50; h++) {
          assertEquals(0, spectrum.phasor(h).minus(truth[h]).abs(), 2e-3, "order " + h);
        }
      }
    }
    assertTrue(views > 400);
  }
}
