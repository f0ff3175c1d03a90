package org.harmoshare.methods.internal.events;

import static org.harmoshare.signal.estimation.Statistics.rootSumSquare;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.harmoshare.core.method.Capture;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * The voltage and some currents over one cycle, or as their mean over a state of the bus.
 *
 * @param channels the voltage and then each current, by order from the fundamental on
 */
public record State(List<Map<Integer, PhaseValues>> channels) {
  /** A switching changes the current by at least this part of it (our own judgement). */
  private static final double SMALLEST_STEP = 0.1;

  static State of(
      BusCapture capture, Collection<Integer> orders, List<Function<Capture, Spectrum>> currents) {
    List<Map<Integer, PhaseValues>> channels = new ArrayList<>();
    channels.add(byOrder(capture, orders, Capture::voltage));
    currents.forEach(current -> channels.add(byOrder(capture, orders, current)));
    return new State(channels);
  }

  /** Each order's mean over cycles of its own. */
  static State mean(IntFunction<List<Cycle>> cycles) {
    List<Map<Integer, PhaseValues>> means = new ArrayList<>();
    for (Map<Integer, PhaseValues> any : cycles.apply(1).get(0).state().channels) {
      int channel = means.size();
      Map<Integer, PhaseValues> mean = new TreeMap<>(any);
      mean.replaceAll((h, unused) -> Cycle.mean(cycles.apply(h), state -> state.at(channel, h)));
      means.add(mean);
    }
    return new State(means);
  }

  Set<Integer> orders() {
    return channels.get(0).keySet();
  }

  public PhaseValues voltage(int order) {
    return at(0, order);
  }

  PhaseValues voltage(SequenceOrder component) {
    return component.partOf(voltage(component.order()));
  }

  PhaseValues current(int index, int order) {
    return at(index + 1, order);
  }

  /** One component of the first current. */
  PhaseValues current(SequenceOrder component) {
    return component.partOf(current(0, component.order()));
  }

  /** The load behind the first current as an admittance: I/V at the fundamental. */
  public Phasor load() {
    return current(0, 1).over(voltage(1));
  }

  /** The RMS of the first current. */
  double size() {
    return rootSumSquare(channels.get(1).values(), PhaseValues::size);
  }

  /** The RMS of the difference between the first current here and in another state. */
  double distance(State other) {
    return rootSumSquare(orders(), h -> current(0, h).minus(other.current(0, h)).size());
  }

  /** Whether the first current stepped, by a part of its larger value or at least of the floor. */
  boolean differsFrom(State other, double floor) {
    return distance(other) > SMALLEST_STEP * Math.max(floor, Math.max(size(), other.size()));
  }

  private static Map<Integer, PhaseValues> byOrder(
      BusCapture capture, Collection<Integer> orders, Function<Capture, Spectrum> channel) {
    List<Spectrum> phases = capture.phases().stream().map(channel).toList();
    Map<Integer, PhaseValues> values = new TreeMap<>();
    for (int h : Stream.concat(Stream.of(1), orders.stream()).toList()) {
      values.put(h, PhaseValues.of(phases.size(), p -> phases.get(p).phasor(h)));
    }
    return values;
  }

  private PhaseValues at(int channel, int order) {
    return Objects.requireNonNull(channels.get(channel).get(order));
  }
}
