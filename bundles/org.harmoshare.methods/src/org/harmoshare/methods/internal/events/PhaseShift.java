package org.harmoshare.methods.internal.events;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.harmoshare.signal.Phasor;

/**
 * The angle by which a switching turned the fundamental. Harmonics are referred to the fundamental,
 * so without this a background that stood still would seem to have moved.
 *
 * @param error its standard error, in radians too
 */
record PhaseShift(double radians, double error) {
  private static final int GRID = 16;

  /**
   * From the fundamental's angle against the recorder's clock: a parabola for the drifting
   * frequency, and a step.
   */
  static PhaseShift onClock(List<Cycle> before, List<Cycle> after) {
    List<Cycle> all = Stream.concat(before.stream(), after.stream()).toList();
    double period = all.stream().mapToDouble(Cycle::period).average().orElseThrow();
    double[] angles = new double[all.size()];
    double[][] terms = new double[all.size()][];
    for (int i = 0; i < angles.length; i++) {
      double time = all.get(i).middle() - after.get(0).start();
      double previous = i == 0 ? 0 : angles[i - 1];
      angles[i] =
          previous
              + Math.IEEEremainder(
                  all.get(i).angle() - 2 * Math.PI * time / period - previous, 2 * Math.PI);
      terms[i] = new double[] {i < before.size() ? 0 : 1, time, time * time};
    }
    OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
    fit.newSampleData(angles, terms);
    return new PhaseShift(
        fit.estimateRegressionParameters()[1], fit.estimateRegressionParametersStandardErrors()[1]);
  }

  /**
   * With no clock: over the supplies that an impedance at a low order allows, as far as they
   * explain the change in the fundamental's size.
   *
   * @param step of the current at the fundamental, over the voltage
   * @param rise of the fundamental, as a part of it
   * @param drift what else may have changed it by, likewise
   */
  static PhaseShift ofSupply(Phasor impedance, int order, Phasor step, double rise, double drift) {
    // A reversed probe turns both the impedance and the step round.
    double sign = Math.signum(impedance.re() + impedance.im());
    double weights = 0;
    double sum = 0;
    double squares = 0;
    for (int r = 0; r <= GRID; r++) {
      for (int x = 0; x <= GRID; x++) {
        Phasor supply =
            new Phasor(
                1.2 * Math.abs(impedance.re()) * Math.pow((double) r / GRID, 2),
                1.5 * impedance.abs() / order * x / GRID);
        Phasor moved = supply.times(step).times(-sign);
        double misfit = (moved.re() - rise) / (drift + 0.1 * Math.abs(rise) + 1e-9);
        double weight = (r + 0.5) / Math.pow(1 + misfit * misfit / 4, 2.5);
        weights += weight;
        sum += weight * moved.im();
        squares += weight * moved.im() * moved.im();
      }
    }
    double mean = sum / weights;
    return new PhaseShift(mean, Math.sqrt(Math.max(0, squares / weights - mean * mean)));
  }

  /**
   * This, unless it is less sure than the other or cannot be the same, as when a recorder has lost
   * samples.
   */
  PhaseShift checkedBy(PhaseShift likely) {
    return error <= likely.error && Math.abs(radians - likely.radians) < 4 * (error + likely.error)
        ? this
        : likely;
  }
}
