package org.harmoshare.network.internal.grid;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.harmoshare.base.BadInputException;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Phase;
import org.harmoshare.network.internal.nodal.Terminal;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.network.solution.Solution;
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
    Equations equations = grid.at(tone);
    Map<Integer, Phasor[]> sources = equations.sources(flow.voltages());
    Phasor[] voltages = equations.voltages(sources, any -> true);
    if (!Arrays.stream(voltages).allMatch(volts -> volts.abs() < ABSURD * highest)) {
      throw new BadInputException(
          tr(
              "the network resonates at order {0} with no losses, or a source has no path to ground. Give it some resistance.",
              tone.order()));
    }
    Map<String, Phasor[]> alone = new LinkedHashMap<>();
    feeders
        .keySet()
        .forEach(
            party ->
                alone.put(party, equations.voltages(sources, part -> part.party().equals(party))));
    Solved solved =
        new Solved(tone, equations, sources, voltages, alone, equations.probe(grid.pcc()));
    return phases.stream().map(phase -> solution(solved, phase)).toList();
  }

  /**
   * The voltages of all nodes: with every source, with each party's alone, and for a probe on the
   * PCC.
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Solved(
      Tone tone,
      Equations equations,
      Map<Integer, Phasor[]> sources,
      Phasor[] voltages,
      Map<String, Phasor[]> alone,
      Phasor[] probed) {}

  private Solution solution(Solved solved, int phase) {
    int pcc = grid.node(grid.pcc(), phase);
    Phasor[] voltages = solved.voltages();
    Map<String, Solution.PartyShare> shares = new LinkedHashMap<>();
    if (pcc >= 0) {
      solved
          .alone()
          .forEach(
              (party, own) ->
                  shares.put(
                      party, new Solution.PartyShare(own[pcc], norton(solved, party, phase))));
    }
    Phasor[] currents = new Phasor[grid.parts.size()];
    for (int p : parts.get(phase).values()) {
      currents[p] =
          solved
              .equations()
              .current(
                  p, new Terminal(grid.parts.get(p).bus(), phase + 1), voltages, solved.sources());
    }
    return new Solution(
        (int) solved.tone().order(),
        pcc < 0 ? Phasor.ZERO : voltages[pcc],
        Views.byName(buses.get(phase), voltages),
        Views.byName(parts.get(phase), currents),
        shares,
        blocked(solved),
        Phase.get(phase).getName(),
        Views.nodes(nodes, voltages));
  }

  private Solution.@Nullable Norton norton(Solved solved, String party, int phase) {
    List<Integer> feeder = feeders.getOrDefault(party, List.of());
    if (feeder.isEmpty()) {
      return null;
    }
    Equations equations = solved.equations();
    Terminal meter = new Terminal(grid.pcc(), phase + 1);
    int pcc = grid.system.index(meter);
    Phasor current = equations.current(feeder, meter, solved.voltages(), solved.sources());
    Phasor admittance =
        equations.current(feeder, meter, solved.probed(), Map.of()).over(solved.probed()[pcc]);
    return new Solution.Norton(
        current,
        equations.current(
            feeder, meter, Objects.requireNonNull(solved.alone().get(party)), solved.sources()),
        solved.voltages()[pcc].times(admittance).minus(current),
        admittance,
        solved.tone().sequence().on(phase).over(solved.probed()[pcc]).minus(admittance));
  }

  private List<String> blocked(Solved solved) {
    return solved.sources().entrySet().stream()
        .filter(
            source ->
                solved.equations().isBlocked(source.getKey()) && source.getValue()[0].abs() > 0)
        .map(
            source ->
                tr(
                    "\"{0}\": its order {1} has no path back to neutral, so it does not flow.",
                    grid.parts.get(source.getKey()).element().getName(), solved.tone().order()))
        .toList();
  }
}
