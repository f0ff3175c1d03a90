package org.harmoshare.methods.internal.circuit;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.core.method.Readings;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhasorSeries;
import org.harmoshare.signal.estimation.StudentWeights;
import org.harmoshare.signal.estimation.VaryingRegression;
import org.harmoshare.signal.estimation.VaryingRegression.Term;

/**
 * A feeder's equation from one reading to the next: ΔI = Y·ΔV + g·(its own ΔP and ΔQ) + e. Y is a
 * constant, some smooth shapes, and a multiple of I/V, which is all of it where there is no source.
 * The priors are wide, and are our own judgement.
 */
final class PlantEquation {
  /** Y is within this times the highest load at order 0, and twice that at order 10. */
  private static final double OF_LOAD = 1.5;

  /** This part of |I/V| is added, for a plant whose capacitors are large beside its load. */
  private static final double OF_RATIO = 0.5;

  /** A step of the whole load moves the current by no more than this times its RMS. */
  private static final double OWN_STEP = 10;

  /** The priors are narrowed by this factor where no source is seen, so that Y = I/V. */
  private static final double NO_SOURCE = 1e-4;

  /**
   * Y varies only as far as the load does, and freely once the load's standard deviation is the
   * first of these parts of its RMS. A load that is steady, or was not logged, counts as the
   * second.
   */
  private static final double FULL_SWING = 0.1;

  private static final double LEAST_SWING = 1e-4;

  /** Below this part of its highest load, a plant's current is no longer in proportion to it. */
  private static final double LIGHT_LOAD = 0.1;

  final PhasorSeries current;
  final VaryingRegression regression;

  /** The part of the current that a source could be; present only if none is seen. */
  final OptionalDouble unseenSource;

  private final List<Term> ownLoad;

  PlantEquation(
      AveragedLog log,
      OperatingStates states,
      int feeder,
      int order,
      PhasorSeries voltage,
      PhasorSeries current) {
    this.current = current;
    unseenSource = log.readings.unseenSource(log.feeders.get(feeder), order);
    double highest = Math.sqrt(Percentiles.of(log.loads.get(feeder).squares(), 95));
    PhasorSeries load = log.loads.get(feeder).times(highest > 0 ? 1 / highest : 0);
    PhasorSeries step = load.changes();
    PhasorSeries level = load.midpoints();
    PhasorSeries volts = voltage.midpoints();
    PhasorSeries amperes = current.midpoints();
    double rms = current.rms();
    double usualRatio = rms / voltage.rms();
    PhasorSeries active = log.series(i -> new Phasor(step.at(i).re(), 0));
    PhasorSeries reactive = log.series(i -> new Phasor(step.at(i).im(), 0));
    PhasorSeries passive = volts.times(usualRatio);
    ownLoad =
        Stream.of(
                // A step of load changes the source, and also the admittance.
                active.times(rms),
                reactive.times(rms),
                active.times(passive),
                reactive.times(passive),
                // The source need not be in proportion to the load, nor keep its angle.
                log.series(i -> active.at(i).times(rms * level.at(i).re())),
                log.series(
                    i ->
                        amperes
                            .at(i)
                            .times(active.at(i).re() / (Math.abs(level.at(i).re()) + LIGHT_LOAD))))
            .map(values -> new Term(values, OWN_STEP))
            .toList();
    double[] moved = step.squares();
    List<double[]> signs =
        List.of(
            amperes.squares(),
            level.squares(),
            moved,
            log.each(i -> moved[Math.max(0, i - 1)] + moved[Math.min(log.count - 1, i + 1)]),
            step.times(volts).squares());
    PhasorSeries one = log.series(i -> Phasor.ONE);
    double narrowing = unseenSource.isPresent() ? NO_SOURCE : 1;
    double swing =
        Math.sqrt(Math.max(0, 1 - load.dot(one).absSquared() / load.dot(load).re() / log.count));
    double varies =
        swing > LEAST_SWING ? Math.min(1, swing / FULL_SWING) : LEAST_SWING / FULL_SWING;
    double spread = narrowing * (OF_LOAD * highest * (1 + order / 10.0) + OF_RATIO * usualRatio);
    regression =
        new VaryingRegression(
            current,
            voltage,
            new Term(
                one, unseenSource.isPresent() ? Phasor.ZERO : atSwitchings(log, voltage), spread),
            states.plantShapes(feeder, voltage, current),
            varies * spread / 2,
            new StudentWeights(
                signs, log.following, log.readings.kind() != Readings.Kind.MAGNITUDES));
    PhasorSeries ratio = current.over(voltage, 1e-3 * Math.pow(voltage.rms(), 2));
    regression.add(
        new Term(ratio, unseenSource.isPresent() ? Phasor.ONE : Phasor.ZERO, varies * narrowing));
  }

  /** Y starts from ΔI/ΔV at the bank's switchings, since they would pass for outliers otherwise. */
  private Phasor atSwitchings(AveragedLog log, PhasorSeries voltage) {
    int[] rows =
        IntStream.range(0, log.count).filter(i -> log.following[i] && !log.settled[i]).toArray();
    PhasorSeries steps = voltage.changes();
    Phasor slope = current.changes().dot(steps, rows).over(steps.dot(steps, rows));
    return slope.isFinite() ? slope : Phasor.ZERO;
  }

  /** {@code instrument} is the part of ΔV that this feeder did not cause. */
  void solve(PhasorSeries instrument) {
    regression.solve(instrument, ownLoad);
  }
}
