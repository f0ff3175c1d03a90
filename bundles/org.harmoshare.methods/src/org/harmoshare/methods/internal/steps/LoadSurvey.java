package org.harmoshare.methods.internal.steps;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.methods.internal.fit.ShortCircuitRest;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.ComplexRegression;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * Measures the circuit on a bus from a trend's own changes of load. Its methods may be called from
 * several threads.
 */
public final class LoadSurvey {
  /** In seconds. A shorter trend cannot check one part of the day against another. */
  private static final double SHORTEST = 86_400;

  /** One that is shorter than this cannot check one day against the others. */
  private static final double SHORT = 3 * SHORTEST;

  private static final double POWER_FACTOR = 0.9;

  private final LoggedModes modes;
  private final Readings readings;
  private final LoadChanges loads;
  private final double[] turn;

  /**
   * Finds the changes of load.
   *
   * @throws BadInputException if the trend does not allow that
   */
  public LoadSurvey(LoggedModes modes, Evidence evidence) {
    this.modes = modes;
    readings = modes.readings();
    modes.requireSteadyAngles(evidence.orders());
    List<String> feeders =
        evidence.parties().stream().filter(party -> !readings.isSupply(party)).toList();
    requireLoads(evidence, feeders);
    loads = new LoadChanges(modes, feeders);
    boolean stated = evidence.parameters().has(ShortCircuitRest.PARAMETER);
    turn =
        turn(
            stated
                ? evidence.parameters().shortCircuit(ShortCircuitRest.PARAMETER).abs()
                : shortCircuitPower(evidence));
  }

  /** For a method whose shares rest on these measurements. */
  public void doubtIfShort(Evidence evidence, TrendFindings findings) {
    if (span() < SHORT) {
      findings.caution(
          null,
          evidence.parties(),
          tr("The impedances were measured on less than three days of readings."));
    }
  }

  private double span() {
    return readings.time(readings.count() - 1) - readings.time(0) + readings.period();
  }

  /** The parties that are not the supply. */
  public List<String> feeders() {
    return loads.feeders;
  }

  public RestCircuit rest(int order) {
    return new RestCircuit(modes, order, loads, turn);
  }

  /**
   * Each feeder's admittance, by the modes that hold more than noise.
   *
   * @param bank the admittance of the switched bank that is behind a party's probe, at a place
   */
  public Map<SequenceOrder, List<PlantResponse>> plants(
      int order, RestCircuit rest, BiFunction<String, RestCircuit.Place, Phasor> bank) {
    Map<SequenceOrder, List<PlantResponse>> plants = new LinkedHashMap<>();
    for (SequenceOrder mode : modes.of(order)) {
      if (rest.isPresent(mode)) {
        plants.put(mode, plants(mode, rest, bank));
      }
    }
    return plants;
  }

  private List<PlantResponse> plants(
      SequenceOrder mode, RestCircuit rest, BiFunction<String, RestCircuit.Place, Phasor> bank) {
    PhaseValues[] volts = each(i -> modes.voltage(mode, i));
    PhaseValues[][] amperes = new PhaseValues[feeders().size()][];
    for (int k = 0; k < amperes.length; k++) {
      String feeder = feeders().get(k);
      amperes[k] =
          each(
              i ->
                  modes
                      .current(feeder, mode, i)
                      .minus(
                          volts[i].times(
                              bank.apply(feeder, new RestCircuit.Place(mode, readings.state(i))))));
    }
    Phasor usual =
        rest.strongest().flatMap(rest::measured).map(UnmeteredRest::impedance).orElse(Phasor.ONE);
    PlantRegression regression =
        new PlantRegression(
            readings,
            loads,
            volts,
            amperes,
            state ->
                rest.measured(new RestCircuit.Place(mode, state))
                    .map(UnmeteredRest::impedance)
                    .orElse(usual));
    List<PlantResponse> plants = new ArrayList<>();
    for (int k = 0; k < amperes.length; k++) {
      OptionalDouble unseen = readings.unseenSource(feeders().get(k), mode.order());
      plants.add(
          unseen.isPresent()
              ? PlantResponse.ofPassive(volts, amperes[k], unseen.getAsDouble())
              : regression.of(k));
    }
    return plants;
  }

  /**
   * The part of the feeders' steps of current that a metered supply carries, which is its part of
   * the rest's admittance.
   */
  public Phasor partOf(String supply, RestCircuit.Place place) {
    List<ComplexRegression.Row> rows = new ArrayList<>();
    for (int i : loads.large(place.state()).map(LoadChanges.Large::readings).orElse(new int[0])) {
      PhaseValues step =
          modes
              .current(feeders(), place.mode(), i - 1)
              .minus(modes.current(feeders(), place.mode(), i));
      rows.add(
          new ComplexRegression.Row(
              modes
                  .current(supply, place.mode(), i)
                  .minus(modes.current(supply, place.mode(), i - 1)),
              step));
    }
    return ComplexRegression.robust(rows).coefficient(0);
  }

  private PhaseValues[] each(IntFunction<PhaseValues> value) {
    return IntStream.range(0, readings.count()).mapToObj(value).toArray(PhaseValues[]::new);
  }

  private void requireLoads(Evidence evidence, List<String> feeders) {
    if (span() < SHORTEST) {
      throw new BadInputException(
          readings.source(),
          tr(
              "it has too few readings: they cover {0} hours, and load steps need at least a whole day.",
              Texts.fixed(span() / 3600, 1)));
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
   * Roughly, in VA: as if the least impedance per order that the steps measure were the supply's
   * reactance.
   */
  private double shortCircuitPower(Evidence evidence) {
    int order = modes.largestOrders(evidence.orders()).get(0);
    RestCircuit rest = new RestCircuit(modes, order, loads, new double[readings.count()]);
    double ohms =
        rest.places().stream()
            .flatMap(place -> rest.measured(place).stream())
            .mapToDouble(found -> found.impedance().abs() / order)
            .filter(Double::isFinite)
            .min()
            .orElse(0);
    return 3 * Math.pow(modes.fundamental(), 2) / ohms;
  }

  /**
   * The active power drops across the supply's reactance, and delays the fundamental by P/S
   * radians.
   */
  private double[] turn(double shortCircuit) {
    double[] radians = new double[readings.count()];
    for (int i = 0; i < radians.length; i++) {
      for (String feeder : feeders()) {
        for (int p = 0; p < modes.phases(); p++) {
          Phasor power =
              readings.voltage(p, 1, i).times(readings.current(feeder, p, 1, i).conjugate());
          radians[i] +=
              (readings.hasPowerFactor() ? power.re() : POWER_FACTOR * power.abs())
                  * 3
                  / modes.phases()
                  / shortCircuit;
        }
      }
    }
    return radians;
  }
}
