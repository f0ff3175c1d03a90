package org.harmoshare.methods.internal.circuit;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.methods.internal.fit.ShortCircuitRest;
import org.harmoshare.methods.internal.steps.LoggedModes;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhasorSeries;

/**
 * Measures the circuit on a bus from a trend of its voltage and of some feeders. Its methods may be
 * called from several threads. The constants are our own judgement.
 */
public final class LoadSurvey {
  /** In seconds. A shorter trend cannot check one part of the day against another. */
  private static final double SHORTEST = 86_400;

  /** A sequence with less of an order's squared voltage is not fitted. */
  private static final double NEGLIGIBLE = 2e-3;

  /** With no short-circuit power stated, the search starts where the load is this part of it. */
  private static final double USUAL_LOAD = 0.03;

  private static final double USUAL_ANGLE = 80;

  /** The supply's zero-sequence impedance is expected to be this many times its other. */
  private static final double ZERO_SEQUENCE = 2;

  /** Resonances and loads put the impedance off that of the short-circuit power by this part. */
  private static final double BESIDE_SUPPLY = 1.5;

  private record Component(
      SequenceOrder mode, List<Phasor> weights, PhasorSeries voltage, double squares) {}

  private final AveragedLog log;
  private final BiFunction<String, SequenceOrder, Phasor> bank;
  private final Map<SequenceOrder, ExpectedImpedance> known;
  private final OperatingStates states;

  /** Each feeder's current at its lowest order of a six-pulse converter, scaled to order 5. */
  private final List<PhasorSeries> converters;

  /** The short-circuit impedance at the fundamental. */
  private final Phasor fundamental;

  /**
   * Prepares the loads of some feeders.
   *
   * @param bank what a step of the bank adds to a feeder's admittance
   * @param known what is known of the impedance besides, where anything is
   * @throws BadInputException if the trend does not allow that
   */
  public LoadSurvey(
      LoggedModes modes,
      List<String> feeders,
      BiFunction<String, SequenceOrder, Phasor> bank,
      Map<SequenceOrder, ExpectedImpedance> known,
      Evidence evidence) {
    if (known.isEmpty() || feeders.isEmpty()) {
      requireLoads(modes, feeders, evidence);
    }
    this.known = known;
    log = new AveragedLog(modes.readings(), feeders);
    this.bank = bank;
    int lowest =
        evidence.orders().stream()
            .filter(order -> order % 6 == 1 || order % 6 == 5)
            .findFirst()
            .orElse(evidence.orders().first());
    converters =
        feeders.stream()
            .map(feeder -> log.current(feeder, lowest, List.of(new Phasor(lowest / 5.0, 0))))
            .toList();
    states = new OperatingStates(log, converters);
    fundamental =
        evidence.parameters().has(ShortCircuitRest.PARAMETER)
            ? evidence
                .parameters()
                .shortCircuit(ShortCircuitRest.PARAMETER)
                .conjugate()
                .inverse()
                .times(3 * log.volts * log.volts)
            : guessed(lowest);
  }

  public List<String> feeders() {
    return log.feeders;
  }

  /** Fits each sequence of an order that holds more than noise, the largest first. */
  public Map<SequenceOrder, Measured> measure(int order) {
    return measure(order, fundamental);
  }

  private Map<SequenceOrder, Measured> measure(int order, Phasor atFundamental) {
    List<PhasorSeries> phases = log.voltages(order);
    List<Component> components = new ArrayList<>();
    for (List<Phasor> weights : weights()) {
      Sequence sequence = components.isEmpty() ? Sequence.ZERO : Sequence.ROTATING;
      SequenceOrder mode =
          log.readings.hasSequences()
              ? new SequenceOrder(order, sequence)
              : SequenceOrder.of(order);
      PhasorSeries voltage =
          PhasorSeries.weightedSum(phases.subList(0, weights.size()), weights::get);
      components.add(new Component(mode, weights, voltage, voltage.dot(voltage).re()));
    }
    components.sort(Comparator.comparingDouble(Component::squares).reversed());
    double least = NEGLIGIBLE * components.stream().mapToDouble(Component::squares).sum();
    Map<SequenceOrder, Measured> found = new LinkedHashMap<>();
    for (Component one : components) {
      // The positive and the negative sequence meet one circuit, so the larger stands for both.
      if (one.squares() > least && !found.containsKey(one.mode())) {
        found.put(one.mode(), measure(one.mode(), one.weights(), one.voltage(), atFundamental));
      }
    }
    return found;
  }

  private Measured measure(
      SequenceOrder mode, List<Phasor> weights, PhasorSeries voltage, Phasor atFundamental) {
    int order = mode.order();
    PhasorSeries switched = voltage.times(log.series(i -> new Phasor(log.state(i), 0)));
    List<PhasorSeries> currents =
        log.feeders.stream()
            .map(
                feeder ->
                    log.current(feeder, order, weights)
                        .minus(switched.times(bank.apply(feeder, mode))))
            .toList();
    boolean zero = log.readings.hasSequences() && mode.sequence() == Sequence.ZERO;
    // The skin effect raises the resistance by about the root of the order.
    Phasor ohms =
        new Phasor(atFundamental.re() * Math.sqrt(order), atFundamental.im() * order)
            .times(zero ? ZERO_SEQUENCE : 1);
    Phasor usual =
        log.readings.kind() == Readings.Kind.MAGNITUDES ? new Phasor(ohms.abs(), 0) : ohms;
    ExpectedImpedance expected =
        known.getOrDefault(mode, new ExpectedImpedance(state -> usual, BESIDE_SUPPLY));
    CircuitFit fit = new CircuitFit(log, states, order, voltage, currents, expected, atFundamental);
    // It is single-phase rectifiers that respond to the zero sequence, and that shows them too.
    return new Measured(fit, weights, zero ? currents : converters, atFundamental);
  }

  /**
   * The zero, positive and negative sequence or, where they cannot be told apart, what stands for
   * all the phases.
   */
  private List<List<Phasor>> weights() {
    int phases = log.readings.phases().size();
    if (log.readings.kind() == Readings.Kind.MAGNITUDES) {
      return List.of(Collections.nCopies(phases, new Phasor(1.0 / phases, 0)));
    }
    int count = log.readings.hasSequences() ? phases : 1;
    return IntStream.range(0, count)
        .mapToObj(
            sequence ->
                IntStream.range(0, count)
                    .mapToObj(p -> Phasor.polarDegrees(1.0 / count, 120 * sequence * p))
                    .toList())
        .toList();
  }

  /** Roughly: as if the impedance that a first fit measures at a low order were the supply's. */
  private Phasor guessed(int order) {
    double size =
        states.load.rms() > 0
            ? USUAL_LOAD / states.load.rms()
            : known.entrySet().stream()
                .mapToDouble(one -> one.getValue().ohms().apply(0).abs() / one.getKey().order())
                .min()
                .orElseThrow();
    Phasor usual = Phasor.polarDegrees(size, USUAL_ANGLE);
    if (log.readings.kind() == Readings.Kind.MAGNITUDES) {
      return usual;
    }
    return measure(order, usual).values().stream()
        .findFirst()
        .map(first -> Phasor.polarDegrees(first.fit().supply.slope().rms() / order, USUAL_ANGLE))
        .orElse(usual);
  }

  private static void requireLoads(LoggedModes modes, List<String> feeders, Evidence evidence) {
    Readings readings = modes.readings();
    if (readings.span() < SHORTEST) {
      throw new BadInputException(
          readings.source(),
          tr(
              "it has too few readings: they cover {0} hours, and load steps need at least a whole day.",
              Texts.fixed(readings.span() / 3600, 1)));
    }
    List<String> lacking =
        feeders.isEmpty()
            ? evidence.parties()
            : feeders.stream().filter(feeder -> modes.admittance(feeder) == 0).toList();
    if (!lacking.isEmpty()) {
      throw new BadInputException(
          readings.source(),
          tr(
              "load steps need the fundamental of the voltage and of each customer's current, and there is none for {0}.",
              lacking));
    }
  }
}
