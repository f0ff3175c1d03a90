package org.harmoshare.studies.remedy.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.ImpedanceCurve;
import org.harmoshare.core.compliance.BusVoltages;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.Side;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.network.solution.Circuit;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.Sample;
import org.harmoshare.signal.estimation.Sampled;

/**
 * The impedance of a whole bus at the orders of its voltages, in ohms.
 *
 * @param ohms by the state of the bank, and by the index of an order. A modelled network has no
 *     samples.
 * @param fitted the indices of the orders at which it was not measured
 * @param curve in the rotating sequences, at any multiple of the fundamental, in the state that
 *     lasts longest
 */
public record BusImpedance(
    Sampled<Phasor[][]> ohms, Set<Integer> fitted, DoubleFunction<Phasor> curve, int longest) {
  public static final int SAMPLES = 200;

  /**
   * The standard error of an impedance between or beyond the measured orders, as a factor's
   * logarithm. It is our own judgement.
   */
  private static final double GUESS = 0.35;

  public static BusImpedance of(Circuit circuit, int[] orders) {
    Phasor[] values =
        Arrays.stream(orders)
            .mapToObj(circuit::impedanceAt)
            .map(ohms -> ohms.isFinite() ? ohms : Phasor.ZERO)
            .toArray(Phasor[]::new);
    return new BusImpedance(
        Sampled.exact(new Phasor[][] {values}), Set.of(), circuit::impedance, 0);
  }

  /**
   * Whether an analysis found the impedance of the whole bus at any order that is not of zero
   * sequence.
   */
  public static boolean isKnownFrom(Allocation result) {
    return known(result).values().stream()
        .flatMap(byOrder -> byOrder.keySet().stream())
        .anyMatch(order -> order % 3 != 0);
  }

  public static BusImpedance of(BusVoltages bus) {
    Map<Integer, SortedMap<Integer, Sampled<Phasor>>> known = known(bus.result());
    Optional<ImpedanceCurve> fit =
        bus.result().equivalent().curves().stream()
            .filter(curve -> curve.party().isEmpty() && curve.sequence() == Sequence.ROTATING)
            .findFirst();
    int states = Arrays.stream(bus.states()).max().orElse(0) + 1;
    int longest =
        Collections.max(
            known.keySet(),
            Comparator.comparingLong(
                state -> Arrays.stream(bus.states()).filter(state::equals).count()));
    int[] orders = bus.orders();
    List<List<Sampled<Phasor>>> all = new ArrayList<>();
    Set<Integer> fitted = new TreeSet<>();
    RandomGenerator random = new SplittableRandom(1);
    for (int state = 0; state < states; state++) {
      SortedMap<Integer, Sampled<Phasor>> own =
          Objects.requireNonNull(known.getOrDefault(state, known.get(longest)));
      DoubleFunction<Phasor> curve = curve(own, fit);
      all.add(new ArrayList<>());
      for (int o = 0; o < orders.length; o++) {
        int order = orders[o];
        Sampled<Phasor> one = own.get(order);
        boolean onlyOnTheFit =
            order % 3 != 0
                && fit.isPresent()
                && fit.get().measured().stream().noneMatch(at -> at.order() == order);
        if (one == null || onlyOnTheFit) {
          fitted.add(o);
        }
        all.get(state)
            .add(
                one == null
                    ? guessed(curve.apply(order), order, random)
                    : one.map(z -> z.isFinite() ? z : one.value()));
      }
    }
    Sampled<Phasor[][]> ohms =
        Sampled.of(
            SAMPLES,
            sample ->
                all.stream()
                    .map(state -> state.stream().map(one -> one.in(sample)).toArray(Phasor[]::new))
                    .toArray(Phasor[][]::new));
    return new BusImpedance(
        ohms, fitted, curve(Objects.requireNonNull(known.get(longest)), fit), longest);
  }

  int states() {
    return ohms.value().length;
  }

  Phasor at(Sample sample, int state, int index) {
    return ohms.in(sample)[state][index];
  }

  /** A multiple of three may be of zero sequence, which a filter on three wires does not reach. */
  private static Sampled<Phasor> guessed(Phasor value, int order, RandomGenerator random) {
    double spread = GUESS * Math.sqrt(0.5);
    List<Phasor> samples = new ArrayList<>();
    for (int d = 0; d < SAMPLES; d++) {
      if (order % 3 == 0 && d % 2 == 0) {
        samples.add(Phasor.ZERO);
      } else {
        double size = Math.exp(spread * random.nextGaussian());
        samples.add(value.times(Phasor.polar(size, spread * random.nextGaussian())));
      }
    }
    return new Sampled<>(value, samples);
  }

  private static DoubleFunction<Phasor> curve(
      SortedMap<Integer, Sampled<Phasor>> known, Optional<ImpedanceCurve> fit) {
    NavigableMap<Double, Phasor> points = new TreeMap<>();
    if (fit.isPresent()) {
      fit.get().fitted().forEach(point -> points.put(point.order(), point.impedance()));
    } else {
      known.entrySet().stream()
          .filter(one -> one.getKey() % 3 != 0)
          .forEach(one -> points.put((double) one.getKey(), one.getValue().value()));
    }
    return new AdmittanceCurve(points)::impedance;
  }

  /** By state and order. For a capture, it is a party and the rest beside it. */
  private static Map<Integer, SortedMap<Integer, Sampled<Phasor>>> known(Allocation result) {
    Map<Integer, SortedMap<Integer, Sampled<Phasor>>> known = new TreeMap<>();
    PeriodShares period = result.period();
    if (period != null) {
      period.busImpedances().forEach((state, byOrder) -> known.put(state, new TreeMap<>(byOrder)));
      known.values().removeIf(Map::isEmpty);
      return known;
    }
    SortedMap<Integer, Sampled<Phasor>> byOrder = new TreeMap<>();
    for (Allocation.Impedance own : result.impedances()) {
      if (own.side() == Side.PARTY && !byOrder.containsKey(own.order())) {
        result.impedances().stream()
            .filter(rest -> rest.side() == Side.REST && rest.order() == own.order())
            .filter(rest -> rest.party().equals(own.party()) && rest.phase().equals(own.phase()))
            .findFirst()
            .ifPresent(rest -> byOrder.put(own.order(), parallel(own.ohms(), rest.ohms())));
      }
    }
    return Map.of(0, byOrder);
  }

  private static Sampled<Phasor> parallel(Sampled<Phasor> own, Sampled<Phasor> rest) {
    return Sampled.of(
        Math.min(own.count(), rest.count()),
        sample -> own.in(sample).inverse().plus(rest.in(sample).inverse()).inverse());
  }
}
