package org.harmoshare.studies.network;

import static org.harmoshare.base.Texts.tr;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.translation.Language;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Share;
import org.harmoshare.core.compliance.BusVoltages;
import org.harmoshare.core.compliance.Timeline;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.core.results.FailedCheck;
import org.harmoshare.core.results.PartyLabels;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.network.solution.Circuit;
import org.harmoshare.network.solution.FilterDuty;
import org.harmoshare.network.solution.ImpedanceScan;
import org.harmoshare.network.solution.Solution;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/**
 * The solved network of a case.
 *
 * @param solutions of the PCC's first phase: the fundamental, then each harmonic
 * @param shares exact; for phase A alone if the network is balanced
 * @param impedances of each party's Norton equivalent, and of the rest as seen from it
 * @param otherPhases the solutions of each further phase; none if the network is balanced
 */
public record NetworkResult(
    Circuit circuit,
    List<Solution> solutions,
    List<Share> shares,
    List<Allocation.Impedance> impedances,
    ImpedanceScan scan,
    List<FilterDuty> filters,
    List<String> warnings,
    List<List<Solution>> otherPhases,
    PartyLabels labels) {

  /** The name under which exact shares stand beside those of methods. */
  public static final String METHOD = "network";

  /**
   * Solves a case's network.
   *
   * @param orders empty for those that its sources make, or for all if it has no source
   * @throws BadInputException naming each element that is wrong, and why
   */
  public static NetworkResult of(Case study, Set<Integer> orders) {
    Circuit circuit = Circuit.of(study);
    SortedSet<Integer> solved = new TreeSet<>(orders.isEmpty() ? circuit.sourceOrders() : orders);
    Set<String> warnings = new LinkedHashSet<>(circuit.warnings());
    if (solved.isEmpty()) {
      warnings.add(tr("The network has no harmonic source, so it has impedances but no shares."));
      IntStream.rangeClosed(2, Engine.MAX_ORDER).forEach(solved::add);
    }
    List<String> doubts =
        FailedCheck.ofImport(study.getNetwork()).stream().map(FailedCheck::message).toList();
    warnings.addAll(doubts);
    solved.add(1);
    Locale locale = Language.current();
    List<List<Solution>> byOrder =
        List.copyOf(solved).parallelStream()
            .map(order -> Language.in(locale, () -> circuit.solveEachPhase(order)))
            .toList();
    List<List<Solution>> byPhase =
        IntStream.range(0, byOrder.get(0).size())
            .mapToObj(phase -> byOrder.stream().map(all -> all.get(phase)).toList())
            .toList();
    List<Solution> harmonics =
        onPcc(circuit, byPhase).stream().flatMap(all -> all.stream().skip(1)).toList();
    harmonics.forEach(solution -> warnings.addAll(solution.warnings()));
    if (!circuit.coupledParties().isEmpty()) {
      warnings.add(
          tr(
              "{0} also meet other equipment away from the PCC. Their shares here are exact, but a measurement at the PCC will give others.",
              circuit.coupledParties()));
    }
    List<Solution> loaded =
        Stream.concat(Stream.of(1), circuit.sourceOrders().stream())
            .filter(order -> !circuit.filters().isEmpty())
            .map(circuit::solve)
            .toList();
    List<FilterDuty> filters =
        circuit.filters().entrySet().stream()
            .map(filter -> FilterDuty.of(filter.getKey(), filter.getValue(), loaded))
            .toList();
    return new NetworkResult(
        circuit,
        byPhase.get(0),
        ExactShares.of(circuit, harmonics, doubts),
        ExactShares.impedances(harmonics),
        ImpedanceScan.of(circuit, 0, Engine.MAX_ORDER),
        filters,
        List.copyOf(warnings),
        byPhase.subList(1, byPhase.size()),
        PartyLabels.of(study));
  }

  /** The solutions of each phase that the PCC has. */
  public List<List<Solution>> phases() {
    return onPcc(circuit, everyPhase());
  }

  List<List<Solution>> everyPhase() {
    return Stream.concat(Stream.of(solutions), otherPhases.stream()).toList();
  }

  private static List<List<Solution>> onPcc(Circuit circuit, List<List<Solution>> byPhase) {
    String pcc = circuit.buses().get(0);
    return byPhase.stream().filter(all -> all.get(0).busVoltages().containsKey(pcc)).toList();
  }

  /** The exact shares, in the form of a method's result. */
  public Allocation asAllocation() {
    MethodDeclaration exact =
        new MethodDeclaration(
            METHOD,
            tr("Modelled network"),
            tr("The exact shares in the network as it is modelled."),
            "",
            List.of(),
            List.of(),
            List.of(tr("The network is linear, and its data are right.")),
            "",
            List.of(),
            false,
            MethodDeclaration.Trends.NO,
            List.of());
    return new Allocation(
        new Allocation.Origin(exact.name(), METHOD, exact, Map.of(), labels),
        Allocation.Basis.SUPERPOSITION,
        shares,
        new Allocation.Equivalent(impedances, List.of(), List.of(), true),
        Allocation.Details.NONE,
        new Allocation.Caveats(warnings, List.of(), List.of()),
        null);
  }

  /** The harmonics alone. */
  public List<Solution> harmonics() {
    return solutions.subList(1, solutions.size());
  }

  /**
   * What percentages refer to: the solved fundamental or, with no supply, the nominal phase
   * voltage.
   */
  public double fundamental() {
    return fundamental(solutions);
  }

  /** The same for one of its {@link #phases}. */
  public double fundamental(List<Solution> phase) {
    return circuit.isSupplied()
        ? phase.get(0).voltage().abs()
        : circuit.nominalVoltage() / Math.sqrt(3);
  }

  /** Of the first phase of the PCC voltage, over the solved orders. */
  public double thdPercent() {
    return 100
        * Math.sqrt(
            harmonics().stream().mapToDouble(solution -> solution.voltage().absSquared()).sum())
        / fundamental();
  }

  /** Of a bus's own voltage; nothing for one that is not joined to the PCC, or with no supply. */
  public OptionalDouble thdPercent(String bus) {
    return voltage(bus).thdPercent(Engine.MAX_ORDER);
  }

  /**
   * Of a bus's own voltage, on its most distorted phase; with no orders if it is not joined to the
   * PCC.
   */
  public Spectrum voltage(String bus) {
    return everyPhase().stream()
        .map(phase -> spectrum(phase, Solution::busVoltages, bus))
        .max(
            Comparator.comparingDouble(
                one -> one.has(1) ? one.thdPercent(Engine.MAX_ORDER).orElse(0) : -1))
        .orElseThrow();
  }

  /**
   * Of an element's current, on the phase that carries most; with no orders if it is out of
   * service.
   */
  public Spectrum current(String element) {
    return everyPhase().stream()
        .map(phase -> spectrum(phase, Solution::currents, element))
        .max(Comparator.comparingDouble(one -> one.has(1) ? one.harmonic(1).rms() : -1))
        .orElseThrow();
  }

  private static Spectrum spectrum(
      List<Solution> solutions, Function<Solution, Map<String, Phasor>> values, String name) {
    SortedMap<Integer, Harmonic> harmonics = new TreeMap<>();
    for (Solution solution : solutions) {
      Optional.ofNullable(values.apply(solution).get(name))
          .ifPresent(value -> harmonics.put(solution.order(), Harmonic.of(value)));
    }
    return new Spectrum(harmonics, 0, 0);
  }

  /** The voltage of every node, at each order that was solved and at each interharmonic. */
  public SortedMap<Double, List<Solution.Node>> nodes() {
    SortedMap<Double, List<Solution.Node>> nodes = circuit.interharmonics();
    solutions.forEach(at -> nodes.put((double) at.order(), at.nodes()));
    return nodes;
  }

  /** The PCC voltage at each order that has a source. */
  public BusVoltages pccVoltages() {
    List<Solution> sourced =
        harmonics().stream()
            .filter(solution -> solution.voltage().abs() > 1e-9 * fundamental())
            .toList();
    return new BusVoltages(
        asAllocation(),
        List.of("A"),
        sourced.stream().mapToInt(Solution::order).toArray(),
        new double[][][] {
          sourced.stream()
              .map(solution -> new double[] {solution.voltage().abs()})
              .toArray(double[][]::new)
        },
        new double[][] {{fundamental()}},
        new int[1],
        Timeline.STEADY);
  }
}
