package org.harmoshare.studies.remedy.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.harmoshare.core.compliance.BusLimits;
import org.harmoshare.core.compliance.BusVoltages;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.estimation.Sample;
import org.harmoshare.studies.remedy.FilterSpec;
import org.harmoshare.studies.remedy.Mitigation;
import org.harmoshare.studies.remedy.Prediction;

/**
 * A bus with one level of each order in each state, and filters that are always on. It is quick
 * enough to search with, and {@link MitigatedBus} checks what is found.
 */
final class SimplifiedBus {
  /** Orders that stay below this many percent are left out. */
  private static final double NEGLIGIBLE = 0.03;

  /**
   * What a set of filters comes to.
   *
   * @param designRatio as {@link MitigatedBus#designRatio()}
   * @param nominalRatio the highest ratio of an indicator to its limit, with no error and no
   *     tolerance
   */
  record Outcome(double designRatio, double nominalRatio, List<Prediction.Branch> branches) {}

  private final RemedyInputs inputs;

  /** The indices of the orders that count. */
  private final int[] indices;

  /**
   * By state and index: the level that a state is judged by in percent, the highest volts, and
   * their square.
   */
  private final double[][] levels;

  private final double[][] highest;
  private final double[][] weights;

  /** The deciding rule's limits on any of the orders that count. */
  private final List<BusLimits.Criterion> criteria = new ArrayList<>();

  SimplifiedBus(RemedyInputs inputs) {
    this.inputs = inputs;
    highest = inputs.highest(inputs.bus.states(), inputs.impedance.states());
    weights =
        Arrays.stream(highest)
            .map(state -> Arrays.stream(state).map(v -> v * v).toArray())
            .toArray(double[][]::new);
    levels = IntStream.range(0, highest.length).mapToObj(this::levels).toArray(double[][]::new);
    IntPredicate counts =
        o ->
            Arrays.stream(highest)
                .anyMatch(state -> 100 * state[o] > NEGLIGIBLE * inputs.meanFundamental);
    indices = IntStream.range(0, inputs.bus.orders().length).filter(counts).toArray();
    for (BusLimits.Criterion one : inputs.limits.criteria) {
      int[] own = Arrays.stream(one.indices()).filter(counts).toArray();
      if (own.length > 0 && inputs.limits.rules.get(one.rule()).equals(inputs.decidingRule)) {
        criteria.add(new BusLimits.Criterion(one.rule(), one.limit(), own));
      }
    }
  }

  /** The indicators are multiplied by {@code correction}. */
  Outcome of(List<FilterSpec> filters, double correction) {
    Equipment equipment = new Equipment(inputs, Mitigation.of(filters), indices);
    double sourceError = equipment.converterCurrentError(weights);
    double factor = correction / equipment.rise(0);
    double[] ratios =
        inputs.designSamples.stream()
            .mapToDouble(
                sample ->
                    ratioToLimit(equipment, sample, 1, equipment.corners, sourceError) * factor)
            .toArray();
    double resonance = equipment.resonance(highest) / Equipment.MOST_GAIN;
    return new Outcome(
        Math.max(Percentiles.of(ratios, 100 * inputs.confidence), resonance),
        ratioToLimit(equipment, Sample.NOMINAL, 0, 0, 0) * factor,
        equipment.branches(highest, sourceError));
  }

  /** The highest in any state, and at any of those corners. */
  private double ratioToLimit(
      Equipment equipment, Sample sample, int firstCorner, int lastCorner, double sourceError) {
    RemedyInputs.Errors errors = inputs.errors.in(sample);
    double[] sources = new double[inputs.bus.orders().length];
    for (int o : indices) {
      sources[o] = errors.factor(o, sourceError);
    }
    double worst = 0;
    for (int state = 0; state < levels.length; state++) {
      for (int corner = firstCorner; corner <= lastCorner; corner++) {
        double[] gains = equipment.gains(state, corner, sample);
        for (BusLimits.Criterion criterion : criteria) {
          double sum = 0;
          for (int o : criterion.indices()) {
            double percent = levels[state][o] * gains[o] * sources[o];
            sum += percent * percent;
          }
          worst = Math.max(worst, sum / criterion.limit().percent() / criterion.limit().percent());
        }
      }
    }
    return Math.sqrt(worst);
  }

  /**
   * The rule lets a part of all the readings be over a limit. This is the level that as many of a
   * state's own readings are over.
   */
  private double[] levels(int state) {
    BusVoltages bus = inputs.bus;
    int[] own = IntStream.range(0, bus.readings()).filter(i -> bus.states()[i] == state).toArray();
    double percentile =
        100 - (100 - inputs.decidingRule.rule().percentile()) * bus.readings() / own.length;
    double[] found = new double[bus.orders().length];
    for (int o = 0; o < found.length && percentile > 0; o++) {
      for (int p = 0; p < bus.phases().size(); p++) {
        double[] volts = bus.volts()[p][o];
        double[] fundamental = bus.fundamental()[p];
        double[] percents =
            Arrays.stream(own).mapToDouble(i -> 100 * volts[i] / fundamental[i]).toArray();
        found[o] = Math.max(found[o], Percentiles.of(percents, percentile));
      }
    }
    return found;
  }
}
