package org.harmoshare.methods.internal.steps;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.ComplexRegression;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * The impedance of all that is not metered, in one mode and one state of the bank: −ΔV/ΔΣI at the
 * large changes of load.
 *
 * @param error its standard error
 * @param fit the part of the voltage's changes that it explains
 * @param follows the part of the currents' changes that the loads explain, beyond what chance would
 */
public record UnmeteredRest(Phasor impedance, double error, double fit, double follows) {
  /** Below this part of the changes explained, the steps measure nothing. */
  public static final double LEAST_EXPLAINED = 0.15;

  /** With this part explained, they measure the impedance well. */
  public static final double WELL_EXPLAINED = 0.5;

  /** The part of an impedance that the transformers' errors can put into its resistance. */
  private static final double ANGLE_ERROR = 0.05;

  /**
   * With this part of the voltage's changes explained, it does not matter what moved the currents.
   */
  private static final double CLOSE_FIT = 0.9;

  /** The part by which the loads that are not metered move the impedance through a week. */
  private static final double VARIATION = 0.04;

  /**
   * {@code turn} is by how many radians load has delayed the fundamental, to which the angles
   * refer, at each reading.
   */
  static UnmeteredRest of(
      LoggedModes modes,
      SequenceOrder mode,
      LoadChanges loads,
      LoadChanges.Large changes,
      double[] turn) {
    int count = changes.readings().length;
    PhaseValues[] volts = new PhaseValues[count];
    PhaseValues[] amperes = new PhaseValues[count];
    double[] levels = new double[count];
    for (int n = 0; n < count; n++) {
      int i = changes.readings()[n];
      levels[n] = modes.voltage(mode, i).plus(modes.voltage(mode, i - 1)).size();
      Phasor now = Phasor.polar(1, -mode.order() * turn[i]);
      Phasor then = Phasor.polar(1, -mode.order() * turn[i - 1]);
      volts[n] = modes.voltage(mode, i).times(now).minus(modes.voltage(mode, i - 1).times(then));
      amperes[n] =
          modes
              .current(loads.feeders, mode, i - 1)
              .times(then)
              .minus(modes.current(loads.feeders, mode, i).times(now));
    }
    PhaseValues[] explained = changes.explained(amperes);
    List<ComplexRegression.Row> plain = new ArrayList<>();
    List<ComplexRegression.Row> byLoad = new ArrayList<>();
    for (int n = 0; n < count; n++) {
      int group = loads.group(changes.readings()[n]);
      plain.add(new ComplexRegression.Row(volts[n], amperes[n], amperes[n], group));
      byLoad.add(new ComplexRegression.Row(volts[n], amperes[n], explained[n], group));
    }
    double chance = (double) changes.basis().length / count;
    UnmeteredRest found =
        of(
            ComplexRegression.robust(plain),
            ComplexRegression.robust(byLoad),
            (squares(explained) / squares(amperes) - chance) / (1 - chance));
    return new UnmeteredRest(
        found.impedance,
        Math.hypot(found.error, unevenness(plain, levels)),
        found.fit,
        found.follows);
  }

  /**
   * What is not metered may resonate at some hours and not at others. The steps at the highest
   * voltages, which weigh most in a share, then give another impedance than the rest do. This is
   * that difference, as far as it stands clear of its scatter.
   */
  private static double unevenness(List<ComplexRegression.Row> rows, double[] levels) {
    double high = Percentiles.of(levels, 67);
    Map<Boolean, List<ComplexRegression.Row>> parts =
        IntStream.range(0, levels.length)
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    n -> levels[n] > high, Collectors.mapping(rows::get, Collectors.toList())));
    List<ComplexRegression> fits =
        parts.values().stream().map(some -> ComplexRegression.robust(some)).toList();
    double clear =
        fits.get(0).coefficient(0).minus(fits.get(1).coefficient(0)).absSquared()
            - 3 * fits.stream().mapToDouble(fit -> Math.pow(fit.jackknifeErrors()[0], 2)).sum();
    return clear > 0 ? Math.sqrt(clear) : 0;
  }

  /**
   * The fit to all changes scatters less, but a background that moves draws it off. The fit to what
   * the loads explain takes over as far as the two differ by more than it scatters.
   */
  private static UnmeteredRest of(
      ComplexRegression plain, ComplexRegression byLoad, double follows) {
    double fit = plain.explained();
    if (follows < WELL_EXPLAINED && fit > CLOSE_FIT && plain.coefficient(0).re() > 0) {
      // Something else on the metered side moves the currents, such as their capacitors. A
      // background cannot draw so close a fit off by more than its misfit.
      double size = plain.coefficient(0).abs();
      return new UnmeteredRest(
          plain.coefficient(0),
          Math.hypot(
              plain.jackknifeErrors()[0], size * Math.hypot(VARIATION, Math.sqrt(1 - fit) / 2)),
          fit,
          Math.max(follows, LEAST_EXPLAINED));
    }
    Phasor gap = byLoad.coefficient(0).minus(plain.coefficient(0));
    double scatter = byLoad.jackknifeErrors()[0];
    double both = gap.absSquared() + scatter * scatter;
    Phasor impedance = plain.coefficient(0).plus(gap.times(both > 0 ? gap.absSquared() / both : 0));
    return new UnmeteredRest(
        impedance, Math.hypot(Math.sqrt(both), VARIATION * impedance.abs()), fit, follows);
  }

  private static double squares(PhaseValues[] values) {
    return Arrays.stream(values).mapToDouble(PhaseValues::meanSquare).sum();
  }

  /**
   * Why the steps do not measure this, if the loads or the currents explain less than given; else
   * empty.
   */
  public String fault(double leastExplained) {
    if (!(follows >= leastExplained) || !Double.isFinite(error)) {
      return tr(
          "At this order the harmonic currents do not follow the feeders' loads, so the load steps cannot measure the impedance.");
    }
    if (!(fit >= leastExplained)) {
      return tr(
          "At this order the voltage changes more with the background than with the feeders' loads.");
    }
    return impedance.re() < -0.3 * impedance.abs() - 2 * error
        ? tr(
            "The impedance that the load steps give has a negative resistance. Check the probes' directions, and the clocks.")
        : "";
  }

  /**
   * Whether a passive network could have this impedance. If not, the background moved with the
   * steps.
   */
  public boolean isPassive() {
    return impedance.re() >= -ANGLE_ERROR * impedance.abs();
  }
}
