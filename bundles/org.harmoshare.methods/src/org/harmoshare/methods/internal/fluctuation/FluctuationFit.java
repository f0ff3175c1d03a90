package org.harmoshare.methods.internal.fluctuation;

import java.util.Comparator;
import java.util.List;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.ComplexRegression;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * The impedance of the rest from a party's own fluctuation. While only the party varies, ΔV =
 * −Z·ΔI, so over the changes between a record's n windows, a lag apart:
 *
 * <pre>
 * Z = −ΣΔV·ΔI* / Σ|ΔI|²    γ² = |ΣΔV·ΔI*|² / (Σ|ΔV|²·Σ|ΔI|²)    u = (1 − γ²) / γ²
 * σ = |Z|·√(2·u·lag/n + (u·min(1, |Y·Z|) + min(u, 2·n·s² / Σ|ΔI|²))²)
 * </pre>
 *
 * <p>The first term of σ is the scatter. No length of record removes the other two, which are our
 * own bounds: on what the rest drives through the party's admittance Y, and on the bias from the
 * noise s of its current.
 *
 * @param coherence γ², the part of the voltage's changes that the current's explain
 * @param others the voltage of all other sources over the party's current, in ohms. If they moved
 *     in step with it, the impedance would be off by this
 * @param following the part of the party's relative change by which its neighbours are seen to
 *     change with it
 * @param shiftCorrection what Z lacks, for each ohm of the supply's reactance, if the other sources
 *     keep their angles while the party's load shifts the fundamental, to which all angles refer
 */
public record FluctuationFit(
    Phasor impedance,
    double coherence,
    double standardError,
    double others,
    double following,
    Phasor shiftCorrection) {
  /**
   * The background keeps its angle, and a neighbour's converters follow the bus. This part of the
   * other sources is taken to keep it.
   */
  public static final double KEEP_ANGLE = 0.6;

  /**
   * Changes between near steps shed the rest's slow drift, and changes between far ones rise above
   * the noise. Whichever distance gives the smallest error is used.
   */
  public static FluctuationFit of(
      List<BusCapture> steps,
      String party,
      SequenceOrder component,
      NeighbourCorrelation neighbours) {
    Steps series =
        new Steps(
            component.order(),
            steps.stream().map(step -> step.voltage(component)).toList(),
            steps.stream().map(step -> step.current(party, component)).toList(),
            steps.stream().map(step -> step.load(party)).toList(),
            steps.get(steps.size() / 2).currentNoise(party, component.order()));
    return NeighbourCorrelation.lags(steps.size())
        .mapToObj(lag -> series.at(lag, neighbours.following(lag)))
        .min(
            Comparator.comparingDouble(
                fit -> Math.hypot(fit.standardError(), fit.bias()) / fit.impedance().abs()))
        .orElseThrow();
  }

  /**
   * The impedance, if that part of the other sources keeps its angle behind a supply of that
   * reactance.
   */
  public Phasor corrected(double keeping, double reactance) {
    return impedance.plus(shiftCorrection.times(keeping * reactance));
  }

  /** Bounds what neighbours that move with the party add to the impedance, in ohms. */
  public double bias() {
    return following * Math.max(others, impedance.abs());
  }

  /**
   * @param loads the party's admittance at the fundamental
   * @param noise of its current in one step
   */
  private record Steps(
      int order,
      List<PhaseValues> voltages,
      List<PhaseValues> currents,
      List<Phasor> loads,
      double noise) {
    FluctuationFit at(int lag, double following) {
      ComplexRegression fit = ComplexRegression.ofChanges(voltages, currents, lag);
      Phasor impedance = fit.coefficient(0).negate();
      double ofCurrent = fit.regressorSquares();
      double coherence = fit.explained();
      PhaseValues withLoad = currents.get(0).times(0);
      for (int i = lag; i < voltages.size(); i++) {
        PhaseValues change = currents.get(i).minus(currents.get(i - lag));
        withLoad = withLoad.plus(change.times(loads.get(i).re() - loads.get(i - lag).re()));
      }
      double unexplained = (1 - coherence) / coherence;
      double scatter = Math.sqrt(2 * unexplained * lag / voltages.size());
      double driven = unexplained * Math.min(1, admittance() * impedance.abs());
      double noisy = Math.min(unexplained, 2 * noise * noise * voltages.size() / ofCurrent);
      PhaseValues current = PhaseValues.mean(currents);
      PhaseValues others = PhaseValues.mean(voltages).plus(current.times(impedance));
      return new FluctuationFit(
          impedance,
          coherence,
          impedance.abs() * Math.hypot(scatter, driven + noisy),
          others.size() / current.size(),
          following,
          others.dot(withLoad).times(new Phasor(0, order / ofCurrent)));
    }

    /** Roughly the party's admittance at this order, as if it had capacitors of half its load. */
    private double admittance() {
      return loads.get(loads.size() / 2).abs() * Math.hypot(1, order / 2.0);
    }
  }
}
