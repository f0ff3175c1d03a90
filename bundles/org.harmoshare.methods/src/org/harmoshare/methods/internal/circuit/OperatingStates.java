package org.harmoshare.methods.internal.circuit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.harmoshare.core.method.Readings;
import org.harmoshare.signal.estimation.PhasorSeries;
import org.harmoshare.signal.estimation.SmoothShapes;
import org.harmoshare.signal.estimation.Statistics;

/**
 * What a log shows of how the network and the plants were running, which their impedances may
 * follow. The numbers of shapes and the times of smoothing are our own judgement.
 */
final class OperatingStates {
  private static final int SUPPLY_SHAPES = 6;
  private static final int SUPPLY_SHAPES_WITH_BANK = 8;
  private static final int PLANT_SHAPES = 8;

  /** A switched bank counts as so many quantities, since it changes the impedance most. */
  private static final int BANK_WEIGHT = 3;

  /** In seconds: of an order's level, of the timetable, and of the load that neighbours share. */
  private static final double LEVEL = 600;

  private static final double TIMETABLE = 1200;
  private static final double WORKING_DAY = 1800;
  private static final double DAY = 86_400;

  /** The feeders' loads together, in siemens. */
  final PhasorSeries load;

  /** The square of how that load changes at the same time on most days. */
  final double[] timetable;

  /** The smooth shapes that follow the hour, the load and the bank, and no harmonic. */
  final List<PhasorSeries> daily;

  private final AveragedLog log;
  private final List<double[]> ofSupply = new ArrayList<>();
  private final List<List<double[]>> ofPlants = new ArrayList<>();

  /** {@code converters} is each feeder's current at the order that shows its converters best. */
  OperatingStates(AveragedLog log, List<PhasorSeries> converters) {
    this.log = log;
    load = PhasorSeries.sum(log.loads);
    double[] active = log.each(row -> load.at(row).re());
    timetable = timetable(log.smoothed(active, TIMETABLE));
    if (log.readings.kind() == Readings.Kind.MAGNITUDES) {
      // What the load does to the angles then shows as a change of the impedance.
      ofSupply.addAll(powers(load));
    } else {
      ofSupply.add(log.each(row -> Math.cos(2 * Math.PI * log.time(row) / DAY)));
      ofSupply.add(log.each(row -> Math.sin(2 * Math.PI * log.time(row) / DAY)));
      ofSupply.add(log.smoothed(active, WORKING_DAY));
    }
    ofSupply.addAll(Collections.nCopies(hasBank() ? BANK_WEIGHT : 0, log.each(log::state)));
    ofSupply.replaceAll(SmoothShapes::standardised);
    daily = SmoothShapes.of(ofSupply, supplyShapes());
    for (int k = 0; k < converters.size(); k++) {
      List<double[]> own = powers(log.loads.get(k));
      own.add(level(converters.get(k)));
      own.replaceAll(SmoothShapes::standardised);
      ofPlants.add(own);
    }
  }

  /** Z follows the hour, the load and the bank. A resonance also shows in the order's level. */
  List<PhasorSeries> supplyShapes(PhasorSeries voltage) {
    return shapes(ofSupply, level(voltage), supplyShapes());
  }

  /** Y follows P, Q and the converters' current. Its steps of capacitors also show in |I/V|. */
  List<PhasorSeries> plantShapes(int feeder, PhasorSeries voltage, PhasorSeries current) {
    double[] volts = level(voltage);
    double[] amperes = level(current);
    return shapes(ofPlants.get(feeder), log.each(row -> amperes[row] - volts[row]), PLANT_SHAPES);
  }

  private static List<PhasorSeries> shapes(List<double[]> known, double[] further, int count) {
    List<double[]> all = new ArrayList<>(known);
    all.add(SmoothShapes.standardised(further));
    return SmoothShapes.of(all, count);
  }

  private int supplyShapes() {
    return hasBank() ? SUPPLY_SHAPES_WITH_BANK : SUPPLY_SHAPES;
  }

  private boolean hasBank() {
    return log.readings.states().size() > 1;
  }

  /** P and, if it was logged, the part of Q that does not go with P. */
  private List<double[]> powers(PhasorSeries power) {
    List<double[]> powers = new ArrayList<>(List.of(log.each(row -> power.at(row).re())));
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, log.count)
        .forEach(row -> line.addData(power.at(row).re(), power.at(row).im()));
    if (log.readings.hasPowerFactor() && Double.isFinite(line.getSlope())) {
      powers.add(log.each(row -> power.at(row).im() - line.getSlope() * power.at(row).re()));
    }
    return powers;
  }

  /** The logarithm of the smoothed square, which stays above that of 3 % of the RMS. */
  private double[] level(PhasorSeries values) {
    double[] squares = log.smoothed(values.squares(), LEVEL);
    double least = 1e-3 * Math.pow(values.rms(), 2) + Double.MIN_NORMAL;
    return log.each(row -> Math.log(squares[row] + least));
  }

  private double[] timetable(double[] active) {
    Map<Long, Double> usual = new HashMap<>();
    IntStream.range(1, log.count)
        .boxed()
        .collect(Collectors.groupingBy(this::timeOfDay))
        .forEach(
            (slot, rows) ->
                usual.put(slot, Statistics.median(rows, row -> active[row] - active[row - 1])));
    return log.each(row -> Math.pow(usual.getOrDefault(timeOfDay(row), 0.0), 2));
  }

  private long timeOfDay(int row) {
    return Math.round((log.time(row) - log.time(0)) % DAY / log.period);
  }
}
