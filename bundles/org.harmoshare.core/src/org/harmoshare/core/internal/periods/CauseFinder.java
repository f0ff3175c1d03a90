package org.harmoshare.core.internal.periods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.core.compliance.BusLimits;
import org.harmoshare.core.compliance.LimitEvaluator;
import org.harmoshare.core.internal.trends.TrendReadings;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.results.PeriodCauses;
import org.harmoshare.signal.estimation.ConfidenceInterval;
import org.harmoshare.signal.estimation.Sampled;
import org.jspecify.annotations.Nullable;

/** Gathers what a trend shows beside its shares, and holds it against the limits. */
final class CauseFinder {
  /** Orders that hold this part of the squared voltage stand for all. */
  private static final double MOST = 0.95;

  private final TrendReadings readings;
  private final Amplifiers amplifiers;
  private final @Nullable BusLimits busLimits;
  private final List<PeriodCauses.Amplification> factors = new ArrayList<>();
  private final List<PeriodCauses.Removal> removals = new ArrayList<>();

  /** {@code busLimits} is null if there are no limits. */
  CauseFinder(TrendReadings readings, Amplifiers amplifiers, @Nullable BusLimits busLimits) {
    this.readings = readings;
    this.amplifiers = amplifiers;
    this.busLimits = busLimits;
  }

  PeriodCauses find(OverLimit overLimit, List<PeriodCauses.ShutDown> shutDowns) {
    boolean broken =
        busLimits != null
            && !LimitEvaluator.isWithin(busLimits.ratioToLimit(BusLimits.Change.NONE), 1);
    amplifiers.owners().forEach(owner -> add(owner, broken));
    return new PeriodCauses(
        readings.kind() == Readings.Kind.MAGNITUDES,
        sourceless(),
        factors,
        removals,
        bankStates(overLimit),
        shutDowns);
  }

  private List<PeriodCauses.Sourceless> sourceless() {
    List<PeriodCauses.Sourceless> found = new ArrayList<>();
    for (String party : readings.parties()) {
      List<Integer> orders =
          readings.orders().shared().stream()
              .filter(order -> readings.unseenSource(party, order).isPresent())
              .toList();
      if (!orders.isEmpty()) {
        found.add(new PeriodCauses.Sourceless(party, orders, standsForAll(orders)));
      }
    }
    return found;
  }

  private boolean standsForAll(Collection<Integer> orders) {
    return readings.squares(orders) >= MOST * readings.squares(readings.orders().shared());
  }

  private void add(String owner, boolean broken) {
    Map<Integer, double[][]> without =
        amplifiers.orders(owner).parallelStream()
            .collect(Collectors.toMap(order -> order, order -> amplifiers.without(owner, order)));
    Map<Integer, Sampled<Double>> spreads = new TreeMap<>();
    without.forEach(
        (order, volts) ->
            amplifiers.spread(owner, order, volts).ifPresent(ends -> spreads.put(order, ends)));
    without.keySet().retainAll(spreads.keySet());
    for (int p = 0; p < readings.phases().size(); p++) {
      for (Map.Entry<Integer, Sampled<Double>> spread : spreads.entrySet()) {
        int order = spread.getKey();
        double factor = amplifiers.factor(p, order, Objects.requireNonNull(without.get(order)));
        if (Double.isFinite(factor)) {
          Sampled<Double> sampled = spread.getValue().map(error -> factor * error);
          factors.add(
              new PeriodCauses.Amplification(owner, readings.phases().get(p), order, sampled));
        }
      }
    }
    if (broken && standsForAll(spreads.keySet())) {
      Function<Integer, ConfidenceInterval> ends =
          order -> ConfidenceInterval.of(Objects.requireNonNull(spreads.get(order)));
      List<Double> worst =
          Stream.<IntToDoubleFunction>of(
                  order -> 1, order -> ends.apply(order).high(), order -> ends.apply(order).low())
              .parallel()
              .map(divisor -> worst(without, divisor))
              .toList();
      removals.add(new PeriodCauses.Removal(owner, worst.get(0), worst.get(1), worst.get(2)));
    }
  }

  /**
   * With the given voltages, each order's divided by a factor. The other orders stay as they are.
   */
  private double worst(Map<Integer, double[][]> volts, IntToDoubleFunction divisor) {
    BusLimits limits = Objects.requireNonNull(busLimits);
    int[] orders = limits.bus.orders();
    List<double[][]> byIndex = new ArrayList<>();
    double[] divisors = new double[orders.length];
    for (int o = 0; o < orders.length; o++) {
      byIndex.add(volts.getOrDefault(orders[o], new double[0][]));
      divisors[o] = volts.containsKey(orders[o]) ? divisor.applyAsDouble(orders[o]) : 1;
    }
    return limits.ratioToLimit(
        (phase, index, reading) -> {
          double measured = limits.bus.volts()[phase][index][reading];
          return byIndex.get(index).length == 0 || measured == 0
              ? 1
              : byIndex.get(index)[phase][reading] / divisors[index] / measured;
        });
  }

  private List<PeriodCauses.BankState> bankStates(OverLimit overLimit) {
    if (busLimits == null || readings.states().size() < 2) {
      return List.of();
    }
    BitSet over = overLimit.onAnyPhase();
    List<PeriodCauses.BankState> states = new ArrayList<>();
    for (int state : readings.states()) {
      int[] own = readings.where(i -> readings.state(i) == state);
      int broken = (int) Arrays.stream(own).filter(over::get).count();
      double ratio = busLimits.over(own).ratioToLimit(BusLimits.Change.NONE);
      states.add(new PeriodCauses.BankState(state, own.length, broken, ratio));
    }
    return states;
  }
}
