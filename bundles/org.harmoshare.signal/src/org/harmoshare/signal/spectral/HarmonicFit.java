package org.harmoshare.signal.spectral;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/**
 * The least-squares harmonics of a window at a known fundamental. The model is x(t) = X₀ + √2·Σ
 * Re(Xₕ·exp(j·h·ω·t)). It is exact for a periodic signal whatever the window's length, so nothing
 * leaks when a cycle is not a whole number of samples. Phasors refer to the middle of the window,
 * where the cosine and sine terms are uncoupled.
 */
public final class HarmonicFit {
  /** The noise beside an order is averaged over at least this many bins, by our own judgement. */
  private static final double NOISE_BINS = 20;

  private final int length;
  private final double step;
  private final int orders;
  private final ChirpTransform transform;
  private final DecompositionSolver cosines;
  private final DecompositionSolver sines;

  /** Fits windows of {@code length} samples, to {@code maxOrder} or what the rate allows. */
  public HarmonicFit(int length, double samplesPerCycle, int maxOrder) {
    this.length = length;
    step = 2 * Math.PI / samplesPerCycle;
    orders = Math.max(1, Math.min(maxOrder, Spectrum.highestOrder(samplesPerCycle)));
    transform = new ChirpTransform(length, step, orders);
    double[] dirichlet = new double[2 * orders + 1];
    dirichlet[0] = length;
    for (int m = 1; m < dirichlet.length; m++) {
      dirichlet[m] = Math.sin(m * step * length / 2) / Math.sin(m * step / 2);
    }
    cosines = normalEquations(dirichlet, 0, 1);
    sines = normalEquations(dirichlet, 1, -1);
  }

  /** The RMS phasor of each order, with the mean value at index 0. */
  public Phasor[] phasors(double[] samples, int start) {
    Phasor[] sums = transform.sums(samples, start);
    RealVector even = new ArrayRealVector(orders + 1);
    RealVector odd = new ArrayRealVector(orders);
    even.setEntry(0, sums[0].re());
    for (int h = 1; h <= orders; h++) {
      even.setEntry(h, sums[h].re());
      odd.setEntry(h - 1, sums[h].im());
    }
    even = cosines.solve(even);
    odd = sines.solve(odd);
    Phasor[] phasors = new Phasor[orders + 1];
    phasors[0] = new Phasor(even.getEntry(0), 0);
    for (int h = 1; h <= orders; h++) {
      phasors[h] = new Phasor(even.getEntry(h), odd.getEntry(h - 1)).times(Math.sqrt(0.5));
    }
    return phasors;
  }

  /** The harmonics, each with the noise that the unexplained rest shows beside it. */
  public Spectrum spectrum(double[] samples, int start) {
    Phasor[] phasors = phasors(samples, start);
    double[] residual = residual(samples, start, phasors);
    double[] power = Transforms.power(residual, Transforms.powerOfTwo(length));
    double cycles = length * step / (2 * Math.PI);
    double binsPerOrder = power.length * step / Math.PI;
    double reach = Math.max(1, NOISE_BINS / 2 / Math.max(1, cycles - 1)) * binsPerOrder;
    // The fit took one bin in every `cycles` out of the residual.
    double toPhasor = 2 * cycles / Math.max(0.5, cycles - 1) / length / length;
    SortedMap<Integer, Harmonic> harmonics = new TreeMap<>();
    for (int h = 1; h <= orders; h++) {
      int from = (int) Math.max(0, h * binsPerOrder - reach);
      int to = (int) Math.min(power.length, h * binsPerOrder + reach + 1);
      double noise = Math.sqrt(toPhasor * Arrays.stream(power, from, to).average().orElse(0));
      harmonics.put(h, new Harmonic(phasors[h], phasors[h].abs(), noise));
    }
    double remainder = Math.sqrt(Arrays.stream(residual).map(x -> x * x).sum() / length);
    return new Spectrum(harmonics, phasors[0].re(), remainder);
  }

  private double[] residual(double[] samples, int start, Phasor[] phasors) {
    double[] residual = new double[length];
    for (int n = 0; n < length; n++) {
      double angle = step * (n - (length - 1) / 2.0);
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      double re = 0;
      double im = 0;
      for (int h = orders; h >= 1; h--) {
        double sumRe = re + phasors[h].re();
        double sumIm = im + phasors[h].im();
        re = sumRe * cos - sumIm * sin;
        im = sumRe * sin + sumIm * cos;
      }
      residual[n] = samples[start + n] - phasors[0].re() - Math.sqrt(2) * re;
    }
    return residual;
  }

  private DecompositionSolver normalEquations(double[] dirichlet, int firstOrder, int sign) {
    int size = orders + 1 - firstOrder;
    RealMatrix gram = MatrixUtils.createRealMatrix(size, size);
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        double entry =
            dirichlet[Math.abs(row - column)] + sign * dirichlet[row + column + 2 * firstOrder];
        gram.setEntry(row, column, entry / 2);
      }
    }
    return new CholeskyDecomposition(gram).getSolver();
  }
}
