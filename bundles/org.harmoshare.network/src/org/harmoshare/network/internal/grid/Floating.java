package org.harmoshare.network.internal.grid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.network.internal.nodal.Device;
import org.harmoshare.network.internal.nodal.Matrices;
import org.harmoshare.network.internal.nodal.Sequence;
import org.harmoshare.network.internal.nodal.Terminal;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/**
 * The buses from which a sequence has no way back to neutral, as zero sequence has none behind a
 * delta. That sequence then carries no current there, and its voltage is taken to be zero.
 */
final class Floating {
  private final Set<Bus> inZero;
  private final Set<Bus> inRotating;

  Floating(List<Bus> buses, List<Part> parts) {
    inZero = find(buses, parts, Sequence.ZERO);
    inRotating = find(buses, parts, Sequence.POSITIVE);
  }

  boolean floats(Bus bus, Sequence sequence) {
    return (sequence == Sequence.ZERO ? inZero : inRotating).contains(bus);
  }

  /**
   * What holds those voltages at zero, without which the equations would have no single solution.
   */
  List<Device> anchors() {
    return Stream.concat(inZero.stream(), inRotating.stream())
        .distinct()
        .map(this::anchor)
        .toList();
  }

  private Device anchor(Bus bus) {
    return new Anchor(
        Terminal.phases(bus), inZero.contains(bus) ? 1 : 0, inRotating.contains(bus) ? 1 : 0);
  }

  private record Anchor(List<Terminal> terminals, double zero, double rotating) implements Device {
    @Override
    public ZMatrixRMaj admittance(Tone tone) {
      return Matrices.of(
          3, (r, c) -> new Phasor((zero - rotating) / 3 + (r == c ? rotating : 0), 0));
    }
  }

  private static Set<Bus> find(List<Bus> buses, List<Part> parts, Sequence sequence) {
    Map<Bus, List<Bus>> neighbours = new HashMap<>();
    Deque<Bus> queue = new ArrayDeque<>();
    for (Part part : parts) {
      List<Bus> ends = Cases.buses(part.element());
      for (Bus bus : ends) {
        if (part.model().returns(bus, sequence)) {
          queue.add(bus);
        }
        if (ends.size() > 1 && part.model().passes(sequence)) {
          neighbours.computeIfAbsent(bus, unused -> new ArrayList<>()).addAll(ends);
        }
      }
    }
    Set<Bus> floating = new LinkedHashSet<>(buses);
    while (!queue.isEmpty()) {
      Bus bus = queue.pop();
      if (floating.remove(bus)) {
        queue.addAll(neighbours.getOrDefault(bus, List.of()));
      }
    }
    return floating;
  }
}
