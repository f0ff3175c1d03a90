package org.harmoshare.signal.stream;

/**
 * Takes one window onto a fixed grid of points, for an FFT. Its Kaiser–Bessel kernel is short
 * because it only has to keep aliases out: its droop is known, and is undone bin by bin afterwards.
 */
final class Resampler {
  /** The highest frequency that can be kept, as a part of the sample rate. */
  static final double PASSBAND = 0.41;

  /** Aliases are this many nepers below the edge of the passband. */
  private static final double REJECTION = 15;

  private static final int PHASES = 2048;

  final int points;
  final int taps;
  private final int phases;
  private final double width;
  private final double beta;
  private final double area;
  private final double[] table;

  /** For windows of about {@code length} samples, of which {@code bins} bins are wanted. */
  Resampler(double length, int bins) {
    points = Integer.highestOneBit(3 * bins - 1) << 1;
    // The kernel is as wide as the coarser grid needs. A twentieth is spare, for a drifting
    // frequency.
    double unit = Math.max(1, length / points);
    double edge = Math.min(0.44, 1.05 * bins / length * unit);
    taps = (int) Math.ceil(unit * REJECTION / (Math.PI * Math.sqrt(1 - 2 * edge)));
    width = taps;
    beta = Math.PI * width / unit * (1 - edge);
    area = width * Math.sinh(beta) / beta;
    phases = (int) Math.max(16, PHASES / unit);
    table = new double[(phases + 1) * taps];
    for (int i = 0; i < table.length; i++) {
      int phase = i / taps;
      double x = 2 * (i % taps + 1 - width / 2 - (double) phase / phases) / width;
      table[i] = bessel(beta * Math.sqrt(Math.max(0, 1 - x * x))) / area;
    }
  }

  /** The kernel's gain at a frequency in cycles a sample. */
  double gain(double frequency) {
    double root = Math.sqrt(Math.max(1e-9, beta * beta - Math.pow(Math.PI * width * frequency, 2)));
    return width * Math.sinh(root) / root / area;
  }

  /**
   * Fills {@code grid[channel]}. The samples must reach {@link #taps} beyond both ends of the
   * window.
   */
  void resample(double[][] samples, double start, double length, double[][] grid) {
    int channel = 0;
    for (; channel + 3 <= samples.length; channel += 3) {
      three(
          samples[channel],
          samples[channel + 1],
          samples[channel + 2],
          start,
          length,
          grid[channel],
          grid[channel + 1],
          grid[channel + 2]);
    }
    if (channel < samples.length) {
      int last = samples.length - 1;
      three(
          samples[channel],
          samples[last],
          samples[last],
          start,
          length,
          grid[channel],
          grid[last],
          grid[last]);
    }
  }

  /** Three sums at once share each weight and hide one another's latency. */
  private void three(
      double[] a,
      double[] b,
      double[] c,
      double start,
      double length,
      double[] toA,
      double[] toB,
      double[] toC) {
    double step = length / points;
    double origin = start + 1 - width / 2;
    double[] weights = table;
    int count = taps;
    for (int m = 0; m < points; m++) {
      double position = origin + m * step;
      int first = (int) position;
      int phase = (int) ((position - first) * phases + 0.5);
      int row = phase * count - first;
      double sumA = 0;
      double sumB = 0;
      double sumC = 0;
      for (int n = first; n < first + count; n++) {
        double weight = weights[row + n];
        sumA += weight * a[n];
        sumB += weight * b[n];
        sumC += weight * c[n];
      }
      toA[m] = sumA;
      toB[m] = sumB;
      toC[m] = sumC;
    }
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
