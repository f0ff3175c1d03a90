package org.harmoshare.network.solution;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.Supply;
import org.harmoshare.model.pcc.Transformer;
import org.harmoshare.model.pcc.WindingTransformer;

/**
 * Whose each element is. What lies behind a party's transformer is that party's, unless it names
 * another.
 */
public final class Owners {
  private final Map<Bus, Party> behind = new HashMap<>();

  /** As the network now is. */
  public Owners(Network network) {
    List<Element> inService = network.getElements().stream().filter(Element::isInService).toList();
    Map<Bus, List<Element>> attached = Cases.byBus(inService);
    List<Bus> roots = new ArrayList<>(Stream.ofNullable(network.getPcc()).toList());
    network.getElements().stream()
        .filter(Supply.class::isInstance)
        .forEach(supply -> roots.addAll(Cases.buses(supply)));
    Set<Bus> open = reach(roots, attached, branch -> !isPartysTransformer(branch));
    Predicate<Element> touchesOpen = one -> Cases.buses(one).stream().anyMatch(open::contains);
    Set<Bus> shared = new HashSet<>();
    for (Element element : inService) {
      if (isPartysTransformer(element) && touchesOpen.test(element)) {
        List<Bus> far = Cases.buses(element).stream().filter(bus -> !open.contains(bus)).toList();
        for (Bus bus : reach(far, attached, touchesOpen.negate())) {
          Party other = behind.put(bus, element.getParty());
          if (other != null && !other.equals(element.getParty())) {
            shared.add(bus);
          }
        }
      }
    }
    behind.keySet().removeAll(shared);
  }

  /** Nothing for the rest of the network. */
  public Optional<Party> of(Element element) {
    if (element.getParty() != null) {
      return Optional.of(element.getParty());
    }
    return Cases.buses(element).stream().map(behind::get).filter(Objects::nonNull).findFirst();
  }

  private static boolean isPartysTransformer(Element element) {
    return element.getParty() != null
        && (element instanceof Transformer || element instanceof WindingTransformer);
  }

  private static Set<Bus> reach(
      List<Bus> from, Map<Bus, List<Element>> attached, Predicate<Element> crossed) {
    Set<Bus> reached = new HashSet<>();
    Deque<Bus> queue = new ArrayDeque<>(from);
    while (!queue.isEmpty()) {
      Bus bus = queue.pop();
      if (reached.add(bus)) {
        attached.getOrDefault(bus, List.of()).stream()
            .filter(crossed)
            .forEach(branch -> queue.addAll(Cases.buses(branch)));
      }
    }
    return reached;
  }
}
