package org.harmoshare.network.internal.grid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.ejml.data.ZMatrixRMaj;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.network.internal.elements.Model;
import org.harmoshare.network.internal.nodal.Matrices;
import org.harmoshare.network.internal.nodal.Terminal;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.Statistics;

/** A network's equations at one frequency, factored. */
public final class Equations {
  private final Grid grid;
  private final Tone tone;
  private final List<ZMatrixRMaj> admittances;
  private final UnaryOperator<Phasor[]> solver;

  public Equations(Grid grid, Tone tone, List<ZMatrixRMaj> admittances) {
    this.grid = grid;
    this.tone = tone;
    this.admittances = admittances;
    solver = grid.system.factor(admittances);
  }

  /**
   * What the parts that have a source inject at their terminals, by the index of the part, given
   * the fundamental voltages.
   */
  public Map<Integer, Phasor[]> sources(Phasor[] fundamental) {
    Map<Integer, Phasor[]> sources = new LinkedHashMap<>();
    for (int p = 0; p < grid.parts.size(); p++) {
      Model model = grid.parts.get(p).model();
      if (model.orders().contains(tone.order())) {
        sources.put(p, model.injection(tone, grid.system.at(p, fundamental)));
      }
    }
    return sources;
  }

  /** Whether a part is a balanced source whose current has no way back to neutral. */
  public boolean isBlocked(int index) {
    Part part = grid.parts.get(index);
    return grid.floats(part.bus(), tone.sequence()) && part.model().isBalanced();
  }

  /** The voltage of each node, when those of the sources act whose parts are chosen. */
  public Phasor[] voltages(Map<Integer, Phasor[]> sources, Predicate<Part> acting) {
    Phasor[] currents = Matrices.zeros(grid.system.nodes().size());
    sources.forEach(
        (index, own) -> {
          if (acting.test(grid.parts.get(index)) && !isBlocked(index)) {
            grid.system.inject(index, own, currents);
          }
        });
    return solver.apply(currents);
  }

  /** The voltage of each node for some currents into the phases of a bus. */
  public Phasor[] response(Bus bus, IntFunction<Phasor> byPhase) {
    Phasor[] currents = Matrices.zeros(grid.system.nodes().size());
    grid.phases(bus).forEach(phase -> currents[grid.node(bus, phase)] = byPhase.apply(phase));
    return solver.apply(currents);
  }

  /**
   * The same for one ampere of this frequency's sequence; nothing flows where that sequence floats.
   */
  public Phasor[] probe(Bus bus) {
    return response(
        bus, phase -> grid.floats(bus, tone.sequence()) ? Phasor.ZERO : tone.sequence().on(phase));
  }

  /** What that ampere meets, as the mean of the bus's phases. */
  public Phasor impedance(Bus bus) {
    Phasor[] voltages = probe(bus);
    List<Integer> phases = grid.phases(bus);
    return Statistics.mean(phases, p -> voltages[grid.node(bus, p)].over(tone.sequence().on(p)));
  }

  /** The current into one terminal of a part, by the index of each, leaving its source out. */
  public Phasor inflow(int index, int terminal, Phasor[] voltages) {
    return Matrices.times(admittances.get(index), terminal, grid.system.at(index, voltages));
  }

  /** The current from one phase of a bus into a part, with those sources acting. */
  public Phasor current(
      int index, Terminal from, Phasor[] voltages, Map<Integer, Phasor[]> sources) {
    List<Terminal> terminals = grid.parts.get(index).model().terminals();
    Phasor[] own = sources.get(index);
    Phasor sum = Phasor.ZERO;
    for (int t = 0; t < terminals.size(); t++) {
      if (terminals.get(t).equals(from)) {
        sum =
            sum.plus(inflow(index, t, voltages))
                .minus(own == null || isBlocked(index) ? Phasor.ZERO : own[t]);
      }
    }
    return sum;
  }

  /** The same into several parts. */
  public Phasor current(
      List<Integer> indices, Terminal from, Phasor[] voltages, Map<Integer, Phasor[]> sources) {
    return Statistics.sum(indices, index -> current(index, from, voltages, sources));
  }
}
