package org.harmoshare.network.internal.grid;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Branch;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.model.pcc.Transformer;
import org.harmoshare.network.internal.nodal.VectorGroup;

/** Which buses the branches in service join to the PCC, and by what angle each leads it. */
public final class Topology {
  private final Map<Bus, Integer> clocks = new LinkedHashMap<>();
  private final Set<Branch> conflicts = new LinkedHashSet<>();

  public Topology(Network network) {
    this(network, Element::isInService);
  }

  /** As if just those branches were in service. */
  public Topology(Network network, Predicate<Element> closed) {
    Map<Bus, List<Element>> attached =
        Cases.byBus(network.getElements().stream().filter(closed.and(Topology::joins)).toList());
    Deque<Bus> queue = new ArrayDeque<>(List.of(network.getPcc()));
    clocks.put(network.getPcc(), 0);
    while (!queue.isEmpty()) {
      Bus bus = queue.pop();
      for (Element element : attached.getOrDefault(bus, List.of())) {
        Branch branch = (Branch) element;
        int lag =
            branch instanceof Transformer transformer
                ? VectorGroup.parse(transformer.getVectorGroup()).map(VectorGroup::clock).orElse(0)
                : 0;
        int clock =
            Math.floorMod(
                clocks.getOrDefault(bus, 0) + (bus.equals(branch.getFrom()) ? -lag : lag), 12);
        for (Bus far : Cases.buses(branch)) {
          Integer known = clocks.putIfAbsent(far, clock);
          if (known == null) {
            queue.add(far);
          } else if (known != clock && !far.equals(bus)) {
            conflicts.add(branch);
          }
        }
      }
    }
  }

  private static boolean joins(Element element) {
    return element instanceof Branch branch && branch.getFrom() != null && branch.getTo() != null;
  }

  /** The PCC first. */
  public List<Bus> reached() {
    return List.copyOf(clocks.keySet());
  }

  public boolean reaches(Bus bus) {
    return clocks.containsKey(bus);
  }

  /** In radians, in positive sequence. */
  public double lead(Bus bus) {
    return clocks.getOrDefault(bus, 0) * Math.PI / 6;
  }

  /** The branches that close a loop whose phase shifts do not add up. */
  public Set<Branch> conflicts() {
    return conflicts;
  }
}
