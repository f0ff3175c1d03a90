package org.harmoshare.methods.internal.steps;

import static org.harmoshare.base.Texts.tr;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.core.method.Readings;
import org.harmoshare.methods.internal.bus.OtherSequence;
import org.harmoshare.methods.internal.bus.RandomErrors;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhaseValues;
import org.harmoshare.signal.estimation.Sample;

/**
 * What the steps of load measure of all that is not metered, at one order: in each mode, and in
 * each state of the bank.
 */
public final class RestCircuit {

  /** A place with less than this part of the squared voltage is the meter's noise. */
  private static final double NOISE = 1e-3;

  /** One mode in one state of the bank. */
  public record Place(SequenceOrder mode, int state) {}

  /**
   * The errors of one run. What misleads one order, such as a background that follows the working
   * day, misleads them all.
   */
  public record Errors(
      Evidence evidence,
      Phasor scatter,
      Phasor otherState,
      Function<Place, Optional<Phasor>> bank) {
    /** {@code bank} gives what the bank adds to the rest's admittance, if its rating is known. */
    public static Errors of(Evidence evidence, Function<Place, Optional<Phasor>> bank) {
      Optional<RandomGenerator> random = evidence.draw(ModelError.VARIATION, "load steps");
      return new Errors(
          evidence,
          random.map(own -> Sample.complexGaussian(own, 1)).orElse(Phasor.ZERO),
          random
              .map(own -> Phasor.polar(RandomErrors.logUniform(own, 0.3, 3), own.nextDouble(-1, 1)))
              .orElse(Phasor.ONE),
          bank);
    }
  }

  /** The part of the squared voltage that each holds. */
  private final Map<Place, Double> weights = new LinkedHashMap<>();

  private final Map<Place, UnmeteredRest> measured = new LinkedHashMap<>();

  RestCircuit(LoggedModes modes, int order, LoadChanges loads, double[] turn) {
    Readings readings = modes.readings();
    for (SequenceOrder mode : modes.of(order)) {
      readings.states().forEach(state -> weights.put(new Place(mode, state), 0.0));
      for (int i = 0; i < readings.count(); i++) {
        PhaseValues voltage = modes.voltage(mode, i);
        weights.merge(new Place(mode, readings.state(i)), voltage.meanSquare(), Double::sum);
      }
    }
    double all = weights.values().stream().mapToDouble(square -> square).sum();
    weights.replaceAll((place, square) -> square / all);
    for (Place place : places()) {
      loads
          .large(place.state())
          .filter(unused -> weight(place) > NOISE)
          .ifPresent(
              large ->
                  measured.put(place, UnmeteredRest.of(modes, place.mode(), loads, large, turn)));
    }
  }

  public Set<Place> places() {
    return weights.keySet();
  }

  public double weight(Place place) {
    return weights.getOrDefault(place, 0.0);
  }

  /** Whether a mode holds more than the meter's noise. */
  boolean isPresent(SequenceOrder mode) {
    return places().stream().anyMatch(place -> place.mode().equals(mode) && weight(place) > NOISE);
  }

  /** That which holds the most of the voltage, of those that were measured. */
  public Optional<Place> strongest() {
    return measured.keySet().stream().max(Comparator.comparingDouble(this::weight));
  }

  public Optional<UnmeteredRest> measured(Place place) {
    return Optional.ofNullable(measured.get(place));
  }

  /**
   * The first fault of a place that matters; empty if there is none.
   *
   * @param minor a place with less of the squared voltage may take its impedance from another
   */
  public String fault(double minor, Function<UnmeteredRest, String> check) {
    return places().stream()
        .filter(place -> weight(place) > minor || measured.isEmpty())
        .map(
            place ->
                measured(place)
                    .map(check)
                    .orElseGet(
                        () ->
                            tr(
                                "The loads changed too seldom while the bank was in one of its states.")))
        .filter(fault -> !fault.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Forgets the measurements that fail a check, so that others stand in for them. */
  public void keep(Function<UnmeteredRest, String> check) {
    measured.values().removeIf(rest -> !check.apply(rest).isEmpty());
  }

  /** For one run. Something must have been measured. */
  public Phasor impedance(Place place, Errors errors) {
    Place known = measured.containsKey(place) ? place : standIn(place);
    UnmeteredRest rest = Objects.requireNonNull(measured.get(known));
    Phasor impedance = rest.impedance().plus(errors.scatter().times(rest.error()));
    if (known.state() != place.state()) {
      Optional<Phasor> here = errors.bank().apply(new Place(known.mode(), place.state()));
      Optional<Phasor> there = errors.bank().apply(known);
      impedance =
          here.isPresent() && there.isPresent()
              ? impedance.inverse().plus(here.get()).minus(there.get()).inverse()
              : impedance.times(errors.otherState());
    }
    return known.mode().equals(place.mode())
        ? impedance
        : impedance.over(OtherSequence.factor(errors.evidence(), place.mode(), true));
  }

  /** The same mode in the nearest state or, failing that, the other mode. */
  private Place standIn(Place place) {
    return Collections.min(
        measured.keySet(),
        Comparator.comparing((Place one) -> !one.mode().equals(place.mode()))
            .thenComparingInt(one -> Math.abs(one.state() - place.state())));
  }
}
