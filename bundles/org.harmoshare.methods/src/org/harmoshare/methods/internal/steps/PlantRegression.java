package org.harmoshare.methods.internal.steps;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.harmoshare.core.method.Readings;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.ComplexRegression;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * Measures each plant's admittance in one mode. While its own load rests, its source does too, so
 * ΔI = Y·ΔV. Only that part of ΔV counts which its neighbours' steps of load and the bank's
 * switchings explain, since its own source moves the voltage as well.
 */
final class PlantRegression {
  /** A plant's load counts as resting in this part of the readings. */
  private static final double RESTING = 0.7;

  /** The part of its admittance that a line in its load does not describe. */
  private static final double UNEVEN = 0.05;

  /**
   * This part of the gap to a fit on all of ΔV counts as error, since the neighbours' steps may go
   * with its own.
   */
  private static final double GAP = 0.3;

  /**
   * A longer trend is fitted on so many of its changes: those in which others move the voltage
   * most.
   */
  private static final int MOST_CHANGES = 1500;

  /** Light, middling and heavy load. */
  private static final int BANDS = 3;

  private final LoadChanges loads;
  private final PhaseValues[] volts;

  /** By feeder and reading. */
  private final PhaseValues[][] amperes;

  /** The change of voltage that each feeder's change of load should cause, and then the bank's. */
  private final PhaseValues[][] voltageSteps;

  private final PhaseValues[] allSteps;
  private final int[] changes;

  /**
   * {@code impedances} are roughly those of the bus in each state, and the currents leave the bank
   * out.
   */
  PlantRegression(
      Readings readings,
      LoadChanges loads,
      PhaseValues[] volts,
      PhaseValues[][] amperes,
      IntFunction<Phasor> impedances) {

    this.loads = loads;
    this.volts = volts;
    this.amperes = amperes;
    changes = IntStream.range(1, volts.length).filter(readings::follows).toArray();
    voltageSteps = new PhaseValues[amperes.length + 1][];
    for (int k = 0; k < amperes.length; k++) {
      int feeder = k;
      voltageSteps[k] =
          fitted(
              i ->
                  middle(amperes[feeder], i)
                      .times(
                          impedances
                              .apply(readings.state(i))
                              .times(loads.relativeChange(feeder, i))));
    }
    voltageSteps[amperes.length] =
        fitted(i -> middle(volts, i).times(readings.state(i) - readings.state(i - 1)));
    allSteps = new PhaseValues[volts.length];
    for (int i : changes) {
      allSteps[i] =
          Arrays.stream(voltageSteps)
              .map(steps -> steps[i])
              .reduce(PhaseValues::plus)
              .orElseThrow();
    }
  }

  /**
   * The admittance may vary in a line with the plant's load, as it does with an automatic bank.
   * Where that bank takes the plant through a resonance, no line will do, and each band of load
   * gets its own.
   */
  PlantResponse of(int feeder) {
    double[] load = loads.loads(feeder);
    PlantResponse whole = of(feeder, load, i -> true);
    double[] edges =
        IntStream.range(1, BANDS)
            .mapToDouble(n -> Percentiles.of(load, 100.0 * n / BANDS))
            .toArray();
    IntUnaryOperator band = i -> (int) Arrays.stream(edges).filter(edge -> load[i] > edge).count();
    int[] bands = IntStream.range(0, load.length).map(band).toArray();
    IntPredicate isHeavy = i -> bands[i] == BANDS - 1;
    PlantResponse heavy = of(feeder, load, isHeavy);
    Phasor expected = whole.admittance().plus(mean(isHeavy, whole.variation()));
    boolean disagrees =
        heavy.admittance().minus(expected).abs() > 3 * Math.hypot(heavy.error(), whole.error());
    if (!disagrees && !(heavy.error() < whole.error())) {
      return whole;
    }
    List<PlantResponse> parts =
        IntStream.range(0, BANDS).mapToObj(n -> of(feeder, load, i -> bands[i] == n)).toList();
    Phasor admittance = mean(i -> true, i -> parts.get(bands[i]).admittance());
    double error = mean(i -> true, i -> new Phasor(parts.get(bands[i]).error(), 0)).re();

    if (!disagrees && !(error < whole.error())) {
      return whole;
    }
    return Double.isFinite(error)
        ? new PlantResponse(
            admittance,
            error,
            i ->
                parts
                    .get(bands[i])
                    .admittance()
                    .plus(parts.get(bands[i]).variation().apply(i))
                    .minus(admittance))
        : PlantResponse.UNKNOWN;
  }

  /** Over some readings. */
  private PlantResponse of(int feeder, double[] load, IntPredicate chosen) {
    double usual = mean(chosen, i -> new Phasor(load[i], 0)).re();
    IntToDoubleFunction level = i -> load[i] / usual - 1;
    int[] own = Arrays.stream(changes).filter(chosen).toArray();
    double most =
        Percentiles.of(
            Arrays.stream(own).mapToDouble(i -> Math.abs(loads.change(feeder, i))).toArray(),
            100 * RESTING);
    int[] resting =
        Arrays.stream(own).filter(i -> Math.abs(loads.change(feeder, i)) <= most).toArray();
    // A load that never changes has no step to take out, and no line to follow.
    int ofChangingLoad = loads.isTurning(feeder) ? 5 : 4;
    int width = most == 0 ? 1 : ofChangingLoad;
    List<ComplexRegression.Row> byOthers =
        Arrays.stream(strongest(resting, feeder)).mapToObj(i -> row(feeder, level, i)).toList();
    List<ComplexRegression.Row> byAll =
        byOthers.stream()
            .map(
                row ->
                    new ComplexRegression.Row(
                        row.response(), row.regressors(), row.regressors(), row.group()))
            .toList();
    ComplexRegression fit = ComplexRegression.robust(byOthers, width);
    double[] errors = fit.jackknifeErrors();
    Phasor admittance = fit.coefficient(0);
    double gap = admittance.minus(ComplexRegression.robust(byAll, width).coefficient(0)).abs();
    double error = Math.hypot(errors[0], Math.hypot(GAP * gap, UNEVEN * admittance.abs()));
    Phasor slope = width > 1 ? shrunk(fit.coefficient(1), errors[1]) : Phasor.ZERO;
    return Double.isFinite(error)
        ? new PlantResponse(admittance, error, i -> slope.times(level.applyAsDouble(i)))
        : PlantResponse.UNKNOWN;
  }

  /** {@code level} is the feeder's load over its mean, less 1. */
  private ComplexRegression.Row row(int feeder, IntToDoubleFunction level, int i) {
    double middle = (level.applyAsDouble(i) + level.applyAsDouble(i - 1)) / 2;
    PhaseValues change = volts[i].minus(volts[i - 1]);
    PhaseValues neighbourSteps = allSteps[i].minus(voltageSteps[feeder][i]);
    PhaseValues current = middle(amperes[feeder], i);
    // What its own changes of load do. The power factor tells a drive's from a motor's.
    PhaseValues bySize = current.times(loads.relativeChange(feeder, i));
    PhaseValues byAdmittance =
        middle(volts, i).times(level.applyAsDouble(i) - level.applyAsDouble(i - 1));
    PhaseValues byKind = current.times(loads.turn(feeder, i));
    return new ComplexRegression.Row(
        amperes[feeder][i].minus(amperes[feeder][i - 1]),
        new PhaseValues[] {change, change.times(middle), bySize, byAdmittance, byKind},
        new PhaseValues[] {
          neighbourSteps, neighbourSteps.times(middle), bySize, byAdmittance, byKind
        },
        loads.group(i));
  }

  private int[] strongest(int[] resting, int feeder) {
    if (resting.length <= MOST_CHANGES) {
      return resting;
    }
    double[] sizes =
        Arrays.stream(resting)
            .mapToDouble(i -> allSteps[i].minus(voltageSteps[feeder][i]).size())
            .toArray();
    double least = Percentiles.of(sizes, 100 - 100.0 * MOST_CHANGES / resting.length);
    return IntStream.range(0, resting.length)
        .filter(n -> sizes[n] >= least)
        .map(n -> resting[n])
        .toArray();
  }

  /** A slope that is lost in its error counts for next to nothing. */
  private static Phasor shrunk(Phasor slope, double error) {
    Phasor kept = slope.times(slope.absSquared() / (slope.absSquared() + error * error));
    return kept.isFinite() ? kept : Phasor.ZERO;
  }

  /**
   * A cause at each change, scaled so that it best gives the voltage's change where it is large.
   */
  private PhaseValues[] fitted(IntFunction<PhaseValues> cause) {
    PhaseValues[] values = new PhaseValues[volts.length];
    double[] sizes = new double[volts.length];
    for (int i : changes) {
      values[i] = cause.apply(i);
      sizes[i] = values[i].size();
    }
    double least = Percentiles.of(sizes, 85);
    List<ComplexRegression.Row> rows =
        Arrays.stream(changes)
            .filter(i -> sizes[i] > least)
            .mapToObj(i -> new ComplexRegression.Row(volts[i].minus(volts[i - 1]), values[i]))
            .toList();
    Phasor factor = ComplexRegression.robust(rows).coefficient(0);
    for (int i : changes) {
      values[i] = values[i].times(factor.isFinite() ? factor : Phasor.ZERO);
    }
    return values;
  }

  /** Over some readings, each of which weighs as it does in a share. */
  private Phasor mean(IntPredicate chosen, IntFunction<Phasor> value) {
    Phasor sum = Phasor.ZERO;
    double squares = 0;
    for (int i = 0; i < volts.length; i++) {
      if (chosen.test(i)) {
        double square = volts[i].meanSquare();
        sum = sum.plus(value.apply(i).times(square));
        squares += square;
      }
    }
    return sum.times(1 / squares);
  }

  private static PhaseValues middle(PhaseValues[] values, int reading) {
    return values[reading].plus(values[reading - 1]).times(0.5);
  }
}
