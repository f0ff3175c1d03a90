package org.harmoshare.methods.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.junit.jupiter.api.Test;

class SlidingDftTest {
  @Test
  void followsEveryOrderOffNominal() {
    double perCycle = 10_000 / 59.3;
    Random random = new Random(4);
    Phasor[] truth = new Phasor[51];
    Arrays.setAll(truth, h -> Phasor.polar(h == 1 ? 100 : 1, random.nextDouble() * 2 * Math.PI));
    truth[2] = Phasor.ZERO;
    SlidingDft dft = new SlidingDft(perCycle, 50);
    int views = 0;
    for (int n = 0; n < 600; n++) {
      double sample = 0;
      for (int h = 1; h <= 50; h++) {
        sample += Math.sqrt(2) * truth[h].rotate(2 * Math.PI * h * n / perCycle).re();
      }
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
