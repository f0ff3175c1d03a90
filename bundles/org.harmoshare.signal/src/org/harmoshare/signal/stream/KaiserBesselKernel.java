package org.harmoshare.signal.stream;

import java.util.Arrays;

/**
 * A Kaiser–Bessel pulse of unit area, in proportion to I₀(β·√(1 − (2t/w)²)) over its width w. Its
 * spectrum is known in closed form: sinh(r)/r, with r = √(β² − (π·w·f)²).
 *
 * @param width in samples
 * @param beta its spectrum falls by about so many nepers over its main lobe
 */
record KaiserBesselKernel(double width, double beta) {
  /** The pulse whose main lobe ends at a frequency, in cycles a sample. */
  static KaiserBesselKernel reaching(double frequency, double width) {
    return new KaiserBesselKernel(width, Math.PI * width * frequency);
  }

  /** Its height so many samples from its middle. */
  double at(double offset) {
    double x = 2 * offset / width;
    return bessel(beta * Math.sqrt(Math.max(0, 1 - x * x))) * beta / width / Math.sinh(beta);
  }

  /** Its gain at a frequency within its main lobe, in cycles a sample. */
  double gain(double frequency) {
    double root = Math.sqrt(Math.max(1e-9, beta * beta - Math.pow(Math.PI * width * frequency, 2)));
    return Math.sinh(root) / root * beta / Math.sinh(beta);
  }

  /** Its running area, from 0 to 1, at the ends of so many equal steps across it. */
  double[] ramp(int steps) {
    double[] ramp = new double[steps + 1];
    for (int step = 0; step < steps; step++) {
      ramp[step + 1] = ramp[step] + at(((step + 0.5) / steps - 0.5) * width);
    }
    double area = ramp[steps];
    Arrays.setAll(ramp, step -> ramp[step] / area);
    return ramp;
  }

  /** I₀, by its series. */
  private static double bessel(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-17 * sum; k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }
}
