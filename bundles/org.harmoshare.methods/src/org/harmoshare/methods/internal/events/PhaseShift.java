package org.harmoshare.methods.internal.events;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.harmoshare.signal.Phasor;

/**
 * The angle δ by which a switching shifted the fundamental. Harmonics are referred to the
 * fundamental, so without it a background that stood still would seem to have moved by h·δ.
 *
 * @param error its standard error, in radians too
 */
record PhaseShift(double radians, double error) {
  private static final int GRID = 16;

  /**
   * Fits φ(t) = a + δ·u(t) + b·t + c·t² to the fundamental's angle on the recorder's clock, by
   * least squares. u is 1 after the switching, and the parabola stands for the drifting frequency.
   */
  static PhaseShift onClock(List<Cycle> before, List<Cycle> after) {
    List<Cycle> all = Stream.concat(before.stream(), after.stream()).toList();
    double period = all.stream().mapToDouble(Cycle::period).average().orElseThrow();
    double[] angles = new double[all.size()];
    double[][] terms = new double[all.size()][];
    for (int i = 0; i < angles.length; i++) {
      double time = all.get(i).middle() - after.get(0).start();
      double previous = i == 0 ? 0 : angles[i - 1];
      double onClock = all.get(i).angle() - 2 * Math.PI * time / period;
      angles[i] = previous + Math.IEEEremainder(onClock - previous, 2 * Math.PI);
      terms[i] = new double[] {i < before.size() ? 0 : 1, time, time * time};
    }
    OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
    fit.newSampleData(angles, terms);
    return new PhaseShift(
        fit.estimateRegressionParameters()[1], fit.estimateRegressionParametersStandardErrors()[1]);
  }

  /**
   * The shift where there is no clock. A supply Z₁ changes the fundamental by ΔV/V = −Z₁·ΔY, whose
   * real part is the rise and whose imaginary part is δ. This is the posterior mean of δ over a
   * grid of supplies, with R up to 1.2·Re(Z) and X up to 1.5·|Z|/h, each weighted by Student's t (ν
   * = 4) of its misfit to the rise. Those ranges are our own judgement.
   *
   * @param step ΔY, the step of I/V at the fundamental
   * @param rise of the fundamental, as a part of it
   * @param drift the part by which other causes may have changed the fundamental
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
