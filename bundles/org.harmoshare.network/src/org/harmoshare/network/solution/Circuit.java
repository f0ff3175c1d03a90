package org.harmoshare.network.solution;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Filter;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.SpectrumSource;
import org.harmoshare.model.pcc.Supply;
import org.harmoshare.network.MeteredNetwork;
import org.harmoshare.network.NetworkCheck;
import org.harmoshare.network.Problem;
import org.harmoshare.network.Transfers;
import org.harmoshare.network.internal.grid.Grid;
import org.harmoshare.network.internal.grid.LoadFlow;
import org.harmoshare.network.internal.grid.Part;
import org.harmoshare.network.internal.grid.Solver;
import org.harmoshare.network.internal.nodal.Sequence;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/**
 * A checked copy of a case's network, ready to be solved at any frequency. Safe for many threads.
 */
public final class Circuit {
  private final double nominalFrequency;
  private final Grid grid;
  private final List<String> parties;
  private final LoadFlow flow;
  private final Solver solver;

  /** Those of the PCC first. */
  private final List<Integer> phases;

  private final SortedSet<Integer> sourceOrders = new TreeSet<>();
  private final SortedSet<Double> interharmonics = new TreeSet<>();

  private Circuit(Case study) {
    nominalFrequency = study.getNominalFrequency();
    grid = new Grid(study);
    Set<String> owners = grid.parts.stream().map(Part::party).collect(Collectors.toSet());
    parties = study.getParties().stream().map(Party::getName).filter(owners::contains).toList();
    grid.parts.forEach(part -> interharmonics.addAll(part.model().orders()));
    interharmonics.stream()
        .filter(order -> order == Math.rint(order))
        .forEach(order -> sourceOrders.add(order.intValue()));
    interharmonics.removeIf(order -> order == Math.rint(order));
    sourceOrders.remove(1);
    if (grid.phases(grid.pcc()).isEmpty()) {
      throw new BadInputException(tr("nothing in service is on a phase of the PCC."));
    }
    phases =
        grid.balanced
            ? List.of(0)
            : Stream.concat(grid.phases(grid.pcc()).stream(), Stream.of(0, 1, 2))
                .distinct()
                .toList();
    flow = new LoadFlow(grid);
    solver = new Solver(grid, flow, parties);
  }

  /**
   * Takes a copy, so that later edits of the case do not reach it.
   *
   * @throws BadInputException naming each element that is wrong, and why
   */
  public static Circuit of(Case study) {
    if (study.getNetwork() == null) {
      throw new BadInputException(tr("the case has no network."));
    }
    List<Problem> problems = NetworkCheck.of(study);
    if (!problems.isEmpty()) {
      throw new BadInputException(
          problems.stream().limit(10).map(Problem::message).collect(Collectors.joining(" ")));
    }
    return new Circuit(EcoreUtil.copy(study));
  }

  /** In hertz. */
  public double nominalFrequency() {
    return nominalFrequency;
  }

  /** Of the PCC, from line to line. */
  public double nominalVoltage() {
    return grid.pcc().getNominalVoltage();
  }

  /** The orders from 2 up that some source makes. */
  public SortedSet<Integer> sourceOrders() {
    return new TreeSet<>(sourceOrders);
  }

  /**
   * The voltage of every node at each interharmonic that some source makes, by its order. These are
   * not shared out.
   */
  public SortedMap<Double, List<Solution.Node>> interharmonics() {
    SortedMap<Double, List<Solution.Node>> voltages = new TreeMap<>();
    interharmonics.forEach(order -> voltages.put(order, firstPhase(Tone.between(order)).nodes()));
    return voltages;
  }

  /** Whether a supply is in service, without which there is no fundamental. */
  public boolean isSupplied() {
    return grid.parts.stream().anyMatch(part -> part.element() instanceof Supply);
  }

  /**
   * The parties with a feeder that also meet another's equipment away from the PCC, so that no
   * Norton equivalent is exact.
   */
  public List<String> coupledParties() {
    Map<Bus, Set<String>> owners = new HashMap<>();
    for (Part part : grid.parts) {
      Cases.buses(part.element())
          .forEach(bus -> owners.computeIfAbsent(bus, unused -> new HashSet<>()).add(part.party()));
    }
    Set<String> metered = Objects.requireNonNullElse(owners.remove(grid.pcc()), Set.of());
    owners.values().removeIf(atBus -> atBus.size() < 2);
    return parties.stream()
        .filter(metered::contains)
        .filter(party -> owners.values().stream().anyMatch(atBus -> atBus.contains(party)))
        .toList();
  }

  /**
   * This network with those meters on it.
   *
   * @throws BadInputException if a meter's bus lacks a phase, or holds nothing of its party's
   */
  public MeteredNetwork with(List<Transfers.Meter> meters) {
    return new MeteredNetwork(grid, flow.voltages(), meters);
  }

  /** The parts of each filter in service, by name. */
  public Map<String, FilterParts> filters() {
    Map<String, FilterParts> filters = new LinkedHashMap<>();
    for (Part part : grid.parts) {
      if (part.element() instanceof Filter filter) {
        filters.put(filter.getName(), FilterParts.of(filter));
      }
    }
    return filters;
  }

  /**
   * The positive-sequence impedance seen from the PCC, at any multiple of the nominal frequency.
   */
  public Phasor impedance(double multiple) {
    return impedance(0, multiple);
  }

  /** That which a balanced order meets at the PCC: of zero sequence for a multiple of three. */
  public Phasor impedanceAt(int order) {
    return grid.at(new Tone(0, order, Sequence.of(order))).impedance(grid.pcc());
  }

  /** The names of the buses that are joined to the PCC, which comes first. */
  public List<String> buses() {
    return grid.buses.stream().map(Bus::getName).toList();
  }

  /** The same, seen from one of {@link #buses} by its index. */
  public Phasor impedance(int bus, double multiple) {
    return grid.at(Tone.passive(multiple)).impedance(grid.buses.get(bus));
  }

  /** How many conductors its buses have in all, which is the size of its equations. */
  public int nodeCount() {
    return grid.system.nodes().size();
  }

  /** Whether every element is the same on the three phases, so that phase A stands for all. */
  public boolean isBalanced() {
    return grid.balanced;
  }

  /** What is doubtful about its data or its load flow. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(flow.warnings());
    if (assumedSources() > 0) {
      warnings.add(
          tr(
              "{0} of the {1} loads and generators have a default spectrum that nobody stated for them, so the distortion and the shares are only those of that default. Give them their own spectra, or none.",
              assumedSources(),
              grid.parts.stream()
                  .filter(part -> part.element() instanceof SpectrumSource)
                  .count()));
    }
    if (!interharmonics.isEmpty()) {
      warnings.add(
          tr("The interharmonics {0} count in neither the shares nor the THD.", interharmonics));
    }
    return warnings;
  }

  /** How many elements in service have a spectrum that is only a default. */
  public long assumedSources() {
    return grid.parts.stream()
        .filter(
            part ->
                part.element() instanceof SpectrumSource source
                    && source.getSpectrum() != null
                    && source.getSpectrum().isAssumed())
        .count();
  }

  /**
   * Each phase at an order of the nominal frequency, those of the PCC first; only A if it is
   * balanced.
   */
  public List<Solution> solveEachPhase(int order) {
    return solver.solve(Tone.of(order), phases);
  }

  /** The same at a fundamental that may be off nominal, for phases A, B and C. */
  List<Solution> solveThreePhases(int order, double fundamental) {
    return solver.solve(
        new Tone(order, order * fundamental / nominalFrequency, Sequence.of(order)),
        List.of(0, 1, 2));
  }

  /** The first of those phases. */
  public Solution solve(int order) {
    return solve(order, nominalFrequency, Sequence.of(order) == Sequence.ZERO);
  }

  /**
   * At an order of a fundamental that may be off nominal, as if the order were, or were not, of
   * zero sequence. The admittances are then those that an unbalanced part of it meets.
   */
  public Solution solve(int order, double fundamental, boolean zeroSequence) {
    Sequence rotating =
        Sequence.of(order) == Sequence.NEGATIVE ? Sequence.NEGATIVE : Sequence.POSITIVE;
    double multiple = order * fundamental / nominalFrequency;
    return firstPhase(new Tone(order, multiple, zeroSequence ? Sequence.ZERO : rotating));
  }

  private Solution firstPhase(Tone tone) {
    return solver.solve(tone, phases.subList(0, 1)).get(0);
  }
}
