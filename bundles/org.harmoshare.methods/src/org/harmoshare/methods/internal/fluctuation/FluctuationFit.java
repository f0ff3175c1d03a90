package org.harmoshare.methods.internal.fluctuation;

import java.util.Comparator;
import java.util.List;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * The impedance of the rest as −ΔV/ΔI over a record.
 *
 * @param coherence the part of the voltage's changes that the current's explain
 * @param others the voltage of all other sources over the party's current, in ohms. If they moved
 *     in step with it, the impedance would be off by this
 * @param following the part of the party's relative change by which its neighbours are seen to
 *     change with it
 * @param turning what the impedance lacks, for each ohm of the supply's reactance, if the other
 *     sources keep their angles while the party's load turns the fundamental, to which all angles
 *     refer
 */
public record FluctuationFit(
    Phasor impedance,
    double coherence,
    double standardError,
    double others,
    double following,
    Phasor turning) {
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
    BusCapture middle = steps.get(steps.size() / 2);
    Steps series =
        new Steps(
            component.order(),
            steps.stream().map(step -> step.voltage(component)).toList(),
            steps.stream().map(step -> step.current(party, component)).toList(),
            steps.stream().map(step -> step.current(party, 1).over(step.voltage(1))).toList(),
            middle.currentNoise(party, component.order()));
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
  public Phasor turned(double keeping, double reactance) {
    return impedance.plus(turning.times(keeping * reactance));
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
      Phasor cross = Phasor.ZERO;
      double ofVoltage = 0;
      double ofCurrent = 0;
      PhaseValues withLoad = currents.get(0).times(0);
      for (int i = lag; i < voltages.size(); i++) {
        PhaseValues dv = voltages.get(i).minus(voltages.get(i - lag));
        PhaseValues di = currents.get(i).minus(currents.get(i - lag));
        cross = cross.plus(dv.dot(di));
        ofVoltage += dv.dot(dv).re();
        ofCurrent += di.dot(di).re();
        withLoad = withLoad.plus(di.times(loads.get(i).re() - loads.get(i - lag).re()));
      }
      Phasor impedance = cross.times(-1 / ofCurrent);
      double coherence = Math.min(1, cross.absSquared() / ofVoltage / ofCurrent);
      double unexplained = (1 - coherence) / coherence;
      double scatter = Math.sqrt(2 * unexplained * lag / voltages.size());
      // No length of record removes what the rest drives through the party, nor the noise in its
      // current.
      double driven = unexplained * Math.min(1, admittance() * impedance.abs());
      double noisy = Math.min(unexplained, 2 * noise * noise * voltages.size() / ofCurrent);
      PhaseValues others = mean(voltages).plus(mean(currents).times(impedance));
      return new FluctuationFit(
          impedance,
          coherence,
          impedance.abs() * Math.hypot(scatter, driven + noisy),
          others.size() / mean(currents).size(),
          following,
          others.dot(withLoad).times(new Phasor(0, order / ofCurrent)));
    }

    /** Roughly the party's, as if it had capacitors of half its load. */
    private double admittance() {
      return loads.get(loads.size() / 2).abs() * Math.hypot(1, order / 2.0);
    }

    private static PhaseValues mean(List<PhaseValues> values) {
      return values.stream().reduce(PhaseValues::plus).orElseThrow().times(1.0 / values.size());
    }
  }
}
