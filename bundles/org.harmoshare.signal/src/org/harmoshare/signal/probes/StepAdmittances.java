package org.harmoshare.signal.probes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhasorSeries;
import org.harmoshare.signal.trend.BusSeries;
import org.harmoshare.signal.trend.LoadResponses;
import org.harmoshare.signal.trend.LoadResponses.Fit;
import org.harmoshare.signal.trend.LoadResponses.Response;

/**
 * How one feeder's current and the voltage at its meter respond to steps of load, at one order.
 *
 * <p>When its own load steps, −ΔI/ΔV is the admittance of all the rest of the network. When a
 * neighbour's does, ΔI/ΔV is its own. Both are passive, and their sum is the admittance of the bus.
 * None of this depends on the direction of the feeder's power, or on its neighbours' probes.
 */
public final class StepAdmittances {
  /** Up to this order a network is inductive, or damped near its resonance, in our judgement. */
  public static final int LOW_ORDER = 5;

  /**
   * Admittances, with the standard error of their sum over the phases.
   *
   * @param error in siemens
   */
  public record Estimate(ProbeAdmittances admittances, double error) {
    public Phasor stated() {
      return admittances.total();
    }

    /** The standard error of the angle. */
    public double degrees() {
      return Math.toDegrees(error / admittances.size());
    }

    /** With a further error, as a part of its size. */
    Estimate roughened(double part) {
      return new Estimate(admittances, Math.hypot(error, part * admittances.size()));
    }

    Estimate plus(Estimate other) {
      List<Phasor> own = admittances.byProbe();
      List<Phasor> sums =
          IntStream.range(0, own.size())
              .mapToObj(p -> own.get(p).plus(other.admittances.byProbe().get(p)))
              .toList();
      return new Estimate(
          new ProbeAdmittances(admittances.order(), sums), Math.hypot(error, other.error));
    }
  }

  private final LoadResponses loads;
  private final int order;
  private final int own;
  private final List<Fit> volts = new ArrayList<>();
  private final List<Fit> amperes = new ArrayList<>();
  private final Optional<Estimate> ofRest;
  private final Optional<Estimate> ofFeeder;

  /** The sum over the phases of the mean |I/V| at the fundamental. */
  private final double size;

  /** At the fundamental, each current is taken against its own phase's voltage. */
  public StepAdmittances(BusSeries readings, LoadResponses loads, String party, int order) {
    this.loads = loads;
    this.order = order;
    own = readings.feeders().indexOf(party);
    boolean turned = order == 1 && readings.hasPowerFactor();
    double siemens = 0;
    for (int p = 0; p < readings.phases().size(); p++) {
      PhasorSeries voltage = readings.voltages(party, p, order);
      PhasorSeries current = readings.currents(party, p, order);
      IntFunction<Phasor> back =
          i -> turned ? voltage.at(i).conjugate().times(1 / voltage.at(i).abs()) : Phasor.ONE;
      volts.add(loads.fit(i -> voltage.at(i).times(back.apply(i))));
      amperes.add(loads.fit(i -> current.at(i).times(back.apply(i))));
      for (int i = 0; i < readings.count(); i++) {
        siemens +=
            readings.currents(party, p, 1).at(i).abs() / readings.voltages(party, p, 1).at(i).abs();
      }
    }
    size = siemens / readings.count();
    ofRest =
        own >= 0 && voltage().isClear() && current().isClear()
            ? Optional.of(estimate(own, -1).roughened(turning(readings, party) / 2))
            : Optional.empty();
    ofFeeder =
        IntStream.range(0, readings.feeders().size())
            .filter(k -> k != own && order > 1 && sum(volts, k).isClear())
            .boxed()
            .min(Comparator.comparingDouble(k -> sum(volts, k).relativeError()))
            .map(k -> estimate(k, 1));
  }

  /**
   * The part of the voltage's change that may be only a turn of the angles' reference. A step ΔI₁
   * turns the fundamental by X·ΔI₁/V₁, and so moves V by h·X·ΔI₁·V/V₁, against the h·X·ΔI that the
   * feeder causes. That is small for a drive, and not for an inverter or a linear load.
   */
  private double turning(BusSeries readings, String party) {
    double distortion =
        readings.voltages(party, 0, order).rms() / readings.voltages(party, 0, 1).rms();
    // The load is the sum of the phases' amperes, as the current's change is.
    return order > 1 && readings.hasPhasors() && Double.isFinite(distortion)
        ? distortion / current().value().abs()
        : 0;
  }

  public int order() {
    return order;
  }

  /** The rest of the network's Y, if the feeder's steps move both its current and the voltage. */
  public Optional<Estimate> ofRest() {
    return ofRest;
  }

  /** The feeder's own Y, by the neighbour whose steps move the voltage most clearly. */
  public Optional<Estimate> ofFeeder() {
    return ofFeeder;
  }

  /** The feeder's own Y or, if that is less exact, 0 give or take its Y at the fundamental. */
  Estimate ofFeederAtLeastRoughly() {
    List<Phasor> none = Collections.nCopies(volts.size(), Phasor.ZERO);
    return ofFeeder
        .filter(one -> !(one.error() > Math.max(size, one.admittances().size() / 2)))
        .orElse(new Estimate(new ProbeAdmittances(order, none), size));
  }

  /** The whole bus's Y, in the feeder's own amperes. */
  public Optional<Estimate> ofBus() {
    return ofRest.map(rest -> rest.plus(ofFeederAtLeastRoughly()));
  }

  /** The sum of the phases' changes in size, for each ampere of the feeder's own load. */
  Response voltage() {
    return sum(volts, own);
  }

  Response current() {
    return sum(amperes, own);
  }

  private Estimate estimate(int feeder, int sign) {
    List<Phasor> byProbe = new ArrayList<>();
    double error = 0;
    for (int p = 0; p < volts.size(); p++) {
      Response ratio = loads.admittance(amperes.get(p), volts.get(p), feeder);
      byProbe.add(ratio.value().times(sign));
      error += ratio.error();
    }
    return new Estimate(new ProbeAdmittances(order, byProbe), error);
  }

  private static Response sum(List<Fit> phases, int feeder) {
    List<Response> each = phases.stream().map(one -> one.byFeeder().get(feeder)).toList();
    return new Response(
        new Phasor(each.stream().mapToDouble(one -> one.value().abs()).sum(), 0),
        each.stream().mapToDouble(Response::error).sum());
  }
}
