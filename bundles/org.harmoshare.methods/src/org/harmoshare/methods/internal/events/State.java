package org.harmoshare.methods.internal.events;

import static org.harmoshare.signal.estimation.Statistics.rootSumSquare;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.core.method.Capture;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * The voltage and some currents over one cycle, or as their mean over a state of the bus.
 *
 * @param voltage by order, from the fundamental
 * @param currents each likewise
 */
public record State(Map<Integer, PhaseValues> voltage, List<Map<Integer, PhaseValues>> currents) {
  /** A switching changes the current by at least this part of it (our own judgement). */
  private static final double SMALLEST_STEP = 0.1;

  static State of(
      BusCapture capture, Collection<Integer> orders, List<Function<Capture, Spectrum>> currents) {
    return new State(
        byOrder(capture, orders, Capture::voltage),
        currents.stream().map(current -> byOrder(capture, orders, current)).toList());
  }

  /** Each order's mean over cycles of its own. */
  static State mean(IntFunction<List<Cycle>> cycles) {
    return new State(
        mean(cycles, State::voltage),
        IntStream.range(0, cycles.apply(1).get(0).state().currents().size())
            .mapToObj(c -> mean(cycles, (state, order) -> state.current(c, order)))
            .toList());
  }

  public PhaseValues voltage(int order) {
    return Objects.requireNonNull(voltage.get(order));
  }

  public PhaseValues current(int index, int order) {
    return Objects.requireNonNull(currents.get(index).get(order));
  }

  /** The load behind the first current as an admittance: I/V at the fundamental. */
  public Phasor load() {
    return current(0, 1).over(voltage(1));
  }

  /** The RMS of the first current. */
  double size() {
    return rootSumSquare(currents.get(0).values(), PhaseValues::size);
  }

  /** The RMS of the difference between the first current here and in another state. */
  double distance(State other) {
    return rootSumSquare(voltage.keySet(), h -> current(0, h).minus(other.current(0, h)).size());
  }

  /** Whether the first current stepped, by a part of its larger value or at least of the floor. */
  boolean differsFrom(State other, double floor) {
    return distance(other) > SMALLEST_STEP * Math.max(floor, Math.max(size(), other.size()));
  }

  private static Map<Integer, PhaseValues> byOrder(
      BusCapture capture, Collection<Integer> orders, Function<Capture, Spectrum> channel) {
    List<Spectrum> phases = capture.phases().stream().map(channel).toList();
    Map<Integer, PhaseValues> values = new TreeMap<>();
    Stream.concat(Stream.of(1), orders.stream())
        .forEach(
            order ->
                values.put(order, PhaseValues.of(phases.size(), p -> phases.get(p).phasor(order))));
    return values;
  }

  private static Map<Integer, PhaseValues> mean(
      IntFunction<List<Cycle>> cycles, BiFunction<State, Integer, PhaseValues> channel) {
    Map<Integer, PhaseValues> means = new TreeMap<>();
    for (int order : cycles.apply(1).get(0).state().voltage().keySet()) {
      means.put(order, Cycle.mean(cycles.apply(order), state -> channel.apply(state, order)));
    }
    return means;
  }
}
