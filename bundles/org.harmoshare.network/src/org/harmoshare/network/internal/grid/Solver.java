package org.harmoshare.network.internal.grid;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.harmoshare.base.BadInputException;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Phase;
import org.harmoshare.network.internal.nodal.Terminal;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.network.solution.Solution;
import org.harmoshare.network.solution.Solution.Norton;
import org.harmoshare.network.solution.Solution.PartyShare;
import org.harmoshare.signal.Phasor;
import org.jspecify.annotations.Nullable;

/** Solves a network at an order, and takes the solution apart by phase and by party. */
public final class Solver {
  /** A voltage this many times the highest nominal one is that of a singular matrix. */
  private static final double ABSURD = 1e6;

  private final Grid grid;
  private final LoadFlow flow;
  private final List<Terminal> nodes;
  private final double highest;

  /** By party, the indices of its parts on the PCC. */
  private final Map<String, List<Integer>> feeders = new LinkedHashMap<>();

  /** For each phase, the index of each bus's node, and of each part that is on it. */
  private final List<Map<String, Integer>> buses = new ArrayList<>();

  private final List<Map<String, Integer>> parts = new ArrayList<>();

  public Solver(Grid grid, LoadFlow flow, List<String> parties) {
    this.grid = grid;
    this.flow = flow;
    nodes = List.copyOf(grid.system.nodes());
    highest = grid.buses.stream().mapToDouble(Bus::getNominalVoltage).max().orElseThrow();
    parties.forEach(party -> feeders.put(party, grid.feeder(party, grid.pcc())));
    for (int phase = 0; phase < 3; phase++) {
      buses.add(new LinkedHashMap<>());
      parts.add(new LinkedHashMap<>());
      for (Bus bus : grid.buses) {
        if (grid.node(bus, phase) >= 0) {
          buses.get(phase).put(bus.getName(), grid.node(bus, phase));
        }
      }
      for (int p = 0; p < grid.parts.size(); p++) {
        Part part = grid.parts.get(p);
        if (part.model().terminals().contains(new Terminal(part.bus(), phase + 1))) {
          parts.get(phase).put(part.element().getName(), p);
        }
      }
    }
  }

  /** One solution for each of those phases. */
  public List<Solution> solve(Tone tone, List<Integer> phases) {
    return phases.stream().map(new Solved(tone)::solution).toList();
  }

  /** The network at one frequency. */
  private final class Solved {
    private final Tone tone;
    private final Equations equations;
    private final Map<Integer, Phasor[]> sources;

    /**
     * Those of all nodes: with every source, with each party's alone, and for a probe on the PCC.
     */
    private final Phasor[] voltages;

    private final Map<String, Phasor[]> alone = new LinkedHashMap<>();
    private final Phasor[] probed;

    Solved(Tone tone) {
      this.tone = tone;
      equations = grid.at(tone);
      sources = equations.sources(flow.voltages());
      voltages = equations.voltages(sources, any -> true);
      if (!Arrays.stream(voltages).allMatch(volts -> volts.abs() < ABSURD * highest)) {
        throw new BadInputException(
            tr(
                "the network resonates at order {0} with no losses, or a source has no path to ground. Give it some resistance.",
                tone.order()));
      }
      for (String party : feeders.keySet()) {
        alone.put(party, equations.voltages(sources, part -> part.party().equals(party)));
      }
      probed = equations.probe(grid.pcc());
    }

    Solution solution(int phase) {
      int pcc = grid.node(grid.pcc(), phase);
      Map<String, PartyShare> shares = new LinkedHashMap<>();
      if (pcc >= 0) {
        alone.forEach(
            (party, own) -> shares.put(party, new PartyShare(own[pcc], norton(party, own, phase))));
      }
      Phasor[] currents = new Phasor[grid.parts.size()];
      for (int p : parts.get(phase).values()) {
        Terminal end = new Terminal(grid.parts.get(p).bus(), phase + 1);
        currents[p] = equations.current(p, end, voltages, sources);
      }
      return new Solution(
          (int) tone.order(),
          pcc < 0 ? Phasor.ZERO : voltages[pcc],
          Views.byName(buses.get(phase), voltages),
          Views.byName(parts.get(phase), currents),
          shares,
          blocked(),
          Phase.get(phase).getName(),
          Views.nodes(nodes, voltages));
    }

    private @Nullable Norton norton(String party, Phasor[] voltagesAlone, int phase) {
      List<Integer> feeder = feeders.getOrDefault(party, List.of());
      if (feeder.isEmpty()) {
        return null;
      }
      Terminal meter = new Terminal(grid.pcc(), phase + 1);
      int pcc = grid.system.index(meter);
      Phasor current = equations.current(feeder, meter, voltages, sources);
      Phasor admittance = equations.current(feeder, meter, probed, Map.of()).over(probed[pcc]);
      return new Norton(
          current,
          equations.current(feeder, meter, voltagesAlone, sources),
          voltages[pcc].times(admittance).minus(current),
          admittance,
          tone.sequence().on(phase).over(probed[pcc]).minus(admittance));
    }

    private List<String> blocked() {
      return sources.entrySet().stream()
          .filter(source -> equations.isBlocked(source.getKey()) && source.getValue()[0].abs() > 0)
          .map(
              source ->
                  tr(
                      "\"{0}\": its order {1} has no path back to neutral, so it does not flow.",
                      grid.parts.get(source.getKey()).element().getName(), tone.order()))
          .toList();
    }
  }
}
