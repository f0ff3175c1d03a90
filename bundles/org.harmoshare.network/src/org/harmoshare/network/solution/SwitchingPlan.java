package org.harmoshare.network.solution;

import java.util.Map;
import java.util.function.Predicate;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/**
 * What switching a proposed bank on would do at one order.
 *
 * @param shareError the 95 % error, in points, of the least certain customer's voltage share
 * @param resolvable whether the change stands clear of the meter's error
 */
public record SwitchingPlan(
    int order, Phasor before, Phasor after, double shareError, boolean resolvable) {
  /**
   * For a bank on the PCC.
   *
   * @param bank its admittance at that order
   * @param meterError the standard deviation of each phasor's magnitude and angle, as a fraction
   * @param parties those whose shares matter
   */
  public static SwitchingPlan of(
      Circuit circuit, int order, Phasor bank, double meterError, Predicate<String> parties) {
    Solution solution = circuit.solve(order);
    Phasor before = solution.voltage();

    Phasor total =
        solution.feeders().values().stream()
            .findFirst()
            .map(feeder -> feeder.admittance().plus(feeder.restAdmittance()))
            .orElseGet(() -> circuit.impedance(order).inverse());
    Phasor after = before.times(total).over(total.plus(bank));
    double worst = 0;
    for (Map.Entry<String, Solution.Norton> feeder : solution.feeders().entrySet()) {
      if (parties.test(feeder.getKey())) {
        Solution.Norton norton = feeder.getValue();
        Phasor switched = after.times(norton.admittance()).minus(norton.source());
        // The share is Re(Z_cap·(I/V − I′/V′)), and each quotient carries two phasors' errors.
        double quotients =
            Math.hypot(norton.current().over(before).abs(), switched.over(after).abs());
        worst = Math.max(worst, Math.sqrt(2) * meterError * quotients / bank.abs());
      }
    }
    double changeError = Math.sqrt(2) * meterError * Math.hypot(before.abs(), after.abs());
    boolean resolvable = after.minus(before).abs() > Spectrum.NOISE_MARGIN * changeError;
    return new SwitchingPlan(order, before, after, 196 * worst, resolvable);
  }

  /** The length of the change, in percent of the voltage before. */
  public double changePercent() {
    return 100 * after.minus(before).abs() / before.abs();
  }
}
