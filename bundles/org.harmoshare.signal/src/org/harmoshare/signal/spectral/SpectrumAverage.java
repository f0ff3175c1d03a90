package org.harmoshare.signal.spectral;

import java.util.SortedMap;
import java.util.TreeMap;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/**
 * Averages the spectra of consecutive windows: phasors as vectors, and magnitudes quadratically.
 */
public final class SpectrumAverage {
  private static final class Sum {
    private Phasor phasor = Phasor.ZERO;
    private double phasorSquare;
    private double square;
    private double variance;
    private double weight;
    private int count;

    void add(Harmonic harmonic, double length) {
      phasor = phasor.plus(harmonic.phasor().times(length));
      phasorSquare += length * harmonic.phasor().absSquared();
      square += length * harmonic.rms() * harmonic.rms();
      variance += Math.pow(length * harmonic.noise(), 2);
      weight += length;
      count++;
    }

    Harmonic mean() {
      return new Harmonic(phasor.times(1 / weight), Math.sqrt(square / weight), noise());
    }

    /** The greater of the windows' own noise and of how they scatter. */
    double noise() {
      double scatter =
          count < 2
              ? 0
              : (phasorSquare / weight - phasor.absSquared() / weight / weight) / (count - 1);
      return Math.sqrt(Math.max(scatter, variance / weight / weight));
    }
  }

  private final SortedMap<Integer, Sum> sums = new TreeMap<>();
  private double dc;
  private double remainder;
  private double weight;

  /** Adds a window whose phasors refer to its own fundamental, weighted by its length. */
  public void add(Spectrum window, double length) {
    window
        .harmonics()
        .forEach((h, own) -> sums.computeIfAbsent(h, unused -> new Sum()).add(own, length));
    dc += length * window.dc();
    remainder += length * window.remainder() * window.remainder();
    weight += length;
  }

  /** The mean of what was added. */
  public Spectrum mean() {
    SortedMap<Integer, Harmonic> harmonics = new TreeMap<>();
    sums.forEach((order, sum) -> harmonics.put(order, sum.mean()));
    return new Spectrum(harmonics, dc / weight, Math.sqrt(remainder / weight));
  }
}
