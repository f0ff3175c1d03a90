package org.harmoshare.signal.spectral;

import java.util.Arrays;
import java.util.Random;
import org.harmoshare.signal.Phasor;

/** Waveforms made from known phasors. */
final class Waves {
  private Waves() {}

  /** A 100 V fundamental and every order to 50 at 1 %, at random angles. */
  static Phasor[] everyOrder(Random random) {
    Phasor[] phasors = new Phasor[51];
    Arrays.setAll(phasors, h -> Phasor.polar(h == 1 ? 100 : 1, random.nextDouble() * 2 * Math.PI));
    return phasors;
  }

  static double[] sample(Phasor[] phasors, double samplesPerCycle, int length) {
    double[] samples = new double[length];
    for (int h = 1; h < phasors.length; h++) {
      double peak = Math.sqrt(2) * phasors[h].abs();
      double angle = phasors[h].radians();
      for (int n = 0; peak > 0 && n < length; n++) {
        samples[n] += peak * Math.cos(2 * Math.PI * h * n / samplesPerCycle + angle);
      }
    }
    return samples;
  }
}
