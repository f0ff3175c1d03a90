package org.harmoshare.network;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.harmoshare.base.BadInputException;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.network.internal.elements.Model;
import org.harmoshare.network.internal.grid.Equations;
import org.harmoshare.network.internal.grid.Grid;
import org.harmoshare.network.internal.grid.Part;
import org.harmoshare.network.internal.nodal.Terminal;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/** A network with meters on some of its buses. Safe for many threads. */
public final class MeteredNetwork {
  /**
   * Loads come and go, and their models are rough, so their admittances are this many times as
   * uncertain as other data.
   */
  private static final double LOADS = 3;

  private final Grid grid;
  private final Phasor[] fundamental;
  private final List<Bus> places = new ArrayList<>();
  private final List<List<Integer>> feeders = new ArrayList<>();

  public MeteredNetwork(Grid grid, Phasor[] fundamental, List<Transfers.Meter> meters) {
    this.grid = grid;
    this.fundamental = fundamental;
    place(grid.pcc(), List.of());
    for (Transfers.Meter meter : meters) {
      Bus bus =
          grid.buses.stream()
              .filter(one -> one.getName().equals(meter.bus()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          tr(
                              "the meter of {0} is on the bus \"{1}\", which nothing in service joins to the PCC.",
                              meter.party(), meter.bus())));
      // A party may own the transformer that its meter is behind.
      List<Integer> feeder =
          grid.feeder(meter.party(), bus).stream().filter(part -> isBehind(part, bus)).toList();
      if (feeder.isEmpty()) {
        throw new BadInputException(
            tr(
                "in the network, no element in service on the bus \"{0}\" belongs to {1}, whose meter is there. Give it its transformer, or its loads and capacitors.",
                meter.bus(), meter.party()));
      }
      place(bus, feeder);
    }
  }

  private boolean isBehind(int part, Bus bus) {
    return Cases.buses(grid.parts.get(part).element()).stream()
        .allMatch(end -> grid.buses.indexOf(end) >= grid.buses.indexOf(bus));
  }

  private void place(Bus bus, List<Integer> feeder) {
    if (grid.phases(bus).size() < 3) {
      throw new BadInputException(
          tr(
              "the bus \"{0}\" has fewer than three phases, and a meter on the network needs all three.",
              bus.getName()));
    }
    places.add(bus);
    feeders.add(feeder);
  }

  /** The size of its equations. */
  public int nodeCount() {
    return grid.system.nodes().size();
  }

  /** In the load flow, by the places and phases of {@link Transfers}. */
  public Phasor fundamentalVoltage(int place, int phase) {
    return fundamental[grid.node(places.get(place), phase)];
  }

  /** Likewise, the current into each meter's party, by place and by phase. */
  public List<List<Phasor>> fundamentalCurrents() {
    Equations equations = grid.at(Tone.of(1));
    Map<Integer, Phasor[]> sources = equations.sources(fundamental);
    return IntStream.range(0, places.size())
        .mapToObj(
            place ->
                Terminal.phases(places.get(place)).stream()
                    .map(
                        phase -> equations.current(feeders.get(place), phase, fundamental, sources))
                    .toList())
        .toList();
  }

  /** With the network's data as they are. */
  public Transfers transfers(int order) {
    return new Transfers(grid, grid.at(Tone.of(order)), places, feeders);
  }

  /**
   * With data that are off, in one sample of the ways in which they may be. The elements of a kind
   * share an error within the tolerance, and each has another of its own. A shunt's tuning is off
   * by up to a quarter of it.
   *
   * @param tolerance as a part of one
   * @param sample gives the same errors at every order
   */
  public Transfers transfers(int order, double tolerance, long sample) {
    Tone tone = Tone.of(order);
    List<ZMatrixRMaj> admittances = grid.admittances(tone);
    SplittableRandom own = new SplittableRandom(sample);
    for (int p = 0; p < grid.parts.size(); p++) {
      Part part = grid.parts.get(p);

      SplittableRandom common =
          new SplittableRandom(31 * sample + part.element().eClass().getName().hashCode());
      double error =
          part.model().role() == Model.Role.LOAD
              ? LOADS * (common.nextGaussian() + own.nextGaussian() / 2)
              : common.nextDouble(-1, 1) + own.nextDouble(-1, 1);
      if (part.model().role() == Model.Role.EQUIPMENT) {
        double detuned = order * Math.exp(tolerance * own.nextDouble(-0.25, 0.25));
        admittances.set(p, part.model().admittance(new Tone(order, detuned, tone.sequence())));
      }
      CommonOps_ZDRM.scale(Math.exp(tolerance * error), 0, admittances.get(p));
    }
    return new Transfers(grid, new Equations(grid, tone, admittances), places, feeders);
  }
}
