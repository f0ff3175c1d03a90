package org.harmoshare.methods.internal.fluctuation;

import java.util.Comparator;
import java.util.List;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.methods.internal.bus.Mode;
import org.harmoshare.methods.internal.bus.PhaseValues;
import org.harmoshare.signal.Phasor;

/**
 * The impedance of the rest as −ΔV/ΔI over a record.
 *
 * @param coherence the part of the voltage's changes that the current's explain
 * @param bias what sources that move with the party may add to the impedance, in ohms
 */
public record Regression(Phasor impedance, double coherence, double standardError, double bias) {
  /**
   * Changes between near steps shed the rest's slow drift, and changes between far ones rise above
   * the noise. Whichever distance gives the smallest error is used.
   */
  public static Regression of(List<BusCapture> steps, String party, Mode mode, Company company) {
    List<PhaseValues> voltages = steps.stream().map(step -> step.voltage(mode)).toList();
    List<PhaseValues> currents = steps.stream().map(step -> step.current(party, mode)).toList();
    // If everything moved in step, the regression would give −V/I, whatever the rest is.
    Phasor inStep = sum(voltages).over(sum(currents)).negate();
    BusCapture middle = steps.get(steps.size() / 2);
    // As if it corrected its power factor with capacitors of half its load.
    double own =
        middle.current(party, 1).over(middle.voltage(1)).abs() * Math.hypot(1, mode.order() / 2.0);
    Changes changes =
        new Changes(voltages, currents, inStep, own, middle.currentNoise(party, mode.order()));
    return Company.lags(steps.size())
        .mapToObj(lag -> changes.at(lag, company.following(lag)))
        .min(
            Comparator.comparingDouble(
                fit -> Math.hypot(fit.standardError(), fit.bias()) / fit.impedance().abs()))
        .orElseThrow();
  }

  /**
   * @param own roughly the party's admittance, in siemens
   * @param noise of its current in one step
   */
  private record Changes(
      List<PhaseValues> voltages,
      List<PhaseValues> currents,
      Phasor inStep,
      double own,
      double noise) {
    /**
     * {@code following} is the part of the party's relative change by which the others change with
     * it.
     */
    Regression at(int lag, double following) {
      Phasor cross = Phasor.ZERO;
      double ofVoltage = 0;
      double ofCurrent = 0;
      for (int i = lag; i < voltages.size(); i++) {
        PhaseValues dv = voltages.get(i).minus(voltages.get(i - lag));
        PhaseValues di = currents.get(i).minus(currents.get(i - lag));
        cross = cross.plus(dv.dot(di));
        ofVoltage += dv.dot(dv).re();
        ofCurrent += di.dot(di).re();
      }
      Phasor impedance = cross.times(-1 / ofCurrent);
      double coherence = Math.min(1, cross.absSquared() / ofVoltage / ofCurrent);
      double unexplained = (1 - coherence) / coherence;
      double scatter = Math.sqrt(2 * unexplained * lag / voltages.size());
      // No length of record removes what the rest drives through the party, nor the noise in its
      // current.
      double driven = unexplained * Math.min(1, own * impedance.abs());
      double noisy = Math.min(unexplained, 2 * noise * noise * voltages.size() / ofCurrent);
      double error = impedance.abs() * Math.hypot(scatter, driven + noisy);
      return new Regression(
          impedance,
          coherence,
          error,
          following * Math.max(inStep.minus(impedance).abs(), impedance.abs()));
    }
  }

  private static PhaseValues sum(List<PhaseValues> values) {
    return values.stream().reduce(PhaseValues::plus).orElseThrow();
  }
}
