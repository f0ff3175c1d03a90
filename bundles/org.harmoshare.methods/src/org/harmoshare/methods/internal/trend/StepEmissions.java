package org.harmoshare.methods.internal.trend;

import static org.harmoshare.base.Texts.tr;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.Side;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.method.TrendMethod;
import org.harmoshare.methods.internal.bus.Draws;
import org.harmoshare.methods.internal.bus.Mode;
import org.harmoshare.methods.internal.bus.OtherSequence;
import org.harmoshare.methods.internal.bus.PhaseValues;
import org.harmoshare.methods.internal.fit.PassiveCircuit;
import org.harmoshare.methods.internal.fit.ShortCircuitRest;
import org.harmoshare.signal.Phasor;
import org.jspecify.annotations.Nullable;

/**
 * Emissions across the impedance that the feeders' own changes of load measure. docs/week.md gives
 * the rules.
 */
public final class StepEmissions implements TrendMethod.Attribution {
  private static final int FEWEST_DAYS = 3;
  private static final int FEWEST_CHANGES = 15;

  /** In points of a share. */
  private static final double MOST_SCATTER = 2.5;

  private static final double MOST_GAP = 5;

  /** The part of the changes that must be explained. */
  private static final double LEAST_FIT = 0.5;

  /**
   * A mode or a state that holds less of the squared voltage may take its impedance from another.
   */
  private static final double MINOR = 0.05;

  private static final double POWER_FACTOR = 0.9;

  /** The jackknife of a few days is itself uncertain, as Student's t is. */
  private static final double FEW_DAYS = 1.3;

  /** The part by which the loads that are not metered move the impedance through a week. */
  private static final double VARIATION = 0.04;

  /** One mode in one state of the bank. */
  private record Circuit(Mode mode, int state) {}

  private final Readings readings;
  private final LoggedModes modes;
  private final List<Integer> states;
  private final List<String> feeders;
  private final MeteredPlants plants;
  private final Map<Circuit, UnmeteredRest> measured = new HashMap<>();

  /**
   * For each order that has shares, the circuit that stands in for those that were not measured.
   */
  private final Map<Integer, Circuit> strongest = new TreeMap<>();

  public StepEmissions(Readings readings, Evidence evidence, TrendFindings findings) {
    this.readings = readings;
    modes = new LoggedModes(readings);
    modes.requireSteadyAngles(evidence.orders());
    readings.requireBankState();
    states = readings.states();
    feeders = evidence.parties().stream().filter(party -> !readings.isSupply(party)).toList();
    requireLoads(evidence);
    plants = new MeteredPlants(modes, evidence);
    findings.emissions();
    findings.note(
        tr(
            "The impedance is that of all that is not metered, as the feeders' changes of load measure it. The other metered feeders are not part of it."));
    Map<Integer, LoadChanges> changes = LoadChanges.of(modes, feeders, FEWEST_CHANGES);
    double[] turn = turn(evidence.parameters().shortCircuit(ShortCircuitRest.PARAMETER));
    for (int order : evidence.orders()) {
      measure(order, changes, turn, findings);
    }
  }

  @Override
  public void attribute(Evidence evidence, TrendFindings findings) {
    // What misleads one order, such as a background that follows the working day, misleads them
    // all.
    Optional<RandomGenerator> random = evidence.draw(ModelError.VARIATION, "load steps");
    Phasor scatter = random.map(own -> Draws.gaussian(own, FEW_DAYS)).orElse(Phasor.ZERO);
    double gap = random.map(RandomGenerator::nextGaussian).orElse(0.0);
    Phasor varied =
        Phasor.ONE.plus(random.map(own -> Draws.gaussian(own, VARIATION)).orElse(Phasor.ZERO));
    Phasor otherState =
        random
            .map(own -> Phasor.polar(Draws.spread(own, 0.3, 3), own.nextDouble(-1, 1)))
            .orElse(Phasor.ONE);
    Collection<PassiveCircuit> metered = plants.draw(evidence).values();
    strongest.forEach(
        (order, standIn) -> {
          for (Circuit circuit : circuits(order)) {
            Circuit known =
                Stream.of(
                        circuit,
                        new Circuit(circuit.mode().other(), circuit.state()),
                        new Circuit(circuit.mode(), standIn.state()))
                    .filter(measured::containsKey)
                    .findFirst()
                    .orElse(standIn);
            UnmeteredRest rest = Objects.requireNonNull(measured.get(known));
            Phasor impedance =
                rest.impedance()
                    .plus(scatter.times(rest.scatter()))
                    .plus(rest.gap().times(gap))
                    .times(varied)
                    .over(
                        known.mode().equals(circuit.mode())
                            ? Phasor.ONE
                            : OtherSequence.factor(evidence, circuit.mode(), true))
                    .times(known.state() == circuit.state() ? Phasor.ONE : otherState);
            report(circuit, impedance, known.equals(circuit), findings);
            if (circuit.mode().equals(Mode.of(order))) {
              findings.busImpedance(
                  order, circuit.state(), MeteredPlants.beside(impedance, metered, order));
            }
          }
        });
  }

  private void report(Circuit circuit, Phasor impedance, boolean own, TrendFindings findings) {
    Mode mode = circuit.mode();
    for (String feeder : feeders) {
      findings.part(
          mode.order(), feeder, circuit.state(), mode.sequence(), Phasor.ZERO, impedance.negate());
      if (own && circuit.state() == 0) {
        findings.impedance(feeder, Side.REST, mode.order(), mode.sequence(), impedance);
      }
    }
  }

  private void requireLoads(Evidence evidence) {
    double days =
        (readings.time(readings.count() - 1) - readings.time(0) + readings.period()) / 86_400;
    if (days < FEWEST_DAYS) {
      throw new BadInputException(
          readings.source(),
          tr(
              "it has too few readings: they cover {0} days, and load steps need {1} to check one day against another.",
              Texts.fixed(days, 1), FEWEST_DAYS));
    }
    List<String> lacking =
        evidence.parties().stream()
            .filter(
                party ->
                    feeders.isEmpty() || (feeders.contains(party) && modes.admittance(party) == 0))
            .toList();
    if (!lacking.isEmpty()) {
      throw new BadInputException(
          readings.source(),
          tr(
              "load steps need the fundamental of the voltage and of each customer's current, and there is none for {0}.",
              lacking));
    }
  }

  /**
   * The active power drops across the supply's reactance, and delays the fundamental by P/S
   * radians.
   */
  private double[] turn(Phasor shortCircuit) {
    double[] turn = new double[readings.count()];
    for (int i = 0; i < turn.length; i++) {
      for (String feeder : feeders) {
        for (int p = 0; p < modes.phases(); p++) {
          Phasor power =
              readings.voltage(p, 1, i).times(readings.current(feeder, p, 1, i).conjugate());
          turn[i] +=
              (readings.hasPowerFactor() ? power.re() : POWER_FACTOR * power.abs())
                  * 3
                  / modes.phases()
                  / shortCircuit.abs();
        }
      }
    }
    return turn;
  }

  private List<Circuit> circuits(int order) {
    return modes.of(order).stream()
        .flatMap(mode -> states.stream().map(state -> new Circuit(mode, state)))
        .toList();
  }

  private void measure(
      int order, Map<Integer, LoadChanges> changes, double[] turn, TrendFindings findings) {
    Map<Circuit, Double> squares = new LinkedHashMap<>();
    circuits(order)
        .forEach(
            circuit ->
                squares.put(
                    circuit, products(circuit, i -> modes.voltage(circuit.mode(), i)).re()));
    double all = squares.values().stream().mapToDouble(square -> square).sum();
    for (Map.Entry<Circuit, Double> part : squares.entrySet()) {
      Circuit circuit = part.getKey();
      LoadChanges some = changes.get(circuit.state());
      // A mode with next to no voltage is the meter's noise.
      UnmeteredRest rest =
          some == null || part.getValue() < 1e-3 * all
              ? null
              : UnmeteredRest.of(modes, circuit.mode(), feeders, some, turn);
      String fault = fault(rest);
      if (rest != null && fault.isEmpty()) {
        measured.put(circuit, rest);
      } else if (part.getValue() > MINOR * all) {
        feeders.forEach(feeder -> findings.undetermined(order, feeder, fault));
        return;
      }
    }
    strongest.put(
        order, Collections.max(squares.entrySet(), Map.Entry.comparingByValue()).getKey());
    feeders.forEach(feeder -> judge(order, feeder, all, findings));
  }

  private static String fault(@Nullable UnmeteredRest rest) {
    if (rest == null) {
      return tr("The loads changed too seldom while the bank was in one of its states.");
    }
    if (!(rest.follows() >= LEAST_FIT)) {
      return tr(
          "At this order the currents do not follow the feeders' loads, so the steps measure no impedance.");
    }
    if (!(rest.fit() >= LEAST_FIT)) {
      return tr(
          "At this order the voltage changes more with the background than with the feeders' loads.");
    }
    return rest.impedance().re() < -0.3 * rest.impedance().abs() - 2 * rest.scatter()
        ? tr(
            "The impedance that the steps give has a negative resistance. Check the probes' directions, and the clocks.")
        : "";
  }

  /** In points of the feeder's own share. */
  private void judge(int order, String feeder, double squares, TrendFindings findings) {
    double scatter = 0;
    double gap = 0;
    for (Circuit circuit : circuits(order)) {
      UnmeteredRest rest = measured.get(circuit);
      if (rest != null) {
        double lever =
            100 * products(circuit, i -> modes.current(feeder, circuit.mode(), i)).abs() / squares;
        scatter += lever * rest.scatter();
        gap += lever * rest.gap().abs();
      }
    }
    if (!(scatter <= MOST_SCATTER)) {
      findings.undetermined(
          order,
          feeder,
          tr("Leaving out one day at a time scatters its share by more than 2.5 points."));
    } else if (!(gap <= MOST_GAP)) {
      findings.undetermined(
          order,
          feeder,
          tr(
              "The changes that the loads explain give a share more than 5 points from that of all changes, so the background moves with them."));
    }
  }

  /** Σ x·V* over the readings in the circuit's state. */
  private Phasor products(Circuit circuit, IntFunction<PhaseValues> values) {
    Phasor sum = Phasor.ZERO;
    for (int i = 0; i < readings.count(); i++) {
      if (readings.state(i) == circuit.state()) {
        sum = sum.plus(values.apply(i).dot(modes.voltage(circuit.mode(), i)));
      }
    }
    return sum;
  }
}
