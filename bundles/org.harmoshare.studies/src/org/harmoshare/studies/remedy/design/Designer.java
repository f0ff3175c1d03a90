package org.harmoshare.studies.remedy.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.core.Progress;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.Sample;
import org.harmoshare.studies.remedy.FilterSpec;
import org.harmoshare.studies.remedy.Mitigation;
import org.harmoshare.studies.remedy.Prediction;

/** Finds the best mitigation of each kind. Its constants are our own judgement. */
final class Designer {
  /** By how much new filters may raise the fundamental. */
  static final double MOST_RISE = 0.05;

  private static final int MOST_STEPS = 4;

  /** A further step is worth having if it saves this part of the cost. */
  private static final double PER_STEP = 0.12;

  /** Cuts are tried in steps of so many percent, and then of one. */
  private static final int COARSE = 10;

  /** The worst of so many samples stands for the top of a 95 % interval. */
  private static final int SAMPLES_OF_A_CUT = 40;

  private final RemedyInputs inputs;

  Designer(RemedyInputs inputs) {
    this.inputs = inputs;
  }

  boolean meets(Mitigation mitigation) {
    return designRatio(mitigation) <= 1;
  }

  /** The most reactive power that any design may have, in var. */
  double cap() {
    double stated = inputs.terms.getMaxReactivePower();
    return stated > 0
        ? stated
        : MOST_RISE / (1 + MOST_RISE) * inputs.volts * inputs.volts / inputs.supply.abs();
  }

  /**
   * Within the bus's own demand and so that it never leads, if anything that meets the limits can
   * be.
   */
  Mitigation passive(Progress progress) {
    if (meets(Mitigation.NONE)) {
      return Mitigation.NONE;
    }
    double demand = inputs.load.demand();
    if (inputs.terms.getMaxReactivePower() == 0 && demand > 0 && demand < cap()) {
      Mitigation within = Mitigation.of(new FilterSearch(inputs, demand).best(progress));
      if (meets(within)) {
        return inSteps(within);
      }
    }
    return inSteps(Mitigation.of(new FilterSearch(inputs, cap()).best(progress)));
  }

  /**
   * The usual reactor on the first bank for which that will do, or else whatever helps most;
   * nothing if no bank lacks one.
   */
  Optional<Mitigation> detuning() {
    Map<Mitigation, Double> ratios = new LinkedHashMap<>();
    for (double reactor : StandardSizes.DETUNINGS) {
      for (String owner :
          inputs.banks.stream()
              .filter(bank -> bank.step().detuning() == 0)
              .map(ExistingBank::owner)
              .distinct()
              .toList()) {
        Mitigation mitigation =
            new Mitigation(List.of(), 0, Map.of(), 0, Map.of(owner, reactor), 0);
        double ratio = designRatio(mitigation);
        if (ratio <= 1) {
          return Optional.of(mitigation);
        }
        ratios.put(mitigation, ratio);
      }
    }
    return ratios.entrySet().stream().min(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  /** The smallest that will do; nothing if none will. */
  Optional<Mitigation> active() {
    IntFunction<Mitigation> sized =
        index ->
            new Mitigation(List.of(), 0, Map.of(), 0, Map.of(), StandardSizes.CURRENTS.get(index));
    int low = 0;
    int high = StandardSizes.CURRENTS.size();
    while (low < high) {
      int middle = (low + high) / 2;
      if (holdsThroughout(sized.apply(middle), inputs.designSamples.size())) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low < StandardSizes.CURRENTS.size() ? Optional.of(sized.apply(low)) : Optional.empty();
  }

  /**
   * The least part of their emission that these parties would each have to stop; NaN if stopping
   * all would not do.
   */
  double leastCut(List<String> parties) {
    IntPredicate enough =
        percent -> holdsThroughout(cut(parties, percent / 100.0), SAMPLES_OF_A_CUT);
    for (int coarse = 0; coarse <= 100; coarse += COARSE) {
      if (enough.test(coarse)) {
        IntStream fine = IntStream.rangeClosed(Math.max(0, coarse - COARSE + 1), coarse);
        return fine.filter(enough).findFirst().orElseThrow() / 100.0;
      }
    }
    return Double.NaN;
  }

  static Mitigation cut(List<String> parties, double part) {
    Map<String, Double> cuts = new LinkedHashMap<>();
    parties.forEach(party -> cuts.put(party, part));
    return Mitigation.NONE.with(0, cuts);
  }

  /**
   * In the steps whose parts cost least, that keep the bus from leading and still meet the limits,
   * each of a standard size. As it is if it does not lead, or if no steps will do.
   */
  private Mitigation inSteps(Mitigation block) {
    if (inputs.load.powers().length < 2 || !leads(block)) {
      return block;
    }
    List<Mitigation> candidates = new ArrayList<>();
    for (int steps = 1; steps <= MOST_STEPS; steps++) {
      for (int larger = -1; larger <= 1; larger++) {
        // One step alone takes the whole block's harmonics, and fewer if tuned lower or damped
        // more.
        for (int lower = 0; lower <= 1; lower++) {
          candidates.add(stepped(block, steps, larger, lower, 0));
          candidates.add(stepped(block, steps, larger, lower, 1));
        }
      }
    }
    // A smaller filter takes the same harmonics, so its capacitors may need a dearer rating.
    Prices prices = Prices.of(inputs.terms).completed();
    Map<Mitigation, Double> costs = new HashMap<>();
    candidates.removeIf(one -> power(one) > cap());
    candidates.forEach(
        one -> costs.put(one, prices.cost(rated(one)) * (1 + PER_STEP * one.steps())));
    return candidates.stream()
        .sorted(Comparator.comparing(costs::get))
        .filter(one -> holdsThroughout(one, 0) && meets(one) && isBuildable(one))
        .findFirst()
        .orElse(block);
  }

  private static double power(Mitigation mitigation) {
    return mitigation.filters().stream().mapToDouble(FilterSpec::reactivePower).sum();
  }

  /** With its size, tuning and quality factor moved by so many places in {@link StandardSizes}. */
  private static Mitigation stepped(
      Mitigation block, int steps, int larger, int lower, int damper) {
    List<FilterSpec> filters = new ArrayList<>();
    for (FilterSpec one : block.filters()) {
      int size =
          StandardSizes.within(
              StandardSizes.powerAtLeast(one.reactivePower() / steps) + larger,
              StandardSizes.POWERS);
      filters.add(
          new FilterSpec(
              one.kind(),
              below(one.tuningOrder(), lower, StandardSizes.TUNINGS),
              steps * StandardSizes.POWERS.get(size),
              below(one.qualityFactor(), damper, StandardSizes.qualities(one.kind()))));
    }
    return new Mitigation(filters, 0, Map.of(), steps, Map.of(), 0);
  }

  private static double below(double value, int places, List<Double> standard) {
    return standard.get(Math.max(0, standard.indexOf(value) - places));
  }

  private boolean isBuildable(Mitigation mitigation) {
    return rated(mitigation).stream()
        .allMatch(branch -> branch.ratedVoltage() <= Ratings.HIGHEST * inputs.volts);
  }

  private List<Prediction.Branch> rated(Mitigation mitigation) {
    return new MitigatedBus(inputs, mitigation).branches().stream().map(Ratings::standard).toList();
  }

  private boolean leads(Mitigation mitigation) {
    Equipment equipment = new Equipment(inputs, mitigation);
    Phasor[] powers = inputs.load.powers();
    return IntStream.range(0, powers.length)
        .anyMatch(i -> powers[i].plus(equipment.power(i)).im() < 0);
  }

  private boolean holdsThroughout(Mitigation mitigation, int samples) {
    MitigatedBus after = new MitigatedBus(inputs, mitigation);
    return Stream.concat(
            Stream.of(Sample.NOMINAL),
            Sample.first(Math.min(samples, inputs.errors.count())).stream())
        .allMatch(sample -> after.ratioToLimit(sample) <= 1);
  }

  private double designRatio(Mitigation mitigation) {
    return new MitigatedBus(inputs, mitigation).designRatio();
  }
}
