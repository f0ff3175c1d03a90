package org.harmoshare.methods.internal.switching;

import static org.harmoshare.signal.estimation.Statistics.sum;

import java.util.ArrayList;
import java.util.List;
import org.harmoshare.core.ImpedanceCurve;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.methods.internal.fit.FittedCircuits;
import org.harmoshare.methods.internal.fit.Observation;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;

/**
 * The fitted impedances of each branch and of the bus, with their bands and the measured points.
 */
final class Curves {
  private static final double STEP = 0.125;

  private Curves() {}

  static List<ImpedanceCurve> of(Survey survey, BranchFits fits) {
    List<ImpedanceCurve> curves = new ArrayList<>();
    for (Sequence sequence : Sequence.values()) {
      if (fits.of(survey.supply, sequence).isPresent()) {
        curves.add(curve("", survey.branches, sequence, survey, fits));
        for (String branch : survey.branches) {
          if (fits.of(branch, sequence).isPresent()) {
            curves.add(curve(branch, List.of(branch), sequence, survey, fits));
          }
        }
      }
    }
    return curves;
  }

  private static ImpedanceCurve curve(
      String name, List<String> branches, Sequence sequence, Survey survey, BranchFits fits) {
    List<ImpedanceCurve.Measured> measured = new ArrayList<>();
    for (Observation seen : survey.observations(branches.get(0), sequence)) {
      Phasor admittance =
          branches.size() == 1
              ? seen.admittance()
              : survey.total(new SequenceOrder(seen.order(), sequence));
      measured.add(new ImpedanceCurve.Measured(seen.order(), admittance.inverse()));
    }
    List<FittedCircuits> parallel =
        branches.stream().flatMap(branch -> fits.of(branch, sequence).stream()).toList();
    List<ImpedanceCurve.Point> points = new ArrayList<>();
    for (double order = 2; order <= measured.get(measured.size() - 1).order() + 1; order += STEP) {
      points.add(point(parallel, order));
    }
    return new ImpedanceCurve(name, sequence, points, measured);
  }

  /** Takes the median magnitude: a mean would flatten a resonance whose place is in doubt. */
  private static ImpedanceCurve.Point point(List<FittedCircuits> parallel, double order) {
    double[] sizes = new double[parallel.get(0).size()];
    Phasor direction = Phasor.ZERO;
    for (int fit = 0; fit < sizes.length; fit++) {
      int index = fit;
      Phasor admittance = sum(parallel, branch -> branch.admittance(index, order));
      sizes[fit] = 1 / admittance.abs();
      direction = direction.plus(admittance.conjugate().times(sizes[fit]));
    }
    return new ImpedanceCurve.Point(
        order,
        Phasor.polar(Percentiles.of(sizes, 50), direction.radians()),
        Percentiles.of(sizes, 2.5),
        Percentiles.of(sizes, 97.5));
  }
}
