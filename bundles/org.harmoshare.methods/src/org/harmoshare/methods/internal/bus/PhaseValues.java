package org.harmoshare.methods.internal.bus;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.signal.Phasor;

/** A voltage or a current at one order, on one phase or on all three. */
public final class PhaseValues {
  private final Phasor[] phases;

  private PhaseValues(Phasor[] phases) {
    this.phases = phases;
  }

  public static PhaseValues of(int count, IntFunction<Phasor> phase) {
    Phasor[] phases = new Phasor[count];
    Arrays.setAll(phases, phase);
    return new PhaseValues(phases);
  }

  public Phasor get(int phase) {
    return phases[phase];
  }

  /**
   * What these hold of a sequence, as values of the phases again. The zero sequence is their mean,
   * and the positive and negative ones are what is left. One phase alone is taken to be all of that
   * sequence.
   */
  public PhaseValues in(Sequence sequence) {
    if (phases.length == 1) {
      return this;
    }
    Phasor zero = phases[0].plus(phases[1]).plus(phases[2]).times(1.0 / 3);
    return of(phases.length, p -> sequence == Sequence.ZERO ? zero : phases[p].minus(zero));
  }

  public PhaseValues plus(PhaseValues other) {
    return of(phases.length, p -> phases[p].plus(other.phases[p]));
  }

  public PhaseValues minus(PhaseValues other) {
    return of(phases.length, p -> phases[p].minus(other.phases[p]));
  }

  public PhaseValues times(Phasor factor) {
    return of(phases.length, p -> phases[p].times(factor));
  }

  public PhaseValues times(double factor) {
    return of(phases.length, p -> phases[p].times(factor));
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
    for (int p = 0; p < phases.length; p++) {
      re += phases[p].re() * other.phases[p].re() + phases[p].im() * other.phases[p].im();
      im += phases[p].im() * other.phases[p].re() - phases[p].re() * other.phases[p].im();
    }
    return new Phasor(re / phases.length, im / phases.length);
  }

  /** The quadratic mean of the phases' magnitudes. */
  public double size() {
    return Math.sqrt(dot(this).re());
  }

  /** As the same part of another total, phase by phase, divided among so many. */
  public PhaseValues rescaled(PhaseValues total, PhaseValues otherTotal, int count) {
    return count == 1
        ? this
        : of(
            phases.length,
            p -> phases[p].over(total.phases[p]).times(otherTotal.phases[p]).times(1.0 / count));
  }

  /**
   * The mean square of what is left of these once some others, each times its factor, are taken
   * away.
   */
  public double misfit(List<PhaseValues> others, Phasor[] factors) {
    double sum = 0;
    for (int p = 0; p < phases.length; p++) {
      double re = phases[p].re();
      double im = phases[p].im();
      for (int n = 0; n < factors.length; n++) {
        Phasor other = others.get(n).phases[p];
        re -= other.re() * factors[n].re() - other.im() * factors[n].im();
        im -= other.re() * factors[n].im() + other.im() * factors[n].re();
      }
      sum += re * re + im * im;
    }
    return sum / phases.length;
  }
}
