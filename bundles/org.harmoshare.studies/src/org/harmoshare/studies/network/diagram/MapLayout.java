package org.harmoshare.studies.network.diagram;

import java.awt.geom.Point2D;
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

/**
 * Places the buses of a large network: by their coordinates or, if few have any, as a tree that
 * hangs from the PCC.
 */
final class MapLayout {
  static final double SIZE = 1000;
  static final double MARGIN = 30;

  /** A bus with no coordinates lies this far from the one that feeds it. */
  private static final double BESIDE = 1.2;

  private static final double GOLDEN_ANGLE = 2.39996;

  final Map<Bus, Point2D> points = new LinkedHashMap<>();
  double width;
  double height;

  /** Each bus after the one that feeds it, which a root lacks. */
  private final List<Bus> walk = new ArrayList<>();

  private final Map<Bus, Bus> feeding = new HashMap<>();

  MapLayout(Network network) {
    walk(network);
    List<Bus> located = walk.stream().filter(bus -> bus.isSetEast() && bus.isSetNorth()).toList();
    if (located.size() * 4 >= walk.size()) {
      located.forEach(bus -> points.put(bus, new Point2D.Double(bus.getEast(), -bus.getNorth())));
    } else {
      asTree();
    }
    fit();
    fillIn();
    for (Map.Entry<Bus, Point2D> entry : points.entrySet()) {
      Point2D point = entry.getValue();
      point.setLocation(
          Math.max(0, point.getX() + entry.getKey().getShiftRight()),
          Math.max(0, point.getY() + entry.getKey().getShiftDown()));
      width = Math.max(width, point.getX() + MARGIN);
      height = Math.max(height, point.getY() + MARGIN);
    }
  }

  /** Depth first, so that the buses of a lateral follow one another. */
  private void walk(Network network) {
    Map<Bus, List<Element>> attached = Cases.byBus(network.getElements());
    Set<Bus> seen = new HashSet<>();
    Deque<Bus> stack = new ArrayDeque<>();
    for (Bus root :
        Stream.concat(Stream.ofNullable(network.getPcc()), network.getBuses().stream()).toList()) {
      if (seen.add(root)) {
        stack.push(root);
      }
      while (!stack.isEmpty()) {
        Bus bus = stack.pop();
        walk.add(bus);
        for (Element element : attached.getOrDefault(bus, List.of())) {
          for (Bus next : Cases.buses(element)) {
            if (seen.add(next)) {
              feeding.put(next, bus);
              stack.push(next);
            }
          }
        }
      }
    }
  }

  private void asTree() {
    int column = 0;
    for (int i = 0; i < walk.size(); i++) {
      Bus above = feeding.get(walk.get(i));
      column += i > 0 && !walk.get(i - 1).equals(above) ? 1 : 0;
      double row = above == null ? 0 : Objects.requireNonNull(points.get(above)).getY() + 1;
      points.put(walk.get(i), new Point2D.Double(column, row));
    }
    double depth = points.values().stream().mapToDouble(Point2D::getY).max().orElse(0);
    double stretch = (column + 1) / (depth + 1) * 0.7;
    points.values().forEach(point -> point.setLocation(point.getX(), point.getY() * stretch));
  }

  private void fit() {
    Point2D first = points.values().iterator().next();
    Rectangle2D all = new Rectangle2D.Double(first.getX(), first.getY(), 0, 0);
    points.values().forEach(all::add);
    double scale = SIZE / Math.max(1e-9, Math.max(all.getWidth(), all.getHeight()));
    for (Point2D point : points.values()) {
      point.setLocation(
          MARGIN + scale * (point.getX() - all.getX()),
          MARGIN + scale * (point.getY() - all.getY()));
    }
  }

  /** A bus upstream of all that have coordinates takes those of the first. */
  private void fillIn() {
    Point2D first = points.values().iterator().next();
    for (int i = 0; i < walk.size(); i++) {
      Point2D near = points.getOrDefault(feeding.get(walk.get(i)), first);
      points.putIfAbsent(
          walk.get(i),
          new Point2D.Double(
              near.getX() + BESIDE * Math.cos(GOLDEN_ANGLE * i),
              near.getY() + BESIDE * Math.sin(GOLDEN_ANGLE * i)));
    }
  }
}
