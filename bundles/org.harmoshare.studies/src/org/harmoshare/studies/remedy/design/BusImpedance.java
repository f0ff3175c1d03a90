package org.harmoshare.studies.remedy.design;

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
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.ImpedanceCurve;
import org.harmoshare.core.PeriodShares;
import org.harmoshare.core.compliance.BusVoltages;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.Side;
import org.harmoshare.network.Circuit;
import org.harmoshare.signal.Phasor;

/**
 * The impedance of a whole bus at the orders of its voltages, in ohms.
 *
 * @param nominal by the state of the bank, and by the index of an order
 * @param draws the same in each draw of its errors; none for a modelled network
 * @param fitted the indices of the orders at which it was not measured
 * @param curve in the rotating sequences, at any multiple of the fundamental, in the state that
 *     lasts longest
 */
@SuppressWarnings("ArrayRecordComponent")
public record BusImpedance(
    Phasor[][] nominal,
    Phasor[][][] draws,
    Set<Integer> fitted,
    DoubleFunction<Phasor> curve,
    int longest) {
  public static final int DRAWS = 200;

  /**
   * The standard error of an impedance between or beyond the measured orders, as a factor's
   * logarithm.
   */
  private static final double GUESS = 0.35;

  /** One that a method reported, with its draws. */
  private record Known(Phasor value, List<Phasor> draws) {}

  public static BusImpedance of(Circuit circuit, int[] orders) {
    Phasor[] values =
        Arrays.stream(orders)
            .mapToObj(circuit::impedanceAt)
            .map(ohms -> ohms.isFinite() ? ohms : Phasor.ZERO)
            .toArray(Phasor[]::new);
    return new BusImpedance(
        new Phasor[][] {values}, new Phasor[0][][], Set.of(), circuit::impedance, 0);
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
    Map<Integer, SortedMap<Integer, Known>> known = known(bus.result());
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
    Phasor[][] nominal = new Phasor[states][orders.length];
    Phasor[][][] draws = new Phasor[DRAWS][states][orders.length];
    Set<Integer> fitted = new TreeSet<>();
    RandomGenerator random = new SplittableRandom(1);
    for (int state = 0; state < states; state++) {
      SortedMap<Integer, Known> own =
          Objects.requireNonNull(known.getOrDefault(state, known.get(longest)));
      DoubleFunction<Phasor> curve = curve(own, fit);
      for (int o = 0; o < orders.length; o++) {
        int order = orders[o];
        Known one =
            own.containsKey(order)
                ? Objects.requireNonNull(own.get(order))
                : guessed(curve.apply(order), order, random);
        if (!own.containsKey(order)
            || fit.filter(
                    whole ->
                        order % 3 != 0
                            && whole.measured().stream().noneMatch(at -> at.order() == order))
                .isPresent()) {
          fitted.add(o);
        }
        nominal[state][o] = one.value();
        for (int d = 0; d < DRAWS; d++) {
          draws[d][state][o] =
              d < one.draws().size() && one.draws().get(d).isFinite()
                  ? one.draws().get(d)
                  : one.value();
        }
      }
    }
    return new BusImpedance(
        nominal, draws, fitted, curve(Objects.requireNonNull(known.get(longest)), fit), longest);
  }

  /** In a draw; −1 for none. */
  public Phasor at(int draw, int state, int index) {
    return (draw < 0 || draw >= draws.length ? nominal : draws[draw])[state][index];
  }

  /** A multiple of three may be of zero sequence, which a filter on three wires does not reach. */
  private static Known guessed(Phasor value, int order, RandomGenerator random) {
    double spread = GUESS * Math.sqrt(0.5);
    return new Known(
        value,
        IntStream.range(0, DRAWS)
            .mapToObj(
                d ->
                    order % 3 == 0 && d % 2 == 0
                        ? Phasor.ZERO
                        : value.times(
                            Phasor.polar(
                                Math.exp(spread * random.nextGaussian()),
                                spread * random.nextGaussian())))
            .toList());
  }

  private static DoubleFunction<Phasor> curve(
      SortedMap<Integer, Known> known, Optional<ImpedanceCurve> fit) {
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
  private static Map<Integer, SortedMap<Integer, Known>> known(Allocation result) {
    Map<Integer, SortedMap<Integer, Known>> known = new TreeMap<>();
    PeriodShares period = result.period();
    if (period != null) {
      period
          .busImpedances()
          .forEach(
              (state, all) ->
                  all.forEach(
                      (order, ohms) ->
                          known
                              .computeIfAbsent(state, unused -> new TreeMap<>())
                              .put(order, new Known(ohms.value(), ohms.samples()))));
      return known;
    }
    SortedMap<Integer, Known> byOrder = new TreeMap<>();
    for (Allocation.Impedance own : result.impedances()) {
      if (own.side() == Side.PARTY && !byOrder.containsKey(own.order())) {
        result.impedances().stream()
            .filter(
                rest ->
                    rest.side() == Side.REST
                        && rest.order() == own.order()
                        && rest.party().equals(own.party())
                        && rest.phase().equals(own.phase()))
            .findFirst()
            .ifPresent(rest -> byOrder.put(own.order(), parallel(own, rest)));
      }
    }
    return Map.of(0, byOrder);
  }

  private static Known parallel(Allocation.Impedance own, Allocation.Impedance rest) {
    BinaryOperator<Phasor> both = (one, other) -> one.inverse().plus(other.inverse()).inverse();
    List<Phasor> ofParty = own.ohms().samples();
    List<Phasor> ofRest = rest.ohms().samples();
    return new Known(
        both.apply(own.value(), rest.value()),
        IntStream.range(0, Math.min(ofParty.size(), ofRest.size()))
            .mapToObj(d -> both.apply(ofParty.get(d), ofRest.get(d)))
            .toList());
  }
}
