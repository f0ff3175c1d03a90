package org.harmoshare.network;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Branch;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Filter;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.Shunt;
import org.harmoshare.model.pcc.Supply;
import org.harmoshare.signal.Phasor;

/**
 * A checked copy of a case's network, ready to be solved at any frequency. Safe for many threads.
 */
public final class Circuit {
  private static final int PCC = 0;

  /** An element in service, and the indices of its buses; both the same for a shunt. */
  private record Part(Element element, String party, int from, int to) {}

  private final double nominalFrequency;
  private final Topology topology;
  private final List<Bus> buses;
  private final List<Part> parts = new ArrayList<>();
  private final List<String> parties;

  private Circuit(Case study) {
    nominalFrequency = study.getNominalFrequency();
    topology = new Topology(study.getNetwork());
    buses = topology.reached();
    Map<Bus, Integer> indices = new HashMap<>();
    buses.forEach(bus -> indices.put(bus, indices.size()));
    for (Element element : study.getNetwork().getElements()) {
      List<Integer> ends =
          Cases.buses(element).stream().map(bus -> indices.getOrDefault(bus, -1)).toList();
      if (element.isInService() && ends.get(0) >= 0) {
        parts.add(
            new Part(
                element,
                element.getParty() == null ? "" : element.getParty().getName(),
                ends.get(0),
                ends.get(ends.size() - 1)));
        // EMF makes a list when it is first read, which must not happen on two threads at once.
        element.eContents().forEach(EObject::eClass);
        ShuntModels.harmonics(element);
      }
    }
    Set<String> owners = parts.stream().map(Part::party).collect(Collectors.toSet());
    parties = study.getParties().stream().map(Party::getName).filter(owners::contains).toList();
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
    return buses.get(PCC).getNominalVoltage();
  }

  /** The orders from 2 up that some source makes. */
  public SortedSet<Integer> sourceOrders() {
    return parts.stream()
        .flatMap(part -> ShuntModels.harmonics(part.element()).stream())
        .filter(harmonic -> harmonic.getOrder() > 1 && harmonic.getMagnitude() > 0)
        .map(harmonic -> harmonic.getOrder())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Whether a supply is in service, without which there is no fundamental. */
  public boolean isSupplied() {
    return parts.stream().anyMatch(part -> part.element() instanceof Supply);
  }

  /**
   * The parties with a feeder that also meet another's equipment away from the PCC, so that no
   * Norton equivalent is exact.
   */
  public List<String> coupledParties() {
    Map<Integer, Set<String>> owners = new HashMap<>();
    parts.forEach(
        part ->
            Stream.of(part.from(), part.to())
                .forEach(
                    bus ->
                        owners.computeIfAbsent(bus, unused -> new HashSet<>()).add(part.party())));
    Set<String> metered = Objects.requireNonNullElse(owners.remove(PCC), Set.of());
    return parties.stream()
        .filter(
            party ->
                metered.contains(party)
                    && owners.values().stream().anyMatch(at -> at.size() > 1 && at.contains(party)))
        .toList();
  }

  /** The parts of each filter in service, by name. */
  public Map<String, FilterParts> filters() {
    Map<String, FilterParts> filters = new LinkedHashMap<>();
    for (Part part : parts) {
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
    return impedance(PCC, multiple);
  }

  /** That which a balanced order meets at the PCC: of zero sequence for a multiple of three. */
  public Phasor impedanceAt(int order) {
    return factored(ports(new Tone(order, order, Sequence.of(order)))).solve(probe(PCC))[PCC];
  }

  /** The names of the buses that are joined to the PCC, which comes first. */
  public List<String> buses() {
    return buses.stream().map(Bus::getName).toList();
  }

  /** The same, seen from one of {@link #buses} by its index. */
  public Phasor impedance(int bus, double multiple) {
    return factored(ports(new Tone(0, multiple, Sequence.POSITIVE))).solve(probe(bus))[bus];
  }

  /** At an order of the nominal frequency. */
  public Solution solve(int order) {
    return solve(order, nominalFrequency);
  }

  /** At an order of a fundamental that may be off nominal. */
  public Solution solve(int order, double fundamental) {
    return solve(order, fundamental, Sequence.of(order) == Sequence.ZERO);
  }

  /**
   * As if the order were, or were not, of zero sequence. The admittances are then those that an
   * unbalanced part of it meets.
   */
  public Solution solve(int order, double fundamental, boolean zeroSequence) {
    Sequence rotating =
        Sequence.of(order) == Sequence.NEGATIVE ? Sequence.NEGATIVE : Sequence.POSITIVE;
    List<TwoPort> ports =
        ports(
            new Tone(
                order,
                order * fundamental / nominalFrequency,
                zeroSequence ? Sequence.ZERO : rotating));
    NodalSystem system = factored(ports);
    Phasor[] voltages = system.solve(injections(ports, part -> true));
    Phasor[] probed = system.solve(probe(PCC));
    if (!Arrays.stream(voltages).allMatch(Phasor::isFinite)) {
      throw new BadInputException(
          tr("the network resonates at order {0} with no losses. Give it some resistance.", order));
    }
    Map<String, Solution.PartyShare> shares = new LinkedHashMap<>();
    for (String party : parties) {
      Phasor[] alone = system.solve(injections(ports, part -> part.party().equals(party)));
      Solution.Norton norton = null;
      if (parts.stream()
          .anyMatch(
              part -> part.party().equals(party) && (part.from() == PCC || part.to() == PCC))) {
        Phasor current = feederCurrent(party, ports, voltages, true);
        Phasor admittance = feederCurrent(party, ports, probed, false).over(probed[PCC]);
        norton =
            new Solution.Norton(
                current,
                feederCurrent(party, ports, alone, true),
                voltages[PCC].times(admittance).minus(current),
                admittance,
                probed[PCC].inverse().minus(admittance));
      }
      shares.put(party, new Solution.PartyShare(alone[PCC], norton));
    }
    Map<String, Phasor> busVoltages = new LinkedHashMap<>();
    buses.forEach(bus -> busVoltages.put(bus.getName(), voltages[busVoltages.size()]));
    Map<String, Phasor> currents = new LinkedHashMap<>();
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      boolean flows = system.hasReturn(part.from());
      currents.put(
          part.element().getName(),
          flows
              ? inflow(part, ports.get(i), voltages).minus(ports.get(i).injection())
              : Phasor.ZERO);
      if (!flows && ports.get(i).injection().abs() > 0) {
        warnings.add(
            tr(
                "\"{0}\": its order {1} has no path back to neutral, so it does not flow.",
                part.element().getName(), order));
      }
    }
    return new Solution(order, voltages[PCC], busVoltages, currents, shares, warnings);
  }

  private List<TwoPort> ports(Tone tone) {
    double omega = 2 * Math.PI * nominalFrequency;
    return parts.stream()
        .map(
            part ->
                part.element() instanceof Shunt shunt
                    ? ShuntModels.of(shunt, tone, omega, topology.lead(shunt.getBus()))
                    : BranchModels.of((Branch) part.element(), tone, omega))
        .toList();
  }

  private NodalSystem factored(List<TwoPort> ports) {
    NodalSystem system = new NodalSystem(buses.size());
    for (int i = 0; i < parts.size(); i++) {
      system.add(parts.get(i).from(), parts.get(i).to(), ports.get(i));
    }
    system.factor(PCC);
    return system;
  }

  /** One ampere into a bus. */
  private Phasor[] probe(int into) {
    return IntStream.range(0, buses.size())
        .mapToObj(bus -> bus == into ? Phasor.ONE : Phasor.ZERO)
        .toArray(Phasor[]::new);
  }

  private Phasor[] injections(List<TwoPort> ports, Predicate<Part> active) {
    Phasor[] injections = new Phasor[buses.size()];
    Arrays.fill(injections, Phasor.ZERO);
    for (int i = 0; i < parts.size(); i++) {
      if (active.test(parts.get(i))) {
        injections[parts.get(i).from()] =
            injections[parts.get(i).from()].plus(ports.get(i).injection());
      }
    }
    return injections;
  }

  private Phasor feederCurrent(
      String party, List<TwoPort> ports, Phasor[] voltages, boolean sourcesOn) {
    Phasor sum = Phasor.ZERO;
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      TwoPort port = ports.get(i);
      if (part.from() == PCC && part.party().equals(party)) {
        sum =
            sum.plus(inflow(part, port, voltages))
                .minus(sourcesOn ? port.injection() : Phasor.ZERO);
      } else if (part.to() == PCC && part.party().equals(party)) {
        sum = sum.plus(port.tf().times(voltages[part.from()])).plus(port.tt().times(voltages[PCC]));
      }
    }
    return sum;
  }

  private static Phasor inflow(Part part, TwoPort port, Phasor[] voltages) {
    return port.ff().times(voltages[part.from()]).plus(port.ft().times(voltages[part.to()]));
  }
}
