package org.harmoshare.methods.internal.bus;

import java.util.List;
import java.util.function.IntFunction;
import org.harmoshare.core.method.Sequence;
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

  public Phasor get(int phase) {
    return new Phasor(parts[2 * phase], parts[2 * phase + 1]);
  }

  /**
   * What these hold of a sequence, as values of the phases again. The zero sequence is their mean,
   * and the positive and negative ones are what is left. One phase alone is taken to be all of that
   * sequence.
   */
  public PhaseValues in(Sequence sequence) {
    if (count() == 1) {
      return this;
    }
    Phasor zero = get(0).plus(get(1)).plus(get(2)).times(1.0 / 3);
    PhaseValues common =
        new PhaseValues(
            new double[] {zero.re(), zero.im(), zero.re(), zero.im(), zero.re(), zero.im()});
    return sequence == Sequence.ZERO ? common : minus(common);
  }

  /** Of one or more. */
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
   * The factor that takes {@code divisor} nearest to these, by least squares; for one phase, their
   * quotient.
   */
  public Phasor over(PhaseValues divisor) {
    return dot(divisor).times(1 / divisor.dot(divisor).re());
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

  /** The quadratic mean of the phases' magnitudes. */
  public double size() {
    return Math.sqrt(dot(this).re());
  }

  /** As the same part of another total, phase by phase, divided among so many. */
  public PhaseValues rescaled(PhaseValues total, PhaseValues otherTotal, int among) {
    return among == 1
        ? this
        : of(count(), p -> get(p).over(total.get(p)).times(otherTotal.get(p)).times(1.0 / among));
  }

  /**
   * The mean square of what is left of these once some others, each times its factor, are taken
   * away.
   */
  public double misfit(PhaseValues[] others, Phasor[] factors) {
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

  private int count() {
    return parts.length / 2;
  }
}
