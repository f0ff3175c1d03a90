package org.harmoshare.methods.internal.circuit;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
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
import org.harmoshare.signal.estimation.ComplexRegression;
import org.harmoshare.signal.estimation.PhaseValues;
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

  /** One sequence of one order. */
  public static final class Measured {
    private final CircuitFit fit;
    private final List<Phasor> weights;
    private final List<PhasorSeries> converters;
    private final Phasor fundamental;

    private Measured(
        CircuitFit fit, List<Phasor> weights, List<PhasorSeries> converters, Phasor fundamental) {
      this.fit = fit;
      this.weights = weights;
      this.converters = converters;
      this.fundamental = fundamental;
    }

    /** The whole bus or, for emissions, all that is not metered. */
    public FittedCircuit circuit(boolean emissions) {
      return new FittedCircuit(fit, emissions, converters, fundamental);
    }

    /**
     * The part of the feeders' steps of current that a metered supply carries in a state of the
     * bank, which is its part of the rest's admittance.
     */
    public Phasor partOf(String supply, int state) {
      PhasorSeries own = fit.log.current(supply, fit.order, weights).changes();
      PhasorSeries all =
          PhasorSeries.weightedSum(
                  fit.plants.stream().map(plant -> plant.current).toList(),
                  k -> Phasor.ONE.negate())
              .changes();
      PhasorSeries explained = fit.explained();
      boolean[] settled = fit.log.settled();
      return ComplexRegression.robust(
              IntStream.range(0, fit.log.count)
                  .filter(i -> settled[i] && fit.log.state(i) == state)
                  .mapToObj(
                      i ->
                          new ComplexRegression.Row(
                              PhaseValues.of(own.at(i)),
                              PhaseValues.of(all.at(i)),
                              PhaseValues.of(explained.at(i)),
                              0))
                  .toList())
          .coefficient(0);
    }
  }

  private final AveragedLog log;
  private final BiFunction<String, SequenceOrder, Phasor> bank;
  private final OperatingStates states;

  /** Each feeder's current at its lowest order of a six-pulse converter, scaled to order 5. */
  private final List<PhasorSeries> converters;

  /** The short-circuit impedance at the fundamental. */
  private final Phasor fundamental;

  /**
   * Prepares the loads of some feeders.
   *
   * @param bank what a step of the bank adds to a feeder's admittance
   * @throws BadInputException if the trend does not allow that
   */
  public LoadSurvey(
      LoggedModes modes,
      List<String> feeders,
      BiFunction<String, SequenceOrder, Phasor> bank,
      Evidence evidence) {
    requireLoads(modes, feeders, evidence);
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

  /** In seconds, from the start of the first reading to the end of the last. */
  public static double span(Readings readings) {
    return readings.time(readings.count() - 1) - readings.time(0) + readings.period();
  }

  public List<String> feeders() {
    return log.feeders;
  }

  /** Fits each sequence of an order that holds more than noise, the largest first. */
  public Map<SequenceOrder, Measured> measure(int order) {
    return measure(order, fundamental);
  }

  private Map<SequenceOrder, Measured> measure(int order, Phasor atFundamental) {
    Map<List<Phasor>, PhasorSeries> voltages = new HashMap<>();
    components().forEach(weights -> voltages.put(weights, log.voltage(order, weights)));
    Map<List<Phasor>, Double> squares = new HashMap<>();
    voltages.forEach((weights, volts) -> squares.put(weights, Math.pow(volts.rms(), 2)));
    double least = NEGLIGIBLE * squares.values().stream().mapToDouble(square -> square).sum();
    List<List<Phasor>> components = new ArrayList<>(components());
    components.sort(Comparator.comparing(squares::get).reversed());
    Map<SequenceOrder, Measured> found = new LinkedHashMap<>();
    for (List<Phasor> weights : components) {
      SequenceOrder mode = mode(order, weights);
      PhasorSeries voltage = voltages.get(weights);
      // The positive and the negative sequence meet one circuit, so the larger stands for both.
      if (voltage != null && !found.containsKey(mode) && Math.pow(voltage.rms(), 2) > least) {
        found.put(mode, measure(mode, weights, voltage, atFundamental));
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
    Phasor expected =
        new Phasor(atFundamental.re() * Math.sqrt(order), atFundamental.im() * order)
            .times(zero ? ZERO_SEQUENCE : 1);
    CircuitFit fit = new CircuitFit(log, states, order, voltage, currents, expected, atFundamental);
    // It is single-phase rectifiers that respond to the zero sequence, and that shows them too.
    return new Measured(fit, weights, zero ? currents : converters, atFundamental);
  }

  /** The three sequences or, where they cannot be told apart, what stands for all the phases. */
  private List<List<Phasor>> components() {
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

  private SequenceOrder mode(int order, List<Phasor> weights) {
    if (!log.readings.hasSequences()) {
      return SequenceOrder.of(order);
    }
    boolean zero = weights.equals(components().get(0));
    return new SequenceOrder(order, zero ? Sequence.ZERO : Sequence.ROTATING);
  }

  /** Roughly: as if the impedance that a first fit measures at a low order were the supply's. */
  private Phasor guessed(int order) {
    Phasor usual = Phasor.polarDegrees(USUAL_LOAD / states.load.rms(), USUAL_ANGLE);
    if (log.readings.kind() == Readings.Kind.MAGNITUDES) {
      return usual;
    }
    return measure(order, usual).values().stream()
        .findFirst()
        .map(first -> Phasor.polarDegrees(first.fit.supply.slope().rms() / order, USUAL_ANGLE))
        .orElse(usual);
  }

  private static void requireLoads(LoggedModes modes, List<String> feeders, Evidence evidence) {
    Readings readings = modes.readings();
    if (span(readings) < SHORTEST) {
      throw new BadInputException(
          readings.source(),
          tr(
              "it has too few readings: they cover {0} hours, and load steps need at least a whole day.",
              Texts.fixed(span(readings) / 3600, 1)));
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
