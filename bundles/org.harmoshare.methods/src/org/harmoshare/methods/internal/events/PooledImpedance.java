package org.harmoshare.methods.internal.events;

import static org.harmoshare.signal.estimation.Statistics.median;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.methods.internal.bus.RandomErrors;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.ComplexRegression;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * The impedance of the rest in one component, by weighted least squares over a party's switchings:
 *
 * <pre>
 * Z = −Σ(ΔV·ΔI* / σ²) / Σ(|ΔI|² / σ²)    error² = max(1, χ²/ν·(1 + 1/ν)) / Σ(|ΔI|² / σ²)
 * </pre>
 *
 * <p>σ is the standard error of a switching's ΔV, and χ² = Σ|ΔV + Z·ΔI|² / σ² has ν degrees of
 * freedom. The allowances for converters are our own, sized so that the intervals hold on simulated
 * plants.
 *
 * @param unshifted what Z would be if the background followed the bus's fundamental, as converters
 *     on the bus do
 * @param converterError by how much Z is off if the background's sources respond to the switching
 *     as converters commonly do
 */
record PooledImpedance(Phasor value, double error, Phasor unshifted, double converterError) {
  /**
   * A converter's harmonics change by about so many times the part by which the voltage's shape
   * does.
   */
  private static final double RESPONSE = 3;

  /**
   * A converter's admittance to a harmonic, as a part of that at the fundamental. Its order h is
   * about 1/h of its fundamental, so the background bounds its size.
   */
  private static final double ADMITTANCE = 0.3;

  /** Nothing if no switching changed the current in that component. */
  static Optional<PooledImpedance> of(List<Change> all, SequenceOrder component, int phases) {
    List<Change> changes = all.stream().filter(change -> change.shows(component)).toList();
    if (changes.isEmpty()) {
      return Optional.empty();
    }
    // Each switching shows its noise only roughly, so what the others show counts for half.
    double usual = median(changes, change -> change.error(component));
    ToDoubleFunction<Change> errors =
        change -> Math.hypot(change.error(component), usual) * Math.sqrt(0.5);
    ComplexRegression fit = fit(changes, errors, component, 1);
    Phasor value = fit.coefficient(0).negate();
    double weights = fit.regressorSquares();
    double converterError = 0;
    for (Change change : changes) {
      double step = change.current(component, 1).size();
      double background = change.background(component);
      double ofSources = RESPONSE * change.waveformChange() * background / step;
      double converters = component.order() * background / change.fundamental();
      double weight = Math.pow(step / errors.applyAsDouble(change), 2) / weights;
      converterError += weight * Math.hypot(ofSources, ADMITTANCE * converters * value.abs());
    }
    // Three phases hold two values of a rotating sequence, and so one switching can disagree with
    // itself.
    int values = phases > 1 && component.sequence() == Sequence.ROTATING ? 2 : 1;
    int spare = values * changes.size() - 1;
    double misfit = values * fit.residualSquares();
    double excess = spare == 0 ? 1 : Math.max(1, misfit / spare * (1 + 1.0 / spare));
    Phasor unshifted = fit(changes, errors, component, 0).coefficient(0).negate();
    return Optional.of(
        new PooledImpedance(value, Math.sqrt(excess / weights), unshifted, converterError));
  }

  /**
   * The impedance in one run. Where sources respond, switching on and switching off err alike, so
   * those errors do not average out.
   */
  Phasor sample(Evidence evidence, String party, SequenceOrder component) {
    String name = evidence.seed(party) + " " + component.order() + " " + component.sequence();
    Phasor sample = evidence.uncertain(name, value, error);
    Optional<RandomGenerator> ofPlant = evidence.draw(ModelError.CONVERTERS, "background");
    if (ofPlant.isEmpty()) {
      return sample;
    }
    double following = ofPlant.get().nextDouble(-0.1, 1.1);
    // The part of the background that follows the bus may lie at any angle to the whole.
    double size =
        Math.hypot(
            converterError * RandomErrors.logUniform(ofPlant.get(), 0.3, 3),
            0.7 * unshifted.minus(value).abs());
    return sample
        .plus(unshifted.minus(value).times(following))
        .plus(RandomErrors.gaussian(evidence, ModelError.CONVERTERS, name).times(size));
  }

  /** Whether its resistance is below zero by more than its errors explain. */
  boolean isNegative() {
    return Math.max(value.re(), unshifted.re())
        < -3 * Math.hypot(error, converterError) - 0.1 * value.abs();
  }

  /** Whether it is known to within about a third. */
  boolean isClear() {
    return 3 * error < value.abs();
  }

  private static ComplexRegression fit(
      List<Change> changes, ToDoubleFunction<Change> errors, SequenceOrder component, double part) {
    List<ComplexRegression.Row> rows = new ArrayList<>();
    for (Change change : changes) {
      double scale = 1 / errors.applyAsDouble(change);
      PhaseValues current = change.current(component, part).times(scale);
      rows.add(new ComplexRegression.Row(change.voltage(component, part).times(scale), current));
    }
    return ComplexRegression.plain(rows);
  }
}
