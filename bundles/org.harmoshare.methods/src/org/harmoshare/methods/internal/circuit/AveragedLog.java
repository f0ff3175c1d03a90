package org.harmoshare.methods.internal.circuit;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.harmoshare.core.method.Readings;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhasorSeries;
import org.harmoshare.signal.estimation.Statistics;

/**
 * A trend as the fit takes it: in rows that each hold the mean of one or more readings, and with
 * the phases combined into one symmetrical component.
 */
final class AveragedLog {
  /**
   * In seconds. Shorter readings are averaged: from one to the next, they show mostly the
   * converters' own noise.
   */
  private static final double SHORTEST = 60;

  /** The power factor of a load whose fundamental has no angle. Our own judgement. */
  private static final Phasor USUAL_LOAD = Phasor.polar(1, Math.acos(0.9));

  final Readings readings;
  final List<String> feeders;

  /** How many rows there are, and how many seconds each has. */
  final int count;

  final double period;

  /** The RMS fundamental, from phase to neutral. */
  final double volts;

  /** The mean of the phases' fundamentals in each row, over {@link #volts}. */
  final PhasorSeries fundamental;

  /** Each feeder's power P + jQ per phase, over the square of {@link #volts}: in siemens. */
  final List<PhasorSeries> loads;

  /** By what part of their RMS each feeder's fundamental currents differ from their mean. */
  final List<Double> unbalances;

  /** Whether each row comes straight after the one before it. */
  final boolean[] following;

  /** Whether it does so with no switching of the bank near it. */
  final boolean[] settled;

  private final int size;

  AveragedLog(Readings readings, List<String> feeders) {
    this.readings = readings;
    this.feeders = feeders;
    size = (int) Math.max(1, Math.round(SHORTEST / readings.period()));
    count = readings.count() / size;
    period = size * readings.period();
    following = throughout(readings::follows);
    settled = throughout(readings::isSettled);
    PhasorSeries logged = ofPhases((p, i) -> new Phasor(readings.voltage(p, 1, i).abs(), 0));
    volts = logged.rms();
    // With no fundamental logged, the loads are taken as 0.
    fundamental = logged.times(volts > 0 ? 1 / volts : 0);
    loads = feeders.stream().map(this::load).toList();
    unbalances = feeders.stream().map(this::unbalance).toList();
  }

  /** The voltage of each phase. */
  List<PhasorSeries> voltages(int order) {
    return IntStream.range(0, readings.phases().size())
        .mapToObj(p -> rows(i -> readings.voltage(p, order, i)))
        .toList();
  }

  /** A component is the sum of the phases' values, each times its weight. */
  PhasorSeries current(String party, int order, List<Phasor> weights) {
    return combined(weights, p -> rows(i -> readings.current(party, p, order, i)));
  }

  /** The row that holds a reading. The last few readings share the last row. */
  int row(int reading) {
    return Math.min(count - 1, reading / size);
  }

  int state(int row) {
    return readings.state(row * size);
  }

  double time(int row) {
    return readings.time(row * size);
  }

  /** A running mean over so many seconds, and over three rows at the least. */
  double[] smoothed(double[] values, double seconds) {
    return Statistics.runningMeans(values, (int) Math.max(1, seconds / period / 2));
  }

  /** A real value for each row. */
  double[] each(IntToDoubleFunction value) {
    double[] values = new double[count];
    Arrays.setAll(values, value);
    return values;
  }

  /** A complex one. */
  PhasorSeries series(IntFunction<Phasor> value) {
    return new PhasorSeries(count, value);
  }

  private boolean[] throughout(IntPredicate test) {
    boolean[] passed = new boolean[count];
    for (int row = 1; row < count; row++) {
      passed[row] = IntStream.range((row - 1) * size + 1, (row + 1) * size).allMatch(test);
    }
    return passed;
  }

  private double unbalance(String feeder) {
    double mean = ofPhases((p, i) -> new Phasor(readings.current(feeder, p, 1, i).abs(), 0)).rms();
    PhasorSeries squares =
        ofPhases((p, i) -> new Phasor(readings.current(feeder, p, 1, i).absSquared(), 0));
    double all = IntStream.range(0, count).mapToDouble(row -> squares.at(row).re()).sum() / count;
    return all > mean * mean ? Math.sqrt(1 - mean * mean / all) : 0;
  }

  private PhasorSeries load(String feeder) {
    BiFunction<Integer, Integer, Phasor> power =
        (p, i) -> readings.voltage(p, 1, i).times(readings.current(feeder, p, 1, i).conjugate());
    return ofPhases(
            readings.hasPowerFactor() ? power : (p, i) -> USUAL_LOAD.times(power.apply(p, i).abs()))
        .times(volts > 0 ? 1 / volts / volts : 0);
  }

  /** The mean of the phases, from a value on a phase at a reading. */
  private PhasorSeries ofPhases(BiFunction<Integer, Integer, Phasor> value) {
    int phases = readings.phases().size();
    return combined(
        Collections.nCopies(phases, new Phasor(1.0 / phases, 0)),
        p -> rows(i -> value.apply(p, i)));
  }

  private static PhasorSeries combined(List<Phasor> weights, IntFunction<PhasorSeries> phase) {
    return PhasorSeries.weightedSum(
        IntStream.range(0, weights.size()).mapToObj(phase).toList(), weights::get);
  }

  private PhasorSeries rows(IntFunction<Phasor> value) {
    return series(
        row -> {
          Phasor sum = value.apply(row * size);
          for (int i = 1; i < size; i++) {
            sum = sum.plus(value.apply(row * size + i));
          }
          return sum.times(1.0 / size);
        });
  }
}
