package org.harmoshare.studies.network.diagram;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.model.pcc.Supply;
import org.jspecify.annotations.Nullable;

/**
 * Places a network as a tree that hangs from the PCC. Each element takes a column under its bus,
 * and the PCC's supplies stand above it. A branch that closes a loop ends in an arrow that names
 * its far bus.
 */
final class DiagramLayout {
  static final double COLUMN = 108;
  static final double ROW = 132;
  static final double MARGIN = 16;
  private static final double HANGING = Symbols.LENGTH + 4;
  private static final double SHORTEST = 104;

  /**
   * An element, hung from the point (x, y) of a bus.
   *
   * @param direction 1 downwards, −1 upwards
   * @param far the bus at its other end; null for a shunt
   * @param joined whether that bus is drawn right below it
   * @param reach how far its conductor runs
   */
  record Place(
      Element element,
      double x,
      double y,
      int direction,
      @Nullable Bus far,
      boolean joined,
      double reach) {
    Rectangle2D bounds() {
      return new Rectangle2D.Double(
          x - COLUMN / 2 + 3,
          direction > 0 ? y + 8 : y - ROW + 26,
          COLUMN - 6,
          ROW - (joined ? 30 : 22) - (direction > 0 ? 0 : 12));
    }
  }

  final Map<Bus, Line2D> bars = new LinkedHashMap<>();
  final List<Place> places = new ArrayList<>();
  private final Map<Bus, List<Element>> below = new HashMap<>();
  private final Map<Element, Bus> children = new HashMap<>();
  private int columns;
  private double bottom;

  DiagramLayout(Network network) {
    Map<Bus, List<Element>> attached = Cases.byBus(network.getElements());
    List<Element> supplies =
        attached.getOrDefault(network.getPcc(), List.of()).stream()
            .filter(Supply.class::isInstance)
            .toList();
    Set<Element> hung = new HashSet<>(supplies);
    double top = MARGIN + (supplies.isEmpty() ? 12 : ROW - 30);
    for (Bus root :
        Stream.concat(Stream.ofNullable(network.getPcc()), network.getBuses().stream()).toList()) {
      if (!below.containsKey(root)) {
        grow(root, attached, hung);
        int fewestColumns = root.equals(network.getPcc()) ? supplies.size() : 1;
        place(root, 0, Math.max(top, top + root.getShiftDown()), fewestColumns);
      }
    }
    for (int i = 0; i < supplies.size(); i++) {
      Line2D bar = Objects.requireNonNull(bars.get(network.getPcc()));
      double x = (bar.getX1() + bar.getX2()) / 2 + (i - (supplies.size() - 1) / 2.0) * COLUMN;
      Element supply = supplies.get(i);
      places.add(
          new Place(
              supply, onPage(x + supply.getShiftRight()), bar.getY1(), -1, null, false, HANGING));
    }
    places.forEach(this::meetBars);
    for (Element element : network.getElements()) {
      if (Cases.buses(element).isEmpty()) {
        places.add(new Place(element, centre(columns++), top, 1, null, false, HANGING));
      }
    }
  }

  double width() {
    return Math.max(
        3 * MARGIN + Math.max(2, columns) * COLUMN,
        bars.values().stream().mapToDouble(Line2D::getX2).max().orElse(0) + 2 * MARGIN);
  }

  double height() {
    return bottom + ROW;
  }

  /** Breadth first, so that each bus hangs by its shortest path. */
  private void grow(Bus root, Map<Bus, List<Element>> attached, Set<Element> hung) {
    Deque<Bus> queue = new ArrayDeque<>(List.of(root));
    below.put(root, new ArrayList<>());
    while (!queue.isEmpty()) {
      Bus bus = queue.pop();
      for (Element element : attached.getOrDefault(bus, List.of())) {
        if (hung.add(element)) {
          Objects.requireNonNull(below.get(bus)).add(element);
          Bus far = far(element, bus);
          if (far != null && below.putIfAbsent(far, new ArrayList<>()) == null) {
            children.put(element, far);
            queue.add(far);
          }
        }
      }
    }
  }

  /** {@code above} is how far the buses that it hangs from have been moved to the right. */
  private void place(Bus bus, double above, double y, int fewestColumns) {
    int first = columns;
    double shift = above + bus.getShiftRight();
    for (Element element : below.getOrDefault(bus, List.of())) {
      int start = columns;
      Bus child = children.get(element);
      double reach = child == null ? HANGING : Math.max(SHORTEST, ROW + child.getShiftDown());
      if (child == null) {
        columns++;
      } else {
        place(child, shift, y + reach, 1);
      }
      double x =
          onPage((centre(start) + centre(columns - 1)) / 2 + shift + element.getShiftRight());
      places.add(new Place(element, x, y, 1, far(element, bus), child != null, reach));
    }
    columns = Math.max(columns, first + Math.max(1, fewestColumns));
    double left = onPage(centre(first) + shift) - COLUMN / 2 + 8;
    double right = onPage(centre(columns - 1) + shift) + COLUMN / 2 - 8;
    bars.put(bus, new Line2D.Double(left, y, right, y));
    bottom = Math.max(bottom, y);
  }

  /** A bar is lengthened to every conductor that ends on it. */
  private void meetBars(Place place) {
    for (Bus bus : Cases.buses(place.element())) {
      Line2D bar = bars.get(bus);
      if (bar != null
          && (place.joined() || !bus.equals(place.far()))
          && (bar.getY1() == place.y() || bus.equals(children.get(place.element())))) {
        bar.setLine(
            Math.min(bar.getX1(), place.x() - 8),
            bar.getY1(),
            Math.max(bar.getX2(), place.x() + 8),
            bar.getY1());
      }
    }
  }

  private static double onPage(double x) {
    return Math.max(centre(0), x);
  }

  private static @Nullable Bus far(Element element, Bus near) {
    return Cases.buses(element).stream().filter(bus -> !bus.equals(near)).findFirst().orElse(null);
  }

  private static double centre(int column) {
    return MARGIN + (column + 0.5) * COLUMN;
  }
}
