package org.harmoshare.methods.internal.trend;

import static org.harmoshare.base.Texts.tr;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.BusAdmittances;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.Side;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.methods.internal.circuit.FitErrors;
import org.harmoshare.methods.internal.circuit.FittedCircuit;
import org.harmoshare.methods.internal.circuit.FittedCircuit.Estimate;
import org.harmoshare.methods.internal.circuit.LoadSurvey;
import org.harmoshare.methods.internal.steps.LoggedModes;
import org.harmoshare.methods.internal.steps.SwitchedBank;
import org.harmoshare.signal.Phasor;

/** What one fit measured of one order, and the parts of the voltage that follow from it. */
final class FittedOrder {
  /** Emissions are given if the error of Z moves the largest by under this part of the voltage. */
  private static final double MOST_ERROR = 0.125;

  /** A resistance below this part of the impedance, beyond its error, is no error of the fit. */
  private static final double LEAST_RESISTANCE = -0.3;

  /** A bank with no rating is measured if its losses and its error are under this part of it. */
  private static final double CLEAR_BANK = 0.3;

  /**
   * One sequence.
   *
   * @param parts the circuit from which the parts follow: {@code whole}, unless they are emissions
   * @param supplies by state, the part of the rest's admittance that each metered supply has
   */
  private record Fitted(
      FittedCircuit whole, FittedCircuit parts, Map<Integer, Map<String, Phasor>> supplies) {}

  final int order;

  private final LoggedModes modes;
  private final Readings readings;
  private final List<String> feeders;
  private final boolean emissions;

  /** The sequence that holds the most of the voltage comes first. */
  private final Map<SequenceOrder, Fitted> fitted = new LinkedHashMap<>();

  FittedOrder(
      LoggedModes modes, LoadSurvey survey, int order, List<String> parties, boolean emissions) {
    this.modes = modes;
    this.order = order;
    this.emissions = emissions;
    readings = modes.readings();
    feeders = survey.feeders();
    List<String> supplies =
        parties.stream()
            .filter(party -> !emissions && readings.isSupply(party) && !feeders.contains(party))
            .toList();
    survey
        .measure(order)
        .forEach(
            (mode, found) -> {
              Map<Integer, Map<String, Phasor>> parts = new HashMap<>();
              for (int state : readings.states()) {
                Map<String, Phasor> own = new LinkedHashMap<>();
                supplies.forEach(supply -> own.put(supply, found.partOf(supply, state)));
                parts.put(state, own);
              }
              FittedCircuit whole = found.circuit(false);
              fitted.put(mode, new Fitted(whole, emissions ? found.circuit(true) : whole, parts));
            });
  }

  /** The whole bus in the sequence of a balanced order; nothing if that holds only noise. */
  Optional<FittedCircuit> balanced() {
    return Optional.ofNullable(fitted.get(SequenceOrder.of(order))).map(Fitted::whole);
  }

  /** Whether the order gets shares. If not, it says why. */
  boolean passes(Evidence evidence, TrendFindings findings) {
    if (fitted.isEmpty() || readings.kind() == Readings.Kind.MAGNITUDES) {
      return !fitted.isEmpty();
    }
    FittedCircuit largest = fitted.values().iterator().next().parts();
    Estimate rest = largest.estimate(bus -> bus.apply(largest.strongest).rest().inverse());
    String fault = "";
    if (rest.value().re() < LEAST_RESISTANCE * rest.value().abs() - 2 * rest.error()) {
      fault =
          tr(
              "The impedance that the load steps give has a negative resistance. Check the probes' directions, and the clocks.");
    } else if (emissions && !(rest.error() * largest.amperesPerVolt <= MOST_ERROR)) {
      // The gate is on the impedance, so that it treats large and small parties alike.
      fault =
          tr(
              "The load steps do not measure the impedance well enough for emissions of this size, since the background distortion varies with them.");
    }
    for (String party : fault.isEmpty() ? List.<String>of() : feeders) {
      findings.undetermined(order, party, fault);
    }
    return fault.isEmpty();
  }

  /** Each party's part at each reading, and that of the bank. */
  void reportVariation(SwitchedBank bank, IntToDoubleFunction susceptance, TrendFindings findings) {
    fitted.forEach(
        (mode, found) -> {
          FittedCircuit parts = found.parts();
          IntFunction<Phasor> ofCurrent = i -> parts.impedance(i).negate();
          IntFunction<Phasor> switched = i -> bank.admittance(susceptance, mode, readings.state(i));
          for (String feeder : feeders) {
            int k = feeders.indexOf(feeder);
            IntFunction<Phasor> own =
                feeder.equals(bank.holder)
                    ? i -> parts.admittance(k, i).plus(switched.apply(i))
                    : i -> parts.admittance(k, i);
            findings.variation(
                order,
                feeder,
                mode.sequence(),
                i -> own.apply(i).times(parts.impedance(i)),
                ofCurrent);
          }
          for (String supply : supplies(found, readings.state(0)).keySet()) {
            IntFunction<Phasor> ofVoltage =
                i ->
                    parts
                        .rest(i)
                        .minus(feeders.contains(bank.holder) ? switched.apply(i) : Phasor.ZERO)
                        .times(
                            Objects.requireNonNull(supplies(found, readings.state(i)).get(supply)))
                        .times(parts.impedance(i));
            findings.variation(order, supply, mode.sequence(), ofVoltage, ofCurrent);
          }
        });
  }

  /** The mean parts in each state, and the bank's admittance if that is known, for one run. */
  void attribute(
      SwitchedBank bank,
      IntToDoubleFunction susceptance,
      boolean bankKnown,
      FitErrors errors,
      TrendFindings findings) {
    boolean angles = readings.kind() != Readings.Kind.MAGNITUDES;
    for (SequenceOrder mode : modes.of(order)) {
      boolean measured = fitted.containsKey(mode);
      Fitted found = Objects.requireNonNull(fitted.get(measured ? mode : mode.other()));
      IntFunction<BusAdmittances> whole = inSequence(found.whole().in(errors), mode, errors);
      IntFunction<BusAdmittances> parts =
          emissions ? inSequence(found.parts().in(errors), mode, errors) : whole;
      for (int state : readings.states()) {
        BusAdmittances bus = parts.apply(state);
        if (feeders.contains(bank.holder)) {
          // Its current was taken out of the feeder's, so the fit counts it with the rest.
          Phasor switched = bank.admittance(susceptance, mode, state);
          bus = bus.plus(bank.holder, switched).plus(Share.REST, switched.negate());
        }
        bus = withSupplies(bus, supplies(found, state));
        if (angles && mode.equals(SequenceOrder.of(order))) {
          findings.busImpedance(order, state, whole.apply(state).total().inverse());
        }
        for (String party : bus.parties().keySet()) {
          Phasor ofCurrent = bus.contribution(party, Phasor.ZERO, Phasor.ONE);
          Phasor ofVoltage = bus.contribution(party, Phasor.ONE, Phasor.ZERO);
          findings.part(order, party, state, mode.sequence(), ofVoltage, ofCurrent);
        }
        if (angles && measured && state == 0) {
          list(bus, mode, findings);
        }
      }
      if (angles && mode.equals(SequenceOrder.of(order)) && bankKnown) {
        findings.bankAdmittance(
            order,
            bank.isRated() ? bank.admittance(susceptance, mode, 1) : lossless(step(whole), errors));
      }
    }
  }

  /** Whether the states of a bank differ by what can only be that bank, within a small error. */
  boolean measuresBank() {
    return balanced()
        .map(circuit -> circuit.estimate(this::step))
        .filter(
            step ->
                Math.abs(step.value().re()) + step.error()
                    < CLEAR_BANK * Math.abs(step.value().im()))
        .isPresent();
  }

  /**
   * The rest's admittance differs between the states by the bank's, and by what keeps its hours.
   */
  private Phasor step(IntFunction<BusAdmittances> bus) {
    int lowest = Collections.min(readings.states());
    int highest = Collections.max(readings.states());
    return bus.apply(highest)
        .rest()
        .minus(bus.apply(lowest).rest())
        .times(1.0 / (highest - lowest));
  }

  /** A bank has no losses. The real part is a load's, which may put the other off by as much. */
  private static Phasor lossless(Phasor step, FitErrors errors) {
    return new Phasor(0, step.im() + step.re() * errors.ofBank());
  }

  private void list(BusAdmittances bus, SequenceOrder mode, TrendFindings findings) {
    if (!emissions) {
      findings.impedances(order, mode.sequence(), bus);
    }
    for (String feeder : emissions ? feeders : List.<String>of()) {
      findings.impedance(feeder, Side.REST, order, mode.sequence(), bus.total().inverse());
    }
  }

  /** A sequence that was not fitted takes the other's admittances, within a wide range. */
  private IntFunction<BusAdmittances> inSequence(
      IntFunction<BusAdmittances> known, SequenceOrder mode, FitErrors errors) {
    if (fitted.containsKey(mode)) {
      return known;
    }
    Phasor ofSupply = errors.ofSequence(mode, true);
    Phasor ofPlants = errors.ofSequence(mode, false);
    return state -> {
      BusAdmittances bus = known.apply(state);
      Map<String, Phasor> plants = new LinkedHashMap<>(bus.parties());
      plants.replaceAll((feeder, own) -> own.times(ofPlants));
      return new BusAdmittances(plants, bus.rest().times(ofSupply));
    };
  }

  private static Map<String, Phasor> supplies(Fitted found, int state) {
    return Objects.requireNonNull(found.supplies().get(state));
  }

  private static BusAdmittances withSupplies(BusAdmittances bus, Map<String, Phasor> supplies) {
    Map<String, Phasor> parties = new LinkedHashMap<>(bus.parties());
    supplies.forEach((supply, part) -> parties.put(supply, bus.rest().times(part)));
    Phasor unmetered = supplies.values().stream().reduce(Phasor.ONE, Phasor::minus);
    return new BusAdmittances(parties, bus.rest().times(unmetered));
  }
}
