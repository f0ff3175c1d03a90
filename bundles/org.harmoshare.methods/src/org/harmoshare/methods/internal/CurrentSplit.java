package org.harmoshare.methods.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.harmoshare.core.method.Measure;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/**
 * A current split into the five orthogonal terms of the Conservative Power Theory, as Martens and
 * da Silva use it (2025, doi:10.18618/REP.e202543). With sums over the orders h that are present in
 * the voltage, and Gₕ + jBₕ = Iₕ/Vₕ:
 *
 * <pre>
 * active      Vₕ·ΣRe(V·I*) / Σ|V|²                  scattered active    Gₕ·Vₕ − active
 * reactive    Vₕ/jh · Σ(Im(V·I*)/h) / Σ(|V|²/h²)    scattered reactive  jBₕ·Vₕ − reactive
 * </pre>
 *
 * <p>The generated current I_G is all that lies at other frequencies. The mean is in no term.
 */
final class CurrentSplit {
  /** The five terms. */
  enum Term {
    ACTIVE,
    REACTIVE,
    SCATTERED_ACTIVE,
    SCATTERED_REACTIVE,
    GENERATED;

    Measure measure() {
      String label =
          switch (this) {
            case ACTIVE -> tr("Active current");
            case REACTIVE -> tr("Reactive current");
            case SCATTERED_ACTIVE -> tr("Scattered active current");
            case SCATTERED_REACTIVE -> tr("Scattered reactive current");
            case GENERATED -> tr("Generated current");
          };
      return new Measure(
          name().toLowerCase(Locale.ROOT).replace('_', '-') + "-current", label, "A");
    }
  }

  private final double[] squares = new double[Term.values().length];
  private final double[] instants = new double[Term.values().length];
  private final double distortion;

  /**
   * Splits a current by the orders that the voltage holds.
   *
   * @param thresholdPercent of the fundamental, below which an order is absent from the voltage
   * @param tracked the only orders that can count as present; empty for all
   */
  CurrentSplit(Spectrum voltage, Spectrum current, double thresholdPercent, Set<Integer> tracked) {
    double floor = thresholdPercent / 100 * voltage.harmonic(1).rms();
    Predicate<Integer> isPresent =
        h -> (tracked.isEmpty() || tracked.contains(h)) && voltage.harmonic(h).rms() >= floor;
    List<Integer> present =
        voltage.harmonics().keySet().stream().filter(h -> h == 1 || isPresent.test(h)).toList();
    double power = 0;
    double voltageSquare = 0;
    double energy = 0;
    double integralSquare = 0;
    for (int h : present) {
      Phasor v = steady(voltage, h);
      Phasor apparent = v.times(steady(current, h).conjugate());
      power += apparent.re();
      voltageSquare += v.absSquared();
      // The zero-mean integral of the voltage is V/(jh), apart from a factor that cancels.
      energy += apparent.im() / h;
      integralSquare += v.absSquared() / (h * h);
    }
    for (int h : present) {
      Phasor v = steady(voltage, h);
      Phasor admittance = steady(current, h).over(v);
      Phasor active = v.times(power / voltageSquare);
      Phasor reactive = v.times(new Phasor(0, -energy / integralSquare / h));
      add(Term.ACTIVE, active);
      add(Term.REACTIVE, reactive);
      add(Term.SCATTERED_ACTIVE, v.times(admittance.re()).minus(active));
      add(Term.SCATTERED_REACTIVE, v.times(new Phasor(0, admittance.im())).minus(reactive));
    }
    current.harmonics().keySet().stream()
        .filter(h -> !present.contains(h))
        .forEach(h -> add(Term.GENERATED, steady(current, h)));
    squares[Term.GENERATED.ordinal()] += current.remainder() * current.remainder();
    distortion = Math.hypot(current.distortionRms(Integer.MAX_VALUE - 1), current.remainder());
  }

  double rms(Term part) {
    return Math.sqrt(squares[part.ordinal()]);
  }

  double totalRms() {
    return Math.sqrt(Arrays.stream(squares).sum());
  }

  /** I_DH: all but the fundamental. */
  double distortionRms() {
    return distortion;
  }

  /** F_GH = I_G / I_DH, the customer's share, in percent. */
  double generationPercent() {
    return Math.min(100, 100 * rms(Term.GENERATED) / distortion);
  }

  /**
   * A part's value at the instant to which the phasors refer, where the whole current is {@code
   * whole}.
   */
  double instant(Term part, double whole) {
    return part == Term.GENERATED
        ? whole - Arrays.stream(instants, 0, part.ordinal()).sum()
        : instants[part.ordinal()];
  }

  private void add(Term part, Phasor phasor) {
    squares[part.ordinal()] += phasor.absSquared();
    instants[part.ordinal()] += Math.sqrt(2) * phasor.re();
  }

  /** With the RMS magnitude, so that the parts still add up where a harmonic wanders. */
  private static Phasor steady(Spectrum spectrum, int order) {
    return Phasor.polar(spectrum.harmonic(order).rms(), spectrum.phasor(order).radians());
  }
}
