package org.harmoshare.methods.internal;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/**
 * The recursive DFT of the latest cycle, updated at every sample. Samples are first interpolated to
 * a whole number in a cycle, since the recursion would otherwise leak the fundamental into orders
 * that are not there.
 */
final class SlidingDft {
  private static final int HALF_TAPS = 12;

  private final int points;
  private final double stride;
  private final double[] cos;
  private final double[] sin;
  private final double[] cycle;
  private final double[] re;
  private final double[] im;
  private final double[] recent = new double[2 * HALF_TAPS];
  private double squares;
  private long received;
  private long produced;

  /** Tracks the mean and the orders to {@code maxOrder}, or as far as the rate allows. */
  SlidingDft(double samplesPerCycle, int maxOrder) {
    points = (int) Math.ceil(samplesPerCycle - 1e-3);
    stride = samplesPerCycle / points;
    cos = new double[points];
    sin = new double[points];
    Arrays.setAll(cos, n -> Math.cos(2 * Math.PI * n / points));
    Arrays.setAll(sin, n -> Math.sin(2 * Math.PI * n / points));
    cycle = new double[points];
    re = new double[1 + Math.min(maxOrder, Spectrum.highestOrder(samplesPerCycle))];
    im = new double[re.length];
  }

  /** Takes the next sample, and tells whether a whole cycle is now in view. */
  boolean add(double sample) {
    System.arraycopy(recent, 1, recent, 0, recent.length - 1);
    recent[recent.length - 1] = sample;
    received++;
    while (received >= recent.length && produced * stride < received - recent.length + 1) {
      slide(interpolate(produced * stride - (received - recent.length)));
    }
    return produced >= points;
  }

  /** The latest instant in view, in samples from the first one added. */
  double position() {
    return HALF_TAPS - 1 + (produced - 1) * stride;
  }

  /** The signal at {@link #position}. */
  double value() {
    return cycle[(int) ((produced - 1) % points)];
  }

  /** The latest cycle, with phasors that refer to {@link #position}. */
  Spectrum spectrum() {
    SortedMap<Integer, Harmonic> harmonics = new TreeMap<>();
    double dc = re[0] / points;
    double unexplained = squares / points - dc * dc;
    for (int h = 1; h < re.length; h++) {
      int turn = (int) (h * (produced - 1) % points);
      Phasor phasor =
          new Phasor(re[h], im[h])
              .times(new Phasor(cos[turn], sin[turn]))
              .times(Math.sqrt(2) / points);
      harmonics.put(h, Harmonic.of(phasor));
      unexplained -= phasor.absSquared();
    }
    return new Spectrum(harmonics, dc, Math.sqrt(Math.max(0, unexplained)));
  }

  private void slide(double value) {
    int slot = (int) (produced++ % points);
    double change = value - cycle[slot];
    squares += change * (value + cycle[slot]);
    cycle[slot] = value;
    for (int h = 0, turn = 0; h < re.length; h++, turn = (turn + slot) % points) {
      re[h] += change * cos[turn];
      im[h] -= change * sin[turn];
    }
  }

  /** A Blackman-windowed sinc, at {@code fraction} past the middle of the recent samples. */
  private double interpolate(double fraction) {
    double sum = 0;
    double gain = 0;
    for (int k = 0; k < recent.length; k++) {
      double x = Math.PI * (k - (HALF_TAPS - 1) - fraction);
      double taper = 0.42 + 0.5 * Math.cos(x / HALF_TAPS) + 0.08 * Math.cos(2 * x / HALF_TAPS);
      double weight = Math.abs(x) < 1e-9 ? 1 : taper * Math.sin(x) / x;
      sum += weight * recent[k];
      gain += weight;
    }
    return sum / gain;
  }
}
