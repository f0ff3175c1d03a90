package org.harmoshare.core.internal.probes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harmoshare.core.internal.probes.LoadResponses.Response;
import org.harmoshare.core.method.Readings;
import org.harmoshare.signal.Phasor;

/**
 * How one feeder's current and the voltage at its meter answer to steps of load, at one order.
 *
 * <p>When its own load steps, −ΔI/ΔV is the admittance of all the rest of the network. When a
 * neighbour's does, ΔI/ΔV is its own. Both are passive, and their sum is the admittance of the bus.
 * None of this depends on the direction of the feeder's power, or on its neighbours' probes.
 */
public final class StepAdmittances {
  /**
   * Admittances, with the standard error of their sum over the phases.
   *
   * @param error in siemens
   */
  record Estimate(Admittances admittances, double error) {
    Phasor stated() {
      return admittances.total(Hookup.stated(admittances.byProbe().size()));
    }

    double degrees() {
      return Math.toDegrees(error / admittances.size());
    }

    Estimate plus(Estimate other) {
      List<Phasor> own = admittances.byProbe();
      List<Phasor> sums =
          IntStream.range(0, own.size())
              .mapToObj(p -> own.get(p).plus(other.admittances.byProbe().get(p)))
              .toList();
      return new Estimate(
          new Admittances(admittances.order(), sums), Math.hypot(error, other.error));
    }
  }

  /** One phase's values at each reading, and how they answer to each feeder's load. */
  private record Signal(IntFunction<Phasor> values, List<Response> responses) {}

  private final LoadResponses loads;
  private final int order;
  private final int own;
  private final List<Signal> volts = new ArrayList<>();
  private final List<Signal> amperes = new ArrayList<>();
  private final Optional<Estimate> ofRest;
  private final Optional<Estimate> ofFeeder;

  /** The sum over the phases of the mean |I/V| at the fundamental. */
  private final double size;

  /** At the fundamental, each current is taken against its own phase's voltage. */
  public StepAdmittances(Readings readings, LoadResponses loads, String party, int order) {
    this.loads = loads;
    this.order = order;
    own = loads.feeders().indexOf(party);
    boolean turned = order == 1 && readings.hasPowerFactor();
    double siemens = 0;
    for (int phase = 0; phase < readings.phases().size(); phase++) {
      int p = phase;
      IntFunction<Phasor> logged = i -> readings.voltage(party, p, order, i);
      IntFunction<Phasor> back =
          i -> turned ? logged.apply(i).conjugate().times(1 / logged.apply(i).abs()) : Phasor.ONE;
      volts.add(signal(i -> logged.apply(i).times(back.apply(i))));
      amperes.add(signal(i -> readings.current(party, p, order, i).times(back.apply(i))));
      for (int i = 0; i < readings.count(); i++) {
        siemens += readings.current(party, p, 1, i).abs() / readings.voltage(party, p, 1, i).abs();
      }
    }
    size = siemens / readings.count();
    ofRest =
        own >= 0 && voltage().isClear() && current().isClear()
            ? Optional.of(estimate(own, -1))
            : Optional.empty();
    ofFeeder =
        IntStream.range(0, loads.feeders().size())
            .filter(k -> k != own && order > 1 && sum(volts, k).isClear())
            .boxed()
            .min(Comparator.comparingDouble(k -> sum(volts, k).spread()))
            .map(k -> estimate(k, 1));
  }

  public int order() {
    return order;
  }

  /**
   * Of the rest of the network, if the feeder's own steps move both its current and the voltage.
   */
  Optional<Estimate> ofRest() {
    return ofRest;
  }

  /** Of the feeder, by the neighbour whose steps move the voltage most clearly. */
  Optional<Estimate> ofFeeder() {
    return ofFeeder;
  }

  /**
   * The same or, if that is less exact, nothing, give or take its admittance at the fundamental.
   */
  Estimate ofFeederAtLeastRoughly() {
    Estimate rough =
        new Estimate(new Admittances(order, Collections.nCopies(volts.size(), Phasor.ZERO)), size);
    return ofFeeder
        .filter(one -> !(one.error() > Math.max(size, one.admittances().size() / 2)))
        .orElse(rough);
  }

  /** Of the whole bus, in the feeder's own amperes. */
  Optional<Estimate> ofBus() {
    return ofRest.map(rest -> rest.plus(ofFeederAtLeastRoughly()));
  }

  /** The sum of the phases' magnitudes, for each ampere of its own load. */
  Response voltage() {
    return sum(volts, own);
  }

  Response current() {
    return sum(amperes, own);
  }

  private Signal signal(IntFunction<Phasor> values) {
    return new Signal(values, loads.of(values));
  }

  /** Y = b(I)/b(V), whose error is that of b(I − Y·V), over |b(V)|. */
  private Estimate estimate(int feeder, int sign) {
    List<Phasor> byProbe = new ArrayList<>();
    double error = 0;
    for (int p = 0; p < volts.size(); p++) {
      Signal voltage = volts.get(p);
      Signal current = amperes.get(p);
      Phasor step = voltage.responses().get(feeder).value();
      Phasor ratio = current.responses().get(feeder).value().over(step);
      byProbe.add(ratio.times(sign));
      IntFunction<Phasor> left =
          i -> current.values().apply(i).minus(voltage.values().apply(i).times(ratio));
      error += loads.of(left).get(feeder).error() / step.abs();
    }
    return new Estimate(new Admittances(order, byProbe), error);
  }

  private static Response sum(List<Signal> phases, int feeder) {
    List<Response> each = phases.stream().map(one -> one.responses().get(feeder)).toList();
    return new Response(
        new Phasor(each.stream().mapToDouble(one -> one.value().abs()).sum(), 0),
        each.stream().mapToDouble(Response::error).sum());
  }
}
