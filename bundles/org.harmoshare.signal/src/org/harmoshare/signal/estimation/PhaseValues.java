package org.harmoshare.signal.estimation;

import java.util.List;
import java.util.function.IntFunction;
import org.harmoshare.signal.Phasor;

/** A voltage or a current at one order, on one phase or on all three. */
public final class PhaseValues {
  /** Each phase's real and imaginary part in turn, since a trend makes millions of these. */
  private final double[] parts;

  private PhaseValues(double[] parts) {
    this.parts = parts;
  }

  public static PhaseValues of(int count, IntFunction<Phasor> phase) {
    double[] parts = new double[2 * count];
    for (int p = 0; p < count; p++) {
      Phasor value = phase.apply(p);
      parts[2 * p] = value.re();
      parts[2 * p + 1] = value.im();
    }
    return new PhaseValues(parts);
  }

  /** The value of one phase alone. */
  public static PhaseValues of(Phasor value) {
    return new PhaseValues(new double[] {value.re(), value.im()});
  }

  public Phasor get(int phase) {
    return new Phasor(parts[2 * phase], parts[2 * phase + 1]);
  }

  /** The zero-sequence phasor X₀ = (Xa + Xb + Xc)/3 of the phases 0, 1 and 2. */
  public static Phasor zeroSequenceOf(IntFunction<Phasor> phase) {
    return phase.apply(0).plus(phase.apply(1)).plus(phase.apply(2)).times(1.0 / 3);
  }

  /** The zero sequence X₀ on each phase. One phase alone cannot be split, and is returned whole. */
  public PhaseValues zeroSequence() {
    if (count() == 1) {
      return this;
    }
    Phasor zero = zeroSequenceOf(this::get);
    return of(3, p -> zero);
  }

  /** The positive and negative sequences together, X − X₀. One phase alone is returned whole. */
  public PhaseValues rotatingSequences() {
    return count() == 1 ? this : minus(zeroSequence());
  }

  /** The mean of one or more, phase by phase. */
  public static PhaseValues mean(List<PhaseValues> all) {
    return all.stream().reduce(PhaseValues::plus).orElseThrow().times(1.0 / all.size());
  }

  public PhaseValues plus(PhaseValues other) {
    return plus(other, 1);
  }

  private PhaseValues plus(PhaseValues other, double sign) {
    double[] sums = new double[parts.length];
    for (int n = 0; n < sums.length; n++) {
      sums[n] = parts[n] + sign * other.parts[n];
    }
    return new PhaseValues(sums);
  }

  public PhaseValues minus(PhaseValues other) {
    return plus(other, -1);
  }

  public PhaseValues times(Phasor factor) {
    double[] products = new double[parts.length];
    for (int n = 0; n < products.length; n += 2) {
      products[n] = parts[n] * factor.re() - parts[n + 1] * factor.im();
      products[n + 1] = parts[n] * factor.im() + parts[n + 1] * factor.re();
    }
    return new PhaseValues(products);
  }

  public PhaseValues times(double factor) {
    double[] products = new double[parts.length];
    for (int n = 0; n < products.length; n++) {
      products[n] = parts[n] * factor;
    }
    return new PhaseValues(products);
  }

  /**
   * The least-squares slope Σy·x* / Σ|x|² of these values y on the divisor x, over the phases. For
   * one phase it is their quotient.
   */
  public Phasor over(PhaseValues divisor) {
    return dot(divisor).times(1 / divisor.meanSquare());
  }

  /** The mean over the phases of this times the other's conjugate. */
  public Phasor dot(PhaseValues other) {
    double re = 0;
    double im = 0;
    for (int n = 0; n < parts.length; n += 2) {
      re += parts[n] * other.parts[n] + parts[n + 1] * other.parts[n + 1];
      im += parts[n + 1] * other.parts[n] - parts[n] * other.parts[n + 1];
    }
    double mean = 1.0 / count();
    return new Phasor(re * mean, im * mean);
  }

  /** The mean over the phases of |X|². */
  public double meanSquare() {
    return dot(this).re();
  }

  /** The quadratic mean of the phases' magnitudes. */
  public double size() {
    return Math.sqrt(meanSquare());
  }

  /** The mean over the phases of |y − Σ bᵢ·xᵢ|², for these values y, others x and factors b. */
  double residualSquare(PhaseValues[] others, Phasor[] factors) {
    double sum = 0;
    for (int n = 0; n < parts.length; n += 2) {
      double re = parts[n];
      double im = parts[n + 1];
      for (int c = 0; c < factors.length; c++) {
        double[] other = others[c].parts;
        re -= other[n] * factors[c].re() - other[n + 1] * factors[c].im();
        im -= other[n] * factors[c].im() + other[n + 1] * factors[c].re();
      }
      sum += re * re + im * im;
    }
    return sum / count();
  }

  /** The number of phases. */
  public int count() {
    return parts.length / 2;
  }
}
