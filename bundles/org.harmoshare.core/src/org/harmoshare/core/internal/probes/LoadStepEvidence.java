package org.harmoshare.core.internal.probes;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.harmoshare.core.method.Readings;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.probes.ProbeAdmittances;
import org.harmoshare.signal.probes.ProbeConnection;
import org.harmoshare.signal.probes.Sector;
import org.harmoshare.signal.probes.StepAdmittances;
import org.harmoshare.signal.probes.StepAdmittances.Estimate;

/**
 * What a trend's load steps say of the direction and the phases of a feeder's probes. Each
 * admittance that they measure must lie in the sector of a passive circuit. The sectors' margins
 * and the weights are our own judgement.
 */
public final class LoadStepEvidence {
  /** In degrees: what loads that are not metered and converters that react do to an angle. */
  private static final double BIAS = 15;

  /** At the lowest orders a network is inductive, or damped near its resonance. */
  private static final Sector NETWORK = new Sector(-90, 50);

  /**
   * Where the voltage has no angle, Δ|V| = −Re(Z·ΔI) only says on which side of a line ΔI lies.
   * These are the sides for every Z from 60° to 90°.
   */
  private static final Sector LOWERS_VOLTAGE = new Sector(-180, 30);

  /** A current follows the voltage if its ΔI/ΔV is within this part of its I/V. */
  private static final double FOLLOWS = 0.4;

  /** Feeders step at different times of day, at which the bus is damped more or less. */
  private static final Sector ALIKE = new Sector(-30, 30);

  /** In degrees: an angle with a larger standard error says nothing. */
  private static final double ROUGHEST = 30;

  /** One order is enough to show a fault, if it is clear. */
  private static final double WEIGHT = 1.5;

  private LoadStepEvidence() {}

  /**
   * The evidence of one order.
   *
   * @param mean the feeder's I/V over the whole trend
   */
  public static List<WiringEvidence> of(
      String party, Readings.Kind kind, StepAdmittances steps, ProbeAdmittances mean) {
    int order = steps.order();
    String own =
        tr(
            "when the load of {0} steps, the voltage of order {1} changes as it cannot in a passive network",
            party, order);
    String neighbours =
        tr(
            "when its neighbours step, the current of {0} at order {1} changes as that of no passive plant does",
            party, order);
    List<WiringEvidence> evidence = new ArrayList<>();
    boolean angles = order > 1 && kind == Readings.Kind.PHASORS;
    if (angles || order <= StepAdmittances.LOW_ORDER) {
      Sector network = order <= StepAdmittances.LOW_ORDER ? NETWORK : Sector.PASSIVE;
      steps
          .ofRest()
          .ifPresent(rest -> evidence.add(within(own, rest, angles ? network : LOWERS_VOLTAGE)));
    }
    // Powers turn with the voltage, which only a current that keeps its ratio to it does not show.
    Phasor ratio = mean.total();
    steps
        .ofFeeder()
        .filter(plant -> angles || plant.stated().minus(ratio).abs() < FOLLOWS * ratio.abs())
        .ifPresent(plant -> evidence.add(within(neighbours, plant, Sector.PASSIVE)));
    return evidence;
  }

  /**
   * Every feeder of a bus finds the same angle for its admittance, and so one neighbour at least.
   */
  public static Optional<WiringEvidence> agreement(
      String party, StepAdmittances steps, List<StepAdmittances> neighbours) {
    List<Estimate> others =
        neighbours.stream()
            .flatMap(one -> one.ofBus().stream())
            .filter(LoadStepEvidence::isExact)
            .toList();
    String reason =
        tr(
            "at order {0}, the voltage answers to the load steps of {1} at another angle than to those of its neighbours",
            steps.order(), party);
    return steps
        .ofBus()
        .filter(own -> isExact(own) && !others.isEmpty())
        .map(
            own ->
                new WiringEvidence(
                    reason, WEIGHT, connection -> disagreement(own, connection, others)));
  }

  private static double disagreement(
      Estimate own, ProbeConnection connection, List<Estimate> others) {
    double least = 1;
    for (Estimate other : others) {
      double error = BIAS + 2 * Math.hypot(own.degrees(), other.degrees());
      Phasor ratio = own.admittances().total(connection).over(other.stated());
      least = Math.min(least, ALIKE.misfit(ratio, error));
    }
    return least;
  }

  /** The harmonic currents of three phases lie alike against their voltages. */
  public static WiringEvidence evenness(String party, ProbeAdmittances mean) {
    return new WiringEvidence(
        tr(
            "at order {0}, the currents of {1} lag their voltages by {2} degrees",
            mean.order(), party, mean.lags()),
        WEIGHT,
        mean::unevenness);
  }

  private static boolean isExact(Estimate estimate) {
    return estimate.degrees() < ROUGHEST;
  }

  private static WiringEvidence within(String reason, Estimate estimate, Sector sector) {
    double error = BIAS + 2 * estimate.degrees();
    ProbeAdmittances admittances = estimate.admittances();
    ToDoubleFunction<ProbeConnection> misfit =
        connection ->
            Math.max(
                sector.misfit(admittances.total(connection), error),
                admittances.unevenness(connection) * BIAS / error);
    return new WiringEvidence(reason, WEIGHT, isExact(estimate) ? misfit : connection -> 0);
  }
}
